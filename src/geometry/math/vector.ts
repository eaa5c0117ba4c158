/** A point or direction in metres, Z up. */
export type Vector = readonly [x: number, y: number, z: number];

export const UP: Vector = [0, 0, 1];

export const add = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

export function distance(a: Vector, b: Vector): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

/** How far a point lies from an origin along a direction: `dot(subtract(point, origin), direction)`. */
export function positionAlong(point: Vector, direction: Vector, origin: Vector): number {
  return (
    (point[0] - origin[0]) * direction[0] +
    (point[1] - origin[1]) * direction[1] +
    (point[2] - origin[2]) * direction[2]
  );
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The point reached from `start` after `steps` times `direction`. */
export function along(start: Vector, direction: Vector, steps: number): Vector {
  return [start[0] + direction[0] * steps, start[1] + direction[1] * steps, start[2] + direction[2] * steps];
}

export function between(a: Vector, b: Vector, share: number): Vector {
  return along(a, subtract(b, a), share);
}

/** Scaled to length 1. The zero vector stays as it is. */
export function unit(a: Vector): Vector {
  const length = norm(a);
  return length === 0 ? a : scale(a, 1 / length);
}

/** A polygon's normal, as long as its area. Summed about the first corner, so that it is exact far from the origin. */
export function areaVector(corners: readonly Vector[]): Vector {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let index = 2; index < corners.length; index++) {
    const first = corners[0];
    const ax = corners[index - 1][0] - first[0];
    const ay = corners[index - 1][1] - first[1];
    const az = corners[index - 1][2] - first[2];
    const bx = corners[index][0] - first[0];
    const by = corners[index][1] - first[1];
    const bz = corners[index][2] - first[2];
    x += ay * bz - az * by;
    y += az * bx - ax * bz;
    z += ax * by - ay * bx;
  }
  return [x / 2, y / 2, z / 2];
}

/** The least and greatest position of the points along a direction. */
export function spanAlong(points: readonly Vector[], direction: Vector, origin: Vector): [low: number, high: number] {
  let low = Infinity;
  let high = -Infinity;
  for (let index = 0; index < points.length; index++) {
    const position = positionAlong(points[index], direction, origin);
    if (position < low) low = position;
    if (position > high) high = position;
  }
  return [low, high];
}

/** The same angle, from -π to π. */
export const signedAngle = (angle: number): number => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
