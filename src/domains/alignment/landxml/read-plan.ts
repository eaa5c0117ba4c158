import { childOf, phrase, type XmlElement } from '../../../public/core.js';
import { directionBetween, planAt } from '../geometry/index.js';
import type { PlanSegment, Point2 } from '../model.js';
import { areRadiansNotGon, RADIANS_AS_GON } from '../xml/mending.js';
import { attempt, numberIn, Unreadable } from '../xml/numbers.js';
import { SPIRAL_KINDS } from './enumerations.js';
import type { Values } from './values.js';

const TURN = 2 * Math.PI;

const bearing = (from: Point2, to: Point2): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
const distance = (from: Point2, to: Point2): number => Math.hypot(to[0] - from[0], to[1] - from[1]);

function optionalPoint(element: XmlElement, name: string, values: Values): Point2 | undefined {
  const child = childOf(element, name);
  return child && values.point(child);
}

function point(element: XmlElement, name: string, values: Values): Point2 {
  const found = optionalPoint(element, name, values);
  if (!found) throw new Unreadable(element, phrase`<${element.name}> has no <${name}>`);
  return found;
}

function handOf(element: XmlElement): number {
  const { rot } = element.attributes;
  if (rot !== 'cw' && rot !== 'ccw')
    throw new Unreadable(element, phrase`The rot of <${element.name}> is not "cw" or "ccw"`);
  return rot === 'ccw' ? 1 : -1;
}

function straight(start: Point2, end: Point2, line: number, length = distance(start, end)): PlanSegment {
  const direction = bearing(start, end);
  return { kind: 'line', start, direction, length, startCurvature: 0, endCurvature: 0, declared: { end }, line };
}

function readLine(element: XmlElement, values: Values): PlanSegment {
  const [start, end] = [point(element, 'Start', values), point(element, 'End', values)];
  return straight(start, end, element.line, values.optionalLength(element, 'length'));
}

function readIrregularLine(element: XmlElement, values: Values): PlanSegment[] {
  const list = childOf(element, 'PntList2D') ?? childOf(element, 'PntList3D');
  if (!list) throw new Unreadable(element, phrase`<IrregularLine> has no list of points`);
  const step = list.name === 'PntList2D' ? 2 : 3;
  const numbers = list.text
    .trim()
    .split(/\s+/)
    .map((word) => numberIn(word, `<${list.name}>`, list, values.log) * values.units.length);
  if (numbers.length % step !== 0) throw new Unreadable(list, phrase`<${list.name}> ends within a point`);
  const corners = [point(element, 'Start', values)];
  for (let at = 0; at < numbers.length; at += step) corners.push([numbers[at + 1], numbers[at]]);
  corners.push(point(element, 'End', values));
  return corners
    .slice(1)
    .map((end, index) => straight(corners[index], end, element.line))
    .filter(({ length }) => length > 0);
}

function readCurve(element: XmlElement, values: Values): PlanSegment {
  const [start, end] = [point(element, 'Start', values), point(element, 'End', values)];
  const centre = optionalPoint(element, 'Center', values);
  const hand = handOf(element);
  const radius = Math.abs(
    centre ? (values.optionalLength(element, 'radius') ?? distance(centre, start)) : values.length(element, 'radius'),
  );
  if (radius === 0) throw new Unreadable(element, phrase`The radius of <Curve> is 0`);
  // By the chord definition, the stated length runs along chords of 100 feet, not along the arc.
  const isMeasured = centre && (!element.attributes.length?.trim() || element.attributes.crvType === 'chord');
  const length = isMeasured
    ? radius * ((hand * (bearing(centre, end) - bearing(centre, start)) + TURN) % TURN)
    : values.length(element, 'length');
  const shape = { kind: 'arc', start, length, startCurvature: hand / radius, endCurvature: hand / radius } as const;
  const direction = centre
    ? Math.atan2(hand * (start[0] - centre[0]), hand * (centre[1] - start[1]))
    : directionBetween(shape, end);
  return { ...shape, direction, declared: { end }, line: element.line };
}

function curvatureIn(element: XmlElement, attribute: string, values: Values): number {
  if (/^\s*[+-]?inf(?:inity)?\s*$/i.test(element.attributes[attribute] ?? '')) return 0;
  const radius = values.length(element, attribute);
  return radius === 0 ? 0 : 1 / radius;
}

function readSpiral(element: XmlElement, values: Values): PlanSegment {
  const { log } = values;
  const [start, end] = [point(element, 'Start', values), point(element, 'End', values)];
  const corner = optionalPoint(element, 'PI', values);
  const hand = handOf(element);
  const [first, last] = ['radiusStart', 'radiusEnd'].map((name) => curvatureIn(element, name, values));
  const type = element.attributes.spiType ?? 'clothoid';
  const kind = SPIRAL_KINDS.get(type);
  if (!kind)
    log.defect('unreadable', element, phrase`The spiral type "${type}" is not supported and is read as a clothoid`);
  else if (kind !== 'clothoid') log.note(`spirals of type "${type}" are read as the ${kind} transition of IFC`);

  const shape = {
    kind: kind ?? 'clothoid',
    start,
    length: values.length(element, 'length'),
    startCurvature: hand * Math.abs(first) + 0,
    // Radii have no sign, except that opposite signs can only mean a change of hand.
    endCurvature: (first * last < 0 ? -hand : hand) * Math.abs(last) + 0,
    declared: { end, parameter: values.optionalLength(element, 'constant') },
    line: element.line,
  };
  const aimed = (unaimed: Omit<PlanSegment, 'direction'>): PlanSegment => ({
    ...unaimed,
    direction: corner && distance(start, corner) > 0 ? bearing(start, corner) : directionBetween(unaimed, end),
  });
  if (kind !== 'cubic' || shape.length <= 0) return aimed(shape);

  const miss = (segment: PlanSegment): number => distance(planAt(segment, segment.length).point, end);
  const [alongArc, alongTangent] = [aimed(shape), aimed({ ...shape, cubicLength: 'tangent' })];
  const best = miss(alongTangent) < miss(alongArc) ? alongTangent : alongArc;
  log.note(`the length of a cubic is read along its ${best.cubicLength ?? 'arc'} where that meets its end better`);
  return best;
}

function readElement(element: XmlElement, values: Values): PlanSegment[] {
  if (element.name === 'IrregularLine') return readIrregularLine(element, values);
  const read = READERS.get(element.name);
  if (!read) throw new Unreadable(element, phrase`<${element.name}> is not supported in a plan`);
  const segment = read(element, values);
  if (segment.length < 0) throw new Unreadable(element, phrase`The length of <${element.name}> is negative`);
  if (segment.length > 0) return [segment];
  values.log.count('plan element without length', 'plan elements without length');
  return [];
}

const READERS = new Map([
  ['Line', readLine],
  ['Curve', readCurve],
  ['Spiral', readSpiral],
]);

/** From the children of `CoordGeom`. Their `dir` is not used: exporters disagree on its zero and its sense. */
export function readPlan(elements: readonly XmlElement[], values: Values): PlanSegment[] {
  const parts = elements.map(
    (element) => attempt(values.log, phrase`the element`, () => readElement(element, values)) ?? [],
  );
  const angles = elements.flatMap(({ attributes: { dir, dirStart } }, index) => {
    const stated = Number(dir ?? dirStart);
    return parts[index].length === 1 && !Number.isNaN(stated) ? [{ stated, direction: parts[index][0].direction }] : [];
  });
  if (values.units.hasGon && areRadiansNotGon(angles)) values.log.defect('radians-as-gon', elements[0], RADIANS_AS_GON);
  return parts.flat();
}
