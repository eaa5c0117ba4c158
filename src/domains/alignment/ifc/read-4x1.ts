// The 2015 form and IFC4X1, which differ in the clothoid and in how an alignment refers to its layouts.
import { phrase } from '../../../public/core.js';
import { profileAt } from '../geometry/index.js';
import type { PlanSegment, ProfileSegment } from '../model.js';
import { TRANSITION_TYPES_4X1 } from './names.js';
import type { Layouts, Reading } from './reading.js';
import { type Row, Unreadable } from './row.js';

const PLAN_ARGUMENTS = new Map([
  ['IFCLINESEGMENT2D', 3],
  ['IFCCIRCULARARCSEGMENT2D', 5],
  ['IFCCLOTHOIDALARCSEGMENT2D', 7],
  ['IFCTRANSITIONCURVESEGMENT2D', 8],
]);

const PROFILE_KINDS = new Map<string, ProfileSegment['kind']>([
  ['IFCALIGNMENT2DVERSEGLINE', 'line'],
  ['IFCALIGNMENT2DVERSEGPARABOLICARC', 'parabola'],
  ['IFCALIGNMENT2DVERSEGCIRCULARARC', 'arc'],
]);

/** Undefined if the alignment is in neither form. */
export function readLayouts4x1(reading: Reading, alignment: Row): (Layouts & { form: string }) | undefined {
  const axis = alignment.one(7);
  const [owner, at, form] = axis?.type === 'IFCALIGNMENTCURVE' ? [axis, 0, 'IFC4X1'] : [alignment, 8, 'IFC 2015'];
  const horizontal = owner.one(at);
  if (horizontal?.type !== 'IFCALIGNMENT2DHORIZONTAL') return undefined;
  horizontal.expect(2, reading.report);
  const plan = reading.each(horizontal, horizontal.many(1), (row) => planSegment(reading, row));
  const verticals = owner.refers(at + 1) ? [owner.one(at + 1)] : [];
  const profiles = reading.each(owner, verticals, (vertical) => ({ segments: profileSegments(reading, vertical) }));
  return { form, plan, profiles, startStation: reading.optionalLength(horizontal, 0) };
}

function planSegment(reading: Reading, segment: Row): PlanSegment {
  const curve = segment.required(3, phrase`curve`);
  const count = PLAN_ARGUMENTS.get(curve.type);
  if (!count) throw new Unreadable(phrase`${curve.instance.className} is not a curve of a plan`);
  curve.expect(count, reading.report);
  const length = reading.length(curve, 2, phrase`length`);
  const declared = { isTangential: segment.flag(0) };
  const common = { ...segment.place, ...reading.start(curve, 0), length, declared };
  const side = (at: number): number => (curve.requiredFlag(at, phrase`sense of rotation`) ? 1 : -1);
  const curvature = (radiusAt: number, sideAt: number): number => {
    const size = Math.abs(reading.curvature(curve, radiusAt));
    return size && size * side(sideAt);
  };

  if (curve.type === 'IFCLINESEGMENT2D') return { ...common, kind: 'line', startCurvature: 0, endCurvature: 0 };
  if (curve.type === 'IFCCIRCULARARCSEGMENT2D') {
    if (!curve.optional(3)) throw new Unreadable(phrase`it has no radius`);
    return { ...common, kind: 'arc', startCurvature: curvature(3, 4), endCurvature: curvature(3, 4) };
  }
  if (curve.type === 'IFCTRANSITIONCURVESEGMENT2D') {
    const kind = reading.planKind(TRANSITION_TYPES_4X1, curve.enumeration(7));
    return { ...common, kind, startCurvature: curvature(3, 5), endCurvature: curvature(4, 6) };
  }
  const parameter = Math.abs(reading.length(curve, 6, phrase`clothoid constant`));
  if (!parameter) throw new Unreadable(phrase`its clothoid constant is zero`);
  const startCurvature = curvature(3, 4);
  const change = (side(4) * (curve.requiredFlag(5, 'IsEntry') ? length : -length)) / parameter ** 2;
  // The end of an exit clothoid is straight but for the rounding of its three figures.
  const isStraight = Math.abs(startCurvature + change) < 1e-5 * Math.abs(change);
  const endCurvature = isStraight ? 0 : startCurvature + change;
  return { ...common, kind: 'clothoid', startCurvature, endCurvature, declared: { ...declared, parameter } };
}

function profileSegments(reading: Reading, vertical: Row): ProfileSegment[] {
  const written = reading.each(vertical, vertical.many(0), (row) => profileSegment(reading, row));
  const segments = mendConvexity(written);
  const mended = segments.filter((segment, at) => segment !== written[at]);
  if (mended.length > 0) {
    const [{ line, id }] = mended;
    const curves = mended.length === 1 ? phrase`1 vertical curve` : phrase`${mended.length} vertical curves`;
    const message = phrase`IsConvex is inverted on ${curves}, as the heights and gradients that follow show; crest and sag were exchanged`;
    reading.report({ kind: 'inverted-convexity', message, line, id });
  }
  return segments;
}

function profileSegment(reading: Reading, row: Row): ProfileSegment {
  const kind = PROFILE_KINDS.get(row.type);
  if (!kind) throw new Unreadable(phrase`it is not a segment of a profile`);
  row.expect(kind === 'line' ? 7 : 9, reading.report);
  const startGradient = row.number(6, phrase`gradient`);
  const straight = {
    ...row.place,
    kind,
    start: reading.length(row, 3, phrase`start distance`),
    length: reading.length(row, 4, phrase`length`),
    height: reading.length(row, 5, phrase`height`),
    startGradient,
    endGradient: startGradient,
    declared: { isTangential: row.flag(0) },
  };
  if (kind === 'line') return straight;
  const radius = Math.abs(reading.length(row, 7, phrase`radius`));
  const signed = row.requiredFlag(8, 'IsConvex') ? -radius : radius;
  const curve = bent({ ...straight, declared: { ...straight.declared, radius } }, signed);
  if (!Number.isFinite(curve.endGradient)) throw new Unreadable(phrase`its radius is too small for its length`);
  return curve;
}

/** The segment with the end gradient that a radius gives it, which is negative on a crest. */
function bent(segment: ProfileSegment, radius: number): ProfileSegment {
  const { kind, startGradient, length } = segment;
  const endGradient =
    kind === 'parabola'
      ? startGradient + length / radius
      : Math.tan(Math.asin(Math.sin(Math.atan(startGradient)) + length / radius));
  return { ...segment, endGradient };
}

/** Turns over each curve that meets its successor far better the other way up. */
function mendConvexity(segments: readonly ProfileSegment[]): ProfileSegment[] {
  const verdicts = new Map<ProfileSegment['kind'], boolean>();
  return segments.map((segment, at) => {
    const radius = segment.declared?.radius;
    if (!radius || segment.length <= 0) return segment;
    const turned = bent(segment, segment.endGradient > segment.startGradient ? -radius : radius);
    const next = segments.at(at + 1);
    // Nothing follows the last curve, so it goes with all the earlier ones of its kind.
    if (!next) return verdicts.get(segment.kind) && Number.isFinite(turned.endGradient) ? turned : segment;
    const miss = (curve: ProfileSegment): number =>
      Math.abs(profileAt(curve, curve.length).height - next.height) +
      (Math.abs(curve.endGradient - next.startGradient) * curve.length) / 2;
    const isInverted = miss(turned) < miss(segment) / 10;
    verdicts.set(segment.kind, isInverted && (verdicts.get(segment.kind) ?? true));
    return isInverted ? turned : segment;
  });
}
