import { groupBy } from '../../engine/index.js';
import { entriesOf, failsUnevaluated, plain, statement, waiverText, type Entry } from './entries.js';
import type { FormatOptions } from './formats.js';
import { counted, grouped } from './terminal.js';
import type { FailOn, ModelReport, Report, RuleReport } from './types.js';
import { element, xmlDocument, type Attributes, type XmlNode } from '../xml/output.js';

/** Servers refuse or cut very long texts. */
const MOST_LINES = 200;

/** A suite for each model and a case for each rule. A case fails exactly where it makes the exit code 1. */
export function formatJunit({ models, summary }: Report, { all }: FormatOptions = {}): string {
  const cases = models.map((model) => casesOf(model, summary.failOn, all ? Infinity : MOST_LINES));
  const suites = models.map(({ file }, index) =>
    element('testsuite', { name: plain(file), ...totalsOf(cases[index]) }, cases[index]),
  );
  return xmlDocument(element('testsuites', { name: 'ifcrules', ...totalsOf(cases.flat()) }, suites));
}

function totalsOf(cases: readonly XmlNode[]): Attributes {
  const count = (outcome: string): number =>
    cases.filter(({ children }) => typeof children !== 'string' && children.at(0)?.name === outcome).length;
  return {
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
    time: 0,
  };
}

function casesOf(model: ModelReport, failOn: FailOn, limit: number): XmlNode[] {
  // Servers tell cases apart by class and name, and take a dot in the class for the end of a package.
  const classname = plain(model.file).replaceAll('.', '_');
  const testcase = (name: string, children: XmlNode[]): XmlNode =>
    element('testcase', { classname, name: plain(name), time: 0 }, children);
  if (model.error !== undefined) {
    const message = plain(model.error);
    return [testcase('the model can be read', [element('error', { type: 'unreadable', message }, message)])];
  }
  const rules = new Map(model.rules.map((rule) => [rule.id, rule]));
  const entries = groupBy(entriesOf(model, failOn), ({ finding }) => finding.rule);
  return [...new Set([...rules.keys(), ...entries.keys()])].map((id) =>
    testcase(id, outcomeOf(rules.get(id), entries.get(id) ?? [], failOn, limit)),
  );
}

function outcomeOf(rule: RuleReport | undefined, entries: Entry[], failOn: FailOn, limit: number): XmlNode[] {
  const listed = (lines: string[]): string =>
    [...lines.slice(0, limit), ...(lines.length > limit ? [`and ${grouped(lines.length - limit)} more`] : [])].join(
      '\n',
    );
  const failing = entries.filter(({ fails }) => fails);
  const reasons = (rule?.reasons ?? []).map(({ reason, elements }) => statement(`not evaluated: ${reason}`, elements));
  const others = listed(entries.filter(({ fails }) => !fails).map(lineOf));
  const notes = [listed(reasons), others].filter(Boolean).join('\n');
  const output = notes ? [element('system-out', {}, notes)] : [];

  if (failing.length > 0) {
    const [{ finding }] = failing;
    const more = failing.length > 1 ? ` (and ${counted(failing.length - 1, 'more finding')})` : '';
    const fixes = [...new Set(failing.flatMap((entry) => entry.finding.fix ?? []))].slice(0, 3);
    const text = [listed(failing.map(lineOf)), ...fixes.map((fix) => `Fix: ${plain(fix)}`)].join('\n');
    return [element('failure', { type: finding.severity, message: plain(finding.message) + more }, text), ...output];
  }
  if (rule && failsUnevaluated(rule, failOn)) {
    return [element('failure', { type: 'not-evaluated', message: reasons.at(0) }, listed(reasons)), ...output];
  }
  // Findings that do not fail the run must not turn a rule that is partly unjudged into a pass.
  if (reasons.length > 0) return [element('skipped', { message: reasons[0] }), ...output];
  return rule?.status === 'not-applicable' ? [element('skipped', { message: 'not applicable' }), ...output] : output;
}

function lineOf({ finding, state, waiver }: Entry): string {
  const { severity, message, elements, line, baseline } = finding;
  const standing = state === 'open' ? baseline : state;
  const place = line && state !== 'fixed' ? `, line ${line}` : '';
  const note = waiver ? `. Waiver: ${waiverText(waiver)}` : '';
  return `${severity}${standing ? ` (${standing})` : ''}: ${statement(message, elements)}${place}${note}`;
}
