import { boxOfBoxes, boxOfPoints, type Box } from '../geometry/math/box.js';
import { applyToDirection, type Frame } from '../geometry/math/transform.js';
import { along, unit, UP, type Vector } from '../geometry/math/vector.js';
import { encloses, rayHits } from '../geometry/mesh/triangles.js';
import type { Body } from '../geometry/scene.js';
import type { Piece, Solid } from '../geometry/solid/solid.js';
import type { Instance } from '../ifc/instance.js';
import { cached } from '../ifc/view/cache.js';
import type { Fabric } from './fabric.js';

type Obstacles = Pick<Fabric, 'spaces' | 'elements' | 'inserts'>;

/** Straight ahead, and a ring of flat glances that get out from under a balcony or a raised floor. */
const GLANCES: readonly Vector[] = [
  [0, 0, 1],
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((step) =>
    unit([Math.cos((step * Math.PI) / 4), Math.sin((step * Math.PI) / 4), 0.4]),
  ),
];

/** Turned a little, so that none runs along the walls of a building on the world's axes. */
const LEVEL_DIRECTIONS = Array.from({ length: 24 }, (_, step): Vector => {
  const angle = ((step + 0.37) * 2 * Math.PI) / 24;
  return [Math.cos(angle), Math.sin(angle), 0];
});

const MARGIN = 1e-3;
/** Middles of faces lie on the edges of their triangles, where a ray could slip through. */
const OFF_EDGES: Vector = [0.31, 0.53, 0.79];

/** Whether the air at a point before a plane is outdoors, as against a shaft, a plenum or a room without a space. */
export function isOutdoors(point: Vector, plane: Frame, obstacles: Obstacles, outlook: number): boolean {
  const directions = GLANCES.map((glance) => applyToDirection(plane, glance));
  if (plane.z[2] > -0.5) directions.push(UP);
  return directions.some((direction) => escapes(point, direction, obstacles, outlook));
}

/** Whether one can see out, past a room's own space, in at least this share of the level directions. */
export function isOpenAt(point: Vector, share: number, obstacles: Obstacles, outlook: number, own?: Instance): boolean {
  const count = LEVEL_DIRECTIONS.length;
  let open = 0;
  for (const [done, direction] of LEVEL_DIRECTIONS.entries()) {
    if (open / count >= share || (open + count - done) / count < share) break;
    if (escapes(point, direction, obstacles, outlook, own)) open++;
  }
  return open / count >= share;
}

/** Whether a ray meets nothing but `ignored` within its reach. */
export function escapes(
  point: Vector,
  direction: Vector,
  obstacles: Obstacles,
  reach: number,
  ignored?: Instance,
): boolean {
  const start = along(point, OFF_EDGES, MARGIN / 10);
  const isOnWay = ({ box }: { box: Box }): boolean => passes(start, direction, box);
  // Leaving an element is no hit: openings are often drawn out beyond their wall. To start in a room is to be indoors.
  const isHit = ({ mesh, isClosed }: Piece, isRoom: boolean): boolean => {
    const hits = rayHits(mesh, start, direction);
    const first = hits.length > 0 && !isRoom && isClosed && encloses(mesh, start) ? hits[0] + MARGIN : 0;
    return hits.some((distance) => distance > first && distance < reach);
  };
  const tried = new Set<Body>();
  // Most rays end at once, so a ray is followed in stretches that grow. Longer ones would sweep whole buildings.
  for (let from = 0, to = 2; from < reach; from = to, to = to * 1.5 + 3) {
    const stretch = boxOfPoints([along(start, direction, from), along(start, direction, Math.min(to, reach))]);
    for (const index of [obstacles.spaces, obstacles.elements, obstacles.inserts]) {
      for (const body of index.near(stretch)) {
        if (body.product === ignored || tried.has(body)) continue;
        tried.add(body);
        const runs = isOnWay(body.solid) ? runsOf(body.solid) : [];
        const stops = (piece: Piece): boolean => isOnWay(piece) && isHit(piece, index === obstacles.spaces);
        if (runs.some((run) => isOnWay(run) && run.pieces.some(stops))) return false;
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
