import type { Box } from '../math/box.js';
import { IDENTITY, isMirror, pointAt, type Frame, type Transform } from '../math/transform.js';
import { cross, dot, norm, subtract, type Vector } from '../math/vector.js';

export { spanAlong } from '../math/vector.js';

/**
 * Triangles over shared points, each anticlockwise when seen from outside. Points and triangles go by number. It holds
 * nothing but numbers, so that it can be sent to another thread, and it is never changed.
 */
export interface Mesh {
  /** No two meshes that were made in one thread have the same. */
  readonly id: number;
  /** X, Y and Z of each point in turn. */
  readonly positions: Float64Array;
  /** The numbers of three points for each triangle. */
  readonly indices: Uint32Array;
}

export type Triangle = readonly [number, number, number];
export type Corners = readonly [Vector, Vector, Vector];

/** A mesh in the making, as lists that are easy to change. */
export interface DraftMesh {
  readonly points: readonly Vector[];
  readonly triangles: readonly Triangle[];
}

let meshCount = 0;

export function meshFromArrays(positions: Float64Array, indices: Uint32Array): Mesh {
  return { id: ++meshCount, positions, indices };
}

/** Reads the arrays of a library, which may have more than three values for each point. */
export function meshFromVertices(values: ArrayLike<number>, indices: ArrayLike<number>, stride: number): Mesh {
  const positions = new Float64Array((3 * values.length) / stride);
  for (let at = 0; at < positions.length; at++) positions[at] = values[((at / 3) | 0) * stride + (at % 3)];
  return meshFromArrays(positions, new Uint32Array(indices));
}

export function meshOf({ points, triangles }: DraftMesh): Mesh {
  const [positions, indices] = [new Float64Array(3 * points.length), new Uint32Array(3 * triangles.length)];
  for (let at = 0; at < positions.length; at++) positions[at] = points[(at / 3) | 0][at % 3];
  for (let at = 0; at < indices.length; at++) indices[at] = triangles[(at / 3) | 0][at % 3];
  return meshFromArrays(positions, indices);
}

export function pointIn({ positions }: Mesh, point: number): Vector {
  return [positions[3 * point], positions[3 * point + 1], positions[3 * point + 2]];
}

export function triangleIn({ indices }: Mesh, triangle: number): Triangle {
  return [indices[3 * triangle], indices[3 * triangle + 1], indices[3 * triangle + 2]];
}

export function cornersOf(mesh: Mesh, triangle: number): Corners {
  const { indices } = mesh;
  const at = 3 * triangle;
  return [pointIn(mesh, indices[at]), pointIn(mesh, indices[at + 1]), pointIn(mesh, indices[at + 2])];
}

export const triangleCountOf = ({ indices }: Mesh): number => indices.length / 3;

export function pointsOf(mesh: Mesh): Vector[] {
  const points: Vector[] = [];
  for (let point = 0; 3 * point < mesh.positions.length; point++) points.push(pointIn(mesh, point));
  return points;
}

/** Reads something of each triangle, as in `mapTriangles(mesh, cornersOf)`. */
export function mapTriangles<T>(mesh: Mesh, read: (mesh: Mesh, triangle: number) => T): T[] {
  const results: T[] = [];
  for (let triangle = 0; triangle < triangleCountOf(mesh); triangle++) results.push(read(mesh, triangle));
  return results;
}

/** A triangle's normal, as long as its area. */
export function areaOfTriangle({ positions, indices }: Mesh, triangle: number): Vector {
  const a = 3 * indices[3 * triangle];
  const b = 3 * indices[3 * triangle + 1];
  const c = 3 * indices[3 * triangle + 2];
  const ux = positions[b] - positions[a];
  const uy = positions[b + 1] - positions[a + 1];
  const uz = positions[b + 2] - positions[a + 2];
  const vx = positions[c] - positions[a];
  const vy = positions[c + 1] - positions[a + 1];
  const vz = positions[c + 2] - positions[a + 2];
  return [(uy * vz - uz * vy) / 2, (uz * vx - ux * vz) / 2, (ux * vy - uy * vx) / 2];
}

