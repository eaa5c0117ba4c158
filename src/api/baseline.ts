import { basename } from 'node:path';
import { phrase, type Phrase } from '../../engine/index.js';
import { filesIn } from '../report/attribution.js';
import { identityOf } from '../report/fingerprint.js';
import { grouped } from '../report/terminal.js';
import type { Finding, ModelReport } from '../report/types.js';
import { idsOf, match } from './match-findings.js';

/** What is read of an earlier JSON report. */
export interface Baseline {
  readonly language?: string;
  readonly models: readonly Pick<ModelReport, 'file' | 'files' | 'findings'>[];
}

/** Marks each finding as new or remaining, and lists those of the baseline that are fixed. */
export function compareWithBaseline(
  reports: readonly ModelReport[],
  baseline: Baseline,
  language = baseline.language,
): { reports: ModelReport[]; notes: Phrase[] } {
  const isSameLanguage = (language ?? 'en') === (baseline.language ?? 'en');
  const wording = !isSameLanguage ? 'other' : (language ?? 'en') === 'en' ? 'english' : 'translated';
  const counterparts = pairModels(reports, regrouped(baseline.models, reports));
  let open = baseline.models.reduce((sum, { findings }) => sum + findings.length, 0);
  const compared = reports.map((report) => {
    if (report.error !== undefined) return report;
    const earlier = counterparts.get(report)?.findings ?? [];
    const { matched, gone } = match([...report.findings, ...(report.waived ?? [])], earlier, wording);
    const fixed = gone
      .filter(wasCheckedIn(report))
      .filter(isInModelsOf(report, earlier, new Set(gone)))
      .map((finding) => ({ ...finding, baseline: undefined }));
    open -= matched.size + fixed.length;
    const mark = (finding: Finding): Finding => ({ ...finding, baseline: matched.has(finding) ? 'remaining' : 'new' });
    return { ...report, findings: report.findings.map(mark), fixed };
  });
  const count = language === undefined || language === 'en' ? grouped(open) : open;
  const note =
    open === 1
      ? phrase`1 finding of the baseline could not be checked again, so neither fixed nor remaining.`
      : phrase`${count} findings of the baseline could not be checked again, so neither fixed nor remaining.`;
  return { reports: compared, notes: open > 0 ? [note] : [] };
}

type Earlier = Baseline['models'][number];

const fileName = (file: string): string => basename(file.replaceAll('\\', '/'));
const identified = ({ findings }: Earlier): Finding[] => findings.filter((finding) => idsOf(finding).length > 0);
const sharedFindings = (now: Earlier, then: Earlier): number => match(identified(now), identified(then)).matched.size;

/** The earlier models together or each by itself, as they are checked now. */
function regrouped(earlier: readonly Earlier[], reports: readonly ModelReport[]): readonly Earlier[] {
  const federation = reports.find(({ files }) => files);
  if (!federation) return earlier.flatMap(split);
  if (earlier.some(({ files }) => files)) return earlier;
  const names = new Set(federation.files?.map(fileName));
  const members = earlier.filter((model) => names.has(fileName(model.file)) || sharedFindings(federation, model) > 0);
  return [{ file: federation.file, findings: members.flatMap(({ findings }) => findings) }];
}

/** A finding between models belongs to none of them alone. */
function split(model: Earlier): Earlier[] {
  const own = (file: string): Finding[] => model.findings.filter((finding) => filesIn(finding).join('\n') === file);
  return model.files?.map((file) => ({ file, findings: own(file) })) ?? [model];
}

/** A clash is not fixed by leaving a model out of the federation. A renamed one is known by what remains in it. */
function isInModelsOf(
  { files }: ModelReport,
  earlier: readonly Finding[],
  gone: ReadonlySet<Finding>,
): (finding: Finding) => boolean {
  const remaining = earlier.filter((finding) => !gone.has(finding) && idsOf(finding).length > 0);
  const present = new Set([...(files ?? []), ...remaining.flatMap(filesIn)].map(fileName));
  return (finding) => !files || filesIn(finding).every((file) => present.has(fileName(file)));
}

/** By path, else by file name, else by shared findings: a new revision often has a new name. */
function pairModels(reports: readonly ModelReport[], earlier: readonly Earlier[]): Map<ModelReport, Earlier> {
  const free = new Set(earlier);
  const pairs = new Map<ModelReport, Earlier>();
  const likenesses: ((now: Earlier, then: Earlier) => number)[] = [
    (now, then) => Number(now.file === then.file),
    (now, then) => Number(fileName(now.file) === fileName(then.file)),
    sharedFindings,
    () => Number(reports.length === 1 && earlier.length === 1),
  ];
  for (const likeness of likenesses) {
    const candidates = reports
      .filter((report) => !pairs.has(report))
      .flatMap((report) => [...free].map((model) => ({ report, model, score: likeness(report, model) })));
    for (const { report, model, score } of candidates.sort((a, b) => b.score - a.score)) {
      if (score > 0 && !pairs.has(report) && free.delete(model)) pairs.set(report, model);
    }
  }
  return pairs;
}

/** A finding is not fixed by leaving its rule out, or by removing the value that the rule reads. */
function wasCheckedIn({ rules }: ModelReport): (finding: Finding) => boolean {
  const doubts = new Map(
    rules.map(({ id, reasons }) => {
      const isWhole = reasons.some(({ elements }) => elements.length === 0);
      return [id, { isWhole, names: new Set(reasons.flatMap(({ elements }) => elements.map(identityOf))) }];
    }),
  );
  return ({ rule, elements }) => {
    const doubt = doubts.get(rule);
    return doubt !== undefined && !doubt.isWhole && !elements.some((element) => doubt.names.has(identityOf(element)));
  };
}
