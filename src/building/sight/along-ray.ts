import { boxOfBoxes, type Box } from '../../geometry/math/box.js';
import type { Vector } from '../../geometry/math/vector.js';
import type { Piece, Solid } from '../../geometry/solid/solid.js';
import { cached } from '../../ifc/view/cache.js';

const MARGIN = 1e-3;

/** Whether a ray hits a solid. `isHit` is asked only about the pieces whose box the ray passes. */
export function hitsAlong(start: Vector, direction: Vector, solid: Solid, isHit: (piece: Piece) => boolean): boolean {
  const isOnWay = ({ box }: { box: Box }): boolean => passes(start, direction, box);
  return (
    isOnWay(solid) &&
    runsOf(solid).some((run) => isOnWay(run) && run.pieces.some((piece) => isOnWay(piece) && isHit(piece)))
  );
}

/** A curtain wall has thousands of pieces. Those of one part follow one another, so a run of them has a small box. */
const runsOf = cached(({ pieces }: Solid) => {
  const length = Math.ceil(Math.sqrt(pieces.length));
  return Array.from({ length: Math.ceil(pieces.length / length) }, (_, at) => {
    const run = pieces.slice(at * length, (at + 1) * length);
    return { pieces: run, box: boxOfBoxes(run.map(({ box }) => box)) };
  });
});

/** Whether a ray goes through a box, or grazes it. */
function passes(start: Vector, direction: Vector, box: Box): boolean {
  let enters = 0;
  let leaves = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const low = (axis === 0 ? box.minX : axis === 1 ? box.minY : box.minZ) - MARGIN - start[axis];
    const high = (axis === 0 ? box.maxX : axis === 1 ? box.maxY : box.maxZ) + MARGIN - start[axis];
    const rate = direction[axis];
    if (rate === 0) {
      if (low > 0 || high < 0) return false;
    } else {
      enters = Math.max(enters, (rate > 0 ? low : high) / rate);
      leaves = Math.min(leaves, (rate > 0 ? high : low) / rate);
    }
  }
  return enters <= leaves;
}
