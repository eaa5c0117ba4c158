import {
  formatValue,
  groupBy,
  isAbsent,
  isThing,
  toList,
  Unknown,
  type Thing,
  type Value,
} from '../../../engine/index.js';
import { amountOf, dimensionOfValue } from '../../../engine/values/value.js';
import type { Dataset } from '../../ifc/dataset.js';
import { Instance } from '../../ifc/instance.js';
import type { Rulesets } from '../rulesets.js';
import type { Depth, Question } from './questions.js';
import { readerOf, type Answer } from './reader.js';

/** How one attribute, property or fact occurs among many things. */
export interface FactSummary extends Omit<Question, 'written'> {
  /** How many have a value, and for how many it could not be worked out, of the `asked`. */
  readonly count: number;
  readonly unknown: number;
  readonly asked: number;
  /** The most frequent values. */
  readonly values: readonly { readonly value: string; readonly count: number }[];
  readonly distinct: number;
  /** The least and the greatest, for numbers. */
  readonly range?: readonly [string, string];
  /** Holds for the things with the most frequent value. */
  readonly condition?: string;
}

type Seen = readonly [Thing, Answer];

/** Short of `all`, a large class is sampled: shapes take time to mesh, and a file can hold a million points. */
const [MOST_SHAPES, MOST_THINGS, MOST_VALUES] = [20, 20_000, 3];
const KINDS = ['attribute', 'fact', 'property', 'geometry', 'result', 'named', 'link'];

/** Which facts occur among these things, on how many, and with what values. */
export async function surveyFacts(
  things: readonly Thing[],
  dataset: Dataset,
  rulesets: Rulesets,
  depth: Depth = 'shape',
): Promise<FactSummary[]> {
  const reader = readerOf(dataset, rulesets);
  const asked = depth === 'all' ? things : sample(things, MOST_THINGS);
  const measured = new Set(depth === 'all' ? asked : sample(asked, MOST_SHAPES));
  const seen: Seen[] = [];
  for (const thing of asked) {
    const skipsShape = thing instanceof Instance && !measured.has(thing);
    for (const answer of await reader.answers(thing, depth, skipsShape)) seen.push([thing, answer]);
  }
  const summaries: FactSummary[] = [];
  for (const entries of groupBy(seen, ([, { group, label }]) => `${group}\n${label}`).values()) {
    const [[thing, { kind, group, label }]] = entries;
    const known = entries.filter(([, { value }]) => !isAbsent(value) && !(value instanceof Unknown));
    const alike = [...groupBy(known, ([, { value }]) => shown(value, kind === 'link'))].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    const typical = alike.at(0)?.[1][0];
    summaries.push({
      kind,
      group,
      label,
      count: known.length,
      unknown: entries.filter(([, { value }]) => !isAbsent(value)).length - known.length,
      asked: kind === 'geometry' && thing instanceof Instance ? measured.size : asked.length,
      values: alike.slice(0, MOST_VALUES).map(([value, { length }]) => ({ value, count: length })),
      distinct: alike.length,
      range: alike.length > 1 ? rangeOf(known.flatMap(([, { value }]) => toList(value))) : undefined,
      condition: typical && (await reader.conditionFor(...typical)),
    });
  }
  const rank = ({ kind }: FactSummary): number => KINDS.indexOf(kind === 'quantity' ? 'property' : kind);
  return summaries.sort((a, b) => rank(a) - rank(b));
}

/** Spread evenly, since a file lists like elements together. */
function sample<T>(items: readonly T[], size: number): readonly T[] {
  if (items.length <= size) return items;
  return Array.from({ length: size }, (_, index) => items[Math.floor((index * items.length) / size)]);
}

/** Related things count as alike by name or class, not by their number in the file. */
function shown(value: Value, byClass: boolean): string {
  if (!toList(value).some(isThing)) return formatValue(value);
  const nameOf = (thing: Thing): string =>
    (!byClass && thing instanceof Instance && thing.text('Name')) || thing.className;
  return formatValue([...new Set(toList(value).filter(isThing).map(nameOf))]);
}

function rangeOf(values: readonly Value[]): FactSummary['range'] {
  const dimension = dimensionOfValue(values[0]);
  if (values.some((value) => amountOf(value) === undefined || dimensionOfValue(value) !== dimension)) return undefined;
  const sorted = values.toSorted((a, b) => (amountOf(a) ?? 0) - (amountOf(b) ?? 0));
  return [formatValue(sorted[0]), formatValue(sorted.at(-1))];
}
