import { groupBy } from '../../engine/index.js';
import { inert, wrapped } from './terminal.js';
import { byRule, findingLines, place, severityLabel, type View } from './text-findings.js';
import type { Finding, ModelReport, Summary, WaivedFinding } from './types.js';

const SHOWN_RULES = 8;

export function baselineCounts({ findings, fixed = [] }: ModelReport): NonNullable<Summary['baseline']> {
  const remaining = findings.filter(({ baseline }) => baseline === 'remaining').length;
  return { new: findings.length - remaining, remaining, fixed: fixed.length };
}

/** The findings of a run that was compared with an earlier one: every new one, and a count of the others by rule. */
export function baselineLines({ findings, fixed = [] }: ModelReport, view: View): string[] {
  const { paint, all, words } = view;
  const fresh = findings.filter(({ baseline }) => baseline !== 'remaining');
  const remaining = findings.filter(({ baseline }) => baseline === 'remaining');
  const section = (title: string, own: readonly Finding[], isWhole: boolean): string[] => {
    if (own.length === 0) return [];
    const lines = isWhole ? findingLines(own, [], { ...view, all: true }) : briefLines(own, view);
    return [`${paint('bold', title)}: ${words.number(own.length)}`, ...lines];
  };
  const gone = fixed.map((finding) => ({ ...finding, fix: undefined }));
  return [
    ...section(words.say('New since the baseline'), fresh, true),
    ...section(words.say('Remaining from the baseline'), remaining, all),
    ...section(words.say('Fixed since the baseline'), gone, all),
  ];
}

function briefLines(findings: readonly Finding[], view: View): string[] {
  const { say, number, counted } = view.words;
  const rules = byRule(findings);
  const lines = rules
    .slice(0, SHOWN_RULES)
    .map((own) => `    ${severityLabel(own[0].severity, view).label}${inert(own[0].rule)}: ${number(own.length)}`);
  if (rules.length <= SHOWN_RULES) return [...lines, ''];
  const others = counted(rules.length - SHOWN_RULES, '{count} other rule');
  return [...lines, `    ${say('and {others}; --all lists them', { others })}`, ''];
}

/** With `all`, each waived finding under its reason. Otherwise the totals count them. */
export function waivedLines({ waived = [] }: ModelReport, view: View): string[] {
  const { paint, all, words } = view;
  if (!all || waived.length === 0) return [];
  const lines = [...groupBy(waived, (finding) => waiverText(finding, view))].flatMap(([waiver, own]) => [
    ...wrapped('    ', `${waiver}:`),
    ...own.flatMap((finding) => {
      const text = [finding.message, place(finding, '', words)].filter(Boolean).join(': ');
      return wrapped('      - ', `${text} [${finding.rule}]`);
    }),
  ]);
  return [`${paint('bold', words.say('Waived'))}: ${words.number(waived.length)}`, ...lines, ''];
}

function waiverText({ waiver: { reason, by, until } }: WaivedFinding, { words: { say } }: View): string {
  const terms = [by && say('by {name}', { name: by }), until && say('until {day}', { day: until })].filter(Boolean);
  return terms.length > 0 ? `${reason.trim()} (${terms.join(', ')})` : reason.trim();
}
