// @ts-check
import { COLOURS, findingsOf, phrase, quantity } from 'ifcrules';

/** @import { Drawing, Finding, Row, SectionDefinition } from 'ifcrules' */
/** @import { Surface } from 'ifcrules/geometry' */
/** @import { Measures } from './plugin.js' */

/** @typedef {Measures & { name: string, globalId: string | null, storey: string | null, isChecked: boolean }} Listed */

/** @type {SectionDefinition} */
export const floorsSection = {
  name: 'floors',
  build(model) {
    const floors = /** @type {Listed[] | undefined} */ (model.derived.floors);
    if (!floors) return undefined;
    const findings = findingsOf(model).filter(({ rule }) => rule.startsWith('floors/'));
    const narrow = floors.reduce((sum, { narrowArea }) => sum + narrowArea, 0);
    return {
      title: phrase`Floors`,
      headline: phrase`${quantity(narrow, 'm2', 2)} are narrow`,
      columns: [
        { title: phrase`Room` },
        { title: phrase`Storey`, filter: phrase`All storeys` },
        { title: phrase`Area`, unit: 'm2', decimals: 2, hasTotal: true },
        { title: phrase`Narrow`, unit: 'm2', decimals: 2 },
      ],
      rows: floors.toSorted((a, b) => b.narrowArea - a.narrowArea).map((floor) => rowOf(floor, findings)),
      firstRow: 0,
    };
  },
};

/**
 * @param {Listed} floor
 * @param {Finding[]} findings
 * @returns {Row}
 */
function rowOf(floor, findings) {
  const { name, globalId, storey, area, narrowArea, narrowParts, isChecked } = floor;
  const own = findings.filter(({ elements }) => elements[0]?.globalId === globalId);
  const overlay = { patches: [{ surfaces: narrowParts, colour: COLOURS.fault, name: phrase`Narrow` }] };
  const facts = /** @type {const} */ ([
    [phrase`Area`, quantity(area, 'm2', 2)],
    [phrase`Narrow`, quantity(narrowArea, 'm2', 2)],
  ]);
  return {
    cells: [name, storey, area, narrowArea],
    mark: own[0]?.severity ?? (isChecked ? 'passed' : 'not-applicable'),
    subtitle: storey ?? '',
    elements: [globalId],
    findings: own.map((finding) => ({ finding, subject: name, overlay })),
    details: [{ type: 'group', isRow: true, blocks: [planOf(floor), { type: 'facts', facts }] }],
    overlay: narrowParts.length > 0 ? overlay : undefined,
  };
}

/**
 * @param {Listed} floor
 * @returns {Drawing}
 */
function planOf({ outline, narrowParts }) {
  const flat = (/** @type {Surface['outer']} */ ring) => ring.map(([x, y]) => /** @type {const} */ ([x, y]));
  const paths = (/** @type {Surface[]} */ surfaces, /** @type {string} */ colour) =>
    surfaces.map(({ outer, inner }) => ({ points: flat(outer), holes: inner.map(flat), colour, fill: `${colour}33` }));
  return {
    type: 'drawing',
    view: 'plan',
    title: phrase`Plan view`,
    paths: [...paths(outline, COLOURS.chosen), ...paths(narrowParts, COLOURS.fault)],
    legend: [[COLOURS.fault, phrase`Narrow`]],
  };
}
