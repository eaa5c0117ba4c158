import { basename } from 'node:path';
import { groupBy, SEVERITIES } from '../../engine/index.js';
import { counted } from '../report/terminal.js';
import type { ElementReference, Finding, ModelReport } from '../report/types.js';

/** What is read of an earlier JSON report. */
export interface Baseline {
  readonly language?: string;
  readonly models: readonly Pick<ModelReport, 'file' | 'findings'>[];
}

/** Marks each finding as new or remaining, and lists those of the baseline that are fixed. */
export function compareWithBaseline(
  reports: readonly ModelReport[],
  baseline: Baseline,
): { reports: ModelReport[]; notes: string[] } {
  const counterparts = pairModels(reports, baseline.models);
  let open = baseline.models.reduce((sum, { findings }) => sum + findings.length, 0);
  const compared = reports.map((report) => {
    if (report.error !== undefined) return report;
    const earlier = counterparts.get(report)?.findings ?? [];
    const { matched, gone } = match([...report.findings, ...(report.waived ?? [])], earlier);
    const fixed = gone.filter(wasCheckedIn(report)).map((finding) => ({ ...finding, baseline: undefined }));
    open -= matched.size + fixed.length;
    const mark = (finding: Finding): Finding => ({ ...finding, baseline: matched.has(finding) ? 'remaining' : 'new' });
    return { ...report, findings: report.findings.map(mark), fixed };
  });
  const note = `${counted(open, 'finding')} of the baseline could not be checked again, so neither fixed nor remaining.`;
  return { reports: compared, notes: open > 0 ? [note] : [] };
}

type Earlier = Baseline['models'][number];

const fileName = ({ file }: Earlier): string => basename(file.replaceAll('\\', '/'));

/** By path, else by file name, else by shared findings: a new revision often has a new name. */
function pairModels(reports: readonly ModelReport[], earlier: readonly Earlier[]): Map<ModelReport, Earlier> {
  const free = new Set(earlier);
  const pairs = new Map<ModelReport, Earlier>();
  const identified = (model: Earlier): Finding[] => model.findings.filter((finding) => idsOf(finding).length > 0);
  const likenesses: ((now: Earlier, then: Earlier) => number)[] = [
    (now, then) => Number(now.file === then.file),
    (now, then) => Number(fileName(now) === fileName(then)),
    (now, then) => match(identified(now), identified(then)).matched.size,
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

const idsOf = ({ elements }: Finding): string[] => elements.flatMap(({ globalId }) => globalId ?? []);

/** Instance numbers change with every export, so they are no part of what a finding is. */
const nameOf = ({ globalId, type, name }: ElementReference): string => globalId ?? `${type} ${name}`;
const wordingOf = ({ message }: Finding): string => message.replace(/#\d+/g, '#');
const partiesOf = (finding: Finding): string[] => finding.elements.map(nameOf).sort();

/** From the strictest to the loosest. Without a GlobalId, only its wording tells one finding from another. */
const IDENTITIES: readonly ((finding: Finding) => unknown)[] = [
  (finding) => [finding.severity, partiesOf(finding), wordingOf(finding)],
  (finding) => idsOf(finding).length > 0 && partiesOf(finding),
  (finding) => finding.elements[0]?.globalId,
];

/** Each earlier finding stands for one present finding at most, so a second fault of an element is new. */
function match(now: readonly Finding[], earlier: readonly Finding[]): { matched: Set<Finding>; gone: Finding[] } {
  const [matched, gone] = [new Set<Finding>(), new Set(earlier)];
  for (const identity of IDENTITIES) {
    const keyOf = (finding: Finding): string => JSON.stringify([finding.rule, identity(finding)]);
    const candidates = groupBy([...gone].filter(identity).reverse(), keyOf);
    for (const finding of now.filter((other) => !matched.has(other))) {
      const list = candidates.get(keyOf(finding)) ?? [];
      const index = list.findLastIndex((old) => isNoWorse(finding, old));
      if (index < 0) continue;
      gone.delete(list.splice(index, 1)[0]);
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

/** A finding is not fixed by leaving its rule out, or by removing the value that the rule reads. */
function wasCheckedIn({ rules }: ModelReport): (finding: Finding) => boolean {
  const doubts = new Map(
    rules.map(({ id, reasons }) => {
      const isWhole = reasons.some(({ elements }) => elements.length === 0);
      return [id, { isWhole, names: new Set(reasons.flatMap(({ elements }) => elements.map(nameOf))) }];
    }),
  );
  return ({ rule, elements }) => {
    const doubt = doubts.get(rule);
    return doubt !== undefined && !doubt.isWhole && !elements.some((element) => doubt.names.has(nameOf(element)));
  };
}
