import type { Alignment, PlanSegment, Profile, StationEquation } from '../model.js';
import { planAt, type PlanPosition } from './plan.js';
import { profileAt, type ProfilePosition } from './profile.js';
import { TRANSITIONS } from './transitions.js';

export type Position = PlanPosition & Partial<ProfilePosition>;

/** Files round their distances, so a profile or cant still counts this far beyond a segment's ends, in metres. */
const REACH = 1e-3;

const knownStarts = new WeakMap<readonly PlanSegment[], readonly number[]>();

/** The distance at which each segment starts, and then that at which the last ends. */
export function startsOf(plan: readonly PlanSegment[]): readonly number[] {
  let starts = knownStarts.get(plan);
  if (!starts) {
    let sum = 0;
    knownStarts.set(plan, (starts = [0, ...plan.map(({ length }) => (sum += length))]));
  }
  return starts;
}

export const lengthOf = ({ plan }: Pick<Alignment, 'plan'>): number => startsOf(plan).at(-1) ?? 0;

/** The last index whose start is not beyond the distance, or else 0. */
function indexAt(count: number, startOf: (index: number) => number | undefined, distance: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((startOf(middle) ?? Infinity) <= distance) low = middle;
    else high = middle - 1;
  }
  return low;
}

interface Span {
  readonly start: number;
  readonly length: number;
}

function spanAt<T extends Span>(spans: readonly T[], distance: number): T | undefined {
  const covers = ({ start, length }: Span, reach: number): boolean =>
    length > 0 && distance >= start - reach && distance <= start + length + reach;
  const found = spans[indexAt(spans.length, (index) => spans[index]?.start, distance)];
  if (found && covers(found, 0)) return found;
  // Overlapping curves put the starts out of order.
  return spans.find((span) => covers(span, 0)) ?? spans.find((span) => covers(span, REACH));
}

/** Beyond the ends of the plan, its first or last segment runs on. Outside the profile there is no height. */
export function positionAt(
  alignment: Alignment,
  distance: number,
  profile: Profile | undefined = alignment.profiles[0],
): Position {
  const { plan } = alignment;
  const starts = startsOf(plan);
  const index = indexAt(plan.length, (at) => starts[at], distance);
  const segment = plan[index];
  if (!segment) throw new RangeError(`The alignment "${alignment.name}" has no plan.`);
  const vertical = profile && spanAt(profile.segments, distance);
  return {
    ...planAt(segment, distance - (starts[index] ?? 0)),
    ...(vertical && profileAt(vertical, distance - vertical.start)),
  };
}

/** How far each rail is raised; undefined where the alignment gives no cant. */
export function cantAt({ cant }: Alignment, distance: number): { left: number; right: number } | undefined {
  const segment = cant && spanAt(cant.segments, distance);
  if (!segment) return undefined;
  const { kind, start, length, left, right } = segment;
  const share = kind === 'constant' ? 0 : TRANSITIONS[kind].share((distance - start) / length);
  return { left: left[0] + (left[1] - left[0]) * share, right: right[0] + (right[1] - right[0]) * share };
}

type Stationing = Pick<Alignment, 'startStation' | 'equations'>;

const rangesOf = ({ startStation, equations }: Stationing): [StationEquation, ...StationEquation[]] => [
  { distance: 0, ahead: startStation },
  ...[...equations].sort((a, b) => a.distance - b.distance),
];

/** At an equation, the station ahead. */
export function stationAt(alignment: Stationing, distance: number): number {
  const ranges = rangesOf(alignment);
  const range = ranges.filter((candidate) => candidate.distance <= distance).at(-1) ?? ranges[0];
  return range.ahead + distance - range.distance;
}

/** The first place with that station; undefined if an equation skips it. It may lie beyond the ends of the plan. */
export function distanceAt(alignment: Stationing, station: number): number | undefined {
  const ranges = rangesOf(alignment);
  for (const [index, range] of ranges.entries()) {
    const distance = range.distance + station - range.ahead;
    if (distance >= range.distance && distance <= (ranges[index + 1]?.distance ?? Infinity)) return distance;
  }
  return station < alignment.startStation ? station - alignment.startStation : undefined;
}
