import type { Handle } from '../../../public/core.js';
import { radiusOf } from '../geometry/index.js';
import type { Alignment, PlanSegment, ProfileSegment, Writer } from '../model.js';
import { TRANSITION_TYPES_4X1 } from './names.js';
import { Output } from './output.js';

export const IFC4X1_WRITER: Writer = {
  capacity: {
    plan: ['line', 'arc', 'clothoid', 'bloss', 'cosine', 'sine', 'cubic'],
    profile: ['line', 'parabola', 'arc'],
    severalProfiles: false,
    cant: false,
    equations: false,
    mapConversion: true,
  },
  write(design) {
    const output = new Output('IFC4X1', design);
    for (const alignment of design.alignments.flatMap((one) => output.writable(one) ?? [])) {
      addAlignment(output, alignment);
    }
    return output.finish();
  },
};

function addAlignment(output: Output, alignment: Alignment): void {
  const { builder } = output;
  const { name, plan, profiles, startStation } = alignment;
  output.checkCubics(alignment);
  const profile = profiles.at(0);
  if (profile?.name && profile.name !== name) output.losses.add(`the name of the profile of "${name}"`);
  const Horizontal = builder.add('IfcAlignment2DHorizontal', {
    StartDistAlong: startStation,
    Segments: plan.map((segment) =>
      builder.add('IfcAlignment2DHorizontalSegment', {
        TangentialContinuity: segment.declared?.isTangential,
        CurveGeometry: planCurve(output, segment),
      }),
    ),
  });
  const Vertical =
    profile &&
    builder.add('IfcAlignment2DVertical', { Segments: profile.segments.map((one) => profileSegment(output, one)) });
  const Axis = builder.add('IfcAlignmentCurve', { Horizontal, Vertical });
  const product = builder.add('IfcAlignment', { ...output.product(name, []), Axis });
  builder.relate('IfcRelContainedInSpatialStructure', output.site, product);
}

function planCurve(output: Output, segment: PlanSegment): Handle {
  const { builder } = output;
  const { kind, startCurvature, endCurvature } = segment;
  const common = {
    StartPoint: output.point(segment.start),
    StartDirection: segment.direction,
    SegmentLength: segment.length,
  };
  const radius = (curvature: number): number | null => (curvature === 0 ? null : Math.abs(1 / curvature));
  if (kind === 'line' || (kind === 'arc' && startCurvature === 0)) return builder.add('IfcLineSegment2D', common);
  if (kind === 'arc') {
    return builder.add('IfcCircularArcSegment2D', {
      ...common,
      Radius: radius(startCurvature),
      IsCCW: startCurvature > 0,
    });
  }
  const TransitionCurveType = TRANSITION_TYPES_4X1[kind];
  if (!TransitionCurveType) throw new RangeError(`IFC4X1 has no ${kind} transition.`);
  return builder.add('IfcTransitionCurveSegment2D', {
    ...common,
    StartRadius: radius(startCurvature),
    EndRadius: radius(endCurvature),
    IsStartRadiusCCW: (startCurvature || endCurvature) > 0,
    IsEndRadiusCCW: (endCurvature || startCurvature) > 0,
    TransitionCurveType,
  });
}

function profileSegment({ builder }: Output, segment: ProfileSegment): Handle {
  const common = {
    TangentialContinuity: segment.declared?.isTangential,
    StartDistAlong: segment.start,
    HorizontalLength: segment.length,
    StartHeight: segment.height,
    StartGradient: segment.startGradient,
  };
  const radius = radiusOf(segment);
  if (!Number.isFinite(radius)) return builder.add('IfcAlignment2DVerSegLine', common);
  const curve = { ...common, IsConvex: radius < 0 };
  return segment.kind === 'arc'
    ? builder.add('IfcAlignment2DVerSegCircularArc', { ...curve, Radius: Math.abs(radius) })
    : builder.add('IfcAlignment2DVerSegParabolicArc', { ...curve, ParabolaConstant: Math.abs(radius) });
}
