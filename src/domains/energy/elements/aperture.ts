import { Missing, phrase, Unknown } from '../../../../engine/index.js';
import { extentIn } from '../../../geometry/math/transform.js';
import { along } from '../../../geometry/math/vector.js';
import { sceneOf } from '../../../geometry/scene.js';
import { shapesOf, type GeometryOptions, type Shapes } from '../../../geometry/shape.js';
import { shadowOnFace } from '../../../geometry/solid/cover.js';
import { faceIn, type Face } from '../../../geometry/solid/faces.js';
import type { Instance } from '../../../ifc/instance.js';
import { cachedWith } from '../../../ifc/view/cache.js';
import { hostOf } from '../../../ifc/view/index.js';
import { broadFacesOf, thicknessOf } from '../envelope/broad-faces.js';
import type { Fabric } from '../envelope/fabric.js';
import type { EnvelopeSettings } from '../envelope/settings.js';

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
export function sillHeightOf({ box, wallThickness, wallBase }: Aperture, { spaces }: Fabric): number {
  const middle = (box.minZ + box.maxZ) / 2;
  const floors = spaces
    .near(box, wallThickness + 0.3)
    .filter(({ solid }) => solid.box.minZ < middle && middle < solid.box.maxZ)
    .map(({ solid }) => solid.box.minZ);
  return box.minZ - (floors.length > 0 ? Math.max(...floors) : wallBase);
}

/** How much of an aperture another leaf of the wall closes, where only cladding or lining has the hole. */
export async function blockedShareOf(
  aperture: Aperture,
  host: Instance | undefined,
  fabric: Fabric,
  settings: EnvelopeSettings,
): Promise<number> {
  const reach = (aperture.wallThickness + settings.depth) / 2;
  const others = fabric.elements
    .near(aperture.box, reach)
    .flatMap(({ product }) => (product !== host && (product.isA('IfcWall') || product.isA('IfcSlab')) ? product : []));
  const pieces = (await sceneOf(others, 'net', settings)).bodies.flatMap(({ solid }) => solid.pieces);
  return shadowOnFace(aperture, pieces, [-reach, reach]).area / aperture.region.area;
}
