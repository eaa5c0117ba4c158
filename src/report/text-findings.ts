import { basename } from 'node:path';
import { groupBy, SEVERITIES, type Severity } from '../../engine/index.js';
import { ownersOf } from './attribution.js';
import { inert, shortened, wrapped, type Paint, type Style } from './terminal.js';
import type { ElementReference, Finding, RuleReport } from './types.js';
import { ENGLISH_WORDS, type Words } from './words.js';

const SHOWN = { groups: 3, instances: 3, messages: 2, fixes: 2 };
const ROOM_FOR_NAMES = 88;
const INDENT = '    ';
const SEVERITY_STYLES: Readonly<Record<Severity, Style>> = { error: 'red', warning: 'yellow', info: 'blue' };

type Limits = typeof SHOWN;

/** How a text report is to look. */
export interface View {
  readonly paint: Paint;
  readonly all: boolean;
  readonly words: Words;
}

/** Padded to the longest severity, so that messages start in one column. */
export function severityLabel(severity: Severity, { paint, words }: View): { label: string; width: number } {
  const width = Math.max(...SEVERITIES.map((name) => words.say(name).length)) + 1;
  return { label: paint(SEVERITY_STYLES[severity], words.say(severity).padEnd(width)), width };
}

/** Those of each rule and severity, worst first. */
export function byRule<T extends Finding>(findings: readonly T[]): T[][] {
  const sorted = findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  return [...groupBy(sorted, (finding) => `${finding.severity} ${finding.rule}`).values()];
}

/** Findings, worst first: a block for each rule, and one for rules that fail on the very same elements. */
export function findingLines(found: readonly Finding[], reports: readonly RuleReport[], view: View): string[] {
  const { paint, all, words } = view;
  const limits = all ? { groups: Infinity, instances: Infinity, messages: Infinity, fixes: Infinity } : SHOWN;
  const reportOf = new Map(reports.map((rule) => [rule.id, rule]));
  const owners = (finding: Finding): string => ownersOf(finding, reportOf.get(finding.rule)).join(', ');
  const byOwners = byRule(found).flatMap((findings) => [...groupBy(findings, owners).values()]);
  const blocks = groupBy(byOwners, (findings) =>
    hasOneMessage(findings) && findings[0].elements.length > 0 ? signature(findings) : findings,
  );

  return [...blocks.values()].flatMap((rules) => {
    const headlines = rules.flatMap((findings) => {
      const [{ severity, rule: id, message, rulesets: [owner] = [] }] = findings;
      const [report, rulesets] = [reportOf.get(id), owners(findings[0])];
      const rule = rulesets ? words.say('{rule} only in {rulesets}', { rule: id, rulesets }) : id;
      const total = (report?.variants?.find((variant) => variant.rulesets.includes(owner)) ?? report)?.checked ?? 0;
      const tally =
        total > 1
          ? `, ${words.say('{count} of {total}', { count: words.number(findings.length), total: words.number(total) })}`
          : '';
      const { label, width } = severityLabel(severity, view);
      if (!hasOneMessage(findings)) return `${label}${paint('bold', inert(rule))}${paint('dim', tally)}`;
      const lines = wrapped(' '.repeat(width), message).map(
        (line, index) => (index === 0 ? label : line.slice(0, width)) + paint('bold', line.slice(width)),
      );
      return lines.with(-1, `${lines.at(-1)}  ${paint('dim', `[${inert(rule)}${tally}]`)}`);
    });
    const fixes = [...new Set(rules.flat().flatMap((finding) => finding.fix ?? []))].slice(0, limits.fixes);
    return [
      ...headlines,
      ...groupLines(rules[0], limits, words),
      ...fixes.flatMap((fix) => wrapped(`${INDENT}${words.say('Fix')}: `, fix)),
      '',
    ];
  });
}

function hasOneMessage(findings: readonly Finding[]): boolean {
  return findings.every((finding) => finding.message === findings[0].message);
}

