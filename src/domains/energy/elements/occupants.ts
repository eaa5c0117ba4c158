import { defineAnalysis } from '../../../../engine/index.js';
import { frameOutline } from '../../../building/frames.js';
import { boxOfPoints, grown, highCorner, lowCorner, type Box } from '../../../geometry/math/box.js';
import { Region } from '../../../geometry/math/region.js';
import { frameFrom, IDENTITY, pointAt } from '../../../geometry/math/transform.js';
import { distance } from '../../../geometry/math/vector.js';
import { GEOMETRY_SETTINGS } from '../../../geometry/plugin/settings.js';
import { productsOf } from '../../../geometry/scene.js';
import { shapesOf, type GeometryOptions, type Shapes } from '../../../geometry/shape.js';
import { SpatialIndex } from '../../../geometry/spatial-index.js';
import type { Instance } from '../../../ifc/instance.js';
import type { IfcModel } from '../../../ifc/model.js';
import type { Aperture } from './aperture.js';

export interface OccupantOptions extends GeometryOptions {
  readonly class: readonly string[];
  readonly covering: number;
  readonly within: number;
}

/** The products whose outline covers enough of an aperture, within a distance of its wall. */
export async function occupantsOf(aperture: Aperture, model: IfcModel, options: OccupantOptions): Promise<Instance[]> {
  if (options.covering <= 0) return productsOf({ models: [model] }, options.class);
  const { plane, region, box, wallThickness } = aperture;
  const reach = wallThickness / 2 + options.within;
  const { index, shapes } = await candidates.of(model, options);
  return index
    .near(box, Math.max(reach, 0))
    .filter(
      (product) =>
        region.within(Region.of(frameOutline(product, shapes, plane, reach))).area / region.area >= options.covering,
    );
}

interface Candidates {
  readonly index: SpatialIndex<Instance>;
  readonly shapes: Shapes;
}

export const candidates = defineAnalysis({
  name: 'occupants',
  description: 'Where the products of some classes lie, as seen from any side.',
  settings: [GEOMETRY_SETTINGS],
  options: ['class'],
  async compute(model: IfcModel, options: Omit<OccupantOptions, 'covering' | 'within'>): Promise<Candidates> {
    const products = productsOf({ models: [model] }, options.class);
    const shapes = await shapesOf(products, 'gross', options);
    const ranges = new Map(products.map((product) => [product, rangeOf(product, shapes)]));
    const placed = products.filter((product) => ranges.get(product));
    return { shapes, index: new SpatialIndex(placed, (product) => ranges.get(product) as Box) };
  },
});

/** The plan and one elevation, which together span a product's box. */
const VIEWS = [IDENTITY, frameFrom([0, 0, 0], IDENTITY.x)];

/** A box that holds a product's outline from whatever side that is seen; none where it has no mesh. */
function rangeOf(product: Instance, shapes: Shapes): Box | undefined {
  const [plan, elevation] = VIEWS.map((view) =>
    frameOutline(product, shapes, view, Infinity).flatMap((ring) => ring.map(([x, y]) => pointAt(view, x, y, 0))),
  ).map(boxOfPoints);
  const box = { ...plan, minZ: elevation.minZ, maxZ: elevation.maxZ };
  const size = distance(lowCorner(box), highCorner(box));
  return Number.isFinite(size) ? grown(box, size) : undefined;
}
