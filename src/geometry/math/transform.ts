import type { Box } from './box.js';
import { along, cross, dot, norm, unit, UP, type Vector } from './vector.js';

/** An affine map, as the images of the origin and the three axes. */
export interface Transform {
  readonly origin: Vector;
  readonly x: Vector;
  readonly y: Vector;
  readonly z: Vector;
}

/** A transform whose axes are at right angles and of length 1. As a plane, its normal is `z`. */
export type Frame = Transform;

export const IDENTITY: Frame = { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 1, 0], z: UP };

// These run for every point of every shape, so they make no vectors on the way.

export function applyToDirection({ x, y, z }: Transform, direction: Vector): Vector {
  const a = direction[0];
  const b = direction[1];
  const c = direction[2];
  return [x[0] * a + y[0] * b + z[0] * c, x[1] * a + y[1] * b + z[1] * c, x[2] * a + y[2] * b + z[2] * c];
}

export function apply(transform: Transform, point: Vector): Vector {
  return pointAt(transform, point[0], point[1], point[2]);
}

export function pointAt({ origin, x, y, z }: Transform, a: number, b: number, c: number): Vector {
  return [
    origin[0] + (x[0] * a + y[0] * b + z[0] * c),
    origin[1] + (x[1] * a + y[1] * b + z[1] * c),
    origin[2] + (x[2] * a + y[2] * b + z[2] * c),
  ];
}

/** First `inner`, then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  return {
    origin: apply(outer, inner.origin),
    x: applyToDirection(outer, inner.x),
    y: applyToDirection(outer, inner.y),
    z: applyToDirection(outer, inner.z),
  };
}

export function isMirror({ x, y, z }: Transform): boolean {
  return dot(cross(x, y), z) < 0;
}

export function toLocal({ origin, x, y, z }: Frame, point: Vector): Vector {
  const a = point[0] - origin[0];
  const b = point[1] - origin[1];
  const c = point[2] - origin[2];
  return [a * x[0] + b * x[1] + c * x[2], a * y[0] + b * y[1] + c * y[2], a * z[0] + b * z[1] + c * z[2]];
}

/** The box of some points in the coordinates of a frame. */
export function extentIn({ origin, x, y, z }: Frame, points: readonly Vector[]): Box {
  let minX = Infinity;
  let minY = Infinity;
  let minZ = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  let maxZ = -Infinity;
  for (let index = 0; index < points.length; index++) {
    const point = points[index];
    const a = point[0] - origin[0];
    const b = point[1] - origin[1];
    const c = point[2] - origin[2];
    const alongX = a * x[0] + b * x[1] + c * x[2];
    const alongY = a * y[0] + b * y[1] + c * y[2];
    const alongZ = a * z[0] + b * z[1] + c * z[2];
    if (alongX < minX) minX = alongX;
    if (alongX > maxX) maxX = alongX;
    if (alongY < minY) minY = alongY;
    if (alongY > maxY) maxY = alongY;
    if (alongZ < minZ) minZ = alongZ;
    if (alongZ > maxZ) maxZ = alongZ;
  }
  return { minX, minY, minZ, maxX, maxY, maxZ };
}

/** The frame with this Z axis whose X axis is nearest to `xHint`; without one, X is level. */
export function frameFrom(origin: Vector, zAxis: Vector, xHint?: Vector): Frame {
  const z = unit(zAxis);
  const across = (hint: Vector): Vector | undefined => {
    const axis = along(hint, z, -dot(hint, z));
    return norm(axis) > 1e-9 ? axis : undefined;
  };
  const x = unit((xHint && across(xHint)) ?? across(Math.abs(z[2]) < 0.999 ? cross(UP, z) : IDENTITY.x) ?? IDENTITY.y);
  return { origin, x, y: cross(z, x), z };
}
