import { phrase } from '../../../../engine/index.js';
import type { IntersectionPoint } from '../model.js';
import type { ReadingLog } from './log.js';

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

export const gradientBetween = (from: IntersectionPoint, to: IntersectionPoint): number =>
  (to.height - from.height) / (to.distance - from.distance);