function heightAt(positions: Float64Array, at: number, direction: Vector, origin: Vector): number {
  return (
    (positions[at] - origin[0]) * direction[0] +
    (positions[at + 1] - origin[1]) * direction[1] +
    (positions[at + 2] - origin[2]) * direction[2]
  );
}

/** How far each point lies from an origin along a direction. */
export function heightsOf({ positions }: Mesh, direction: Vector, origin: Vector): number[] {
  const heights: number[] = [];
  for (let at = 0; at < positions.length; at += 3) heights.push(heightAt(positions, at, direction, origin));
  return heights;
}

/** The least and greatest of those heights. */
export function spanOfMesh({ positions }: Mesh, direction: Vector, origin: Vector): [low: number, high: number] {
  let low = Infinity;
  let high = -Infinity;
  for (let at = 0; at < positions.length; at += 3) {
    const height = heightAt(positions, at, direction, origin);
    if (height < low) low = height;
    if (height > high) high = height;
  }
  return [low, high];
}

/** The box of a mesh in the coordinates of a frame, by default the world's. */
export function boxOfMesh(mesh: Mesh, { origin, x, y, z }: Frame = IDENTITY): Box {
  const { 0: minX, 1: maxX } = spanOfMesh(mesh, x, origin);
  const { 0: minY, 1: maxY } = spanOfMesh(mesh, y, origin);
  const { 0: minZ, 1: maxZ } = spanOfMesh(mesh, z, origin);
  return { minX, minY, minZ, maxX, maxY, maxZ };
}

export const flipped = (triangle: Triangle): Triangle => [triangle[0], triangle[2], triangle[1]];

/** Each triangle's second and third points change places. */
export function insideOut({ positions, indices }: Mesh): Mesh {
  return meshFromArrays(
    positions,
    indices.map((_, at) => indices[at - (at % 3) + ((3 - (at % 3)) % 3)]),
  );
}

export function transformed({ positions, indices }: Mesh, transform: Transform): Mesh {
  const moved = new Float64Array(positions.length);
  for (let at = 0; at < positions.length; at += 3) {
    const point = pointAt(transform, positions[at], positions[at + 1], positions[at + 2]);
    for (let axis = 0; axis < 3; axis++) moved[at + axis] = point[axis];
  }
  const mesh = meshFromArrays(moved, indices);
  return isMirror(transform) ? insideOut(mesh) : mesh;
}

export function joined(meshes: readonly Mesh[]): Mesh {
  const positions = new Float64Array(meshes.reduce((sum, mesh) => sum + mesh.positions.length, 0));
  const indices = new Uint32Array(meshes.reduce((sum, mesh) => sum + mesh.indices.length, 0));
  let [firstPoint, at] = [0, 0];
  for (const mesh of meshes) {
    positions.set(mesh.positions, 3 * firstPoint);
    for (const point of mesh.indices) indices[at++] = firstPoint + point;
    firstPoint += mesh.positions.length / 3;
  }
  return meshFromArrays(positions, indices);
}

/** Negative for a mesh that is inside out. Measured from its first point, so that it is exact far from the origin. */
export function volumeOf(mesh: Mesh): number {
  const first = pointIn(mesh, 0);
  let sum = 0;
  for (let triangle = 0; triangle < triangleCountOf(mesh); triangle++) {
    const { 0: a, 1: b, 2: c } = cornersOf(mesh, triangle);
    sum += dot(subtract(a, first), cross(subtract(b, first), subtract(c, first)));
  }
  return sum / 6;
}

export function surfaceAreaOf(mesh: Mesh): number {
  return mapTriangles(mesh, areaOfTriangle).reduce((sum, area) => sum + norm(area), 0);
}
