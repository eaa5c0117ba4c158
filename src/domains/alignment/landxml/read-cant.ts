import { childrenOf, phrase, type XmlElement } from '../../../public/core.js';
import type { Alignment, CantSegment } from '../model.js';
import { attempt, Unreadable } from '../xml/numbers.js';
import { LEFT_RAIL, rampOf, SPIRAL_KINDS } from './enumerations.js';
import type { Values } from './values.js';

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

export function readCant(element: XmlElement, startStation: number, values: Values): Alignment['cant'] {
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
