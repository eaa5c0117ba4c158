import { groupBy, SEVERITIES } from '../../engine/index.js';
import type { Finding } from '../report/types.js';
import { faultKindOf, identityOf, signatureOf } from '../report/fingerprint.js';

export const idsOf = ({ elements }: Finding): string[] => elements.flatMap(({ globalId }) => globalId ?? []);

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
export function match(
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
