import { boxOfPoints, type Box } from '../../geometry/math/box.js';
import type { Vector } from '../../geometry/math/vector.js';
import { joined, type Mesh } from '../../geometry/mesh/mesh.js';

/** Triangles in world coordinates, packed so that they can be drawn again and again. */
export interface Shape {
  /** x, y and z of each point in turn. */
  readonly points: Float64Array;
  /** Three indices for each triangle. */
  readonly triangles: Uint32Array;
  readonly box: Box;
}

export function shapeOf(meshes: readonly Mesh[]): Shape {
  const { positions, indices } = joined(meshes);
  return packedShape(positions, indices);
}

export function packedShape(points: Float64Array, triangles: Uint32Array): Shape {
  return { points, triangles, box: boxOfPoints([...pointsOf({ points }, Infinity)]) };
}

export const pointOf = (points: Float64Array, index: number): Vector => [
  points[3 * index],
  points[3 * index + 1],
  points[3 * index + 2],
];

/** At most about this many of its points, evenly picked. */
export function* pointsOf({ points }: Pick<Shape, 'points'>, limit: number): Generator<Vector> {
  const count = points.length / 3;
  const step = Math.max(1, Math.floor(count / limit));
  for (let index = 0; index < count; index += step) yield pointOf(points, index);
}
