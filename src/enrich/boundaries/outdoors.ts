import { boxOfPoints } from '../../geometry/math/box.js';
import { applyToDirection, type Frame } from '../../geometry/math/transform.js';
import { along, cross, dot, subtract, unit, UP, type Vector } from '../../geometry/math/vector.js';
import type { Piece } from '../../geometry/solid/solid.js';
import { hitsAlong } from '../along-ray.js';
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
function isHit(
  { mesh: { points, triangles }, isClosed }: Piece,
  from: Vector,
  direction: Vector,
  reach: number,
): boolean {
  const margin = 1e-6;
  return triangles.some((triangle) => {
    const corner = points[triangle[0]];
    const first = subtract(points[triangle[1]], corner);
    const second = subtract(points[triangle[2]], corner);
    const across = cross(direction, second);
    const determinant = dot(first, across);
    if ((isClosed ? determinant : Math.abs(determinant)) < 1e-12) return false;
    const offset = subtract(from, corner);
    const u = dot(offset, across) / determinant;
    if (u < -margin || u > 1 + margin) return false;
    const turned = cross(offset, first);
    const v = dot(direction, turned) / determinant;
    const distance = dot(second, turned) / determinant;
    return v >= -margin && u + v <= 1 + margin && distance > 0 && distance < reach;
  });
}
