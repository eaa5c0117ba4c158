import { suggest, type Rule } from '../../../engine/index.js';
import { blockYaml, flowYaml } from '../../../engine/inspect/flow-yaml.js';
import { explainVerdict, type ExplainedSubject, type ExplainedVerdict, type Step } from '../../api/explain.js';
import { datasetOf, openFile } from '../../api/open.js';
import { loadShipped, manualOf, rulesIn, type RuleManual } from '../../api/rule-manual.js';
import type { Rulesets } from '../../api/rulesets.js';
import { counted, grouped, wrapped } from '../../report/terminal.js';
import { UsageError } from '../errors.js';
import { print, rulesetsWith, theInstance, type AuthoringFlags } from './shared.js';

export async function explainCommand(
  id: string,
  file: string | undefined,
  key: string | undefined,
  flags: AuthoringFlags,
): Promise<number> {
  const rulesets = await rulesetsWith(flags, (source) => source.get('id')?.text === id, id);
  const rule = findRule(id, rulesets);
  if (file === undefined) {
    const manual = manualOf(rule, rulesets);
    return print({ data: { rule: manual }, lines: manualLines(manual, flags.all) }, flags);
  }
  const dataset = datasetOf([await openFile(file, rulesets.plugins)]);
  const element = key === undefined ? undefined : theInstance(dataset, key, file);
  const verdict = await explainVerdict(rule, dataset, rulesets, {
    element,
    mostThings: flags.all ? Infinity : undefined,
  });
  const isComputed = rule.classes.some((name) => rulesets.registry.subjects.has(name));
  const kinds = rule.classes.join(' or ');
  const none = !element
    ? `There is no ${kinds} in ${file}.`
    : isComputed
      ? `No ${kinds} involves ${element.label}.`
      : `The rule is for ${kinds}, so it does not apply to ${element.label}.`;
  return print(
    { data: { file, ...verdict }, lines: verdictLines(rule, verdict, { file, none, all: flags.all }) },
    flags,
  );
}

function findRule(id: string, { rules }: Rulesets): Rule {
  const rule = rules.find((candidate) => candidate.id === id);
  if (rule) return rule;
  const shipped = loadShipped();
  if (shipped.has(id))
    throw new UsageError(`"${id}" is a ruleset, not a rule. "ifcrules rules ${id}" lists its rules.`);
  const written = [...shipped.values()].flatMap(({ lineage }) => lineage.flatMap(rulesIn));
  const ids = [...new Set([...rules.map((one) => one.id), ...written.map((one) => one.at('id').text)])];
  const citing = written.filter((one) =>
    one
      .get('refs')
      ?.items()
      .some(({ text }) => text === id),
  );
  const alike = new Set([
    ...citing.map((one) => one.at('id').text),
    ...ids.filter((one) => one.toLowerCase().includes(id.toLowerCase())),
  ]);
  const hint =
    alike.size > 0
      ? ` Did you mean ${[...alike]
          .slice(0, 6)
          .map((one) => `"${one}"`)
          .join(' or ')}?`
      : suggest(id, ids);
  throw new UsageError(
    `There is no rule "${id}".${hint || ' If it is your own, name its file with -r. "ifcrules rules NAME" lists the ids of a ruleset.'}`,
  );
}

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
function manualLines(manual: RuleManual, all = false): string[] {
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

const MOST_SUBJECTS = 5;
const MARGIN = 'not evaluated'.length + 2;
const words = (status: string): string => status.replace('-', ' ');

interface Setting {
  readonly file: string;
  /** What to say where no subject was traced. */
  readonly none: string;
  readonly all?: boolean;
}

function verdictLines(
  rule: Rule,
  { overall, remarks, subjects }: ExplainedVerdict,
  { file, none, all }: Setting,
): string[] {
  const shown = all ? subjects : subjects.slice(0, MOST_SUBJECTS);
  const rest = subjects.slice(shown.length);
  const statuses = [...new Set(rest.map(({ status }) => words(status)))].join(' or ');
  return [
    ...wrapped('', rule.description ? `${rule.id}: ${rule.description}` : rule.id),
    ...(subjects.length === 0 ? ['', none] : shown.flatMap((subject) => subjectLines(subject, rule))),
    ...(rest.length > 0 ? ['', `And ${counted(rest.length, 'more', 'more')}, ${statuses}; --all shows them.`] : []),
    '',
    overall
      ? `In all of ${file}: ${words(overall.status)} (${grouped(overall.checked)} checked, ${grouped(overall.failed)} failed, ${grouped(overall.notEvaluated)} not evaluated${overall.waived ? `, ${grouped(overall.waived)} waived` : ''})`
      : 'This rule is switched off, so "check" does not run it. The above is what it would find.',
    ...[...new Set(remarks)].slice(0, MOST_SUBJECTS).map((remark) => `  ${remark}`),
  ];
}

function subjectLines(explained: ExplainedSubject, rule: Rule): string[] {
  const { subject, globalIds, status, severity, message, fix, waiver, roles, steps, results } = explained;
  const assigned = Object.entries(roles ?? {}).map(([role, member]) => `  role ${role}: ${member}`);
  const given = Object.entries(results)
    .filter(([, value]) => value !== '(no value)')
    .map(([name, value]) => `${name} = ${value}`);
  const isIdle = status === 'not-applicable' && rule.ifMissing === 'skip' && steps.some(({ reason }) => reason);
  const why =
    message ??
    (isIdle ? 'the rule has "ifMissing: skip"' : rule.isSearch ? 'it is not what the rule looks for' : undefined);
  return [
    '',
    globalIds.length > 0 ? `${subject} (${globalIds.join(', ')})` : subject,
    ...(roles && assigned.length === 0 ? ['  Its members do not fit the roles.'] : assigned),
    ...steps.flatMap((step) => stepLines({ ...step, condition: titleOf(step, rule) }, 0)),
    ...(given.length > 0 ? wrapped('  Sets: ', given.join(', ')) : []),
    ...wrapped('  Outcome: ', `${words(status)}${severity ? ` (${severity})` : ''}${why ? `: ${why}` : ''}`),
    ...(waiver ? wrapped('  Waived: ', waiver.reason) : []),
    ...(fix ? wrapped('  Fix: ', fix) : []),
  ];
}

/** That `unless` fails is good news, which the verdict alone would not say. */
function titleOf({ condition, verdict }: Step, { isSearch }: Rule): string {
  const isException = condition.startsWith('unless');
  if (condition === 'require' || verdict === 'not-evaluated') return condition;
  if (isException) return `${condition} (${verdict === 'holds' ? 'it is exempt' : 'it is not exempt'})`;
  return verdict === 'fails' && !isSearch ? `${condition} (the rule does not apply)` : condition;
}

function stepLines(
  { condition, verdict, reason, actual, expected, children = [], omitted }: Step,
  depth: number,
): string[] {
  const indent = '  '.repeat(depth);
  const note = (text: string): string[] => wrapped(`  ${' '.repeat(MARGIN)}${indent}  `, text);
  const isExplainedBelow = children.some((child) => child.reason !== undefined);
  return [
    `  ${words(verdict).padEnd(MARGIN)}${indent}${condition}`,
    ...(actual === undefined
      ? []
      : note(`actual: ${actual}${expected === undefined ? '' : `; expected: ${expected}`}`)),
    ...(reason === undefined || isExplainedBelow ? [] : note(`because ${reason}`)),
    ...children.flatMap((child) => stepLines(child, depth + 1)),
    ...(omitted ? note(`and ${grouped(omitted)} more; --all shows them`) : []),
  ];
}
