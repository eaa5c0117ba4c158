import { boxOfPoints, type Box } from '../math/box.js';
import { apply, isMirror, type Transform } from '../math/transform.js';
import { cross, dot, norm, subtract, type Vector } from '../math/vector.js';

export { spanAlong } from '../math/vector.js';

export type Triangle = readonly [number, number, number];
export type Corners = readonly [Vector, Vector, Vector];

/** Triangles over shared points, each anticlockwise when seen from outside. */
export interface Mesh {
  readonly points: readonly Vector[];
  readonly triangles: readonly Triangle[];
}

export function cornersOf({ points }: Mesh, triangle: Triangle): Corners {
  return [points[triangle[0]], points[triangle[1]], points[triangle[2]]];
}

/** A triangle's normal, as long as its area. */
export function areaOfTriangle(points: readonly Vector[], triangle: Triangle): Vector {
  const a = points[triangle[0]];
  const b = points[triangle[1]];
  const c = points[triangle[2]];
  const ux = b[0] - a[0];
  const uy = b[1] - a[1];
  const uz = b[2] - a[2];
  const vx = c[0] - a[0];
  const vy = c[1] - a[1];
  const vz = c[2] - a[2];
  return [(uy * vz - uz * vy) / 2, (uz * vx - ux * vz) / 2, (ux * vy - uy * vx) / 2];
}

/** Points that no triangle uses are left out. */
export function boxOfTriangles({ points, triangles }: Mesh): Box {
  const corners: Vector[] = [];
  for (const triangle of triangles) corners.push(points[triangle[0]], points[triangle[1]], points[triangle[2]]);
  return boxOfPoints(corners);
}

export const flipped = (triangle: Triangle): Triangle => [triangle[0], triangle[2], triangle[1]];

export function transformed({ points, triangles }: Mesh, transform: Transform): Mesh {
  return {
    points: points.map((point) => apply(transform, point)),
    triangles: isMirror(transform) ? triangles.map(flipped) : triangles,
  };
}

export function joined(meshes: readonly Mesh[]): Mesh {
  const points: Vector[] = [];
  const triangles: Triangle[] = [];
  for (const mesh of meshes) {
    const shift = points.length;
    for (const point of mesh.points) points.push(point);
    for (const { 0: a, 1: b, 2: c } of mesh.triangles) triangles.push([a + shift, b + shift, c + shift]);
  }
  return { points, triangles };
}

/** Negative for a mesh that is inside out. Measured from its first point, so that it is exact far from the origin. */
export function volumeOf({ points, triangles }: Mesh): number {
  let sum = 0;
  for (const { 0: a, 1: b, 2: c } of triangles) {
    sum += dot(subtract(points[a], points[0]), cross(subtract(points[b], points[0]), subtract(points[c], points[0])));
  }
  return sum / 6;
}

export function surfaceAreaOf(mesh: Mesh): number {
  return mesh.triangles.reduce((sum, triangle) => sum + norm(areaOfTriangle(mesh.points, triangle)), 0);
}

/** Reads the flat arrays that libraries use. `stride` is the number of values for each point. */
export function meshFromArrays(values: ArrayLike<number>, indices: ArrayLike<number>, stride = 3): Mesh {
  const points: Vector[] = [];
  const triangles: Triangle[] = [];
  for (let at = 0; at < values.length; at += stride) points.push([values[at], values[at + 1], values[at + 2]]);
  for (let at = 0; at < indices.length; at += 3) triangles.push([indices[at], indices[at + 1], indices[at + 2]]);
  return { points, triangles };
}
