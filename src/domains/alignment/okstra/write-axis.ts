import { signedAngle } from '../../../public/geometry.js';
import { directionBetween, planAt, pointsFromSegments } from '../geometry/index.js';
import type { Alignment, IntersectionPoint, PlanSegment, Point2 } from '../model.js';
import { parameterOf, piecesOf } from '../xml/pieces.js';
import type { OkstraOutput } from './output.js';

const TURN = 2 * Math.PI;

/** Less than this, in metres, is the rounding of coordinates. */
const NOTICEABLE = 1e-5;

/** Radii are positive to the right, and 0 where straight. */
const radiusOf = (curvature: number): number => (curvature === 0 ? 0 : -1 / curvature);

function writeShape(out: OkstraOutput, segment: PlanSegment, station: number): void {
  const { kind, length, direction, startCurvature, endCurvature } = segment;
  if (kind !== 'line' && kind !== 'arc' && kind !== 'clothoid')
    throw new RangeError(`OKSTRA has no ${kind} transition.`);
  out.key('Elementtyp', kind);
  out.value('Anfangsstation_rechnerisch', station, 'm');
  if (out.version === 1) out.value('Verwaltungsstation_Betriebskm', station / 1000, 'km');
  out.value('Laenge', length, 'm');
  out.value('Richtung', ((direction % TURN) + TURN) % TURN, 'rad');
  out.value('Parameter', parameterOf(segment) ?? 0);
  out.value('Radius_zu_Beginn', radiusOf(startCurvature), 'm');
  out.value('Radius_am_Ende', radiusOf(endCurvature), 'm');
}

/** The two versions want the same links in opposite orders. */
function writeLinks(out: OkstraOutput, links: [property: string, type: string, id?: string][]): void {
  for (const [property, type, id] of out.version === 1 ? links : links.toReversed()) {
    if (id !== undefined) out.link(property, type, id);
  }
}

function writeMainPoint(out: OkstraOutput, id: string, point: Point2, begins?: string, ends?: string): void {
  out.object('Achshauptpunkt', id, () => {
    out.point(id, point);
    writeLinks(out, [
      ['Beginn_von_Achselement', 'Achselement', begins],
      ['Ende_von_Achselement', 'Achselement', ends],
    ]);
  });
}

function reportGaps(out: OkstraOutput, elements: readonly Joined[], name: string): void {
  const largest = (of: readonly Joined[], size: 'gap' | 'move'): string =>
    `${(1000 * of.reduce((most, element) => Math.max(most, element[size]), 0)).toFixed(2)} mm`;
  const closed = elements.filter(({ ownEnd, gap }) => !ownEnd && gap > NOTICEABLE);
  const open = elements.slice(0, -1).filter(({ ownEnd }) => ownEnd);
  if (closed.length > 0) {
    out.xml.lose(
      `gaps of up to ${largest(closed, 'gap')} in the plan of "${name}": elements turn towards the next start, ` +
        `which moves them by at most ${largest(closed, 'move')}`,
    );
  }
  if (open.length > 0) {
    out.xml.lose(
      `shared main points at ${open.length} of the joints of "${name}": gaps of up to ${largest(open, 'gap')} ` +
        'keep a point on each side, where OKSTRA expects one',
    );
  }
}

export function writeAxis(out: OkstraOutput, alignment: Alignment, name: string, id: string): void {
  const elements = joined(piecesOf(alignment.plan));
  const idAt = (index: number): string => `${id}.${index + 1}`;
  reportGaps(out, elements, name);
  out.object('Achse', id, () => {
    out.key('Bestandsstatus', 'planned');
    out.value('Bezeichnung', name);
    out.key('Art_Achse', 'mainAxis');
    elements.forEach((_, index) => out.link('hat_Achselement', 'Achselement', idAt(index)));
    if (out.version === 2) linkGradients(out, alignment, id);
    out.link('gehoert_zu_Trasse', 'Trasse', '1');
    if (out.version === 1 && alignment.profiles.length > 0) out.link('hat_Laengsschnitt', 'Laengsschnitt', id);
  });

  let station = alignment.startStation;
  elements.forEach(({ segment, ownEnd }, index) => {
    const own = idAt(index);
    const end = ownEnd ? `${own}.Ende` : idAt(index + 1);
    out.object('Achselement', own, () => {
      writeShape(out, segment, station);
      writeLinks(out, [
        ['beginnt_bei_Achshauptpunkt', 'Achshauptpunkt', own],
        ['endet_bei_Achshauptpunkt', 'Achshauptpunkt', end],
        ['gehoert_zu_Achse', 'Achse', id],
      ]);
    });
    const isShared = index > 0 && !elements[index - 1].ownEnd;
    writeMainPoint(out, own, segment.start, own, isShared ? idAt(index - 1) : undefined);
    if (ownEnd) writeMainPoint(out, end, ownEnd, undefined, own);
    station += segment.length;
  });
  writeGradients(out, alignment, name, id);
}

