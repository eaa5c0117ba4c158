import { Missing, phrase, Unknown } from '../../../../engine/index.js';
import { placementOf } from '../../../geometry/ifc/placement.js';
import type { Box } from '../../../geometry/math/box.js';
import type { Instance } from '../../../ifc/instance.js';
import { buildingOf, instancesOf } from '../../../ifc/view/index.js';

/** Floor slabs, and walls that stand on them, begin this far below the level of their storey. */
const BELOW_LEVEL = 0.5;

/** The highest storey that a shape starts in; the lowest for what lies under them all. */
export function storeyByHeight(product: Instance, { minZ }: Box): Instance | Unknown {
  const building = buildingOf(product);
  const storeys = instancesOf(product.model, 'IfcBuildingStorey').filter(
    (storey) => !building || buildingOf(storey) === building,
  );
  if (storeys.length === 0) return new Missing(phrase`there is no storey`);
  if (new Set(storeys.map(buildingOf)).size > 1)
    return new Unknown(phrase`it is not known which building it belongs to`);
  const levels: { storey: Instance; height: number }[] = [];
  for (const storey of storeys) {
    const placement = placementOf(storey);
    if (placement instanceof Unknown) return new Unknown(phrase`${storey.label}: ${placement.phrase}`);
    levels.push({ storey, height: placement.origin[2] });
  }
  levels.sort((a, b) => a.height - b.height);
  const level = levels.findLast(({ height }) => height <= minZ + BELOW_LEVEL) ?? levels[0];
  const twin = levels.find((other) => other !== level && Math.abs(other.height - level.height) < 1e-3);
  return twin
    ? new Unknown(phrase`${level.storey.label} and ${twin.storey.label} are placed at one height`)
    : level.storey;
}
