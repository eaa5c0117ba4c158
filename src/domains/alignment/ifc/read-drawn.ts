import { StepTyped, type Instance } from '../../../public/core.js';
import { pointOf } from '../../../public/geometry.js';
import { planAt, startsOf } from '../geometry/index.js';
import type { Alignment, PlanSegment } from '../model.js';
import { nestedIn } from './read-4x3.js';
import type { Reading } from './reading.js';

type Sample = NonNullable<Alignment['drawn']>[number];

/** Where each segment of the curve for viewers starts. A sample of the gradient curve takes its point from the plan. */
export function readDrawn(reading: Reading, alignment: Instance, plan: readonly PlanSegment[]): Sample[] | undefined {
  const curves = new Set(
    [alignment, ...nestedIn(alignment)].flatMap(
      (product) =>
        product
          .one('Representation')
          ?.many('Representations')
          .flatMap((shape) => shape.many('Items')) ?? [],
    ),
  );
  for (const curve of curves) for (const base of curve.many('BaseCurve')) curves.add(base);
  const segmentsOf = (className: string): Instance[] =>
    [...curves]
      .find((curve) => curve.className === className)
      ?.many('Segments')
      .filter((segment) => segment.isA('IfcCurveSegment')) ?? [];

  const starts = startsOf(plan);
  const samples = [
    ...planSamples(reading, segmentsOf('IfcCompositeCurve'), plan, starts),
    ...heightSamples(segmentsOf('IfcGradientCurve'), plan, starts),
  ];
  return samples.length > 0 ? samples.sort((a, b) => a.distance - b.distance) : undefined;
}

const locationOf = (segment: Instance): ReturnType<typeof pointOf> =>
  pointOf(segment.one('Placement')?.one('Location'));

function planSamples(
  reading: Reading,
  drawn: Instance[],
  plan: readonly PlanSegment[],
  starts: readonly number[],
): Sample[] {
  const samples: Sample[] = [];
  let distance = 0;
  for (const segment of drawn) {
    const location = locationOf(segment);
    if (location) samples.push({ distance, point: [location[0], location[1]] });
    const written = segment.raw('SegmentLength');
    const stated = Math.abs(segment.number('SegmentLength') ?? 0) * reading.metres;
    // A parameter is no length, and the length of a cubic need not be the one that stations count.
    const isLength =
      !(written instanceof StepTyped && written.type === 'IFCPARAMETERVALUE') &&
      !segment.one('ParentCurve')?.isA('IfcPolynomialCurve');
    const twin = isLength || stated === 0 ? undefined : plan.find((_, at) => Math.abs(starts[at] - distance) < 0.01);
    distance += twin?.length ?? stated;
  }
  return samples;
}

function heightSamples(drawn: Instance[], plan: readonly PlanSegment[], starts: readonly number[]): Sample[] {
  return drawn.flatMap((segment) => {
    const location = locationOf(segment);
    if (!location) return [];
    const [distance, height] = location;
    const at = plan.findIndex((_, index) => distance >= starts[index] && distance <= starts[index + 1]);
    return at < 0 ? [] : { distance, point: planAt(plan[at], distance - starts[at]).point, height };
  });
}
