import { phrase, types, Worded, type Dataset, type Phrase, type Registry } from '../../../public/core.js';
import { signedAngle } from '../../../public/geometry.js';
import { lengthOf, planAt, positionAt, profileAt, radiusOf, stationAt } from '../geometry/index.js';
import type { Alignment, Point2 } from '../model.js';
import { curvaturesOf, gradientsOf } from './segment-values.js';
import {
  stationText,
  type AlignmentThing,
  type JointThing,
  type PlanThing,
  type ProfileThing,
  type SegmentThing,
} from './things.js';

type Measures = Record<string, number | string | Worded | undefined>;

const between = (a: Point2, b: Point2): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function measureJoint(joint: JointThing): Measures {
  const shorter = Math.min(Math.abs(joint.before.length), Math.abs(joint.segment.length));
  // A segment without length, such as closes an IFC layout, has no curvature to speak of.
  const jumpRadius = (change: number): number => (shorter > 0 ? 1 / Math.abs(change) : Infinity);
  if (joint.layout === 'plan') {
    const { before, segment } = joint;
    const end = planAt(before, before.length);
    const kink = Math.abs(signedAngle(segment.direction - end.direction));
    return {
      gap: between(end.point, segment.start),
      kink,
      kinkOffset: kink * shorter,
      jumpRadius: jumpRadius(curvaturesOf(segment)[0] - curvaturesOf(before)[1]),
    };
  }
  const { before, segment } = joint;
  const { height, gradient } = profileAt(before, before.length);
  const gap = segment.start - before.start - before.length;
  const gradeBreak = Math.abs(segment.startGradient - gradient);
  return {
    gap: Math.max(gap, 0),
    // Along the tangent, so that a gap or an overlap does not count as a step too.
    heightStep: Math.abs(segment.height - height - gradient * gap),
    gradeBreak,
    kink: Math.abs(Math.atan(segment.startGradient) - Math.atan(gradient)),
    kinkOffset: gradeBreak * shorter,
    jumpRadius: jumpRadius(1 / radiusOf(segment) - 1 / radiusOf(before)),
  };
}

function measurePlanSegment({ segment }: PlanThing): Measures {
  const { length, startCurvature, endCurvature, declared } = segment;
  const [start, end] = curvaturesOf(segment);
  return {
    endMiss: declared?.end && between(planAt(segment, length).point, declared.end),
    unusedOffset: (Math.max(Math.abs(startCurvature - start), Math.abs(endCurvature - end)) * length ** 2) / 2,
  };
}

function measureProfileSegment({ segment, siblings, index }: ProfileThing): Measures {
  const { start, length, endGradient } = segment;
  const next = siblings.at(index + 1);
  return {
    overlap: Math.max(0, -length, next ? start + length - next.start : 0),
    unusedOffset: Math.abs((endGradient - gradientsOf(segment)[1]) * length) / 2,
  };
}

/** The worst of its profiles, at whichever end. */
function measureExtent(alignment: Alignment): Measures {
  const length = lengthOf(alignment);
  const ends = alignment.profiles.flatMap(({ segments }) => {
    const [first, last] = [segments.at(0), segments.at(-1)];
    if (!first || !last) return [];
    const end = last.start + last.length;
    return [
      { short: first.start, profile: first.start, plan: 0, verb: 'starts' },
      { short: length - end, profile: end, plan: length, verb: 'ends' },
    ];
  });
  ends.sort((a, b) => b.short - a.short);
  const [shortest, longest] = [ends.at(0), ends.at(-1)];
  if (!shortest || !longest) return {};
  const at = (distance: number): Phrase => stationText(stationAt(alignment, distance));
  const describe = ({ verb, profile, plan }: typeof shortest): Worded =>
    new Worded(
      verb === 'starts'
        ? phrase`starts at ${at(profile)} and the plan at ${at(plan)}`
        : phrase`ends at ${at(profile)} and the plan at ${at(plan)}`,
    );
  return {
    shortfall: Math.max(shortest.short, 0),
    shortfallPlace: describe(shortest),
    overshoot: Math.max(-longest.short, 0),
    overshootPlace: describe(longest),
  };
}

/** How far the curve for viewers strays from the design parameters. */
function measureDrawnCurve(alignment: Alignment): Measures {
  let worst: { miss: number; distance: number } | undefined;
  for (const { distance, point, height } of alignment.drawn ?? []) {
    const designed = positionAt(alignment, distance);
    const rise = height === undefined || designed.height === undefined ? 0 : height - designed.height;
    const miss = Math.hypot(between(point, designed.point), rise);
    if (!worst || miss > worst.miss || Number.isNaN(miss)) worst = { miss, distance };
  }
  return worst
    ? { curveMiss: worst.miss, curveMissStation: new Worded(stationText(stationAt(alignment, worst.distance))) }
    : {};
}

const LENGTH = types.quantity('m');

/** Sizes and curvatures below this are rounding in the file. */
const NOISE = 1e-5;

/** Verdicts are remembered by value, so sound joints that measure alike are judged once. */
function withoutNoise(measures: Measures): Measures {
  for (const [name, value] of Object.entries(measures)) {
    if (typeof value !== 'number') continue;
    if (value < NOISE) measures[name] = 0;
    else if (name === 'jumpRadius' && value > 1 / NOISE) measures[name] = Infinity;
  }
  return measures;
}

export function registerActions(registry: Registry<Dataset>): void {
  registry.addAction<JointThing>({
    name: 'measureJoint',
    on: ['alignmentJoint'],
    description: 'Compares the computed end of a segment with the start of the next.',
    provides: {
      gap: LENGTH,
      heightStep: LENGTH,
      kink: types.quantity('gon'),
      gradeBreak: types.number,
      kinkOffset: LENGTH,
      jumpRadius: LENGTH,
    },
    run: (joint) => withoutNoise(measureJoint(joint)),
  });
  registry.addAction<SegmentThing>({
    name: 'measureSegment',
    on: ['alignmentSegment'],
    description: 'Compares a segment with what else the file says of it, and with the next.',
    provides: { endMiss: LENGTH, unusedOffset: LENGTH, overlap: LENGTH },
    run: (thing) => withoutNoise(thing.layout === 'plan' ? measurePlanSegment(thing) : measureProfileSegment(thing)),
  });
  registry.addAction<AlignmentThing>({
    name: 'measureExtent',
    on: ['alignment'],
    description: 'Compares the ends of the profiles with those of the plan.',
    provides: { shortfall: LENGTH, shortfallPlace: types.text, overshoot: LENGTH, overshootPlace: types.text },
    run: ({ alignment }) => measureExtent(alignment),
  });
  registry.addAction<AlignmentThing>({
    name: 'measureCurveGeometry',
    on: ['alignment'],
    description: 'Compares the curve that viewers draw with the design parameters.',
    provides: { curveMiss: LENGTH, curveMissStation: types.text },
    run: ({ alignment }) => measureDrawnCurve(alignment),
  });
}
