import {
  types,
  Worded,
  type Dataset,
  type Registry,
  type Thing,
  type Value,
  type ValueType,
} from '../../../public/core.js';
import { lengthOf, stationAt } from '../geometry/index.js';
import { PLAN_KINDS } from '../model.js';
import { bendOf, clothoidParameter, governs, gradientsOf, largest } from './segment-values.js';
import { smallestRadius, straightFrom } from './segment-values.js';
import { alignmentsOf, segmentsOf, stationText } from './things.js';
import type { AlignmentThing, DefectThing, FileThing, JointThing, SegmentThing } from './things.js';

const LENGTH = types.quantity('m');
const KIND = types.choice(...PLAN_KINDS, 'parabola');
const DEFECT_KIND = types.choice('radians-as-gon', 'inverted-convexity', 'decimal-comma', 'unreadable', 'other');

export function registerFacts(registry: Registry<Dataset>): void {
  const factsOn =
    <T extends Thing>(...on: string[]) =>
    (name: string, type: ValueType, description: string, read: (thing: T) => Value): void =>
      registry.addFact({ name, on, type, description, read });

  const file = factsOn<FileThing>('alignmentFile');
  file('format', types.text, 'Such as LandXML 1.2.', ({ source }) => source.format);
  file('alignments', types.listOf(types.thing('alignment')), 'Its alignments.', ({ source }) => alignmentsOf(source));

  const defect = factsOn<DefectThing>('alignmentDefect');
  defect('kind', DEFECT_KIND, 'Which defect it is.', ({ defect }) => defect.kind);
  defect('detail', types.text, 'The cause, and how the file was read.', ({ defect }) => new Worded(defect.message));

  factsOn<AlignmentThing>('alignment', 'alignmentSegment', 'alignmentJoint')(
    'alignmentName',
    types.text,
    'The name of the alignment.',
    ({ alignment }) => alignment.name,
  );

  const whole = factsOn<AlignmentThing>('alignment');
  whole('length', LENGTH, 'The sum of its plan segments.', ({ alignment }) => lengthOf(alignment));
  whole('declaredLength', LENGTH, 'The length that the file states.', ({ alignment }) => alignment.declaredLength);
  whole('segments', types.listOf(types.thing('alignmentSegment')), 'Those of plan and profiles.', segmentsOf);
  whole('hasPlan', types.boolean, 'Whether its plan has a length.', ({ alignment }) => lengthOf(alignment) > 0);
  whole('hasProfile', types.boolean, 'Whether it has heights.', ({ alignment }) =>
    alignment.profiles.some(({ segments }) => segments.length > 0),
  );
  whole('hasCurveGeometry', types.boolean, 'Whether the file also gives a curve for viewers.', ({ alignment }) =>
    Boolean(alignment.drawn?.length),
  );

  const located = factsOn<SegmentThing>('alignmentSegment', 'alignmentJoint');
  located('layout', types.choice('plan', 'profile'), 'What it belongs to.', ({ layout }) => layout);
  located('distanceAlong', LENGTH, 'How far along the plan it starts.', ({ distance }) => distance);
  located(
    'station',
    types.text,
    'Where it starts, such as 1+234.500.',
    ({ alignment, distance }) => new Worded(stationText(stationAt(alignment, distance))),
  );

  const part = factsOn<SegmentThing>('alignmentSegment');
  part('kind', KIND, 'Its type of curve.', ({ segment }) => segment.kind);
  part('length', LENGTH, 'In a profile, measured horizontally.', ({ segment }) => segment.length);
  part('isLast', types.boolean, 'Whether it ends its layout.', ({ siblings, index }) => index === siblings.length - 1);
  part('bend', types.choice('straight', 'left', 'right', 'crest', 'sag'), 'Which way it bends.', bendOf);
  part('radius', LENGTH, 'Its smallest radius, without sign; infinite for a line.', smallestRadius);
  part('gradient', types.quantity('%'), 'Its steepest gradient, without sign.', (thing) =>
    thing.layout === 'profile' ? largest(gradientsOf(thing.segment)) : undefined,
  );
  part('governs', types.boolean, 'False where a neighbour stands for the same radius or gradient.', governs);
  part('clothoidParameter', LENGTH, 'A, from its length and radii.', (thing) =>
    thing.layout === 'plan' ? clothoidParameter(thing.segment) : undefined,
  );
  part('declaredParameter', LENGTH, 'A, as the file states it.', (thing) =>
    thing.layout === 'plan' ? magnitude(thing.segment.declared?.parameter) : undefined,
  );
  part('declaredRadius', LENGTH, 'The radius that the file states for a vertical curve.', (thing) =>
    thing.layout === 'profile' ? magnitude(thing.segment.declared?.radius) : undefined,
  );
  part('straightLength', LENGTH, 'On the first line of a straight, the length of all its lines.', (thing) =>
    thing.layout === 'plan' ? straightFrom(thing)?.length : undefined,
  );
  part('joinsSameHand', types.boolean, 'Whether that straight lies between curves of the same hand.', (thing) =>
    thing.layout === 'plan' ? straightFrom(thing)?.hasSameHand : undefined,
  );

  const joint = factsOn<JointThing>('alignmentJoint');
  joint('kindBefore', KIND, 'The kind of the segment that ends here.', ({ before }) => before.kind);
  joint('kindAfter', KIND, 'The kind of the segment that starts here.', ({ segment }) => segment.kind);
  joint('isTangential', types.boolean, 'What the file declares.', ({ segment }) => segment.declared?.isTangential);
}

/** Files write 0 for a value that does not apply. */
const magnitude = (value: number | undefined): number | undefined => (value ? Math.abs(value) : undefined);
