import { childOf, childrenOf, fixed, phrase, textOf, type XmlElement } from '../../../public/core.js';
import { signedAngle } from '../../../public/geometry.js';
import { directionBetween, planAt, segmentsFromPoints } from '../geometry/index.js';
import type { Alignment, IntersectionPoint, PlanSegment, Point2, Profile } from '../model.js';
import { advancing, areRadiansNotGon, GON, RADIANS_AS_GON } from '../xml/mending.js';
import { attempt, numberIn, Unreadable } from '../xml/numbers.js';
import type { Objects } from './objects.js';
import type { Positions } from './positions.js';

const KINDS = new Map<string | undefined, PlanSegment['kind']>([
  ['1', 'line'],
  ['2', 'arc'],
  ['12', 'clothoid'],
]);

/** Two stations and a length, each rounded to the millimetre, can differ by this much. */
const STATION_TOLERANCE = 0.002;

interface AxisElement {
  readonly shape: Omit<PlanSegment, 'direction'>;
  readonly end: Point2;
  readonly station: number;
  readonly stated?: number;
  readonly isGon: boolean;
}

function readElement(element: XmlElement, objects: Objects, positions: Positions): AxisElement {
  const { log } = objects;
  const code = objects.code(element, 'Elementtyp');
  const kind = KINDS.get(code);
  if (!kind) throw new Unreadable(element, phrase`The Elementtyp "${code ?? ''}" is not 1, 2 or 12`);
  const point = (relation: string, inverse: string): Point2 => {
    const position = positions.of(objects.related(element, relation, 'Achshauptpunkt', inverse)[0]?.attributes.id);
    if (!position) throw new Unreadable(element, phrase`<${relation}> leads to no coordinates`);
    return [position[0], position[1]];
  };
  const start = point('beginnt_bei_Achshauptpunkt', 'Beginn_von_Achselement');
  const end = point('endet_bei_Achshauptpunkt', 'Ende_von_Achselement');
  const length = objects.metres(element, 'Laenge');
  if (length < 0) throw new Unreadable(element, phrase`The <Laenge> is negative`);
  // Radii are positive to the right.
  const [startCurvature, endCurvature] = ['Radius_zu_Beginn', 'Radius_am_Ende'].map((name) => {
    const radius = kind === 'line' ? 0 : objects.metres(element, name);
    return radius === 0 ? 0 : -1 / radius;
  });
  const parameter =
    kind === 'clothoid'
      ? attempt(log, phrase`the parameter`, () => Math.abs(objects.metres(element, 'Parameter')))
      : undefined;
  const angle = childOf(element, 'Richtung');
  return {
    shape: { kind, start, length, startCurvature, endCurvature, declared: { end, parameter }, line: element.line },
    end,
    station: objects.metres(element, 'Anfangsstation_rechnerisch'),
    stated: angle && attempt(log, phrase`that angle`, () => numberIn(angle.text, '<Richtung>', angle, log)),
    isGon: /gon/i.test(angle?.attributes.uom ?? ''),
  };
}

/** The zero of `Richtung` is unconfirmed, so it only serves where the end points coincide and nothing comes before. */
function aim(elements: readonly AxisElement[], { log }: Objects): PlanSegment[] {
  const plan: PlanSegment[] = [];
  for (const { shape, end, stated = 0, isGon } of elements) {
    const previous = plan.at(-1);
    let direction: number;
    if (Math.hypot(end[0] - shape.start[0], end[1] - shape.start[1]) > Math.min(0.01, shape.length / 2)) {
      direction = directionBetween(shape, end);
    } else if (previous) {
      direction = planAt(previous, previous.length).direction;
    } else {
      direction = stated * (isGon ? GON : 1);
      log.defect(
        'other',
        shape,
        phrase`The element ends where it starts, so its Richtung is used, counter-clockwise from east`,
      );
    }
    plan.push({ ...shape, direction });
  }
  return plan;
}

function compareDirections(elements: readonly AxisElement[], plan: readonly PlanSegment[], { log }: Objects): void {
  const angles = elements.flatMap(({ stated, isGon }, index) =>
    stated === undefined ? [] : [{ stated, isGon, direction: plan[index].direction }],
  );
  if (areRadiansNotGon(angles.filter(({ isGon }) => isGon))) {
    log.defect('radians-as-gon', plan[0], RADIANS_AS_GON);
  } else if (
    angles.some(({ stated, isGon, direction }) => Math.abs(signedAngle(stated * (isGon ? GON : 1) - direction)) > 1e-3)
  ) {
    log.note('values of Richtung that do not count counter-clockwise from east; the coordinates give the directions');
  }
}

function compareStations(elements: readonly AxisElement[], { log }: Objects): void {
  elements.slice(1).forEach(({ station, shape }, index) => {
    const expected = elements[index].station + elements[index].shape.length;
    if (Math.abs(station - expected) <= STATION_TOLERANCE) return;
    const jump = phrase`The element starts at station ${fixed(station, 3)}, but the one before ends at ${fixed(expected, 3)}`;
    log.defect('other', shape, phrase`${jump}; stations are counted along the lengths`);
  });
}

function hasOwnKilometres(element: XmlElement): boolean {
  const metres = 1000 * Number(textOf(element, 'Verwaltungsstation_Betriebskm') ?? 0);
  return metres !== 0 && Math.abs(metres - Number(textOf(element, 'Anfangsstation_rechnerisch'))) > 1;
}

