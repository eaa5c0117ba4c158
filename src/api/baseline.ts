import { basename } from 'node:path';
import { groupBy, phrase, SEVERITIES, type Phrase } from '../../engine/index.js';
import { filesIn } from '../report/attribution.js';
import { faultKindOf, identityOf, signatureOf } from '../report/fingerprint.js';
import { grouped } from '../report/terminal.js';
import type { Finding, ModelReport } from '../report/types.js';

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

const idsOf = ({ elements }: Finding): string[] => elements.flatMap(({ globalId }) => globalId ?? []);

/** Instance numbers change with every export. Older reports have decimal points in every language. */
const wordingOf = ({ message }: Finding): string => message.replace(/#\d+/g, '#').replace(/[.;]/g, ',');

/** What must be worded alike where neither a GlobalId nor a name tells one subject from another. */
function tellingWordsOf(finding: Finding): string {
  const subject = finding.elements.at(0);
  if (!subject) return finding.message.replace(/-?\d[\d.,]*;?/g, '0').replaceAll(';', ',');
  return idsOf(finding).length > 0 || subject.name ? '' : wordingOf(finding);
}

/** What a message quotes from the file, which no translation changes. */
const quotesOf = ({ message }: Finding): string[] => message.match(/"[^"]*"|<\w+>/g)?.sort() ?? [];

/** How the earlier messages compare with today's. A translation may have been reworded or completed since. */
export type Wording = 'english' | 'translated' | 'other';

/** The keys that a finding is known by. Two findings fit if they share one. */
type Identity = (finding: Finding) => unknown[];

/** From the strictest to the loosest. */
const identities = (wording: Wording): Identity[] => [
  (finding) => [[signatureOf(finding), finding.severity, wordingOf(finding)]],
  (finding) => [[signatureOf(finding), wording === 'other' ? '' : tellingWordsOf(finding)]],
  (finding) => {
    if (wording !== 'translated' || finding.elements.length > 0) return [];
    const quotes = quotesOf(finding);
    return quotes.length > 0 ? [[signatureOf(finding), quotes]] : [];
  },
  (finding) => (idsOf(finding).length > 0 ? [[faultKindOf(finding), finding.elements.map(identityOf).sort()]] : []),
  (finding) => {
    const subjects = finding.collective ? finding.elements : finding.elements.slice(0, 1);
    return subjects.flatMap(({ globalId }) => (globalId ? [[faultKindOf(finding), globalId]] : []));
  },
];

/** Each earlier finding stands for one present finding at most, so a second fault of an element is new. */
function match(
  now: readonly Finding[],
  earlier: readonly Finding[],
  wording: Wording = 'english',
): { matched: Set<Finding>; gone: Finding[] } {
  const [matched, gone] = [new Set<Finding>(), new Set(earlier)];
  for (const identity of identities(wording)) {
    const keysOf = (finding: Finding): string[] => identity(finding).map((key) => JSON.stringify([finding.rule, key]));
    const keyed = [...gone].reverse().flatMap((old) => keysOf(old).map((key) => ({ key, old })));
    const candidates = groupBy(keyed, ({ key }) => key);
    for (const finding of now.filter((other) => !matched.has(other))) {
      // A counterpart names all that the finding does, so its first key is enough.
      const list = candidates.get(keysOf(finding)[0]) ?? [];
      const index = list.findLastIndex(({ old }) => gone.has(old) && isNoWorse(finding, old));
      if (index < 0) continue;
      gone.delete(list.splice(index, 1)[0].old);
      matched.add(finding);
    }
  }
  return { matched, gone: [...gone] };
}

/** A finding that blames a further element, or has become more severe, is new. */
function isNoWorse(finding: Finding, old: Finding): boolean {
  const known = new Set(idsOf(old));
  const rank = ({ severity }: Finding): number => SEVERITIES.indexOf(severity);
  return rank(finding) >= rank(old) && idsOf(finding).every((id) => known.has(id));
}
