import RBush from 'rbush';
import { boxesMeet, grown, type Box } from './math/box.js';

/** Nominates the items whose boxes come near a box. rbush searches the plan; heights are compared afterwards. */
export class SpatialIndex<T> {
  private readonly tree = new RBush<Box & { item: T; order: number }>();

  constructor(items: readonly T[], boxOf: (item: T) => Box) {
    this.tree.load(
      items.map((item, order) => {
        const { minX, minY, minZ, maxX, maxY, maxZ } = boxOf(item);
        // Written out, all entries have one shape for V8, which keeps rbush's comparisons fast.
        return { minX, minY, minZ, maxX, maxY, maxZ, item, order };
      }),
    );
  }

  /** In the order in which the items were given. */
  near(box: Box, reach = 0): T[] {
    return this.tree
      .search(grown(box, reach))
      .filter((entry) => boxesMeet(entry, box, reach))
      .sort((a, b) => a.order - b.order)
      .map((entry) => entry.item);
  }
}

export function indexOfSolids<T extends { readonly solid: { readonly box: Box } }>(
  items: readonly T[],
): SpatialIndex<T> {
  return new SpatialIndex(items, ({ solid }) => solid.box);
}
