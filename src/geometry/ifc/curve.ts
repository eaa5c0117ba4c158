import { phrase } from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import { unitsOf } from '../../ifc/view/index.js';
import { StepTyped } from '../../step/values.js';
import { apply, frameFrom, toLocal, type Transform } from '../math/transform.js';
import { add, along, cross, dot, norm, scale, subtract, unit, type Vector } from '../math/vector.js';
import {
  requiredList,
  requiredMany,
  requiredOne,
  requiredPoint,
  unreadable,
  UnreadableShell,
} from '../shells/shell.js';
import { conicOf, splinePoints } from '../shells/edge-curves.js';
import { directionOf, vectorFrom } from './placement.js';

const TURN = 2 * Math.PI;
/** The chords of an arc stay this near to it. */
const SAG = 0.002;
const MOST_STEPS = 256;
/** Composite curves may hold each other, so a small file could describe a curve without end. */
const DEEPEST_NESTING = 8;
const MOST_POINTS = 100_000;

/** Points along a bounded or closed curve, in metres, in the curve's own coordinates. Throws an UnreadableShell. */
export function pointsOfCurve(curve: Instance, depth = 0): Vector[] {
  if (curve.isA('IfcPolyline')) return requiredMany(curve, 'Points').map(requiredPoint);
  if (curve.isA('IfcCompositeCurve')) return compositePoints(curve, depth);
  if (curve.isA('IfcIndexedPolyCurve')) return indexedPoints(curve);
  if (curve.isA('IfcTrimmedCurve')) return trimmedPoints(curve);
  if (curve.isA('IfcConic')) return arcPoints(ellipseOf(curve), 0, TURN);
  if (curve.isA('IfcBSplineCurve')) return splinePoints(curve);
  throw unsupported(curve);
}

export function unsupported(item: Instance): UnreadableShell {
  return new UnreadableShell(phrase`ifcrules cannot read the ${item.className} in its shape`);
}

function compositePoints(curve: Instance, depth: number): Vector[] {
  if (depth > DEEPEST_NESTING) throw unreadable(curve, 'Segments');
  const points: Vector[] = [];
  for (const segment of requiredMany(curve, 'Segments')) {
    if (!segment.isA('IfcCompositeCurveSegment')) throw unsupported(segment);
    const own = pointsOfCurve(requiredOne(segment, 'ParentCurve'), depth + 1);
    if (points.length + own.length > MOST_POINTS) throw unreadable(curve, 'Segments');
    for (const point of segment.enumeration('SameSense') === 'F' ? own.reverse() : own) points.push(point);
  }
  return points;
}

function indexedPoints(curve: Instance): Vector[] {
  const list = requiredOne(curve, 'Points');
  const points = requiredList(list, 'CoordList').map((coordinates) => {
    const point = vectorFrom(coordinates, unitsOf(curve.model).lengthFactor);
    if (!point) throw unreadable(list, 'CoordList');
    return point;
  });
  if (!curve.raw('Segments')) return points;
  return requiredList(curve, 'Segments').flatMap((segment) => {
    if (!(segment instanceof StepTyped) || !Array.isArray(segment.value)) throw unreadable(curve, 'Segments');
    const corners = segment.value.map((index) => {
      if (typeof index !== 'number' || !(index - 1 in points)) throw unreadable(curve, 'Segments');
      return points[index - 1];
    });
    return segment.type.toUpperCase() === 'IFCARCINDEX' && corners.length === 3 ? arcThrough(corners) : corners;
  });
}

function arcThrough([start, middle, end]: readonly Vector[]): Vector[] {
  const [a, b] = [subtract(middle, start), subtract(end, start)];
  const normal = cross(a, b);
  if (norm(normal) <= 1e-9 * norm(a) * norm(b)) return [start, middle, end];
  const toCentre = scale(
    add(scale(cross(b, normal), dot(a, a)), scale(cross(normal, a), dot(b, b))),
    0.5 / dot(normal, normal),
  );
  const frame = frameFrom(add(start, toCentre), normal, scale(toCentre, -1));
  const circle = stretched(frame, norm(toCentre), norm(toCentre));
  return arcPoints(circle, 0, anticlockwise(angleOn(circle, end)));
}

function trimmedPoints(curve: Instance): Vector[] {
  const basis = requiredOne(curve, 'BasisCurve');
  const trims = ['Trim1', 'Trim2'].map((attribute) => trimOf(curve, attribute));
  if (basis.isA('IfcLine')) return trims.map((trim) => (typeof trim === 'number' ? pointOnLine(basis, trim) : trim));
  if (!basis.isA('IfcConic')) throw unsupported(basis);
  const ellipse = ellipseOf(basis);
  const [from, to] = trims.map((trim) =>
    typeof trim === 'number' ? trim * unitsOf(curve.model).angleFactor : angleOn(ellipse, trim),
  );
  if (!Number.isFinite(from + to)) throw unreadable(curve, phrase`angle unit`);
  const isBackwards = curve.enumeration('SenseAgreement') === 'F';
  return arcPoints(ellipse, from, isBackwards ? -anticlockwise(from - to) : anticlockwise(to - from));
}

/** A point is preferred to a parameter, since it does not depend on the angle unit, which exporters get wrong. */
function trimOf(curve: Instance, attribute: string): Vector | number {
  const point = curve.one(attribute);
  if (point) return requiredPoint(point);
  const parameter = requiredList(curve, attribute).find((value) => value instanceof StepTyped)?.value;
  if (typeof parameter !== 'number') throw unreadable(curve, attribute);
  return parameter;
}

function pointOnLine(line: Instance, parameter: number): Vector {
  const step = requiredOne(line, 'Dir');
  const [direction, magnitude] = [directionOf(step.one('Orientation')), step.number('Magnitude')];
  if (!direction || magnitude === undefined) throw unreadable(line, 'Dir');
  const length = parameter * magnitude * unitsOf(line.model).lengthFactor;
  return along(requiredPoint(requiredOne(line, 'Pnt')), unit(direction), length);
}

/** The map that takes the unit circle to a circle or ellipse. */
const ellipseOf = (conic: Instance): Transform => stretched(...conicOf(conic));

function stretched(frame: Transform, a: number, b: number): Transform {
  return { ...frame, x: scale(frame.x, a), y: scale(frame.y, b) };
}

function angleOn(ellipse: Transform, point: Vector): number {
  const [x, y] = toLocal(ellipse, point);
  return Math.atan2(y / dot(ellipse.y, ellipse.y), x / dot(ellipse.x, ellipse.x));
}

/** Above nothing and up to a full turn: an arc that ends where it starts is a whole circle. */
function anticlockwise(angle: number): number {
  const within = ((angle % TURN) + TURN) % TURN;
  return within < 1e-9 ? TURN : within;
}

function arcPoints(ellipse: Transform, from: number, sweep: number): Vector[] {
  const widestStep = Math.min(TURN / 16, Math.sqrt((8 * SAG) / Math.max(norm(ellipse.x), norm(ellipse.y))));
  const steps = Math.min(MOST_STEPS, Math.ceil(Math.abs(sweep) / widestStep));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = from + (sweep * step) / steps;
    return apply(ellipse, [Math.cos(angle), Math.sin(angle), 0]);
  });
}
