import { boxOfPoints } from '../../../geometry/math/box.js';
import { applyToDirection, type Frame } from '../../../geometry/math/transform.js';
import { along, cross, dot, subtract, unit, UP, type Vector } from '../../../geometry/math/vector.js';
import { pointIn, triangleCountOf } from '../../../geometry/mesh/mesh.js';
import type { Piece } from '../../../geometry/solid/solid.js';
import { hitsAlong } from '../../../building/sight/along-ray.js';
import type { Fabric } from './fabric.js';

/** Straight ahead, and a ring of flat glances that get out from under a balcony or a raised floor. */
const GLANCES: readonly Vector[] = [
  [0, 0, 1],
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((step) =>
    unit([Math.cos((step * Math.PI) / 4), Math.sin((step * Math.PI) / 4), 0.4]),
  ),
];

/** Whether the air at a point before a plane is outdoors, as against a shaft, a plenum or a room without a space. */
export function isOutdoors(point: Vector, plane: Frame, { spaces, elements, inserts, settings }: Fabric): boolean {
  const directions = GLANCES.map((glance) => applyToDirection(plane, glance));
  if (plane.z[2] > -0.5) directions.push(UP);
  return directions.some((direction) => {
    const box = boxOfPoints([point, along(point, direction, settings.outlook)]);
    return [spaces, elements, inserts].every((index) =>
      index
        .near(box)
        .every(
          ({ solid }) =>
            !hitsAlong(point, direction, solid, (piece) => isHit(piece, point, direction, settings.outlook)),
        ),
    );
  });
}

/** Leaving a solid is no hit: openings are often drawn out beyond their wall. Edges count, so that no ray slips by. */
function isHit({ mesh, isClosed }: Piece, from: Vector, direction: Vector, reach: number): boolean {
  const margin = 1e-6;
  const [dx, dy, dz] = direction;
  // Written out in numbers: vectors for each triangle took longer to collect than all the rest.
  for (let triangle = 0; triangle < triangleCountOf(mesh); triangle++) {
    const a = pointIn(mesh, mesh.indices[3 * triangle]);
    const b = pointIn(mesh, mesh.indices[3 * triangle + 1]);
    const c = pointIn(mesh, mesh.indices[3 * triangle + 2]);
    const bx = b[0] - a[0];
    const by = b[1] - a[1];
    const bz = b[2] - a[2];
    const cx = c[0] - a[0];
    const cy = c[1] - a[1];
    const cz = c[2] - a[2];
    const acrossX = dy * cz - dz * cy;
    const acrossY = dz * cx - dx * cz;
    const acrossZ = dx * cy - dy * cx;
    const determinant = bx * acrossX + by * acrossY + bz * acrossZ;
    if ((isClosed ? determinant : Math.abs(determinant)) < 1e-12) continue;
    const u = ((from[0] - a[0]) * acrossX + (from[1] - a[1]) * acrossY + (from[2] - a[2]) * acrossZ) / determinant;
    if (u < -margin || u > 1 + margin) continue;
    const turned = cross(subtract(from, a), [bx, by, bz]);
    const v = dot(direction, turned) / determinant;
    const distance = dot([cx, cy, cz], turned) / determinant;
    if (v >= -margin && u + v <= 1 + margin && distance > 0 && distance < reach) return true;
  }
  return false;
}
