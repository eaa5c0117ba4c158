import { childOf, childrenOf, phrase, type XmlElement } from '../../../public/core.js';
import { segmentsFromPoints } from '../geometry/index.js';
import { gradientBetween } from '../geometry/intersection-points.js';
import type { Alignment, CantSegment, IntersectionPoint, Profile, StationEquation } from '../model.js';
import { advancing } from '../xml/mending.js';
import { attempt, Unreadable } from '../xml/numbers.js';
import { LEFT_RAIL, rampOf, SPIRAL_KINDS } from './enumerations.js';
import { readPlan } from './read-plan.js';
import type { Values } from './values.js';

function readEquation(element: XmlElement, startStation: number, values: Values): StationEquation {
  if (element.attributes.staIncrement === 'decreasing') {
    values.log.defect('unreadable', element, phrase`Decreasing stations are not supported and are read as increasing`);
  }
  return { distance: values.length(element, 'staInternal') - startStation, ahead: values.length(element, 'staAhead') };
}

export function readAlignment(element: XmlElement, index: number, values: Values): Alignment {
  const { log } = values;
  const name = element.attributes.name || `Alignment ${index + 1}`;
  log.alignment = name;
  const elements = childrenOf(element, 'CoordGeom').flatMap(({ children }) => children);
  if (elements.length === 0)
    log.defect('unreadable', element, phrase`The alignment has no plan elements in a <CoordGeom>`);
  const startStation =
    attempt(
      log,
      phrase`the start station`,
      () =>
        values.optionalLength(element, 'staStart') ?? (elements[0] && values.optionalLength(elements[0], 'staStart')),
    ) ?? 0;
  const cant = childOf(element, 'Cant');
  childrenOf(element, 'Cant')
    .slice(1)
    .forEach(() => log.count('further cant table'));
  const alignment: Alignment = {
    name,
    line: element.line,
    startStation,
    declaredLength: attempt(log, phrase`the stated length`, () => values.optionalLength(element, 'length')),
    plan: readPlan(elements, values),
    profiles: childrenOf(element, 'Profile')
      .flatMap((profile) => childrenOf(profile, 'ProfAlign'))
      .flatMap((profile) => readProfile(profile, startStation, values)),
    cant: cant && attempt(log, phrase`the cant`, () => readCant(cant, startStation, values)),
    equations: childrenOf(element, 'StaEquation')
      .flatMap(
        (equation) => attempt(log, phrase`the equation`, () => readEquation(equation, startStation, values)) ?? [],
      )
      .sort((a, b) => a.distance - b.distance),
  };
  log.alignment = undefined;
  return alignment;
}

/** A parabola is given by its lengths before and after the point; its radius follows from the neighbours. */
interface Corner extends IntersectionPoint {
  readonly reach?: readonly [before: number, after: number];
}

function readCorner(element: XmlElement, startStation: number, values: Values): Corner {
  if (!['PVI', 'ParaCurve', 'UnsymParaCurve', 'CircCurve'].includes(element.name)) {
    throw new Unreadable(element, phrase`<${element.name}> is not supported in a profile`);
  }
  const [station, height, surplus] = values.coordinates(element);
  if (surplus !== undefined)
    throw new Unreadable(element, phrase`<${element.name}> holds more than a station and a height`);
  const { units } = values;
  const point = { distance: station * units.length - startStation, height: height * units.height, line: element.line };
  const size = (attribute: string): number => Math.abs(values.length(element, attribute));
  const rounded = attempt(values.log, phrase`the vertical curve`, (): Corner => {
    if (element.name === 'PVI') return point;
    // The length of a CircCurve is along the arc for some exporters and horizontal for others.
    if (element.name === 'CircCurve') {
      const radius = size('radius');
      return radius > 0 ? { ...point, curve: { kind: 'arc', radius } } : point;
    }
    const half = element.name === 'ParaCurve' ? size('length') / 2 : undefined;
    const reach = [half ?? size('lengthIn'), half ?? size('lengthOut')] as const;
    return reach[0] > 0 && reach[1] > 0 ? { ...point, reach } : point;
  });
  return rounded ?? point;
}

function parabola(point: IntersectionPoint, length: number, change: number): IntersectionPoint {
  return Math.abs(change) < 1e-12
    ? point
    : { ...point, curve: { kind: 'parabola', radius: length / Math.abs(change) } };
}

