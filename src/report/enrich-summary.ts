import { groupBy } from '../../engine/index.js';
import { counted, grouped, inert, wrapped } from './terminal.js';
import type { ElementReference, Finding, RuleReport } from './types.js';

export interface EnrichChange {
  readonly rule: string;
  /** The kind of change, such as "second-level boundary". */
  readonly what: string;
  readonly effect: 'added' | 'replaced' | 'removed';
  readonly isGuess: boolean;
  readonly element?: ElementReference;
  readonly detail?: string;
  readonly origin: string;
}

/** Why a rule could not add something. */
export type Obstacle = RuleReport['reasons'][number] & { readonly rule: string };

export interface EnrichSummary {
  readonly version: 1;
  readonly tool: { readonly name: string; readonly version: string };
  readonly file: string;
  readonly schema: string;
  readonly rulesets: readonly string[];
  readonly isChanged: boolean;
  /** Guesses are also counted under their effect. */
  readonly totals: Readonly<Record<EnrichChange['effect'] | 'guessed' | 'notPossible', number>>;
  readonly changes: readonly EnrichChange[];
  readonly notPossible: readonly Obstacle[];
  /** As in a check's report. */
  readonly rules: readonly RuleReport[];
  readonly findings: readonly Finding[];
  readonly notes?: readonly string[];
}

const SHOWN = 3;

export function totalsOf(changes: readonly EnrichChange[], obstacles: readonly Obstacle[]): EnrichSummary['totals'] {
  const count = (effect: EnrichChange['effect']): number => changes.filter((one) => one.effect === effect).length;
  return {
    added: count('added'),
    replaced: count('replaced'),
    removed: count('removed'),
    guessed: changes.filter(({ isGuess }) => isGuess).length,
    notPossible: obstacles.reduce((sum, { count }) => sum + count, 0),
  };
}

export function formatEnrichSummary(summary: EnrichSummary, { all = false }: { all?: boolean } = {}): string {
  const limit = all ? Infinity : SHOWN;
  const { changes, notPossible, rules, findings } = summary;
  const hindered = groupBy(notPossible, ({ rule }) => rule);
  const undecided = rules.filter(({ id, notEvaluated }) => notEvaluated > 0 && !hindered.has(id));
  const certain = (effect: EnrichChange['effect']): string[] =>
    changeLines(
      changes.filter((change) => change.effect === effect && !change.isGuess),
      limit,
    );
  const sections: Record<string, string[]> = {
    Added: certain('added'),
    Replaced: certain('replaced'),
    Removed: certain('removed'),
    'Guessed, so please check': changeLines(
      changes.filter(({ isGuess }) => isGuess),
      limit,
    ),
    'Could not be added': [...hindered].flatMap(([id, reasons]) =>
      some(reasons, all ? limit : 2 * SHOWN, ({ reason, count, elements }) => [
        ...heading(count, `${id}, because ${reason}`),
        ...some(elements, limit, (element) => item(nameOf(element))),
      ]),
    ),
    'Not evaluated': [...groupBy(undecided, ({ reasons }) => reasons[0].reason)].flatMap(([reason, group]) =>
      heading(
        group[0].reasons[0].count,
        `${group.length > 1 ? counted(group.length, 'rule') : group[0].id}, because ${reason}`,
      ),
    ),
    Findings: [...groupBy(findings, ({ rule }) => rule)].flatMap(([rule, group]) => [
      ...heading(group.length, rule),
      ...some(group, limit, ({ elements, message }) => item(elements[0] && nameOf(elements[0]), message)),
    ]),
  };
  const body = Object.entries(sections).flatMap(([title, lines]) => (lines.length > 0 ? [title, ...lines, ''] : []));
  return [inert(`${summary.file} (${summary.schema})`), '', ...body, totalsLine(summary), ''].join('\n');
}

function changeLines(changes: readonly EnrichChange[], limit: number): string[] {
  return [...groupBy(changes, ({ what, rule }) => `${what} (${rule})`)].flatMap(([title, group]) => [
    ...heading(group.length, title),
    ...some(group, limit, ({ element, detail }) => item(element && nameOf(element), detail)),
  ]);
}

const heading = (count: number, text: string): string[] => wrapped(`${grouped(count).padStart(7)}  `, text);

function item(...parts: (string | undefined)[]): string[] {
  const text = parts.filter(Boolean).join(': ');
  return text ? wrapped(' '.repeat(11), text, 13) : [];
}

function some<Item>(items: readonly Item[], limit: number, lines: (item: Item) => string[]): string[] {
  const rest = items.length - limit;
  return [
    ...items.slice(0, limit).flatMap(lines),
    ...(rest > 0 ? item(`and ${grouped(rest)} more (--all lists them)`) : []),
  ];
}

const nameOf = ({ type, name, id }: ElementReference): string => `${type}${name ? ` "${name}"` : ''} #${id}`;

function totalsLine({ totals, isChanged }: EnrichSummary): string {
  const { added, replaced, removed, guessed, notPossible } = totals;
  const done = isChanged
    ? `${grouped(added)} added, ${grouped(replaced)} replaced, ${grouped(removed)} removed; ${counted(guessed, 'guess', 'guesses')} among them.`
    : 'Nothing was changed.';
  return notPossible > 0 ? `${done} ${grouped(notPossible)} could not be added.` : done;
}
