// The geometry that IFC4X3 gives viewers beside the design parameters: segments, and the curves they are pieces of.

import type { BuilderAttributes as Attributes, Handle } from '../../../public/core.js';
import { integrate, signedAngle } from '../../../public/geometry.js';
import { cubicRate, planAt, profileAt, radiusOf } from '../geometry/index.js';
import type { PlanSegment, Point2, ProfileSegment } from '../model.js';
import type { Output } from './output.js';

/** A stretch of a curve. Its placement moves the stretch's start and tangent to where they belong. */
interface Piece {
  readonly entity: string;
  readonly attributes?: Attributes;
  /** Of a circle; the origin unless given. */
  readonly centre?: Point2;
  /** Along the curve. A negative length runs against its sense. */
  readonly from: number;
  readonly length: number;
  /** How far into the designed segment it begins. */
  readonly offset?: number;
}

/** A piece that strays less than this from a simpler one, in metres, is drawn as that: its own terms would be huge. */
const NEGLIGIBLE = 1e-7;

const TERMS = ['Constant', 'Linear', 'Quadratic', 'Cubic', 'Quartic', 'Quintic', 'Sextic', 'Septic'];

const circle = (curvature: number, length: number): Piece =>
  Math.abs(curvature) * length ** 2 < NEGLIGIBLE
    ? { entity: 'IfcLine', from: 0, length }
    : {
        entity: 'IfcCircle',
        attributes: { Radius: Math.abs(1 / curvature) },
        from: 0,
        length: length * Math.sign(curvature),
      };

/** IFC gives the coefficient of s^power in a curvature as a length with that coefficient's sign. */
const term = (coefficient: number, power: number): number | null =>
  coefficient === 0 ? null : Math.sign(coefficient) * Math.abs(coefficient) ** (-1 / (power + 1));

/** y as a polynomial of x, for x from 0 to `width`. */
function polynomial(coefficients: readonly number[], width: number): Piece {
  const slopeAt = (x: number): number =>
    coefficients.slice(1).reduce((sum, coefficient, at) => sum + (at + 1) * coefficient * x ** at, 0);
  const length = integrate((x) => Math.hypot(1, slopeAt(x)), 0, width, 4);
  return {
    entity: 'IfcPolynomialCurve',
    attributes: { CoefficientsX: [0, 1], CoefficientsY: coefficients },
    from: 0,
    length,
  };
}

export function planPieces(segment: PlanSegment): Piece[] {
  const { kind, length, startCurvature: first, endCurvature: last } = segment;
  if (kind === 'line') return [circle(0, length)];
  if (kind === 'cubic') return [cubic(segment)];
  const change = last - first;
  const swing =
    kind === 'viennese' ? (420 * (segment.gravityHeight ?? 0) * (segment.cantAngleChange ?? 0)) / length ** 2 : 0;
  if (kind === 'arc' || (Math.abs(change) * length ** 2 < NEGLIGIBLE && swing === 0)) return [circle(first, length)];

  const whole = (entity: string, attributes: Attributes): Piece => ({ entity, attributes, from: 0, length });
  /** From the curvature as a polynomial of s / length. */
  const spiral = (order: string, coefficients: readonly number[]): Piece =>
    whole(
      `Ifc${order}OrderPolynomialSpiral`,
      Object.fromEntries(
        coefficients.map((value, power) => [`${TERMS[power]}Term`, term(value / length ** power, power)]),
      ),
    );
  switch (kind) {
    case 'clothoid':
      return [
        { ...whole('IfcClothoid', { ClothoidConstant: term(change / length, 1) }), from: (first * length) / change },
      ];
    case 'bloss':
      return [spiral('Third', [first, 0, 3 * change, -2 * change])];
    case 'cosine':
      return [whole('IfcCosineSpiral', { CosineTerm: -2 / change, ConstantTerm: term((first + last) / 2, 0) })];
    case 'sine': {
      const terms = { LinearTerm: term(change / length, 1), ConstantTerm: term(first, 0) };
      return [whole('IfcSineSpiral', { SineTerm: (-2 * Math.PI) / change, ...terms })];
    }
    case 'helmert': {
      const half = length / 2;
      return [
        { ...spiral('Second', [first, 0, 2 * change]), length: half },
        { ...spiral('Second', [first - change, 4 * change, -2 * change]), from: half, length: half, offset: half },
      ];
    }
    case 'viennese': {
      // The highest term is mandatory, even where only the cant changes.
      const highest = -20 * change || (NEGLIGIBLE * 1e-3) / length ** 2;
      const middle = [35 * change - 5 * swing, 2 * swing - 84 * change, 70 * change];
      return [spiral('Seventh', [first, 0, -swing, 4 * swing, ...middle, highest])];
    }
  }
}

/** The parabola stands on the tangent at its flatter end, so one that leaves a curve starts with a slope. */
function cubic(segment: PlanSegment): Piece {
  const { length, startCurvature, endCurvature } = segment;
  const rate = cubicRate(segment);
  const { point, direction } = planAt({ ...segment, start: [0, 0], direction: 0 }, length);
  if (Math.abs(startCurvature) <= Math.abs(endCurvature))
    return polynomial([0, 0, startCurvature / 2, rate / 6], point[0]);
  const width = point[0] * Math.cos(direction) + point[1] * Math.sin(direction);
  return polynomial([0, -Math.tan(direction), (endCurvature - rate * width) / 2, rate / 6], width);
}

function profilePiece(segment: ProfileSegment): Piece {
  const { kind, length, height, startGradient, endGradient } = segment;
  const radius = radiusOf(segment);
  if (length ** 2 / Math.abs(radius) < NEGLIGIBLE || length === 0)
    return circle(0, length * Math.hypot(1, startGradient));
  if (kind === 'parabola') return polynomial([height, startGradient, 1 / (2 * radius)], length);
  // Viewers expect the arc to lie in its circle as it does in the profile: at the top for a crest.
  const [first, last, size] = [Math.atan(startGradient), Math.atan(endGradient), Math.abs(radius)];
  return {
    entity: 'IfcCircle',
    attributes: { Radius: size },
    centre: [-radius * Math.sin(first), radius * Math.cos(first)],
    from: size * (first + (radius < 0 ? 0.5 : 1.5) * Math.PI),
    length: size * (last - first),
  };
}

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
