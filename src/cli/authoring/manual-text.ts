import { blockYaml, flowYaml } from '../../../engine/inspect/flow-yaml.js';
import type { RuleManual } from '../../api/rule-manual.js';
import { counted, wrapped } from '../../report/terminal.js';

const WIDTH = 116;
const EXAMPLES = {
  pass: 'passes',
  fail: 'fails',
  notApplicable: 'is not applicable',
  notEvaluated: 'is not evaluated',
};

const yaml = (data: unknown): string[] => blockYaml(data, WIDTH).map((line) => `  ${line}`);
const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? ['', title, ...lines] : []);

/** Without `all`, long tables are only named, and one example of each kind is shown. */
export function manualLines(manual: RuleManual, all = false): string[] {
  const { id, description, severity, enabled, ruleset, writtenAt, refs, needs, overrides, examples } = manual;
  const inputs = (name: string): RuleManual['inputs'] => manual.inputs.filter((input) => input.section === name);
  const written = (name: string): string[] => inputs(name).flatMap((input) => yaml({ [input.name]: input.value }));
  const tables = inputs('tables').flatMap(({ name, value }) => {
    const { rows } = value as { rows: unknown[] };
    const lines = yaml({ [name]: value });
    return all || lines.length <= 12 ? lines : `  ${name}: ${counted(rows.length, 'row')}; --all shows them`;
  });
  const parameters = inputs('parameters').flatMap(({ name, value, description: meaning }) => [
    ...wrapped('  ', `${name} = ${value === undefined ? '(no value)' : [value].flat().map(String).join(', ')}`, 4),
    ...(meaning ? wrapped('      ', meaning) : []),
  ]);
  return [
    `${id} (${enabled ? severity : `${severity}, switched off`})`,
    ...(description ? wrapped('', description) : []),
    '',
    `Ruleset: ${ruleset}, at ${writtenAt}`,
    ...(refs.length > 0 ? [`Refers to: ${refs.join(', ')}`] : []),
    ...(needs.length > 0 ? [`Needs to pass first: ${needs.join(', ')}`] : []),
    ...section('The rule', yaml(manual.definition)),
    ...section(
      'Overrides',
      overrides.map(({ writtenAt: place, change }) => `  ${flowYaml(change)}  # ${place}`),
    ),
    ...section('Named conditions', written('conditions')),
    ...section('Named facts', written('facts')),
    ...section('Tables', tables),
    ...section('Parameters in force, to change with --set NAME=VALUE', parameters),
    ...Object.entries(EXAMPLES).flatMap(([kind, outcome]) => {
      const list = (examples[kind] ?? []) as unknown[];
      const title =
        all || list.length === 1 ? `Where it ${outcome}` : `Where it ${outcome} (1 of ${list.length} examples)`;
      return section(title, yaml(all ? list : list.slice(0, 1)));
    }),
  ];
}
