import { signedAngle } from '../../../geometry/math/vector.js';
import { directionBetween, planAt } from '../geometry/index.js';
import type { PlanSegment, Point2 } from '../model.js';

/** How far, in metres and radians, an element may swing to meet the next one. */
const LARGEST_MOVE = 0.0009;
const LARGEST_TURN = 1e-4;

export interface Joined {
  /** Turned towards its end point, as a reader will derive it. */
  readonly segment: PlanSegment;
  /** Set where the element cannot end at the start of the next. */
  readonly ownEnd?: Point2;
  readonly gap: number;
  readonly move: number;
}

const between = (a: Point2, b: Point2): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Neighbours share a point in OKSTRA. That closes a small gap; a wider one gets two points, to keep the course. */
export function joined(plan: readonly PlanSegment[]): Joined[] {
  return plan.map((segment, index) => {
    const end = planAt(segment, segment.length).point;
    const next = plan.at(index + 1)?.start;
    if (!next) return { segment, ownEnd: end, gap: 0, move: 0 };
    const gap = between(end, next);
    const direction = directionBetween(segment, next);
    const turn = Math.abs(signedAngle(direction - segment.direction));
    const move = turn * segment.length;
    const isClose = gap < 1e-6 || (gap <= 0.001 && move <= LARGEST_MOVE && turn <= LARGEST_TURN);
    return isClose ? { segment: { ...segment, direction }, gap, move } : { segment, ownEnd: end, gap, move: 0 };
  });
}
