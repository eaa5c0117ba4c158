import { signedAngle } from '../../../public/geometry.js';
import { radiusOf } from '../geometry/index.js';
import type { PlanSegment, ProfileSegment } from '../model.js';
import type { PlanThing, SegmentThing } from './things.js';

type Ends = readonly [start: number, end: number];

/** What the segment is designed to have. A cubic or a Viennese bend follows these only nearly. */
export function curvaturesOf({ kind, startCurvature, endCurvature }: PlanSegment): Ends {
  if (kind === 'line') return [0, 0];
  return [startCurvature, kind === 'arc' ? startCurvature : endCurvature];
}

export const gradientsOf = ({ kind, startGradient, endGradient }: ProfileSegment): Ends => [
  startGradient,
  kind === 'line' ? startGradient : endGradient,
];

export const largest = ([start, end]: Ends): number => Math.max(Math.abs(start), Math.abs(end));

export const smallestRadius = (thing: SegmentThing): number =>
  thing.layout === 'plan' ? 1 / largest(curvaturesOf(thing.segment)) : Math.abs(radiusOf(thing.segment));

export function bendOf(thing: SegmentThing): 'straight' | 'left' | 'right' | 'crest' | 'sag' {
  if (smallestRadius(thing) === Infinity) return 'straight';
  if (thing.layout === 'profile') return radiusOf(thing.segment) < 0 ? 'crest' : 'sag';
  const [start, end] = curvaturesOf(thing.segment);
  return start + end > 0 ? 'left' : 'right';
}

export function clothoidParameter(segment: PlanSegment): number | undefined {
  const { kind, length, startCurvature, endCurvature } = segment;
  return kind === 'clothoid' ? Math.sqrt(Math.abs(length / (endCurvature - startCurvature))) : undefined;
}

/** Values that differ by less than this share are one value, rounded in two ways. */
const SAME_SHARE = 1e-3;

/**
 * Whether it is the one to blame for its largest curvature in plan, or gradient in profile.
 * A transition leaves that to the arc or the straight that it leads to, so one fault gives one finding.
 */
export function governs(thing: SegmentThing): boolean {
  const endsAt = (index: number): Ends | undefined => {
    if (!(thing.siblings[index]?.length > 0)) return undefined;
    return thing.layout === 'plan' ? curvaturesOf(thing.siblings[index]) : gradientsOf(thing.siblings[index]);
  };
  const [before, own, after] = [-1, 0, 1].map((offset) => endsAt(thing.index + offset));
  if (!own) return false;
  if (own[0] === own[1]) return true;
  const reaches = (value: number): boolean => Math.abs(value) >= largest(own) * (1 - SAME_SHARE);
  const isLeftToBefore = before && reaches(before[1]);
  const isLeftToAfter = after && after[0] === after[1] && reaches(after[0]);
  return (reaches(own[0]) && !isLeftToBefore) || (reaches(own[1]) && !isLeftToAfter);
}

/** Lines whose directions differ by less than this, in radians, are one straight. */
const SAME_DIRECTION = 1e-3;

/** The straight that starts with this segment, which a file may have split into several lines. */
export function straightFrom({ siblings, index }: PlanThing): { length: number; hasSameHand: boolean } | undefined {
  const isLine = (at: number): boolean => siblings[at]?.kind === 'line';
  const continues = (at: number): boolean =>
    isLine(at) &&
    isLine(at - 1) &&
    Math.abs(signedAngle(siblings[at].direction - siblings[at - 1].direction)) < SAME_DIRECTION;
  if (!isLine(index) || continues(index)) return undefined;
  let end = index + 1;
  while (continues(end)) end++;
  const handAt = (at: number): number => {
    const [first, last] = at in siblings ? curvaturesOf(siblings[at]) : [0, 0];
    return Math.sign(first + last);
  };
  return {
    length: siblings.slice(index, end).reduce((sum, { length }) => sum + length, 0),
    hasSameHand: handAt(index - 1) * handAt(end) > 0,
  };
}
