// Where a file can be read in two ways, its own geometry decides.
import { fixed, phrase } from '../../../public/core.js';
import { planAt } from '../geometry/index.js';
import type { PlanSegment, Point2, Profile } from '../model.js';
import type { Reading } from './reading.js';

const GON = Math.PI / 200;

const missOf = (segment: PlanSegment, target: Point2): number => {
  const [x, y] = planAt(segment, segment.length).point;
  return Math.hypot(x - target[0], y - target[1]);
};

const gapsOf = (plan: readonly PlanSegment[]): number =>
  plan.slice(1).reduce((sum, next, at) => sum + missOf(plan[at], next.start), 0);

/** The plans of a file, with directions as radians if the joints close only so. One unit holds for them all. */
export function mendAngleUnit(
  reading: Reading,
  plans: readonly (readonly PlanSegment[])[],
): readonly (readonly PlanSegment[])[] {
  if (reading.radians === 1) return plans;
  const asRadians = plans.map((plan) =>
    plan.map((segment) => ({ ...segment, direction: segment.direction / reading.radians })),
  );
  const [declared, mended] = [plans, asRadians].map((all) => all.reduce((sum, plan) => sum + gapsOf(plan), 0));
  if (!(declared > 0.01 && mended < declared / 100)) return plans;
  const isGon = Math.abs(reading.radians / GON - 1) < 1e-3;
  const { line, id } = plans.flat()[0];
  const message = phrase`The file declares ${isGon ? phrase`gon` : phrase`another angle unit`} but its directions are radians, and were read so; as declared, the gaps in plan add up to ${fixed(declared, 3)} m`;
  reading.report({ kind: isGon ? 'radians-as-gon' : 'other', message, line, id });
  return asRadians;
}

/** Drops the segments without length. Where one stands, the segment before it should end. */
export function withoutMarkers(plan: readonly PlanSegment[]): PlanSegment[] {
  return plan.flatMap((segment, at) => {
    if (segment.length === 0) return [];
    const next = plan.at(at + 1);
    return next?.length === 0 ? { ...segment, declared: { ...segment.declared, end: next.start } } : segment;
  });
}

/** How far each reading of a cubic's length misses the point where it should end. */
function cubicMisses(segment: PlanSegment, next: PlanSegment | undefined): Record<'arc' | 'tangent', number> {
  const target = segment.declared?.end ?? next?.start;
  if (segment.kind !== 'cubic' || !target) return { arc: 0, tangent: 0 };
  return {
    arc: missOf({ ...segment, cubicLength: 'arc' }, target),
    tangent: missOf({ ...segment, cubicLength: 'tangent' }, target),
  };
}

/** IFC does not say along what the length of a cubic runs. One that fits neither way exactly goes with the others. */
export function withCubicLengths(plan: readonly PlanSegment[], notes?: Set<string>): PlanSegment[] {
  const misses = plan.map((segment, at) => cubicMisses(segment, plan.at(at + 1)));
  const leadOfArc = misses.reduce((sum, { arc, tangent }) => sum + tangent - arc, 0);
  return plan.map((segment, at) => {
    if (segment.kind !== 'cubic') return segment;
    const { arc, tangent } = misses[at];
    const lead = Math.min(arc, tangent) < Math.max(arc, tangent) / 100 ? tangent - arc : leadOfArc;
    const reason = lead === 0 ? 'as no joint tells' : 'which closes the joints better';
    notes?.add(`the length of cubics was read along ${lead > 0 ? 'the curve' : 'the tangent'}, ${reason}`);
    return { ...segment, cubicLength: lead > 0 ? 'arc' : 'tangent' };
  });
}

/** Some exporters write stations where the distance from the start belongs. */
export function mendProfileStations(reading: Reading, profile: Profile, startStation: number, length: number): Profile {
  const { segments } = profile;
  const [first, last] = [segments[0], segments[segments.length - 1]];
  const [from, to] = [first.start, last.start + last.length];
  const misses = (origin: number): [number, number] => [Math.abs(from - origin), Math.abs(to - origin - length)];
  const isBeside = (origin: number): boolean => from < origin + length && to > origin;
  const [written, shifted] = [misses(0), misses(startStation)];
  const isAnchored = Math.min(...shifted) < 0.01 && Math.min(...written) >= 0.01;
  const leavesPlan = from < -0.01 || to > length + 0.01;
  if (!(isAnchored && leavesPlan) && (isBeside(0) || !isBeside(startStation))) return profile;
  const message = phrase`The vertical StartDistAlong holds stations instead of distances from the start; the start station of ${fixed(startStation, 3)} m was subtracted`;
  reading.report({ kind: 'other', message, line: first.line, id: first.id });
  return { ...profile, segments: segments.map((segment) => ({ ...segment, start: segment.start - startStation })) };
}