export function readAxis(axis: XmlElement, index: number, objects: Objects, positions: Positions): Alignment {
  const { log } = objects;
  const name = textOf(axis, 'Bezeichnung') ?? `Achse ${index + 1}`;
  log.alignment = name;
  const members = objects.related(axis, 'hat_Achselement', 'Achselement', 'gehoert_zu_Achse');
  if (members.length === 0) log.defect('unreadable', axis, phrase`The axis has no elements`);
  if (members.some(hasOwnKilometres)) log.count('axis with operating kilometres', 'axes with operating kilometres');
  const all = members.flatMap(
    (member) => attempt(log, phrase`the element`, () => readElement(member, objects, positions)) ?? [],
  );
  // Only the axis's own list has an order.
  if (childrenOf(axis, 'hat_Achselement').length < members.length) all.sort((a, b) => a.station - b.station);
  const elements = all.filter(({ shape }) => shape.length > 0);
  for (let left = all.length; left > elements.length; left--) {
    log.count('plan element without length', 'plan elements without length');
  }
  const plan = aim(elements, objects);
  compareDirections(elements, plan, objects);
  if (all.length === members.length) compareStations(elements, objects);
  const startStation = elements[0]?.station ?? 0;
  const profiles = readGradients(axis, startStation, objects);
  log.alignment = undefined;
  return { name, plan, profiles, startStation, equations: [], line: axis.line };
}

/** The way from an `LS_Koor` to a rounding: relation, class and inverse relation. */
const TO_ROUNDING = [
  ['folgt_auf_LS_Koor', 'Punktfolge', 'LS_Koor_Nachfolger'],
  ['hat_Tangente_Gerade', 'Tangente_Gerade', 'gehoert_zu_Punktfolge'],
  ['folgt_auf_Tangente_Gerade', 'Tangentenfolge', 'Tangente_Gerade_Nachfolger'],
  ['hat_Ausrundung', 'Ausrundung', 'gehoert_zu_Tangentenfolge'],
] as const;

function roundingBefore(point: XmlElement | undefined, objects: Objects): XmlElement | undefined {
  return TO_ROUNDING.reduce<XmlElement | undefined>(
    (from, [relation, name, inverse]) => objects.related(from, relation, name, inverse)[0],
    point,
  );
}

function radiusOf(rounding: XmlElement, objects: Objects): number {
  const type = objects.code(rounding, 'Ausrundungstyp');
  if (type === undefined) return objects.metres(rounding, 'Scheitelradius');
  if (type === '13') return objects.metres(rounding, 'Ausrundungsparameter');
  throw new Unreadable(
    rounding,
    phrase`The Ausrundungstyp "${type}" is not supported, only 13, the quadratic parabola`,
  );
}

/** Each point of a gradient with its rounding. In 1.x that hangs on the following point. */
function cornersOf(gradient: XmlElement, objects: Objects): [point: XmlElement, rounding?: XmlElement][] {
  const inline = childrenOf(gradient, 'hat_Grad_Koor').flatMap(({ children }) => children);
  if (inline.length > 0) return inline.map((point) => [point, childOf(childOf(point, 'hat_Ausrundung'), 'Ausrundung')]);
  const points = objects.related(gradient, 'hat_LS_Koor', 'LS_Koor', 'gehoert_zu_Laengsschnittlinie');
  const station = (point: XmlElement): number => Number(textOf(point, 'Station')?.replace(',', '.'));
  if (childrenOf(gradient, 'hat_LS_Koor').length < points.length) points.sort((a, b) => station(a) - station(b));
  return points.map((point, index) => [point, roundingBefore(points[index + 1], objects)]);
}

function readGradient(gradient: XmlElement, startStation: number, objects: Objects): Profile[] {
  const { log } = objects;
  const written = cornersOf(gradient, objects).flatMap(
    ([point, rounding]) =>
      attempt(log, phrase`the profile point`, (): IntersectionPoint => {
        const radius =
          rounding && attempt(log, phrase`the vertical curve`, () => Math.abs(radiusOf(rounding, objects)));
        return {
          distance: objects.metres(point, 'Station') - startStation,
          height: objects.metres(point, 'Hoehe'),
          curve: radius ? { kind: 'parabola', radius } : undefined,
          line: point.line,
        };
      }) ?? [],
  );
  const points = advancing(written, ({ curve }) => curve !== undefined, log).map((point, index, { length }) =>
    index === 0 || index === length - 1 ? { ...point, curve: undefined } : point,
  );
  if (points.length >= 2) return [{ name: textOf(gradient, 'Bezeichnung'), segments: segmentsFromPoints(points) }];
  log.count('profile of fewer than two points', 'profiles of fewer than two points');
  return [];
}

/** In 2.x an axis has its gradients directly, in 1.x through a `Laengsschnitt`. */
function gradientsOf(axis: XmlElement, objects: Objects): XmlElement[] {
  const sections = objects.related(axis, 'hat_Laengsschnitt', 'Laengsschnitt', 'gehoert_zu_Achse');
  return [
    ...objects.related(axis, 'hat_Gradiente', 'Gradiente', 'gehoert_zu_Achse'),
    ...sections.flatMap((section) =>
      objects.related(section, 'hat_Gradiente', 'Gradiente', 'gehoert_zu_Laengsschnitt'),
    ),
  ];
}

function readGradients(axis: XmlElement, startStation: number, objects: Objects): Profile[] {
  return gradientsOf(axis, objects).flatMap((gradient) => readGradient(gradient, startStation, objects));
}
