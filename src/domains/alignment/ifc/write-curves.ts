// The geometry that IFC4X3 gives viewers beside the design parameters.
import type { Handle } from '../../../public/core.js';
import { signedAngle } from '../../../public/geometry.js';
import { planAt, profileAt, radiusOf } from '../geometry/index.js';
import type { PlanSegment, ProfileSegment } from '../model.js';
import type { Output } from './output.js';
import { type Piece, planPieces, profilePiece } from './parent-curves.js';

/** A gap shorter than this, in metres, comes from rounding. */
const ROUNDING = 1e-3;

type Pose = ReturnType<typeof planAt>;

interface Stretch {
  readonly piece: Piece;
  readonly start: Pose;
  readonly end: Pose;
}

/** `plan` ends with a segment without length, as IFC4X3 demands. */
export function addPlanCurve(output: Output, plan: readonly PlanSegment[]): Handle {
  const stretches = plan.flatMap((segment) =>
    planPieces(segment).map((piece, at, pieces) => ({
      piece,
      start: planAt(segment, piece.offset ?? 0),
      end: planAt(segment, pieces.at(at + 1)?.offset ?? segment.length),
    })),
  );
  return output.builder.add('IfcCompositeCurve', { Segments: addSegments(output, stretches), SelfIntersect: false });
}

export function addGradientCurve(output: Output, profile: readonly ProfileSegment[], BaseCurve: Handle): Handle {
  const poseAt = (segment: ProfileSegment, u: number): Pose => {
    const { height, gradient } = profileAt(segment, u);
    return { point: [segment.start + u, height], direction: Math.atan(gradient), curvature: 1 / radiusOf(segment) };
  };
  const stretches = unbroken(profile).map((segment) => ({
    piece: profilePiece(segment),
    start: poseAt(segment, 0),
    end: poseAt(segment, segment.length),
  }));
  const Segments = addSegments(output, stretches);
  return output.builder.add('IfcGradientCurve', { Segments, SelfIntersect: false, BaseCurve });
}

/** Viewers lay the segments end to end, so a gap or an overlap would shift all that follows it. */
function unbroken(profile: readonly ProfileSegment[]): ProfileSegment[] {
  return profile.flatMap((segment, at) => {
    const next = profile.at(at + 1);
    if (!next) return segment;
    const room = next.start - segment.start;
    if (room <= 0) return [];
    const gap = room - segment.length;
    if (gap < ROUNDING) return { ...segment, length: room, endGradient: profileAt(segment, room).gradient };
    const { height } = profileAt(segment, segment.length);
    const gradient = (next.height - height) / gap;
    const start = segment.start + segment.length;
    return [segment, { kind: 'line', start, length: gap, height, startGradient: gradient, endGradient: gradient }];
  });
}

function addSegments(output: Output, stretches: readonly Stretch[]): Handle[] {
  return stretches.map(({ piece, start, end }, at) =>
    output.builder.add('IfcCurveSegment', {
      Transition: transitionBetween(end, stretches.at(at + 1)?.start),
      Placement: output.placement(start.point, start.direction),
      SegmentStart: { type: 'IfcLengthMeasure', value: piece.from },
      SegmentLength: { type: 'IfcLengthMeasure', value: piece.length },
      ParentCurve: addParent(output, piece),
    }),
  );
}

/** The schema allows only the last segment of a curve to be discontinuous, even where a design has gaps. */
function transitionBetween(end: Pose, next: Pose | undefined): string {
  if (!next) return 'DISCONTINUOUS';
  if (Math.abs(signedAngle(next.direction - end.direction)) > 1e-6) return 'CONTINUOUS';
  return Math.abs(next.curvature - end.curvature) > 1e-9 ? 'CONTSAMEGRADIENT' : 'CONTSAMEGRADIENTSAMECURVATURE';
}

function addParent(output: Output, { entity, attributes, centre }: Piece): Handle {
  const { builder } = output;
  if (centre) return builder.add(entity, { Position: output.placement(centre, 0), ...attributes });
  if (entity !== 'IfcLine') {
    return builder.add(entity, { Position: builder.once('plane', () => output.placement([0, 0], 0)), ...attributes });
  }
  const Dir = builder.once('east', () => builder.add('IfcVector', { Orientation: output.direction(0), Magnitude: 1 }));
  return builder.add(entity, { Pnt: builder.once('zero', () => output.point([0, 0])), Dir });
}
