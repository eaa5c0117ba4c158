import type { BuilderAttributes as Attributes, Handle } from '../../../public/core.js';
import { planAt, positionAt, profileAt, radiusOf } from '../geometry/index.js';
import { PLAN_KINDS } from '../model.js';
import type { Alignment, CantSegment, PlanSegment, ProfileSegment, Writer } from '../model.js';
import { CANT_TYPES, PLAN_TYPES, PROFILE_TYPES } from './names.js';
import { Output } from './output.js';
import { addGradientCurve, addPlanCurve } from './write-curves.js';

/** Between the rail heads of standard gauge, in metres. */
const USUAL_RAIL_DISTANCE = 1.5;

export const IFC4X3_WRITER: Writer = {
  capacity: {
    plan: PLAN_KINDS,
    profile: ['line', 'parabola', 'arc'],
    severalProfiles: false,
    cant: true,
    equations: true,
    mapConversion: true,
  },
  write(design) {
    const output = new Output('IFC4X3', design);
    const products = design.alignments
      .flatMap((alignment) => output.writable(alignment) ?? [])
      .map((alignment) => addAlignment(output, alignment));
    for (const product of products) {
      output.builder.relate('IfcRelAggregates', output.project, product);
      output.builder.relate('IfcRelReferencedInSpatialStructure', output.site, product);
    }
    return output.finish();
  },
};

function addAlignment(output: Output, alignment: Alignment): Handle {
  const { builder } = output;
  const { name, cant } = alignment;
  const plan = closedPlan(alignment.plan);
  output.checkCubics(alignment, plan[plan.length - 1].start);
  const profile = alignment.profiles.at(0);
  const vertical = profile && closedProfile(profile.segments);

  const curve = addPlanCurve(output, plan);
  const shapes = vertical
    ? [
        output.shape('FootPrint', 'Curve2D', curve),
        output.shape('Axis', 'Curve3D', addGradientCurve(output, vertical, curve)),
      ]
    : [output.shape('Axis', 'Curve2D', curve)];
  const product = builder.add('IfcAlignment', output.product(name, shapes));

  const layouts = [
    addLayout(
      output,
      'Horizontal',
      {},
      plan.map((segment) => planParameters(output, segment)),
    ),
  ];
  if (vertical) {
    const Name = profile.name && output.label(profile.name);
    layouts.push(addLayout(output, 'Vertical', { Name }, vertical.map(profileParameters)));
  }
  if (cant) {
    if (!cant.railDistance) {
      output.losses.add(`that the rail distance of "${name}" is unknown: ${USUAL_RAIL_DISTANCE} m is written`);
    }
    const RailHeadDistance = cant.railDistance || USUAL_RAIL_DISTANCE;
    layouts.push(addLayout(output, 'Cant', { RailHeadDistance }, closedCant(cant.segments).map(cantParameters)));
  }
  builder.add('IfcRelNests', { RelatingObject: product, RelatedObjects: layouts });
  builder.add('IfcRelNests', { RelatingObject: product, RelatedObjects: addStationing(output, alignment, curve) });
  return product;
}

function addLayout({ builder }: Output, kind: string, attributes: Attributes, segments: readonly Attributes[]): Handle {
  const layout = builder.add(`IfcAlignment${kind}`, attributes);
  const RelatedObjects = segments.map((parameters) =>
    builder.add('IfcAlignmentSegment', { DesignParameters: builder.add(`IfcAlignment${kind}Segment`, parameters) }),
  );
  builder.add('IfcRelNests', { RelatingObject: layout, RelatedObjects });
  return layout;
}

// Each layout ends with a segment without length, which gives its end point.

function closedPlan(plan: readonly PlanSegment[]): PlanSegment[] {
  const last = plan[plan.length - 1];
  const { point, direction } = planAt(last, last.length);
  return [...plan, { kind: 'line', start: point, direction, length: 0, startCurvature: 0, endCurvature: 0 }];
}

