import type { Vector } from './vector.js';

/** An axis-aligned box, with the field names that rbush reads. */
export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly minZ: number;
  readonly maxX: number;
  readonly maxY: number;
  readonly maxZ: number;
}

export function boxOfPoints(points: readonly Vector[]): Box {
  let minX = Infinity;
  let minY = Infinity;
  let minZ = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  let maxZ = -Infinity;
  for (let index = 0; index < points.length; index++) {
    const point = points[index];
    minX = Math.min(minX, point[0]);
    minY = Math.min(minY, point[1]);
    minZ = Math.min(minZ, point[2]);
    maxX = Math.max(maxX, point[0]);
    maxY = Math.max(maxY, point[1]);
    maxZ = Math.max(maxZ, point[2]);
  }
  return { minX, minY, minZ, maxX, maxY, maxZ };
}

export const lowCorner = (box: Box): Vector => [box.minX, box.minY, box.minZ];
export const highCorner = (box: Box): Vector => [box.maxX, box.maxY, box.maxZ];

export function cornersOfBox({ minX, minY, minZ, maxX, maxY, maxZ }: Box): Vector[] {
  return [minX, maxX].flatMap((x) => [minY, maxY].flatMap((y) => [minZ, maxZ].map((z): Vector => [x, y, z])));
}

export function centreOf(box: Box): Vector {
  return [(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2, (box.minZ + box.maxZ) / 2];
}

export function boxOfBoxes(boxes: readonly Box[]): Box {
  return boxes.length === 1 ? boxes[0] : boxOfPoints(boxes.map(lowCorner).concat(boxes.map(highCorner)));
}

export function grown(box: Box, margin: number): Box {
  const { minX, minY, minZ, maxX, maxY, maxZ } = box;
  return {
    minX: minX - margin,
    minY: minY - margin,
    minZ: minZ - margin,
    maxX: maxX + margin,
    maxY: maxY + margin,
    maxZ: maxZ + margin,
  };
}

/** Whether the boxes come within `reach` on every axis. A negative reach asks for an overlap that deep. */
export function boxesMeet(a: Box, b: Box, reach = 0): boolean {
  return (
    a.minX <= b.maxX + reach &&
    b.minX <= a.maxX + reach &&
    a.minY <= b.maxY + reach &&
    b.minY <= a.maxY + reach &&
    a.minZ <= b.maxZ + reach &&
    b.minZ <= a.maxZ + reach
  );
}

export function boxDistance(a: Box, b: Box): number {
  const x = Math.max(0, a.minX - b.maxX, b.minX - a.maxX);
  const y = Math.max(0, a.minY - b.maxY, b.minY - a.maxY);
  const z = Math.max(0, a.minZ - b.maxZ, b.minZ - a.maxZ);
  return Math.sqrt(x * x + y * y + z * z);
}

export function boxContains(outer: Box, inner: Box): boolean {
  return (
    outer.minX <= inner.minX &&
    inner.maxX <= outer.maxX &&
    outer.minY <= inner.minY &&
    inner.maxY <= outer.maxY &&
    outer.minZ <= inner.minZ &&
    inner.maxZ <= outer.maxZ
  );
}

export function boxHolds(box: Box, point: Vector): boolean {
  return (
    box.minX <= point[0] &&
    point[0] <= box.maxX &&
    box.minY <= point[1] &&
    point[1] <= box.maxY &&
    box.minZ <= point[2] &&
    point[2] <= box.maxZ
  );
}
