import {
  fitsWildcard,
  phrase,
  suggest,
  type Phrase,
  type Rule,
  type RulesetFile,
  type Source,
} from '../../engine/index.js';
import { filesIn } from '../report/attribution.js';
import type { Finding, ModelReport, RuleReport, WaivedFinding } from '../report/types.js';

type Coverage = 'whole' | 'part' | 'none';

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
        model: source.get('model') && slashed(source.at('model').text),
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
): { reports: ModelReport[]; notes: Phrase[] } {
  const hasExpired = ({ terms: { until } }: Waiver): boolean =>
    until !== undefined && until < (today ??= localDay(new Date()));
  const [needed, tooNarrow] = [new Set<Waiver>(), new Set<Waiver>()];
  const waive = (report: ModelReport): ModelReport => {
    const [findings, waived]: [Finding[], WaivedFinding[]] = [[], []];
    for (const finding of report.findings) {
      const covered = waivers.map((waiver) => coverage(waiver, finding, report.file));
      const fitting = waivers.filter((_, index) => covered[index] === 'whole');
      for (const waiver of fitting) needed.add(waiver);
      const valid = fitting.find((waiver) => !hasExpired(waiver));
      if (valid) waived.push({ ...finding, waiver: valid.terms });
      else findings.push(finding);
      if (!valid) waivers.filter((_, index) => covered[index] === 'part').forEach((waiver) => tooNarrow.add(waiver));
    }
    if (waived.length === 0) return report;
    return { ...report, rules: report.rules.map((rule) => withoutWaived(rule, waived)), findings, waived };
  };
  const results = waivers.length > 0 ? reports.map(waive) : [...reports];
  const notes = waivers.flatMap((waiver) => {
    const { file, line } = waiver.source.problem('');
    const name = phrase`${`${file}:${line}`}: The waiver for ${waiver.rule}`;
    if (needed.has(waiver) && hasExpired(waiver)) return phrase`${name} ended on ${waiver.terms.until ?? ''}.`;
    if (tooNarrow.has(waiver)) return phrase`${name} names only some elements of a finding, which therefore stays.`;
    if (needed.has(waiver)) return [];
    return reports.some(({ error }) => error) ? [] : phrase`${name} fits no finding of this run.`;
  });
  return { reports: results, notes };
}

/** How much of a finding a waiver accepts. One that names further elements must not hide them. */
function coverage({ rule, elements, others, model }: Waiver, finding: Finding, file: string): Coverage {
  if (!fitsWildcard(finding.rule, rule)) return 'none';
  if (model !== undefined && !isInModel(model, filesIn(finding), file, others !== undefined)) return 'none';
  if (!elements && !others) return 'whole';
  const subject = finding.elements.at(0);
  const ids = finding.elements.flatMap(({ globalId }) => globalId ?? []);
  const parties = ids.length > 0 ? ids : finding.elements.map(({ name }) => name ?? '');
  const unnamed = parties.filter((party) => !elements?.has(party) && !others?.has(party));
  if (others) {
    // Which party of a clash comes first is chance.
    const hasOther = (party: string): boolean => parties.some((other) => other !== party && others.has(other));
    if (!parties.some((party) => (elements?.has(party) ?? true) && hasOther(party))) return 'none';
    return unnamed.length <= (elements ? 0 : 1) ? 'whole' : 'part';
  }
  if (!finding.collective) return elements?.has(subject?.globalId ?? subject?.name ?? '') ? 'whole' : 'none';
  return unnamed.length === 0 ? 'whole' : unnamed.length < parties.length ? 'part' : 'none';
}

/** `model` is a file's name, or the end of its path. */
function isInModel(model: string, files: readonly string[], file: string, isEitherParty: boolean): boolean {
  return (files.length === 0 ? [file] : isEitherParty ? files : files.slice(0, 1)).some((path) => {
    const steps = slashed(path).split('/');
    return fitsWildcard(steps.slice(-model.split('/').length).join('/'), model);
  });
}

const slashed = (path: string): string => path.toLowerCase().replaceAll('\\', '/').replace(/^\.\//, '');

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
