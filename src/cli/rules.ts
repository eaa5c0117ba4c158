import { groupBy, loadRulesets, type RulesetFile } from '../../engine/index.js';
import { shippedRulesets, type Rulesets } from '../api/rulesets.js';
import { jsonText } from '../report/json.js';
import { inert, wrapped } from '../report/terminal.js';
import { EXIT } from './errors.js';
import { rulesetsFrom, type RulesetFlags } from './ruleset-arguments.js';

export interface RulesFlags extends RulesetFlags {
  readonly format: 'text' | 'json';
}

export async function rulesCommand(names: string[], flags: RulesFlags): Promise<number> {
  const references = [...names, ...(flags.ruleset ?? [])];
  const { data, lines } =
    references.length > 0 ? describeRules(await rulesetsFrom({ ...flags, ruleset: references })) : describeShipped();
  process.stdout.write(flags.format === 'json' ? jsonText({ version: 1, ...data }) : `${lines.join('\n')}\n`);
  return EXIT.ok;
}

interface Listing {
  readonly data: object;
  readonly lines: readonly string[];
}

const descriptionOf = ({ root }: RulesetFile): string => root.get('description')?.text.trim() ?? '';

function describeShipped(): Listing {
  const shipped = shippedRulesets();
  const files = loadRulesets([...shipped.keys()], shipped);
  // The parts of a ruleset share its name, and are loaded before it.
  const rulesets = [...shipped.keys()].flatMap((name) => {
    const file = files.findLast((one) => one.name === name);
    return file ? { name, description: descriptionOf(file) } : [];
  });
  const width = Math.max(...rulesets.map(({ name }) => name.length)) + 2;
  const lines = rulesets.flatMap(({ name, description }) => wrapped(name.padEnd(width), description));
  return { data: { rulesets }, lines: [...lines, '', '"ifcrules rules NAME" lists the rules and parameters of one.'] };
}

function describeRules({ rules: compiled, files }: Rulesets): Listing {
  const rules = compiled.map(({ id, ruleset, severity, enabled, description, refs }) => ({
    id,
    ruleset,
    severity,
    enabled,
    description,
    refs,
  }));
  const declarations = files.flatMap(({ root }) => root.get('parameters')?.entries() ?? []);
  const parameters = [...groupBy(declarations, ([name]) => name)].map(([name, entries]) => {
    const parts = entries.map(([, source]) => (source.isMap ? source.value : { default: source.value }));
    return Object.assign({ name }, ...parts) as {
      name: string;
      default?: unknown;
      unit?: string;
      description?: string;
    };
  });

  const width = Math.max(...rules.map(({ id }) => id.length)) + 2;
  const lines = [...groupBy(rules, (rule) => rule.ruleset)].flatMap(([ruleset, own]) => [
    inert(ruleset),
    ...own.flatMap((rule) =>
      wrapped(`  ${inert(rule.id).padEnd(width)}${(rule.enabled ? rule.severity : 'off').padEnd(9)}`, rule.description),
    ),
    '',
  ]);
  if (parameters.length > 0) lines.push('Parameters, to change with --set NAME=VALUE');
  for (const { name, default: value, unit = '', description = '' } of parameters) {
    const shown =
      value === undefined
        ? '(no value)'
        : `${[value].flat().join(', ')} ${[value].flat().every((item) => typeof item === 'number') ? unit : ''}`;
    lines.push(...wrapped('  ', `${name} = ${shown}`), ...(description ? wrapped('      ', description) : []));
  }
  return { data: { rules, parameters }, lines };
}