function closedProfile(profile: readonly ProfileSegment[]): ProfileSegment[] {
  const last = profile[profile.length - 1];
  const { height, gradient } = profileAt(last, last.length);
  const start = last.start + last.length;
  return [...profile, { kind: 'line', start, length: 0, height, startGradient: gradient, endGradient: gradient }];
}

function closedCant(cant: readonly CantSegment[]): CantSegment[] {
  const { start, length, left, right } = cant[cant.length - 1];
  const held = ([, end]: readonly [number, number]): [number, number] => [end, end];
  return [...cant, { kind: 'constant', start: start + length, length: 0, left: held(left), right: held(right) }];
}

function planParameters(output: Output, segment: PlanSegment): Attributes {
  const { kind, startCurvature, endCurvature } = segment;
  const radius = (curvature: number): number => (kind === 'line' || curvature === 0 ? 0 : 1 / curvature);
  return {
    StartPoint: output.point(segment.start),
    StartDirection: segment.direction,
    StartRadiusOfCurvature: radius(startCurvature),
    EndRadiusOfCurvature: radius(kind === 'arc' ? startCurvature : endCurvature),
    SegmentLength: segment.length,
    GravityCenterLineHeight: segment.gravityHeight || null,
    PredefinedType: PLAN_TYPES[kind],
  };
}

function profileParameters(segment: ProfileSegment): Attributes {
  const radius = radiusOf(segment);
  return {
    StartDistAlong: segment.start,
    HorizontalLength: segment.length,
    StartHeight: segment.height,
    StartGradient: segment.startGradient,
    EndGradient: segment.kind === 'line' ? segment.startGradient : segment.endGradient,
    RadiusOfCurvature: Number.isFinite(radius) ? radius : null,
    PredefinedType: PROFILE_TYPES[segment.kind],
  };
}

const cantParameters = ({ kind, start, length, left, right }: CantSegment): Attributes => ({
  StartDistAlong: start,
  HorizontalLength: length,
  StartCantLeft: left[0],
  EndCantLeft: left[1],
  StartCantRight: right[0],
  EndCantRight: right[1],
  PredefinedType: CANT_TYPES[kind],
});

/** A referent for the start, and one for each equation. */
function addStationing(output: Output, alignment: Alignment, curve: Handle): Handle[] {
  const { builder } = output;
  const marks = [{ distance: 0, ahead: alignment.startStation }, ...alignment.equations];
  return marks.map(({ distance, ahead }, at) => {
    const referent = builder.add('IfcReferent', {
      Name: ahead.toFixed(3),
      ObjectPlacement: addLinearPlacement(output, alignment, curve, distance),
      PredefinedType: 'STATION',
    });
    const property = (Name: string, value: number): Handle =>
      builder.add('IfcPropertySingleValue', { Name, NominalValue: { type: 'IfcLengthMeasure', value } });
    const HasProperties = [property('Station', ahead)];
    if (at > 0)
      HasProperties.push(property('IncomingStation', marks[at - 1].ahead + distance - marks[at - 1].distance));
    const set = builder.add('IfcPropertySet', { Name: 'Pset_Stationing', HasProperties });
    builder.relate('IfcRelDefinesByProperties', set, referent);
    return referent;
  });
}

function addLinearPlacement(output: Output, alignment: Alignment, BasisCurve: Handle, distance: number): Handle {
  const { builder } = output;
  const { point, direction } = positionAt(alignment, distance);
  const DistanceAlong = { type: 'IfcLengthMeasure', value: distance };
  const Location = builder.add('IfcPointByDistanceExpression', { DistanceAlong, BasisCurve });
  return builder.add('IfcLinearPlacement', {
    RelativePlacement: builder.add('IfcAxis2PlacementLinear', { Location }),
    // For viewers that cannot follow a curve.
    CartesianPosition: builder.add('IfcAxis2Placement3D', {
      Location: output.point([...point, 0]),
      Axis: builder.add('IfcDirection', { DirectionRatios: [0, 0, 1] }),
      RefDirection: builder.add('IfcDirection', { DirectionRatios: [Math.cos(direction), Math.sin(direction), 0] }),
    }),
  });
}
