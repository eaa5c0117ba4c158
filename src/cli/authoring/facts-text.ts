import { groupBy } from '../../../engine/index.js';
import type { FactLine, UnknownFact } from '../../api/facts.js';
import type { FactSummary } from '../../api/facts/survey.js';
import { flowYaml } from '../../../engine/inspect/flow-yaml.js';
import { counted, grouped, shortened, table, wrapped } from '../../report/terminal.js';

interface Overview {
  readonly file: string;
  readonly format?: string;
  readonly instances?: number;
  readonly facts: readonly FactLine[];
  readonly classes: readonly { readonly name: string; readonly count: number }[];
  readonly subjects: readonly string[];
}

export function overviewLines({ file, format, instances, facts, classes, subjects }: Overview): string[] {
  const rows = classes.map(({ name, count }) => [name, grouped(count)]);
  return [
    `${file}: ${format}${instances === undefined ? '' : `, ${counted(instances, 'instance')}`}`,
    ...(rows.length > 0 ? ['', 'Classes', ...table(rows, '  ')] : []),
    ...(facts.length > 0 ? ['', 'For rules on "model"', ...facts.map((fact) => `  ${pasteable(fact)}`)] : []),
    '',
    'Computed subjects',
    ...wrapped('  ', subjects.join(', ')),
    '',
    'Add a class, a computed subject or a GlobalId to see what a rule can read there.',
  ];
}

interface Inspected {
  readonly subject: string;
  readonly facts: readonly FactLine[];
  readonly unknown: readonly UnknownFact[];
}

/** The whole output is YAML, so any part of it can be pasted. */
export function thingLines({ subject, facts, unknown }: Inspected): string[] {
  return [
    `# ${subject}: each line holds for it, and can be pasted under "when" or "require".`,
    ...[...groupBy(facts, ({ group }) => group)].flatMap(([group, own]) => ['', `# ${group}`, ...own.map(pasteable)]),
    ...(unknown.length > 0
      ? ['', '# Not evaluated', ...unknown.map(({ label, reason }) => `# ${label}: ${reason}`)]
      : []),
  ];
}

function pasteable({ condition, value }: FactLine): string {
  const saysAll =
    /, exists: false \}$/.test(condition) || [value, flowYaml(value)].some((text) => condition.endsWith(`: ${text} }`));
  return saysAll ? `- ${condition}` : `- ${condition}  # ${shortened(value, 90)}`;
}

const KEYS: Readonly<Record<string, string>> = {
  attribute: 'attribute',
  link: 'attribute',
  property: 'property',
  quantity: 'quantity',
};

export function surveyLines(facts: readonly FactSummary[]): string[] {
  return [...groupBy(facts, ({ group }) => group)].flatMap(([group, own]) => {
    const rows = own.map((fact) => [nameOf(fact), `${grouped(fact.count)} of ${grouped(fact.asked)}`, typical(fact)]);
    return ['', group, ...table(rows, '  ', [0, 2])];
  });
}

function nameOf({ kind, group, label }: FactSummary): string {
  if (group === 'Classifications' && kind === 'fact') return `classification: ${flowYaml(label)}`;
  return `${KEYS[kind] ?? 'fact'}: ${flowYaml(kind === 'property' || kind === 'quantity' ? `${group}.${label}` : label)}`;
}

/** Names of one kind tend to differ at their end. */
const abridged = (text: string): string => (text.length > 36 ? `${text.slice(0, 20)}…${text.slice(-15)}` : text);

function typical({ values, distinct, range, unknown }: FactSummary): string {
  const open = unknown > 0 ? [`${grouped(unknown)} not evaluated`] : [];
  const frequent = values.map(
    ({ value, count }) => abridged(value) + (distinct > 1 && count > 1 ? ` (${grouped(count)}×)` : ''),
  );
  if (distinct <= values.length) return [...frequent, ...open].join('; ');
  const others = range ? `from ${range[0]} to ${range[1]}` : `${counted(distinct - 2, 'other')}`;
  return [...frequent.slice(0, range ? Number(values[0].count > 1) : 2), others, ...open].join('; ');
}
