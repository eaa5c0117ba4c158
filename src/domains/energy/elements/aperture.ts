import {
  cachedWith,
  defineAnalysis,
  hostOf,
  Missing,
  phrase,
  Unknown,
  type IfcModel,
  type Instance,
} from '../../../public/core.js';
import {
  along,
  boxOfPoints,
  distance,
  extentIn,
  faceIn,
  frameFrom,
  GEOMETRY_SETTINGS,
  grown,
  highCorner,
  IDENTITY,
  lowCorner,
  pointAt,
  productsOf,
  Region,
  sceneOf,
  shadowOnFace,
  shapesOf,
  SpatialIndex,
  type Box,
  type Face,
  type GeometryOptions,
  type Shapes,
} from '../../../public/geometry.js';
import { frameOutline, isAnyOf, type Fabric } from '../../../public/building.js';
import { broadFacesOf, thicknessOf } from '../envelope/broad-faces.js';
import type { ElementSettings } from './settings.js';

/** The hole that an opening makes in a wall, in the middle of the wall's thickness. X is level, Y is up. */
export interface Aperture extends Face {
  readonly wallThickness: number;
  readonly wallBase: number;
  readonly goesThrough: boolean;
}

const TOLERANCE = 0.005;

export async function apertureOf(opening: Instance, options: GeometryOptions): Promise<Aperture | Unknown> {
  const host = hostOf(opening);
  if (!host) return new Missing(phrase`it is cut into nothing`);
  return measure(opening, await shapesOf([opening, host], 'gross', options));
}

const measure = cachedWith((opening: Instance, shapes: Shapes): Aperture | Unknown => {
  const [hole, wall] = [shapes.solid(opening), shapes.solid(hostOf(opening) ?? opening)];
  if (hole instanceof Unknown) return hole;
  if (wall instanceof Unknown) return new Unknown(phrase`its host cannot be measured: ${wall.phrase}`);
  const wallThickness = thicknessOf(wall) ?? 0;
  const [side] = broadFacesOf(wall)
    .filter(({ plane }) => Math.abs(plane.z[2]) < 0.5)
    .map((face) => ({ plane: face.plane, region: shadowOnFace(face, hole.pieces, [-wallThickness, 0]) }))
    .filter(({ region }) => !region.isEmpty)
    .sort((a, b) => b.region.area - a.region.area);
  if (!side) return new Missing(phrase`it cuts no upright side of its host`);
  const { minZ, maxZ } = extentIn(side.plane, hole.points);
  const middle = { ...side.plane, origin: along(side.plane.origin, side.plane.z, -wallThickness / 2) };
  return {
    ...faceIn(
      middle,
      side.region
        .parts()
        .reduce((a, b) => (b.area > a.area ? b : a))
        .simplified(2e-4),
    ),
    wallThickness,
    wallBase: wall.box.minZ,
    goesThrough: maxZ > -TOLERANCE && minZ < TOLERANCE - wallThickness,
  };
});

/** Above the floor of the highest room beside it, or else above the foot of its wall. */
export function sillHeightOf({ box, wallThickness, wallBase }: Aperture, { spaces }: Fabric, reach: number): number {
  const middle = (box.minZ + box.maxZ) / 2;
  const floors = spaces
    .near(box, wallThickness + reach)
    .filter(({ solid }) => solid.box.minZ < middle && middle < solid.box.maxZ)
    .map(({ solid }) => solid.box.minZ);
  return box.minZ - (floors.length > 0 ? Math.max(...floors) : wallBase);
}

/** How much of an aperture another leaf of the wall closes, where only cladding or lining has the hole. */
export async function blockedShareOf(
  aperture: Aperture,
  host: Instance | undefined,
  fabric: Fabric,
  settings: ElementSettings,
): Promise<number> {
  const reach = (aperture.wallThickness + settings.depth) / 2;
  const others = fabric.elements
    .near(aperture.box, reach)
    .flatMap(({ product }) => (product !== host && isAnyOf(product, settings.leaves) ? product : []));
  const pieces = (await sceneOf(others, 'net', settings)).bodies.flatMap(({ solid }) => solid.pieces);
  return shadowOnFace(aperture, pieces, [-reach, reach]).area / aperture.region.area;
}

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
