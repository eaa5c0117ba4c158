import { boxOfBoxes, boxOfPoints, type Box } from '../../../geometry/math/box.js';
import { along, type Vector } from '../../../geometry/math/vector.js';
import { rayHits } from '../../../geometry/mesh/triangles.js';
import type { Body } from '../../../geometry/scene.js';
import type { Piece, Solid } from '../../../geometry/solid/solid.js';
import type { SpatialIndex } from '../../../geometry/spatial-index.js';
import type { Instance } from '../../../ifc/instance.js';
import { cached } from '../../../ifc/view/cache.js';

/** Most rays end at once, so a ray is followed in stretches that grow. Longer ones would sweep whole buildings. */
const STRETCHES = [0, 2, 6, 12, 20, 30, 45, 60, 80, 100, 150, 200, 250, 300];
const MARGIN = 1e-4;
const DIRECTION_COUNT = 24;

/** Turned a little, so that none runs along the walls of a building on the world's axes. */
const LEVEL_DIRECTIONS = Array.from({ length: DIRECTION_COUNT }, (_, step): Vector => {
  const angle = ((step + 0.37) * 2 * Math.PI) / DIRECTION_COUNT;
  return [Math.cos(angle), Math.sin(angle), 0];
});

export type Obstacles = readonly SpatialIndex<Body>[];

/** Whether a ray leaves the model without meeting anything but `ignored`. */
export function escapes(start: Vector, direction: Vector, obstacles: Obstacles, ignored?: Instance): boolean {
  const tried = new Set<Body>();
  for (let step = 1; step < STRETCHES.length; step++) {
    const stretch = boxOfPoints([
      along(start, direction, STRETCHES[step - 1]),
      along(start, direction, STRETCHES[step]),
    ]);
    for (const index of obstacles) {
      for (const body of index.near(stretch)) {
        if (body.product === ignored || !passes(start, direction, body.solid.box) || tried.has(body)) continue;
        tried.add(body);
        if (meets(start, direction, body.solid)) return false;
      }
    }
  }
  return true;
}

/** A curtain wall has thousands of pieces. Those of one part follow one another, so a run of them has a small box. */
const runsOf = cached(({ pieces }: Solid) => {
  const length = Math.ceil(Math.sqrt(pieces.length));
  return Array.from({ length: Math.ceil(pieces.length / length) }, (_, at) => {
    const run = pieces.slice(at * length, (at + 1) * length);
    return { run, box: boxOfBoxes(run.map(({ box }) => box)) };
  });
});

function meets(start: Vector, direction: Vector, solid: Solid): boolean {
  const isHit = ({ box, mesh }: Piece): boolean =>
    passes(start, direction, box) && rayHits(mesh, start, direction).length > 0;
  return runsOf(solid).some(({ box, run }) => passes(start, direction, box) && run.some(isHit));
}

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

/** Whether rays escape in at least this share of the level directions. */
export function isOpenAt(point: Vector, share: number, obstacles: Obstacles, ignored?: Instance): boolean {
  let open = 0;
  for (const [done, direction] of LEVEL_DIRECTIONS.entries()) {
    const isSettled = open / DIRECTION_COUNT >= share || (open + DIRECTION_COUNT - done) / DIRECTION_COUNT < share;
    if (isSettled) break;
    if (escapes(point, direction, obstacles, ignored)) open++;
  }
  return open / DIRECTION_COUNT >= share;
}
