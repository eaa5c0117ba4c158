import { groupBy } from '../../engine/index.js';
import { counted, inert } from '../../src/report/terminal.js';
import type { Change } from './changes.js';

export interface Comparison {
  readonly version: 1;
  readonly before: string;
  readonly after: string;
  /** How many pairs of a model and a ruleset were compared. */
  readonly compared: number;
  /** Where a side gave no result, and why. */
  readonly notCompared: readonly { model: string; ruleset: string; before?: string; after?: string }[];
  readonly changes: readonly Listed[];
}

export interface Listed extends Change {
  readonly model: string;
  /** All that show this same change, the most basic first. */
  readonly rulesets: readonly string[];
}

const WIDTH = 160;

/** Lists a change once, however many rulesets include the rule. */
export function merged(model: string, byRuleset: ReadonlyMap<string, readonly Change[]>): Listed[] {
  const listed = new Map<string, Listed>();
  for (const [ruleset, changes] of byRuleset) {
    for (const [text, alike] of groupBy(changes, (change) => JSON.stringify(change))) {
      for (const [index, change] of alike.entries()) {
        const key = `${index} ${text}`;
        listed.set(key, { ...change, model, rulesets: [...(listed.get(key)?.rulesets ?? []), ruleset] });
      }
    }
  }
  return [...listed.values()];
}

function short(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return text.length > WIDTH ? `${text.slice(0, WIDTH)}…` : text;
}

function example({ kind, about, before, after }: Change): string {
  const values = [before, after].filter((value) => value !== undefined).map(short);
  return `${kind} ${short(about)}${values.length > 0 ? `: ${values.join(' → ')}` : ''}`;
}

function byRule(changes: readonly Listed[], lines: (ofRule: Listed[]) => string[]): string[] {
  return [...groupBy(changes, ({ rulesets }) => rulesets[0])].flatMap(([ruleset, ofRuleset]) => [
    ruleset,
    ...[...groupBy(ofRuleset, ({ rule }) => rule)].flatMap(([rule, ofRule]) => [`  ${rule}`, ...lines(ofRule)]),
  ]);
}

/** `shown` is the number of examples of each kind of change, for each rule and model. */
export function listing({ compared, notCompared, changes }: Comparison, shown: number): string {
  const verdicts = changes.filter(({ kind }) => kind !== 'wording');
  const wordings = changes.filter(({ kind }) => kind === 'wording');
  const ofModel = ([model, own]: [string, Listed[]]): string[] => {
    const kinds = [...groupBy(own, ({ kind }) => kind)];
    return [
      `    ${model}: ${kinds.map(([kind, some]) => `${some.length} ${kind}`).join(', ')}`,
      ...kinds.flatMap(([, some]) => some.slice(0, shown).map((change) => `      ${example(change)}`)),
    ];
  };
  const gaps = groupBy(notCompared, ({ model, before, after }) =>
    [model, before && `before: ${before}`, after && `after: ${after}`].filter(Boolean).join('; '),
  );
  const sections: Record<string, string[]> = {
    'CHANGED VERDICTS': byRule(verdicts, (own) => [...groupBy(own, ({ model }) => model)].flatMap(ofModel)),
    'CHANGED WORDING': byRule(wordings, (own) => [`    ${own.length} like ${example(own[0])}`]),
    'NOT COMPARED': [...gaps].map(([why, own]) => `${why} (${own.map(({ ruleset }) => ruleset).join(', ')})`),
  };
  return [
    ...Object.entries(sections).flatMap(([title, lines]) => (lines.length > 0 ? [title, ...lines, ''] : [])),
    `${counted(compared, 'run')} compared, ${notCompared.length} not: ${counted(verdicts.length, 'change')} of verdict, ${wordings.length} of wording.`,
  ]
    .map((line) => inert(line))
    .join('\n');
}