/** How far, in metres and radians, an element may swing to meet the next one. */
const LARGEST_MOVE = 0.0009;
const LARGEST_TURN = 1e-4;

interface Joined {
  /** Turned towards its end point, as a reader will derive it. */
  readonly segment: PlanSegment;
  /** Set where the element cannot end at the start of the next. */
  readonly ownEnd?: Point2;
  readonly gap: number;
  readonly move: number;
}

const between = (a: Point2, b: Point2): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Neighbours share a point in OKSTRA. That closes a small gap; a wider one gets two points, to keep the course. */
function joined(plan: readonly PlanSegment[]): Joined[] {
  return plan.map((segment, index) => {
    const end = planAt(segment, segment.length).point;
    const next = plan.at(index + 1)?.start;
    if (!next) return { segment, ownEnd: end, gap: 0, move: 0 };
    const gap = between(end, next);
    const direction = directionBetween(segment, next);
    const turn = Math.abs(signedAngle(direction - segment.direction));
    const move = turn * segment.length;
    const isClose = gap < 1e-6 || (gap <= 0.001 && move <= LARGEST_MOVE && turn <= LARGEST_TURN);
    return isClose ? { segment: { ...segment, direction }, gap, move } : { segment, ownEnd: end, gap, move: 0 };
  });
}

const within = (id: string, index: number): string => `${id}.${index + 1}`;

function writeCoordinates(out: OkstraOutput, point: IntersectionPoint, startStation: number): void {
  if (point.curve?.kind === 'arc') throw new RangeError('OKSTRA has no vertical arc.');
  out.value('Station', startStation + point.distance, 'm');
  out.value('Hoehe', point.height, 'm');
}

function writeInline(out: OkstraOutput, point: IntersectionPoint, startStation: number): void {
  const { curve } = point;
  out.inline('hat_Grad_Koor', 'Grad_Koor', () => {
    writeCoordinates(out, point, startStation);
    if (curve) out.inline('hat_Ausrundung', 'Ausrundung', () => out.value('Scheitelradius', curve.radius));
  });
}

/** In 1.x the tangent that arrives at a point carries the rounding at its other end. */
function writeTangent(out: OkstraOutput, id: string, { curve }: IntersectionPoint): void {
  out.object('Punktfolge', id, () => out.link('hat_Tangente_Gerade', 'Tangente_Gerade', id));
  out.object('Tangente_Gerade', id, () => curve && out.link('folgt_auf_Tangente_Gerade', 'Tangentenfolge', id));
  if (!curve) return;
  out.object('Tangentenfolge', id, () => out.link('hat_Ausrundung', 'Ausrundung', id));
  out.object('Ausrundung', id, () => {
    out.key('Ausrundungstyp', 'parabola');
    out.value('Ausrundungsparameter', curve.radius);
  });
}

function writeLinked(
  out: OkstraOutput,
  points: readonly IntersectionPoint[],
  startStation: number,
  gradient: string,
): void {
  points.forEach((point, index) => {
    const id = within(gradient, index);
    out.object('LS_Koor', id, () => {
      writeCoordinates(out, point, startStation);
      if (index > 0) out.link('folgt_auf_LS_Koor', 'Punktfolge', id);
    });
    if (index > 0) writeTangent(out, id, points[index - 1]);
  });
}

function linkGradients(out: OkstraOutput, { profiles }: Alignment, axis: string): void {
  profiles.forEach((_, index) => out.link('hat_Gradiente', 'Gradiente', within(axis, index)));
}

function writeGradients(out: OkstraOutput, alignment: Alignment, name: string, axis: string): void {
  const { profiles, startStation } = alignment;
  if (out.version === 1 && profiles.length > 0) {
    out.object('Laengsschnitt', axis, () => {
      out.link('gehoert_zu_Achse', 'Achse', axis);
      linkGradients(out, alignment, axis);
    });
  }
  profiles.forEach((profile, index) => {
    const id = within(axis, index);
    const points = pointsFromSegments(profile.segments);
    out.object('Gradiente', id, () => {
      out.key('Bestandsstatus', 'planned');
      out.value('Bezeichnung', profile.name ?? name);
      if (out.version === 1) points.forEach((_, at) => out.link('hat_LS_Koor', 'LS_Koor', within(id, at)));
      out.key('Art_Gradiente', 'mainCarriageway');
      if (out.version === 1) return out.link('gehoert_zu_Laengsschnitt', 'Laengsschnitt', axis);
      for (const point of points) writeInline(out, point, startStation);
      out.link('gehoert_zu_Achse', 'Achse', axis);
    });
    if (out.version === 1) writeLinked(out, points, startStation, id);
  });
}
