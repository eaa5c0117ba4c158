import { childOf, childrenOf, phrase, textOf, type XmlElement } from '../../../public/core.js';
import { segmentsFromPoints } from '../geometry/index.js';
import type { IntersectionPoint, Profile } from '../model.js';
import { attempt, Unreadable } from '../xml/numbers.js';
import { advancing } from '../xml/mending.js';
import type { Objects } from './objects.js';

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

export function readGradients(axis: XmlElement, startStation: number, objects: Objects): Profile[] {
  return gradientsOf(axis, objects).flatMap((gradient) => readGradient(gradient, startStation, objects));
}
