import { frameFrom } from '../math/transform.js';
import { along, cross, distance, dot, norm, positionAlong, subtract, type Vector } from '../math/vector.js';
import { cornersOf, heightsOf, type Corners, type Mesh } from './mesh.js';

const clamp = (value: number): number => Math.min(1, Math.max(0, value));

/** How many steps of `direction` lead from `start` to the triangle; undefined if the line misses it. */
export function lineHit(start: Vector, direction: Vector, { 0: a, 1: b, 2: c }: Corners): number | undefined {
  const first = subtract(b, a);
  const second = subtract(c, a);
  const side = cross(direction, second);
  const determinant = dot(first, side);
  if (Math.abs(determinant) < 1e-14) return undefined;
  const offset = subtract(start, a);
  const u = dot(offset, side) / determinant;
  if (u < 0 || u > 1) return undefined;
  const lift = cross(offset, first);
  const v = dot(direction, lift) / determinant;
  return v < 0 || u + v > 1 ? undefined : dot(second, lift) / determinant;
}

/** As bits: 1 for clearly above zero, 2 for clearly below. */
const sideOf = (position: number): number => (position > 1e-6 ? 1 : position < -1e-6 ? 2 : 0);

/** Where a ray meets a mesh, nearest first. */
export function rayHits(mesh: Mesh, start: Vector, direction: Vector): number[] {
  const hits: number[] = [];
  // Seen along the ray, most triangles lie wholly to one side of it.
  const { x, y } = frameFrom(start, direction);
  const acrossY = heightsOf(mesh, y, start);
  const sides = heightsOf(mesh, x, start).map((acrossX, point) => sideOf(acrossX) | (sideOf(acrossY[point]) << 2));
  const { indices } = mesh;
  for (let at = 0; at < indices.length; at += 3) {
    if (sides[indices[at]] & sides[indices[at + 1]] & sides[indices[at + 2]]) continue;
    const steps = lineHit(start, direction, cornersOf(mesh, at / 3));
    if (steps !== undefined && steps > 0) hits.push(steps);
  }
  return hits.sort((a, b) => a - b);
}

/** A ray in this direction does not graze the edges that buildings have. */
const SKEW: Vector = [0.3179, 0.5261, 0.7888];

export function encloses(closed: Mesh, point: Vector): boolean {
  return rayHits(closed, point, SKEW).length % 2 === 1;
}

function segmentDistance(p: Vector, p2: Vector, q: Vector, q2: Vector): number {
  const u = subtract(p2, p);
  const v = subtract(q2, q);
  const w = subtract(p, q);
  const uu = dot(u, u);
  const vv = dot(v, v);
  const uv = dot(u, v);
  const uw = dot(u, w);
  const vw = dot(v, w);
  const determinant = uu * vv - uv * uv;
  const guess = determinant > 1e-18 ? clamp((uv * vw - uw * vv) / determinant) : 0;
  const t = vv > 0 ? clamp((uv * guess + vw) / vv) : 0;
  const s = uu > 0 ? clamp((uv * t - uw) / uu) : 0;
  return distance(along(p, u, s), along(q, v, t));
}

export function pointDistance(point: Vector, corners: Corners): number {
  const { 0: a, 1: b, 2: c } = corners;
  const normal = cross(subtract(b, a), subtract(c, a));
  const steps = lineHit(point, normal, corners);
  if (steps !== undefined) return Math.abs(steps) * norm(normal);
  return Math.min(edgeDistance(point, a, b), edgeDistance(point, b, c), edgeDistance(point, c, a));
}

function edgeDistance(point: Vector, from: Vector, to: Vector): number {
  const edge = subtract(to, from);
  const square = dot(edge, edge);
  return distance(point, along(from, edge, square > 0 ? clamp(positionAlong(point, edge, from) / square) : 0));
}

export function triangleDistance(first: Corners, second: Corners): number {
  let least = Infinity;
  for (let i = 0; i < 3; i++) {
    if (pierces(first[i], first[(i + 1) % 3], second) || pierces(second[i], second[(i + 1) % 3], first)) return 0;
    least = Math.min(least, pointDistance(first[i], second), pointDistance(second[i], first));
    for (let j = 0; j < 3; j++) {
      least = Math.min(least, segmentDistance(first[i], first[(i + 1) % 3], second[j], second[(j + 1) % 3]));
    }
  }
  return least;
}

function pierces(from: Vector, to: Vector, corners: Corners): boolean {
  const steps = lineHit(from, subtract(to, from), corners);
  return steps !== undefined && steps >= 0 && steps <= 1;
}
