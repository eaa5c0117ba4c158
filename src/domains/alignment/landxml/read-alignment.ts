import { childOf, childrenOf, phrase, type XmlElement } from '../../../public/core.js';
import type { Alignment, StationEquation } from '../model.js';
import { attempt } from '../xml/numbers.js';
import { readCant } from './read-cant.js';
import { readPlan } from './read-plan.js';
import { readProfile } from './read-profile.js';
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
