import { phrase } from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import { unitsOf } from '../../ifc/view/index.js';
import { frameOf } from '../ifc/placement.js';
import { apply, toLocal, type Frame } from '../math/transform.js';
import { between, distance, type Vector } from '../math/vector.js';
import { requiredMany, requiredPoint, unreadable } from './shell.js';

const TURN = 2 * Math.PI;
const STEPS_PER_TURN = 24;
const DEEPEST_BASIS = 8;

/** The course of an edge between its two vertices. */
export interface EdgeCourse {
  /** Without the vertices, from start to end. */
  readonly between: Vector[];
  readonly isCurved: boolean;
}

/** Traces an edge, so that two arcs between the same vertices stay apart and a full circle does not vanish. */
export function courseOf(edge: Instance, start: Vector, end: Vector): EdgeCourse {
  let curve = edge.one('EdgeGeometry');
  let forwards = edge.enumeration('SameSense') !== 'F';
  for (
    let depth = 0;
    depth < DEEPEST_BASIS && (curve?.isA('IfcTrimmedCurve') || curve?.isA('IfcSurfaceCurve'));
    depth++
  ) {
    if (curve.enumeration('SenseAgreement') === 'F') forwards = !forwards;
    curve = curve.one('BasisCurve') ?? curve.one('Curve3D');
  }
  if (!curve || curve.isA('IfcLine')) return { between: [], isCurved: false };
  const between = forwards ? trace(curve, start, end) : trace(curve, end, start).reverse();
  return { between, isCurved: !curve.isA('IfcPolyline') };
}

/** Any other kind of curve is taken as its chord, which both of its faces then share. */
function trace(curve: Instance, from: Vector, to: Vector): Vector[] {
  if (curve.isA('IfcConic')) return arc(curve, from, to);
  if (curve.isA('IfcPolyline')) return stretch(requiredMany(curve, 'Points').map(requiredPoint), from, to);
  return curve.isA('IfcBSplineCurve') ? stretch(splinePoints(curve), from, to) : [];
}

/** The place and the two semi-axes of a circle or ellipse. */
export function conicOf(conic: Instance): [frame: Frame, a: number, b: number] {
  const frame = frameOf(conic.one('Position'));
  if (!frame) throw unreadable(conic, 'Position');
  const [a, b] = ['SemiAxis1', 'SemiAxis2'].map(
    (axis) => (conic.number('Radius') ?? conic.number(axis) ?? NaN) * unitsOf(conic.model).lengthFactor,
  );
  if (!(a > 0 && b > 0 && Number.isFinite(a + b))) throw unreadable(conic, phrase`size`);
  return [frame, a, b];
}

function arc(conic: Instance, from: Vector, to: Vector): Vector[] {
  const [frame, a, b] = conicOf(conic);
  const [first, last] = [from, to].map((point) => toLocal(frame, point)).map(([x, y]) => Math.atan2(y / b, x / a));
  const sweep = (last - first + TURN) % TURN || TURN;
  // The allowance keeps rounding from giving two copies of a quarter circle different steps.
  const steps = Math.max(2, Math.ceil((sweep / TURN) * STEPS_PER_TURN - 0.01));
  return Array.from({ length: steps - 1 }, (_, step) => {
    const angle = first + (sweep * (step + 1)) / steps;
    return apply(frame, [a * Math.cos(angle), b * Math.sin(angle), 0]);
  });
}

/** The points of a path that lie between those nearest to two vertices. */
function stretch(path: readonly Vector[], from: Vector, to: Vector): Vector[] {
  const [fromGaps, toGaps] = [from, to].map((vertex) => path.map((point) => distance(point, vertex)));
  const least = (gaps: number[]): number => gaps.reduce((a, b) => Math.min(a, b));
  return path.slice(fromGaps.indexOf(least(fromGaps)) + 1, toGaps.lastIndexOf(least(toGaps)));
}

const STEPS_PER_SPAN = 4;
const HIGHEST_DEGREE = 25;

function numbersOf(curve: Instance, attribute: string): number[] {
  const written = curve.raw(attribute);
  return Array.isArray(written) ? written.filter((value) => typeof value === 'number') : [];
}

/** Points along a B-spline curve; its control points where the knots and weights are absent or do not fit. */
export function splinePoints(curve: Instance): Vector[] {
  const controls = requiredMany(curve, 'ControlPointsList').map(requiredPoint);
  const degree = curve.number('Degree') ?? 0;
  const [values, repeats] = [numbersOf(curve, 'Knots'), numbersOf(curve, 'KnotMultiplicities')];
  if (!Number.isInteger(degree) || degree < 1 || degree > HIGHEST_DEGREE) return controls;
  const knots = values.flatMap((value, index) =>
    Array.from({ length: Math.min(repeats[index], degree + 1) }, () => value),
  );
  if (knots.length !== controls.length + degree + 1) return controls;
  const weights = numbersOf(curve, 'WeightsData');

  /** De Boor's algorithm. */
  const pointAt = (span: number, parameter: number): Vector => {
    const first = span - degree;
    const points = controls.slice(first, span + 1);
    const masses = points.map((_, index) => weights[first + index] ?? 1);
    for (let level = 1; level <= degree; level++) {
      for (let index = degree; index >= level; index--) {
        const share = (parameter - knots[first + index]) / (knots[span + index + 1 - level] - knots[first + index]);
        const mass = (1 - share) * masses[index - 1] + share * masses[index];
        points[index] = between(points[index - 1], points[index], (share * masses[index]) / mass);
        masses[index] = mass;
      }
    }
    return points[degree];
  };

  const path: Vector[] = [];
  for (let span = degree; span < controls.length; span++) {
    const width = knots[span + 1] - knots[span];
    if (width <= 0) continue;
    for (let step = path.length === 0 ? 0 : 1; step <= STEPS_PER_SPAN; step++) {
      path.push(pointAt(span, knots[span] + (width * step) / STEPS_PER_SPAN));
    }
  }
  return path.length > 0 && path.every((point) => point.every(Number.isFinite)) ? path : controls;
}