function resolve({ reach, ...point }: Corner, previous?: Corner, next?: Corner): IntersectionPoint[] {
  if (!previous || !next) return [{ distance: point.distance, height: point.height, line: point.line }];
  if (!reach) return [point];
  const [before, after] = reach;
  const [entry, exit] = [gradientBetween(previous, point), gradientBetween(point, next)];
  if (before === after) return [parabola(point, before + after, exit - entry)];
  // An unsymmetrical parabola is two symmetrical ones that meet at the station of the point.
  const first = { ...point, distance: point.distance - before / 2, height: point.height - (entry * before) / 2 };
  const second = { ...point, distance: point.distance + after / 2, height: point.height + (exit * after) / 2 };
  const between = gradientBetween(first, second);
  return [parabola(first, before, between - entry), parabola(second, after, exit - between)];
}

/** From a `ProfAlign`, whose stations run on through any station equation. */
function readProfile(element: XmlElement, startStation: number, values: Values): Profile[] {
  const { log } = values;
  const written = element.children.flatMap(
    (child) => attempt(log, phrase`the profile point`, () => readCorner(child, startStation, values)) ?? [],
  );
  const corners = advancing(written, ({ curve, reach }) => Boolean(curve ?? reach), log);
  if (corners.length < 2) {
    log.count('profile of fewer than two points', 'profiles of fewer than two points');
    return [];
  }
  const points = corners.flatMap((corner, index) => resolve(corner, corners[index - 1], corners[index + 1]));
  return [{ name: element.attributes.name, segments: segmentsFromPoints(points) }];
}

interface CantStation {
  readonly distance: number;
  /** How far the right rail lies above the left. */
  readonly cant: number;
  /** The shape of the ramp that begins here. */
  readonly ramp: CantSegment['kind'];
  readonly line: number;
}

function readStation(element: XmlElement, startStation: number, values: Values): CantStation {
  const { curvature, adverse, transitionType = 'clothoid' } = element.attributes;
  const applied = values.number(element, 'appliedCant') * values.units.cant;
  if (applied !== 0 && curvature !== 'cw' && curvature !== 'ccw') {
    throw new Unreadable(element, phrase`The curvature of <CantStation> is not "cw" or "ccw"`);
  }
  const isAdverse = adverse === 'true' || adverse === '1';
  const kind = SPIRAL_KINDS.get(transitionType);
  if (!kind) {
    values.log.defect(
      'unreadable',
      element,
      phrase`The cant ramp "${transitionType}" is not supported and is read as linear`,
    );
  }
  const size = isAdverse ? -Math.abs(applied) : applied;
  return {
    distance: values.length(element, 'station') - startStation,
    cant: (curvature === 'ccw' ? size : -size) + 0,
    ramp: rampOf(kind ?? 'clothoid'),
    line: element.line,
  };
}

function readCant(element: XmlElement, startStation: number, values: Values): Alignment['cant'] {
  const { log } = values;
  const pivot = element.attributes.rotationPoint || 'insideRail';
  const leftRail = LEFT_RAIL.get(pivot);
  if (!leftRail) throw new Unreadable(element, phrase`The rotationPoint "${pivot}" is not known`);
  const segments: CantSegment[] = [];
  let from: CantStation | undefined;
  for (const child of childrenOf(element, 'CantStation')) {
    const to = attempt(log, phrase`the cant station`, () => readStation(child, startStation, values));
    if (!to) continue;
    if (from && to.distance < from.distance - 1e-6) {
      log.defect('unreadable', to, phrase`A cant station lies before the previous one, so it is left out`);
      continue;
    }
    if (from && to.distance > from.distance + 1e-6) {
      const left = [leftRail(from.cant), leftRail(to.cant)] as const;
      segments.push({
        kind: from.cant === to.cant ? 'constant' : from.ramp,
        start: from.distance,
        length: to.distance - from.distance,
        left,
        right: [left[0] + from.cant, left[1] + to.cant],
        line: from.line,
      });
    }
    from = to;
  }
  const railDistance = attempt(log, phrase`the gauge`, () => values.optionalLength(element, 'gauge')) || undefined;
  return segments.length > 0 ? { railDistance, segments } : undefined;
}
