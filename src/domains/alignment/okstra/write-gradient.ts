import { pointsFromSegments } from '../geometry/index.js';
import type { Alignment, IntersectionPoint } from '../model.js';
import type { OkstraOutput } from './output.js';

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

export function linkGradients(out: OkstraOutput, { profiles }: Alignment, axis: string): void {
  profiles.forEach((_, index) => out.link('hat_Gradiente', 'Gradiente', within(axis, index)));
}

export function writeGradients(out: OkstraOutput, alignment: Alignment, name: string, axis: string): void {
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
