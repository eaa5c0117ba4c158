import { integrate, signedAngle } from '../../../public/geometry.js';
import type { PlanSegment, Point2 } from '../model.js';
import { TRANSITIONS, type Transition } from './transitions.js';

export interface PlanPosition {
  readonly point: Point2;
  readonly direction: number;
  readonly curvature: number;
}

/** The position at the distance `s` into a segment. */
export function planAt(segment: PlanSegment, s: number): PlanPosition {
  const { point, direction, curvature } = localAt(segment, s);
  const [x, y] = turned(point, segment.direction);
  return { point: [segment.start[0] + x, segment.start[1] + y], direction: segment.direction + direction, curvature };
}

/** The start direction for which the segment's chord points at `end`, from -π to π. */
export function directionBetween(segment: Omit<PlanSegment, 'direction'>, end: Point2): number {
  const [x, y] = localAt(segment, segment.length).point;
  return signedAngle(Math.atan2(end[1] - segment.start[1], end[0] - segment.start[0]) - Math.atan2(y, x));
}

type Shape = Omit<PlanSegment, 'start' | 'direction'>;

const turned = ([x, y]: Point2, angle: number): Point2 => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
];

/** As if the segment started at the origin, heading east. */
function localAt(shape: Shape, s: number): PlanPosition {
  if (shape.kind === 'line') return arcAt(0, s);
  if (shape.kind === 'arc' || shape.length === 0) return arcAt(shape.startCurvature, s);
  if (shape.kind === 'cubic') return cubicAt(shape, s);
  return transitionAt(shape, TRANSITIONS[shape.kind === 'clothoid' ? 'linear' : shape.kind], s);
}

function arcAt(curvature: number, s: number): PlanPosition {
  const direction = curvature * s;
  // By the chord, which stays exact for very large radii.
  const chord = curvature === 0 ? s : (2 * Math.sin(direction / 2)) / curvature;
  return { point: turned([chord, 0], direction / 2), direction, curvature };
}

/** Keeps a segment with absurd values from taking for ever. */
const MOST_PANELS = 200;

function transitionAt(shape: Shape, { share, integral }: Transition, s: number): PlanPosition {
  const { length, startCurvature, endCurvature } = shape;
  const change = endCurvature - startCurvature;
  // A Viennese bend steers the centre of gravity, so the track swings out as the cant changes.
  const swing = shape.kind === 'viennese' ? ((shape.gravityHeight ?? 0) * (shape.cantAngleChange ?? 0)) / length : 0;
  const directionAt = (along: number): number => {
    const t = along / length;
    return startCurvature * along + change * length * integral(t) - 140 * swing * (t * (1 - t)) ** 3;
  };
  const turn = Math.max(Math.abs(startCurvature), Math.abs(endCurvature)) * Math.abs(s);
  const panels = Math.min(2 + Math.floor(turn), MOST_PANELS);
  // A Helmert curve changes its formula half way.
  const middle = Math.min(s, length / 2);
  const sum = (part: (angle: number) => number): number => {
    const f = (along: number): number => part(directionAt(along));
    return integrate(f, 0, middle, panels) + (s > middle ? integrate(f, middle, s, panels) : 0);
  };
  const t = s / length;
  return {
    point: [sum(Math.cos), sum(Math.sin)],
    direction: directionAt(s),
    curvature: startCurvature + change * share(t) - (420 * swing * (t * (1 - t)) ** 2 * (1 - 2 * t)) / length,
  };
}

/** A cubic parabola stands on the tangent at its flatter end, so one that leaves a curve is walked backwards. */
function cubicAt(shape: Shape, s: number): PlanPosition {
  const { length, startCurvature, endCurvature } = shape;
  if (Math.abs(startCurvature) <= Math.abs(endCurvature)) return tighteningCubicAt(shape, s);
  const reversed = { ...shape, startCurvature: -endCurvature, endCurvature: -startCurvature };
  const from = tighteningCubicAt(reversed, length);
  const to = tighteningCubicAt(reversed, length - s);
  return {
    point: turned([from.point[0] - to.point[0], from.point[1] - to.point[1]], -from.direction),
    direction: to.direction - from.direction,
    curvature: -to.curvature,
  };
}

/**
 * The third derivative of a cubic over its tangent. Measured along the curve, from or to a straight, it is the
 * parabola of railway practice: y = x³ / (6 R X cos λ), where sin λ = X / 2R and X is its extent along the tangent.
 */
export function cubicRate({ length, startCurvature, endCurvature, cubicLength }: Shape): number {
  const change = endCurvature - startCurvature;
  const hasStraightEnd = startCurvature === 0 || endCurvature === 0;
  // Beyond a turn of 30 degrees, that parabola is no transition any more.
  if (cubicLength === 'tangent' || !hasStraightEnd || Math.abs(change * length) > 1) return change / length;
  const rateFor = (extent: number): number => change / (extent * Math.sqrt(1 - ((change * extent) / 2) ** 2));
  let extent = length;
  for (let step = 0; step < 10; step++) {
    const rate = rateFor(extent);
    extent *= length / integrate((x) => Math.hypot(1, (rate * x ** 2) / 2), 0, extent, 1);
  }
  return rateFor(extent);
}

function tighteningCubicAt(shape: Shape, s: number): PlanPosition {
  const { startCurvature, cubicLength } = shape;
  const rate = cubicRate(shape);
  const slopeAt = (x: number): number => startCurvature * x + (rate * x ** 2) / 2;
  const stretchAt = (x: number): number => Math.hypot(1, slopeAt(x));
  let x = s;
  if (cubicLength !== 'tangent')
    for (let step = 0; step < 6; step++) x -= (integrate(stretchAt, 0, x, 2) - s) / stretchAt(x);
  return {
    point: [x, (startCurvature * x ** 2) / 2 + (rate * x ** 3) / 6],
    direction: Math.atan(slopeAt(x)),
    curvature: (startCurvature + rate * x) / stretchAt(x) ** 3,
  };
}
