import { groupBy, SEVERITIES } from '../../../engine/index.js';
import { boxOfPoints, centreOf } from '../../geometry/math/box.js';
import { entriesOf, failsUnevaluated, type Entry } from '../entries.js';
import { faultOf } from '../fault.js';
import { identityOf } from '../fingerprint.js';
import type { ElementReference, FailOn, Finding, ModelReport, RuleReport } from '../types.js';

/** Programs slow down or give up on larger selections. */
export const MOST_SELECTED = 1000;
/** Metres. Faults share a topic within a fixed grid, since clusters would shift whenever one of them is mended. */
const CELL = [12, 12, 3];
/** Keeps the grid off round coordinates, where rounding would decide between two cells. */
const CELL_OFFSET = 0.437;
const STRETCH = 250;

export interface Topic {
  /** The same in every run that has this topic. */
  readonly key: string;
  /** The open findings. Where none is left, those that were waived or fixed. */
  readonly entries: readonly Entry[];
  /** In place of findings: rules that got no verdict. */
  readonly unevaluated: readonly RuleReport[];
  readonly elements: readonly ElementReference[];
  readonly isOpen: boolean;
  /** Whether it makes the exit code other than 0. */
  readonly fails: boolean;
  readonly part?: readonly [number: number, of: number];
}

/** Worst first. A model that could not be read is one topic without entries. */
export function topicsOf(model: ModelReport, failOn: FailOn): Topic[] {
  const blank = { entries: [], unevaluated: [], elements: [], isOpen: true };
  if (model.error !== undefined) return [{ ...blank, key: 'unreadable', fails: true }];
  const found = [...groupBy(entriesOf(model, failOn), ({ finding }) => keyOf(finding))].map(([key, all]): Topic => {
    const open = all.filter(({ state }) => state === 'open');
    const entries = (open.length > 0 ? open : all).toSorted((a, b) => rankOf(a) - rankOf(b));
    const elements = entries.flatMap(({ finding }) => finding.elements);
    return { ...blank, key, entries, elements, isOpen: open.length > 0, fails: open.some(({ fails }) => fails) };
  });
  const elementsOf = ({ reasons }: RuleReport): ElementReference[] => reasons.flatMap(({ elements }) => elements);
  // One missing prerequisite can hold up dozens of rules, which is one thing to mend.
  const unjudged = groupBy(
    model.rules.filter(({ reasons }) => reasons.length > 0),
    (rule) => (elementsOf(rule).length > 0 ? `not-evaluated ${rule.id}` : 'not-evaluated'),
  );
  return [
    ...found.sort((a, b) => rankOf(a.entries[0]) - rankOf(b.entries[0])),
    ...[...unjudged].map(([key, rules]) => ({
      ...blank,
      key,
      unevaluated: rules,
      elements: rules.flatMap(elementsOf),
      fails: rules.some((rule) => failsUnevaluated(rule, failOn)),
    })),
  ].flatMap(partsOf);
}

const rankOf = ({ state, finding }: Entry): number =>
  SEVERITIES.indexOf(finding.severity) + (state === 'open' ? 0 : SEVERITIES.length);

/** One rule, one type or material, and for what has a place, one neighbourhood. */
function keyOf(finding: Finding): string {
  // A group may be named after an instance, whose number changes with each export.
  return JSON.stringify([finding.rule, finding.group?.replace(/#\d+/g, '#'), placeOf(finding)]);
}

function placeOf(finding: Finding): unknown {
  const { data, elements } = finding;
  if (typeof data.distance === 'number' && data.alignment !== undefined)
    return Math.floor((data.distance + CELL_OFFSET) / STRETCH);
  const { lines } = faultOf(finding);
  if (lines.length > 0)
    return centreOf(boxOfPoints(lines.flat())).map((value, axis) => Math.floor((value + CELL_OFFSET) / CELL[axis]));
  const rooms = elements.slice(0, 2).filter(({ type }) => type === 'IfcSpace');
  return rooms.length === 2 ? rooms.map(identityOf).sort() : null;
}

export const addressOf = ({ file, id, globalId }: ElementReference): string => `${globalId ?? id} ${file ?? ''}`;

/** A finding's elements stay together, unless they alone are too many. */
function partsOf(topic: Topic): Topic[] {
  const distinct = (elements: readonly ElementReference[]): Map<string, ElementReference> =>
    new Map(elements.map((one) => [addressOf(one), one]));
  const all = distinct(topic.elements);
  if (all.size <= MOST_SELECTED) return [{ ...topic, elements: [...all.values()] }];

  const lots = topic.entries.length > 0 ? topic.entries.map((entry) => ({ entry, ...entry.finding })) : [topic];
  const parts: { entries: Entry[]; elements: Map<string, ElementReference> }[] = [];
  for (const lot of lots) {
    const elements = [...distinct(lot.elements)];
    for (let from = 0; from === 0 || from < elements.length; from += MOST_SELECTED) {
      const slice = elements.slice(from, from + MOST_SELECTED);
      if ((parts.at(-1)?.elements.size ?? Infinity) + slice.length > MOST_SELECTED)
        parts.push({ entries: [], elements: new Map() });
      const part = parts[parts.length - 1];
      if ('entry' in lot) part.entries.push(lot.entry);
      for (const [address, one] of slice) part.elements.set(address, one);
    }
  }
  return parts.map(({ entries, elements }, index) => ({
    ...topic,
    key: index === 0 ? topic.key : `${topic.key} ${index}`,
    entries,
    elements: [...elements.values()],
    fails: entries.length > 0 ? entries.some(({ fails }) => fails) : topic.fails,
    part: [index + 1, parts.length],
  }));
}
