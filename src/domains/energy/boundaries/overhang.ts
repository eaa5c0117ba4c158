import { faceIn, Region, type Face, type Point2, type Vector } from '../../../public/geometry.js';
import { isRectangle } from '../../../public/building.js';
import type { Seat } from './seats.js';

/**
 * Boundaries on the centre lines of walls meet beyond the corners of their space. So each may overhang its face, or
 * stop short at an inner corner, by as much as the space's boundaries stand off in that direction.
 */
export interface Overhang {
  readonly sideways: number;
  readonly upright: number;
}

export function overhangOf(seats: readonly Seat[]): Overhang {
  const most = (share: (normal: Vector) => number): number =>
    seats.reduce((found, { face, standoff }) => Math.max(found, standoff * share(face.plane.z)), 0);
  return { sideways: most(([x, y]) => Math.hypot(x, y)), upright: most(([, , z]) => Math.abs(z)) };
}

/** A face made larger by an overhang and a margin, which must be above zero. */
export function widened({ plane, region }: Face, { sideways, upright }: Overhang, margin: number): Face {
  const [wide, high] = [plane.x, plane.y].map(
    ([x, y, z]) => margin + sideways * Math.hypot(x, y) + upright * Math.abs(z),
  );
  if (isRectangle(region)) {
    const { minX, minY, maxX, maxY } = region.bounds;
    const [left, right, bottom, top] = [minX - wide, maxX + wide, minY - high, maxY + high];
    return faceIn(
      plane,
      Region.of([
        [
          [left, bottom],
          [right, bottom],
          [right, top],
          [left, top],
        ],
      ]),
    );
  }
  if (Math.abs(wide - high) < 1e-3) return faceIn(plane, region.grown(wide));
  return faceIn(plane, stretched(stretched(region, wide / high).grown(wide), high / wide));
}

function stretched(region: Region, factor: number): Region {
  return Region.of(region.rings.map((ring) => ring.map(([x, y]): Point2 => [x, y * factor])));
}
