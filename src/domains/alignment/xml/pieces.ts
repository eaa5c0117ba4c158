import { planAt } from '../geometry/index.js';
import type { PlanSegment } from '../model.js';

/** Cuts an arc or a clothoid in two, without changing its course. */
function cutAt(segment: PlanSegment, s: number, curvature = planAt(segment, s).curvature): PlanSegment[] {
  const { point, direction } = planAt(segment, s);
  return [
    { ...segment, length: s, endCurvature: curvature },
    { ...segment, start: point, direction, length: segment.length - s, startCurvature: curvature },
  ];
}

/** The same course in the terms of both XML formats: an arc has one radius, and a clothoid two, on one hand. */
function plain(segment: PlanSegment): PlanSegment[] {
  const { kind, length, startCurvature } = segment;
  const endCurvature = kind === 'arc' ? startCurvature : segment.endCurvature;
  if (kind === 'line' || (startCurvature === 0 && endCurvature === 0)) {
    return [{ ...segment, kind: 'line', startCurvature: 0, endCurvature: 0 }];
  }
  if (kind !== 'clothoid') return [{ ...segment, endCurvature }];
  if (startCurvature === endCurvature) return [{ ...segment, kind: 'arc' }];
  if (startCurvature * endCurvature >= 0) return [segment];
  return cutAt(segment, (length * startCurvature) / (startCurvature - endCurvature), 0);
}

/** An element that nearly closes a circle is ill defined by its end points. */
function opened(segment: PlanSegment): PlanSegment[] {
  const { kind, length, startCurvature, endCurvature } = segment;
  const turn = (Math.abs(startCurvature + endCurvature) * length) / 2;
  const isLoop = (kind === 'arc' || kind === 'clothoid') && turn > 1.5 * Math.PI && turn < 1000;
  return isLoop ? cutAt(segment, length / 2).flatMap(opened) : [segment];
}

/** The elements to write for a plan. */
export const piecesOf = (plan: readonly PlanSegment[]): PlanSegment[] =>
  plan
    .filter(({ length }) => length > 0)
    .flatMap(plain)
    .flatMap(opened);

export const parameterOf = ({ kind, length, startCurvature, endCurvature }: PlanSegment): number | undefined =>
  kind === 'clothoid' ? Math.sqrt(length / Math.abs(endCurvature - startCurvature)) : undefined;
