import { basename } from 'node:path';
import { fitsWildcard, suggest, type Rule, type RulesetFile, type Source } from '../../engine/index.js';
import type { Finding, ModelReport, RuleReport, WaivedFinding } from '../report/types.js';

export interface Waiver {
  readonly source: Source;
  readonly rule: string;
  readonly elements?: ReadonlySet<string>;
  readonly others?: ReadonlySet<string>;
  readonly model?: string;
  readonly terms: WaivedFinding['waiver'];
}

/** The waivers of all rulesets. Throws a RulesetError for one that names no rule. */
export function readWaivers(files: readonly RulesetFile[], rules: readonly Rule[]): Waiver[] {
  const ids = rules.map(({ id }) => id);
  return files
    .flatMap(({ root }) => root.get('waivers')?.items() ?? [])
    .map((source) => {
      const rule = source.at('rule');
      if (!ids.some((id) => fitsWildcard(id, rule.text))) {
        throw rule.error(`There is no rule "${rule.text}" to waive.${suggest(rule.text, ids)}`);
      }
      const text = (key: string): string | undefined => source.get(key)?.text;
      return {
        source,
        rule: rule.text,
        elements: globalIds(source.get('elements')),
        others: globalIds(source.get('with')),
        model: text('model')?.toLowerCase(),
        terms: { reason: source.at('reason').text.trim(), by: text('by'), until: text('until') },
      };
    });
}

const globalIds = (list: Source | undefined): Set<string> | undefined =>
  list && new Set(list.items().map((item) => item.text.trim()));

/** Moves waived findings to `waived`. The notes name the waivers that have expired or are no longer needed. */
export function applyWaivers(
  reports: readonly ModelReport[],
  waivers: readonly Waiver[],
  today?: string,
): { reports: ModelReport[]; notes: string[] } {
  const hasExpired = ({ terms: { until } }: Waiver): boolean =>
    until !== undefined && until < (today ??= localDay(new Date()));
  const needed = new Set<Waiver>();
  const waive = (report: ModelReport): ModelReport => {
    const [findings, waived]: [Finding[], WaivedFinding[]] = [[], []];
    for (const finding of report.findings) {
      const fitting = waivers.filter((waiver) => covers(waiver, finding, report.file));
      for (const waiver of fitting) needed.add(waiver);
      const valid = fitting.find((waiver) => !hasExpired(waiver));
      if (valid) waived.push({ ...finding, waiver: valid.terms });
      else findings.push(finding);
    }
    if (waived.length === 0) return report;
    return { ...report, rules: report.rules.map((rule) => withoutWaived(rule, waived)), findings, waived };
  };
  const results = waivers.length > 0 ? reports.map(waive) : [...reports];
  const notes = waivers.flatMap((waiver) => {
    const { file, line } = waiver.source.problem('');
    const name = `${file}:${line}: The waiver for ${waiver.rule}`;
    if (needed.has(waiver)) return hasExpired(waiver) ? `${name} ended on ${waiver.terms.until}.` : [];
    return reports.some(({ error }) => error) ? [] : `${name} fits no finding of this run.`;
  });
  return { reports: results, notes };
}

function covers({ rule, elements, others, model }: Waiver, finding: Finding, file: string): boolean {
  if (!fitsWildcard(finding.rule, rule)) return false;
  const name = basename(finding.elements[0]?.file ?? file).toLowerCase();
  if (model !== undefined && !fitsWildcard(name, model)) return false;
  const ids = finding.elements.map(({ globalId }) => globalId ?? '');
  if (!others) return elements?.has(ids[0]) ?? true;
  // Which party of a clash comes first is chance.
  return ids.some((id) => (elements?.has(id) ?? true) && ids.some((other) => other !== id && others.has(other)));
}

function withoutWaived(rule: RuleReport, all: readonly Finding[]): RuleReport {
  const waived = all.filter((finding) => finding.rule === rule.id).length;
  if (waived === 0) return rule;
  const failed = rule.failed - waived;
  return {
    ...rule,
    failed,
    waived,
    status: failed > 0 ? 'failed' : rule.notEvaluated > 0 ? 'not-evaluated' : 'passed',
  };
}

function localDay(date: Date): string {
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
