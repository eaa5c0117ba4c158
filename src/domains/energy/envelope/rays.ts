import { boxOfPoints } from '../../../geometry/math/box.js';
import { along, type Vector } from '../../../geometry/math/vector.js';
import { rayHits } from '../../../geometry/mesh/triangles.js';
import type { Body } from '../../../geometry/scene.js';
import type { Piece } from '../../../geometry/solid/solid.js';
import type { SpatialIndex } from '../../../geometry/spatial-index.js';
import type { Instance } from '../../../ifc/instance.js';
import { hitsAlong } from '../../../building/sight/along-ray.js';

/** Most rays end at once, so a ray is followed in stretches that grow. Longer ones would sweep whole buildings. */
const STRETCHES = [0, 2, 6, 12, 20, 30, 45, 60, 80, 100, 150, 200, 250, 300];
const DIRECTION_COUNT = 24;

/** Turned a little, so that none runs along the walls of a building on the world's axes. */
const LEVEL_DIRECTIONS = Array.from({ length: DIRECTION_COUNT }, (_, step): Vector => {
  const angle = ((step + 0.37) * 2 * Math.PI) / DIRECTION_COUNT;
  return [Math.cos(angle), Math.sin(angle), 0];
});

export type Obstacles = readonly SpatialIndex<Body>[];

/** Whether a ray leaves the model without meeting anything but `ignored`. */
export function escapes(start: Vector, direction: Vector, obstacles: Obstacles, ignored?: Instance): boolean {
  const isHit = ({ mesh }: Piece): boolean => rayHits(mesh, start, direction).length > 0;
  const tried = new Set<Body>();
  for (let step = 1; step < STRETCHES.length; step++) {
    const stretch = boxOfPoints([
      along(start, direction, STRETCHES[step - 1]),
      along(start, direction, STRETCHES[step]),
    ]);
    for (const index of obstacles) {
      for (const body of index.near(stretch)) {
        if (body.product === ignored || tried.has(body)) continue;
        tried.add(body);
        if (hitsAlong(start, direction, body.solid, isHit)) return false;
      }
    }
  }
  return true;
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
