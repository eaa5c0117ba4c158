import {
  buildingOf,
  instancesOf,
  Missing,
  phrase,
  types,
  Unknown,
  type Dataset,
  type Instance,
  type Registry,
} from '../../../public/core.js';
import { solidOf } from '../../../public/geometry.js';
import { levelsOf } from '../../../public/building.js';
import { registerOpenings } from './openings.js';
import { registerSlabs } from './slabs.js';
import type { ElementSettings } from './settings.js';

export function registerMissingElements(registry: Registry<Dataset>): void {
  registerSlabs(registry);
  registerOpenings(registry);
  registry.addFact<Instance, ElementSettings>({
    name: 'storeyByHeight',
    on: ['IfcProduct'],
    settings: ['geometry', 'missingElements'],
    type: types.thing('IfcBuildingStorey'),
    description: 'The storey that its shape starts in, whatever it is assigned to.',
    async read(product, options) {
      const solid = await solidOf(product, 'gross', options);
      return solid instanceof Unknown ? solid : storeyByHeight(product, solid.box.minZ + options.belowLevel);
    },
  });
}

/** The highest storey that begins at or under a height; the lowest for what lies under them all. */
function storeyByHeight(product: Instance, start: number): Instance | Unknown {
  const building = buildingOf(product);
  const storeys = instancesOf(product.model, 'IfcBuildingStorey').filter(
    (storey) => !building || buildingOf(storey) === building,
  );
  if (storeys.length === 0) return new Missing(phrase`there is no storey`);
  if (new Set(storeys.map(buildingOf)).size > 1)
    return new Unknown(phrase`it is not known which building it belongs to`);
  const levels = levelsOf(storeys);
  if (levels instanceof Unknown) return levels;
  const level = levels.findLast(({ height }) => height <= start) ?? levels[0];
  const twin = levels.find((other) => other !== level && Math.abs(other.height - level.height) < 1e-3);
  return twin
    ? new Unknown(phrase`${level.storey.label} and ${twin.storey.label} are placed at one height`)
    : level.storey;
}
