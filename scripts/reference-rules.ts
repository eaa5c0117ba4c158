import type { RulesetFile, Source } from '../engine/index.js';
import { flowYaml } from '../engine/inspect/flow-yaml.js';
import { loadShipped, rulesIn } from '../src/api/rule-manual.js';
import { code, codes, GENERATED, prose, table } from './reference-markdown.js';

const textsOf = (source: Source | undefined): string[] => source?.items().map(({ text }) => text) ?? [];

function descriptionOf(source: Source): string {
  const description = source.get('description');
  return prose((description?.get('en') ?? description)?.text);
}

export function rulesReference(): string {
  const shipped = loadShipped();
  return [
    GENERATED,
    '',
    '# Shipped rules',
    '',
    '`ifcrules explain RULE` shows the conditions, limits and examples of one rule. `--set NAME=VALUE` changes a parameter.',
    '',
    [...shipped.keys()].map((name) => `[${name}](#${name})`).join(' · '),
    '',
    ...[...shipped].flatMap(([name, file]) => section(name, file, [...shipped.values()])),
  ].join('\n');
}

/** A ruleset with its parts, but without what it takes over from another shipped one. */
function section(name: string, file: RulesetFile, shipped: readonly RulesetFile[]): string[] {
  const parents = file.lineage.filter((other) => other !== file && shipped.includes(other));
  const own = file.lineage.filter((part) => !parents.some(({ lineage }) => lineage.includes(part)));
  const overrides = own.flatMap(({ root }) => root.get('overrides')?.keys() ?? []);
  const parameters = own.flatMap(({ root }) => root.get('parameters')?.entries() ?? []);
  return [
    `## ${name}`,
    '',
    descriptionOf(file.root),
    '',
    ...(parents.length > 0
      ? [`It includes ${parents.map((parent) => `[${parent.name}](#${parent.name})`).join(', ')}.`, '']
      : []),
    ...(overrides.length > 0 ? [`It overrides ${codes(overrides)}.`, ''] : []),
    ...table(['Rule', 'Severity', 'About', 'Description', 'Refers to'], own.flatMap(rulesIn).map(ruleRow)),
    ...table(['Parameter', 'Default', 'Meaning'], parameters.map(parameterRow)),
  ];
}

function ruleRow(rule: Source): string[] {
  const onlyActs = !rule.get('require') && !rule.get('find');
  const severity = onlyActs ? 'action' : (rule.get('severity')?.text ?? 'error');
  return [
    code(rule.at('id').text),
    rule.get('enabled')?.value === false ? `${severity}, off` : severity,
    codes(textsOf(rule.get('for') ?? rule.get('find'))),
    descriptionOf(rule),
    prose(textsOf(rule.get('refs')).join(', ')),
  ];
}

function parameterRow([name, source]: [string, Source]): string[] {
  const value = source.isMap ? source.get('default')?.value : source.value;
  const unit = [value].flat().some((item) => typeof item === 'number') ? source.get('unit')?.text : undefined;
  const choices = textsOf(source.get('oneOf'));
  return [
    code(name),
    value === undefined ? 'none' : `${code(flowYaml(value))} ${unit ?? ''}`.trim(),
    `${descriptionOf(source)}${choices.length > 0 ? ` One of ${codes(choices)}.` : ''}`.trim(),
  ];
}
