import { fileURLToPath } from 'node:url';
import { registerBoundaryGeometry } from '../../../src/domains/energy/boundaries/index.js';
import { prepareRulesets } from '../../../src/index.js';
import { checkElements } from '../../support/placed.js';

const file = fileURLToPath(new URL('../../../rulesets/parts/boundary-geometry.yaml', import.meta.url));
const register = (registry) => registry.settings.has('boundaryGeometry') || registerBoundaryGeometry(registry);
export const rulesets = prepareRulesets([file], { plugins: [{ name: 'boundaries', register }] });

export const judge = (elements, where) => checkElements(elements, rulesets, where);
export const findingsOf = (report, rule) => report.findings.filter((finding) => finding.rule === `geometry/${rule}`);

/** The six sides of a box between two corners, named like the elements of `room`. */
export function sidesOfBox([a, b, c], [x, y, z]) {
  const along = (at) => [
    [a, at, c],
    [x, at, c],
    [x, at, z],
    [a, at, z],
  ];
  const across = (at) => [
    [at, b, c],
    [at, y, c],
    [at, y, z],
    [at, b, z],
  ];
  const level = (at) => [
    [a, b, at],
    [x, b, at],
    [x, y, at],
    [a, y, at],
  ];
  return { south: along(b), north: along(y), west: across(a), east: across(x), floor: level(c), ceiling: level(z) };
}

export const boundary = (space, element, surface, more = {}) => ({
  class: 'IfcRelSpaceBoundary',
  Name: '2ndLevel',
  RelatingSpace: space,
  RelatedBuildingElement: element,
  InternalOrExternalBoundary: 'EXTERNAL',
  surface,
  ...more,
});

/** Boundaries for `room`. A side set to null is left out. */
export const boundaries = (sides, more = {}) =>
  Object.entries(sides).flatMap(([name, surface]) => (surface ? boundary('room', name, surface, more[name]) : []));
