import { KEYWORDS } from '../engine/compile/keywords.js';
import { groupBy, type OptionSpecs, type ValueType } from '../engine/index.js';
import { flowYaml } from '../engine/inspect/flow-yaml.js';
import { KEYWORD_MEANINGS } from '../src/api/editor-schema.js';
import { prepareRulesets } from '../src/api/rulesets.js';
import { code, codes, GENERATED, prose, table } from './reference-markdown.js';

const MOST_CHOICES = 30;
const OPERANDS = { one: 'one value', list: 'one or a list', range: '`[lowest, highest]`' };

export function factsReference(): string {
  const { registry } = prepareRulesets(['schema']);
  const owners = groupBy([...registry.facts.values()].flat(), ({ on }) => on?.join(', ') ?? 'anything');
  const byOwner = [...owners].sort(([a], [b]) => ownerRank(a) - ownerRank(b) || (a < b ? -1 : 1));
  return [
    GENERATED,
    '',
    '# Subjects, facts, tests and actions',
    '',
    'All that a rule can name, besides the classes and attributes of IFC. [The rule language](../rule-language.md) says how,',
    'and `ifcrules facts MODEL` shows the values in a model. What uses settings needs a ruleset that gives them.',
    '',
    ['Subjects', 'Facts', 'Tests', 'Keys', 'Actions', 'Analyses', 'Settings']
      .map((name) => `[${name}](#${name.toLowerCase()})`)
      .join(' · '),
    '',
    '## Subjects',
    '',
    'For `for` and `find`. Their options go under `with`.',
    '',
    ...table(
      ['Subject', 'Is', 'Options', 'Settings'],
      [...registry.subjects.values()].map((one) => [code(one.name), prose(one.description), ...configuration(one)]),
    ),
    '## Facts',
    '',
    'Write `fact: NAME`, or `NAME: { OPTION: VALUE }`. The option marked "short" can stand alone, as in `property: IsExternal`.',
    '',
    ...byOwner.flatMap(([owner, facts]) => [
      `### Of ${owner}`,
      '',
      ...table(
        ['Fact', 'Gives', 'Meaning', 'Options', 'Settings'],
        facts.map((fact) => [code(fact.name), typeName(fact.type), prose(fact.description), ...configuration(fact)]),
      ),
    ]),
    '## Tests',
    '',
    ...table(
      ['Test', 'On', 'Takes', 'Holds where the value'],
      [...registry.operators.values()].map((one) => [
        code(one.name),
        one.accepts ?? 'any',
        OPERANDS[one.operand],
        prose(one.description),
      ]),
    ),
    '## Keys',
    '',
    'The other keys of conditions and values.',
    '',
    ...table(
      ['Key', 'Meaning'],
      KEYWORDS.filter((key) => key in KEYWORD_MEANINGS).map((key) => [code(key), prose(KEYWORD_MEANINGS[key])]),
    ),
    '## Actions',
    '',
    'For `then`, besides `set`.',
    '',
    ...table(
      ['Action', 'On', 'Does', 'Gives', 'Options', 'Settings'],
      [...registry.actions.values()].map((one) => [
        code(one.name),
        codes(one.on ?? []),
        prose(one.description),
        codes(Object.keys(one.provides ?? {})),
        ...configuration(one),
      ]),
    ),
    '## Analyses',
    '',
    'Costly work that subjects, facts and actions share. Each is done once for each set of values of its settings.',
    '',
    ...table(
      ['Analysis', 'Finds', 'Settings'],
      [...registry.analyses.values()].map(({ name, description, settings = [] }) => [
        code(name),
        prose(description),
        codes(settings.map((group) => group.name)),
      ]),
    ),
    '## Settings',
    '',
    'Write `settings: { GROUP: { OPTION: VALUE } }`.',
    '',
    ...[...registry.settings.values()].flatMap(({ name, description, options }) => [
      `### ${name}`,
      '',
      prose(description),
      '',
      ...table(
        ['Option', 'Takes', 'Default', 'Meaning'],
        Object.entries(options).map(([key, spec]) => [
          code(key),
          typeName(spec.type),
          spec.default === undefined ? '' : code(flowYaml(spec.default)),
          prose(spec.description),
        ]),
      ),
    ]),
  ].join('\n');
}

const ownerRank = (owner: string): number => (owner === 'anything' ? 0 : owner.startsWith('Ifc') ? 1 : 2);

function configuration({
  options = {},
  settings = [],
  shorthand,
}: {
  options?: OptionSpecs;
  settings?: readonly string[];
  shorthand?: string;
}): string[] {
  const described = Object.entries(options).map(([name, spec]) => {
    const need =
      spec.default !== undefined ? `default ${code(flowYaml(spec.default))}` : spec.optional ? 'optional' : 'required';
    return `${code(name)} (${typeName(spec.type)}; ${need}${name === shorthand ? '; short' : ''}): ${prose(spec.description)}`;
  });
  return [described.join('<br>'), settings.map((name) => `[${name}](#${name.toLowerCase()})`).join(', ')];
}

function typeName(type: ValueType): string {
  if (type.list) return `list of ${typeName({ ...type, list: false })}`;
  if (type.choices && type.choices.length <= MOST_CHOICES) return codes(type.choices);
  if (type.fields) return `{ ${codes(Object.keys(type.fields))} }`;
  if (type.kind === 'thing') return type.classes ? codes(type.classes) : 'object';
  if (type.kind === 'number') return type.unit ? `number in ${type.unit}` : 'number';
  return { any: 'any value', boolean: 'true or false', text: 'text', className: 'class', record: 'keys', file: 'file' }[
    type.kind
  ];
}
