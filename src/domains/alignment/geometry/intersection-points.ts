import type { IntersectionPoint, Place, ProfileSegment } from '../model.js';
import { profileAt, radiusOf } from './profile.js';

/** A straight shorter than this, in metres, is only rounding between curves that touch. */
const NO_LENGTH = 1e-6;
/** A corner beside a curve is kept if leaving it out would move the profile by more than this. */
const NO_OFFSET = 1e-4;

const placeOf = ({ line, id }: Place): Place => ({
  ...(line !== undefined && { line }),
  ...(id !== undefined && { id }),
});

export const gradientBetween = (from: IntersectionPoint, to: IntersectionPoint): number =>
  (to.height - from.height) / (to.distance - from.distance);

/** Where curves overlap, the straight between them gets a negative length. */
export function segmentsFromPoints(points: readonly IntersectionPoint[]): ProfileSegment[] {
  const corners = withoutRepeats(points);
  const segments: ProfileSegment[] = [];
  let reached = corners[0]?.distance ?? 0;
  for (const [index, corner] of corners.entries()) {
    const previous = corners[index - 1];
    if (!previous) continue;
    const next = corners[index + 1];
    const gradient = gradientBetween(previous, corner);
    const curve = next && curveAt(corner, gradient, gradientBetween(corner, next));
    const end = curve?.start ?? corner.distance;
    if (Math.abs(end - reached) > NO_LENGTH)
      segments.push({
        ...placeOf(previous),
        kind: 'line',
        start: reached,
        length: end - reached,
        height: previous.height + gradient * (reached - previous.distance),
        startGradient: gradient,
        endGradient: gradient,
      });
    if (curve) segments.push(curve);
    reached = end + (curve?.length ?? 0);
  }
  return segments;
}

/** Two points at one distance have no gradient between them. The one with a curve stays, or else the first. */
function withoutRepeats(points: readonly IntersectionPoint[]): IntersectionPoint[] {
  const kept: IntersectionPoint[] = [];
  for (const point of points) {
    const last = kept.at(-1);
    if (!last || Math.abs(point.distance - last.distance) > NO_LENGTH) kept.push(point);
    else if (point.curve && !last.curve) kept[kept.length - 1] = point;
  }
  return kept;
}

function curveAt(corner: IntersectionPoint, startGradient: number, endGradient: number): ProfileSegment | undefined {
  if (!corner.curve) return undefined;
  const { kind, radius } = corner.curve;
  const [first, last] = [Math.atan(startGradient), Math.atan(endGradient)];
  const tangent = Math.abs(
    radius * (kind === 'arc' ? Math.tan((last - first) / 2) : (endGradient - startGradient) / 2),
  );
  if (!(tangent > 0 && Number.isFinite(tangent))) return undefined;
  const before = kind === 'arc' ? tangent * Math.cos(first) : tangent;
  const after = kind === 'arc' ? tangent * Math.cos(last) : tangent;
  return {
    ...placeOf(corner),
    kind,
    start: corner.distance - before,
    length: before + after,
    height: corner.height - startGradient * before,
    startGradient,
    endGradient,
  };
}

/** The tangent polygon. It cannot hold a gap or a step between segments; those are bridged. */
export function pointsFromSegments(segments: readonly ProfileSegment[]): IntersectionPoint[] {
  const parts = segments.filter(({ length }) => length > 0);
  const points: IntersectionPoint[] = [];
  for (const [index, segment] of parts.entries()) {
    const start = { ...placeOf(segment), distance: segment.start, height: segment.height };
    const apex = apexOf(segment);
    const previous = parts[index - 1];
    const last = points.at(-1);
    const betweenLines = previous && !apex && radiusOf(previous) === Infinity;
    if (!last || betweenLines || offsetFrom(last, apex ?? endOf(segment), start) > NO_OFFSET) points.push(start);
    if (apex) points.push(apex);
  }
  const final = parts.at(-1);
  return final ? [...points, endOf(final)] : [];
}

const offsetFrom = (from: IntersectionPoint, to: IntersectionPoint, point: IntersectionPoint): number =>
  Math.abs(from.height + gradientBetween(from, to) * (point.distance - from.distance) - point.height);

const endOf = (segment: ProfileSegment): IntersectionPoint => ({
  ...placeOf(segment),
  distance: segment.start + segment.length,
  height: profileAt(segment, segment.length).height,
});

/** Where the tangents of a curve meet. */
function apexOf(segment: ProfileSegment): IntersectionPoint | undefined {
  const { kind, start, length, height, startGradient, endGradient } = segment;
  const radius = Math.abs(radiusOf(segment));
  if (kind === 'line' || radius === Infinity) return undefined;
  const [first, last] = [Math.cos(Math.atan(startGradient)), Math.cos(Math.atan(endGradient))];
  const before = kind === 'arc' ? (length * first) / (first + last) : length / 2;
  return {
    ...placeOf(segment),
    distance: start + before,
    height: height + startGradient * before,
    curve: { kind, radius },
  };
}
