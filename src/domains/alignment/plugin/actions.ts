import { types, type Dataset, type Registry } from '../../../public/core.js';
import { measureDrawnCurve, measureExtent, measureJoint } from './measure.js';
import { measurePlanSegment, measureProfileSegment, type Measures } from './measure.js';
import type { AlignmentThing, JointThing, SegmentThing } from './things.js';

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