function signature(findings: readonly Finding[]): string {
  const [{ severity, fix }] = findings;
  return `${severity} ${fix} ${findings.map((finding) => finding.elements.map((element) => element.id).join('+')).join()}`;
}

function groupLines(findings: readonly Finding[], limits: Limits, words: Words): string[] {
  const isUniform = hasOneMessage(findings);
  const groups = [...groupBy(findings, (finding) => finding.group ?? '')].sort((a, b) => b[1].length - a[1].length);
  const lines = groups.slice(0, limits.groups).flatMap(([name, members]) => {
    const heading = name && `${shortened(name, 60)}${members.length > 1 ? ` (${words.number(members.length)})` : ''}: `;
    if (isUniform) {
      const listed = places(members, name, limits.instances, words);
      return listed ? wrapped(INDENT, heading + listed, INDENT.length + 2) : [];
    }
    const byMessage = [...groupBy(members, (finding) => finding.message)];
    const details = byMessage.slice(0, limits.messages).flatMap(([message, alike]) => {
      const listed = places(alike, name, limits.instances, words);
      return wrapped(`${INDENT}${name ? '  ' : ''}- `, listed ? `${message}: ${listed}` : message);
    });
    const hidden = byMessage.slice(limits.messages).reduce((sum, [, alike]) => sum + alike.length, 0);
    const more =
      hidden > 0
        ? [`${INDENT}${name ? '  ' : ''}- ${words.say('and {count} more', { count: words.number(hidden) })}`]
        : [];
    return [...(name ? [INDENT + inert(heading).trimEnd()] : []), ...details, ...more];
  });
  const rest = groups.slice(limits.groups);
  const hidden = rest.reduce((sum, [, members]) => sum + members.length, 0);
  if (hidden === 0) return lines;
  const others = words.counted(rest.length, '{count} other group');
  return [
    ...lines,
    INDENT + words.say('and {count} more in {groups}', { count: words.number(hidden), groups: others }),
  ];
}

function places(findings: readonly Finding[], group: string, limit: number, words: Words): string {
  const shown = findings.slice(0, limit).map((finding) => place(finding, group, words));
  while (Number.isFinite(limit) && shown.length > 1 && group.length + shown.join(', ').length > ROOM_FOR_NAMES)
    shown.pop();
  return listed(shown.filter(Boolean), findings.length - shown.length, words);
}

export function place({ elements, line, file }: Finding, group: string, words: Words): string {
  if (file !== undefined) {
    const name = line === undefined ? '' : words.say('line {line}', { line });
    return name ? words.say('{name} of {file}', { name, file: basename(file) }) : basename(file);
  }
  const hasLine = line !== undefined && (elements.length === 0 || group === elements[0].type) && !elements[0]?.name;
  const names = elements.slice(0, 2).map((element) => elementName(element, group, words));
  const others = elements.length > 2 ? ` (+${words.number(elements.length - 2)})` : '';
  const named = names.join(' + ') + others;
  if (!hasLine) return named;
  return named ? words.say('{names} in line {line}', { names: named, line }) : words.say('line {line}', { line });
}

/** Leaves out what the group's heading has said. */
export function elementName(element: ElementReference, group = '', { say } = ENGLISH_WORDS): string {
  const name = nameInFile(element, group);
  return element.file ? say('{name} of {file}', { name, file: basename(element.file) }) : name;
}

function nameInFile({ id, type, name }: ElementReference, group: string): string {
  const shownName = group && name?.includes(group) ? undefined : name;
  if (shownName) return `"${shortened(shownName, 36)}" #${id}`;
  return name || group === type ? `#${id}` : `${type} #${id}`;
}

export function listed(shown: readonly string[], hidden: number, { say, number } = ENGLISH_WORDS): string {
  const list = shown.join(', ');
  return hidden > 0 && shown.length > 0 ? say('{list} and {count} more', { list, count: number(hidden) }) : list;
}
