import { phrase } from '../../../public/core.js';
import { signedAngle } from '../../../public/geometry.js';
import type { IntersectionPoint } from '../model.js';
import type { ReadingLog } from './log.js';

export const GON = Math.PI / 200;

/** An angle as the file states it, and the direction that the coordinates give at the same place. */
export interface StatedDirection {
  readonly stated: number;
  readonly direction: number;
}

/** Whether the stated angles fit in this unit, counted either way round from any point of the compass. */
function fitIn(unit: number, angles: readonly StatedDirection[]): boolean {
  return [1, -1].some((sense) =>
    [0, 1, 2, 3].some((quarters) =>
      angles.every(
        ({ stated, direction }) =>
          Math.abs(signedAngle(sense * stated * unit + quarters * 100 * GON - direction)) < 1e-3,
      ),
    ),
  );
}

export const areRadiansNotGon = (angles: readonly StatedDirection[]): boolean =>
  fitIn(1, angles) && !fitIn(GON, angles);

export const RADIANS_AS_GON = phrase`Directions are declared in gon but written in radians; they are taken from the coordinates instead`;

const SAME = 1e-6;

/** The points of a profile that lead forwards. Of a repeated point, the one with a curve counts. */
export function advancing<Point extends IntersectionPoint>(
  points: readonly Point[],
  isRounded: (point: Point) => boolean,
  log: ReadingLog,
): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const last = kept.at(-1);
    if (!last || point.distance > last.distance + SAME) {
      kept.push(point);
    } else if (point.distance > last.distance - SAME && Math.abs(point.height - last.height) < 1e-3) {
      if (isRounded(point)) kept[kept.length - 1] = point;
      log.count('repeated profile point');
    } else {
      log.defect(
        'unreadable',
        point,
        phrase`The station of a profile point is not beyond the one before, so it is left out`,
      );
    }
  }
  for (const end of new Set([kept[0], kept.at(-1)])) {
    if (end && isRounded(end)) {
      log.defect(
        'other',
        end,
        phrase`A vertical curve at an end of the profile has only one tangent and is read as a point`,
      );
    }
  }
  return kept;
}

/** Twice the area, in square metres, below which rounding decides which way a triangle runs. */
const NO_AREA = 1e-6;

/** Swaps corners, in place, so that every triangle runs counter-clockwise seen from above. */
export function turnUpwards(points: Float64Array, triangles: Uint32Array): Uint32Array {
  for (let at = 0; at < triangles.length; at += 3) {
    const a = 3 * triangles[at];
    const b = 3 * triangles[at + 1];
    const c = 3 * triangles[at + 2];
    const area =
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[c] - points[a]) * (points[b + 1] - points[a + 1]);
    if (area < -NO_AREA) triangles.subarray(at + 1, at + 3).reverse();
  }
  return triangles;
}
