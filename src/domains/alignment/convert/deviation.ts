import { lengthOf, positionAt } from '../geometry/index.js';
import type { Alignment, Profile } from '../model.js';

/** How far two alignments lie apart at most, in m, and at which distance along the first. */
export interface Deviation {
  readonly size: number;
  readonly distance: number;
  readonly part: 'plan' | 'profile';
}

/** Nearer than this to a joint or an end, rounding decides which segment a distance falls on. */
const EDGE = 1e-3;
const MOST_SAMPLES = 200_000;

function spanOf(profile: Profile | undefined): [number, number] {
  const [first, last] = [profile?.segments.at(0), profile?.segments.at(-1)];
  return first && last ? [first.start, last.start + last.length] : [0, 0];
}

/** Compares plan and profiles at every step and on both sides of each joint. A length or a height that only one has counts as a deviation. */
export function deviationBetween(a: Alignment, b: Alignment, spacing = 1): Deviation {
  const length = Math.min(lengthOf(a), lengthOf(b));
  let worst: Deviation = { size: Math.abs(lengthOf(a) - lengthOf(b)), distance: length, part: 'plan' };
  const note = (size: number, distance: number, part: Deviation['part']): void => {
    if (!(size <= worst.size)) worst = { size: Number.isNaN(size) ? Infinity : size, distance, part };
  };
  const sample = (
    [from, to]: [number, number],
    joints: readonly number[],
    compare: (distance: number) => void,
  ): void => {
    const step = Math.max(spacing, (to - from) / MOST_SAMPLES);
    for (let distance = from + EDGE; distance < to - EDGE; distance += step) compare(distance);
    for (const distance of [to, ...joints].flatMap((joint) => [joint - EDGE, joint + EDGE])) {
      if (distance > from && distance < to) compare(distance);
    }
  };
  let reach = 0;
  sample(
    [0, length],
    a.plan.map((segment) => (reach += segment.length)),
    (distance) => {
      const [[ax, ay], [bx, by]] = [positionAt(a, distance).point, positionAt(b, distance).point];
      note(Math.hypot(ax - bx, ay - by), distance, 'plan');
    },
  );
  for (const [index, profile] of a.profiles.entries()) {
    const other = b.profiles.at(index) ?? { segments: [] };
    const [from, to] = spanOf(profile);
    sample(
      [Math.max(from, 0), Math.min(to, length)],
      profile.segments.flatMap(({ start, length }) => [start, start + length / 2]),
      (distance) => {
        const height = positionAt(a, distance, profile).height;
        if (height !== undefined)
          note(Math.abs(height - (positionAt(b, distance, other).height ?? NaN)), distance, 'profile');
      },
    );
  }
  return worst;
}
