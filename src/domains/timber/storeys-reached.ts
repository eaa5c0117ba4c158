import {
  buildingOf,
  cached,
  instancesOf,
  Missing,
  phrase,
  storeyOf,
  types,
  Unknown,
  wholeOf,
  type Dataset,
  type Instance,
  type Registry,
} from '../../public/core.js';
import { solidOf, type GeometrySettings } from '../../public/geometry.js';
import { levelsOf } from '../../public/building.js';

interface Extent {
  readonly storey: Instance;
  readonly bottom: number;
  readonly top: number;
}

/** A storey goes from its placement up to the next. */
const extentsIn = cached((building: Instance): Extent[] | Unknown => {
  const storeys = instancesOf(building.model, 'IfcBuildingStorey').filter(
    (storey) => buildingOf(storey) === building && !wholeOf(storey)?.isA('IfcBuildingStorey'),
  );
  const unplaced = storeys.find((storey) => !storey.raw('ObjectPlacement'));
  const levels = unplaced ? new Unknown(phrase`${unplaced.label}: ${phrase`it has no placement`}`) : levelsOf(storeys);
  if (levels instanceof Unknown) return levels;
  const extents = levels.map(({ storey, height: bottom }) => ({
    storey,
    bottom,
    top: levels.find(({ height }) => height > bottom)?.height ?? Infinity,
  }));
  const isFlat = extents.length > 1 && extents[0].top === Infinity;
  return isFlat ? new Unknown(phrase`the storeys of ${building.label} are all placed at one height`) : extents;
});

export function registerStoreysReached(registry: Registry<Dataset>): void {
  registry.addFact<Instance, GeometrySettings & { readonly by: number }>({
    name: 'storeysReached',
    on: ['IfcProduct'],
    settings: ['geometry'],
    type: types.listOf(types.thing('IfcBuildingStorey')),
    description: 'The storeys of its building that its shape reaches into, from the lowest up.',
    shorthand: 'by',
    options: { by: { type: types.quantity('m'), description: 'The height that it must exceed within a storey.' } },
    verify: ({ by = 0 }) => (by < 0 ? '"by" cannot be negative.' : undefined),
    label: () => phrase`storeys that it reaches into`,
    async read(product, options) {
      const building = buildingOf(product);
      const extents = building ? extentsIn(building) : new Missing(phrase`it is in no building`);
      if (extents instanceof Unknown) return extents;
      const solid = await solidOf(product, 'gross', options);
      if (solid instanceof Unknown) return solid;

      const { minZ, maxZ } = solid.box;
      const own = extents.find(({ storey }) => storey === storeyOf(product));
      return (
        extents
          .filter(
            ({ bottom, top }) => Math.min(top, maxZ) - Math.max(bottom, minZ) > options.by + options.touchTolerance,
          )
          // Storeys at one height stand side by side, as in two wings, and the product is in only one of them.
          .filter((extent) => extent === own || extent.bottom !== own?.bottom)
          .map(({ storey }) => storey)
      );
    },
  });
}
