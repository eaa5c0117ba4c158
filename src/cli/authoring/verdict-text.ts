import type { Rule } from '../../../engine/index.js';
import type { ExplainedSubject, ExplainedVerdict, Step } from '../../api/explain.js';
import { counted, grouped, wrapped } from '../../report/terminal.js';

const MOST_SUBJECTS = 5;
const MARGIN = 'not evaluated'.length + 2;
const words = (status: string): string => status.replace('-', ' ');

interface Setting {
  readonly file: string;
  /** What to say where no subject was traced. */
  readonly none: string;
  readonly all?: boolean;
}

export function verdictLines(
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
