import type { Body } from '../../../geometry/scene.js';
import { outsideShadow } from '../../../geometry/solid/cover.js';
import { faceIn, type Face } from '../../../geometry/solid/faces.js';
import type { Piece } from '../../../geometry/solid/solid.js';
import { cached } from '../../../ifc/view/cache.js';
import { isRoof } from '../../../building/is-roof.js';
import type { Fabric } from '../envelope/fabric.js';

export type Level = 'floor' | 'roof';

/** Strips along walls and under sills are no missing slab. */
const NARROWEST = 0.4;
/** Rooms may be drawn this far into or past their slabs. */
const OVERSHOOT = 0.6;
/** A raised floor leaves this much between a room and its slab. */
const FLOOR_REACH = 1;
const SKY = 200;
/** The faces of a room that slope by less than about 75 degrees are its ceiling. */
const LEAST_RISE = 0.25;

export const piecesOf = (bodies: readonly Body[]): Piece[] => bodies.flatMap(({ solid }) => solid.pieces);

export function facesAt({ solid }: Body, level: Level): Face[] {
  return solid.faces.filter(({ plane }) => (level === 'floor' ? plane.z[2] < -0.99 : plane.z[2] > LEAST_RISE));
}

const find = cached((fabric: Fabric) =>
  cached((room: Body) => {
    const { minZ, maxZ } = room.solid.box;
    const column = { ...room.solid.box, minZ: minZ - FLOOR_REACH, maxZ: maxZ + SKY };
    const around = fabric.elements.near(column, OVERSHOOT);
    const covers = around.filter(({ product }) => !product.isA('IfcWall') && !product.isA('IfcColumn'));
    // A room of a default height may stand well out of its roof, so all but its own floor can be its cover.
    const isOverhead = ({ product, solid }: Body): boolean =>
      solid.box.maxZ > minZ + (isRoof(product) ? 0.05 : Math.min(1, (maxZ - minZ) / 2));
    const overhead = piecesOf(covers.filter(isOverhead));
    const roomsAbove = piecesOf(fabric.spaces.near(column).filter(({ solid }) => solid.box.maxZ > maxZ + 0.01));
    const open = (face: Face, level: Level): Face => {
      if (level === 'floor')
        return faceIn(face.plane, outsideShadow(face, piecesOf(covers), [-OVERSHOOT, FLOOR_REACH]));
      const bare = outsideShadow(face, overhead, [minZ - maxZ, SKY]);
      return faceIn(face.plane, outsideShadow({ ...face, region: bare }, roomsAbove, [0.01, SKY]));
    };
    const at = (level: Level): Face[] =>
      facesAt(room, level)
        .map((face) => open(face, level))
        .map(({ plane, region }) => faceIn(plane, region.withoutSlivers(NARROWEST)))
        .filter(({ region }) => !region.isEmpty);
    return { floor: at('floor'), roof: at('roof') };
  }),
);

/** The parts of a room's floor with no slab under them, or of its ceiling with nothing at all above. */
export function openFacesOf(room: Body, level: Level, fabric: Fabric): readonly Face[] {
  return find(fabric)(room)[level];
}
