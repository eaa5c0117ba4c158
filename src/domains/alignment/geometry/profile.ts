import type { ProfileSegment } from '../model.js';

export interface ProfilePosition {
  readonly height: number;
  readonly gradient: number;
}

const sineOf = (gradient: number): number => gradient / Math.hypot(1, gradient);

/** Negative on a crest, and Infinity for a line. That of a parabola is at its vertex. */
export function radiusOf({ kind, length, startGradient, endGradient }: ProfileSegment): number {
  if (kind === 'line' || startGradient === endGradient) return Infinity;
  return length / (kind === 'arc' ? sineOf(endGradient) - sineOf(startGradient) : endGradient - startGradient);
}

/** The position at the horizontal distance `u` into a segment. */
export function profileAt(segment: ProfileSegment, u: number): ProfilePosition {
  const { height, startGradient } = segment;
  const radius = radiusOf(segment);
  if (radius === Infinity || radius === 0) return { height: height + startGradient * u, gradient: startGradient };
  if (segment.kind === 'parabola')
    return { height: height + startGradient * u + u ** 2 / (2 * radius), gradient: startGradient + u / radius };
  const first = Math.atan(startGradient);
  const angle = Math.asin(Math.sin(first) + u / radius);
  // By the chord, which stays exact for very large radii.
  return { height: height + u * Math.tan((first + angle) / 2), gradient: Math.tan(angle) };
}
