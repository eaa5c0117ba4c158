// Curves that a format lacks become runs of clothoids or parabolas, each piece starting on the true curve.
import { planAt, profileAt } from '../geometry/index.js';
import type { PlanSegment, ProfileSegment } from '../model.js';

const MOST_PIECES = 256;
const SHARES = [0.25, 0.5, 0.75, 1];
/** Formats that share points between pieces add an error of their own. */
const MARGIN = 4;

/** The fewest pieces, by doubling, whose errors keep within the tolerance. */
function inPieces<T>(
  length: number,
  tolerance: number,
  piece: (from: number, length: number) => T,
  errorAt: (piece: T, from: number, along: number) => number,
): T[] {
  for (let count = 1; ; count *= 2) {
    const step = length / count;
    const pieces = Array.from({ length: count }, (_, index) => piece(index * step, step));
    const fits = pieces.every((one, index) =>
      SHARES.every((share) => errorAt(one, index * step, share * step) <= tolerance / MARGIN),
    );
    if (fits || count === MOST_PIECES) return pieces;
  }
}

export function asClothoids(segment: PlanSegment, tolerance: number): PlanSegment[] {
  return inPieces<PlanSegment>(
    segment.length,
    tolerance,
    (from, length) => {
      const [start, end] = [planAt(segment, from), planAt(segment, from + length)];
      // The pieces share their curvatures, so that they join without a jump.
      const kind = start.curvature !== end.curvature ? 'clothoid' : start.curvature === 0 ? 'line' : 'arc';
      return {
        kind,
        start: start.point,
        direction: start.direction,
        length,
        startCurvature: start.curvature,
        endCurvature: end.curvature,
      };
    },
    (piece, from, along) => {
      const [[x, y], [trueX, trueY]] = [planAt(piece, along).point, planAt(segment, from + along).point];
      return Math.hypot(x - trueX, y - trueY);
    },
  );
}

export function asParabolas(segment: ProfileSegment, tolerance: number): ProfileSegment[] {
  return inPieces<ProfileSegment>(
    segment.length,
    tolerance,
    (from, length) => {
      const [start, end] = [profileAt(segment, from), profileAt(segment, from + length)];
      return {
        kind: 'parabola',
        start: segment.start + from,
        length,
        height: start.height,
        startGradient: start.gradient,
        endGradient: end.gradient,
      };
    },
    (piece, from, along) => Math.abs(profileAt(piece, along).height - profileAt(segment, from + along).height),
  );
}
