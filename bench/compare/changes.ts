import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../engine/index.js';
import type { ElementReference, EnrichChange, Finding, RuleReport } from '../../src/index.js';

/** What one ruleset made of one model. */
export interface Result {
  /** Why there is nothing else. */
  readonly failure?: string;
  /** The time limit that ended it, in seconds. */
  readonly stoppedAfter?: number;
  readonly rules?: readonly RuleReport[];
  readonly findings?: readonly Finding[];
  readonly derived?: Readonly<Record<string, unknown>>;
  readonly changes?: readonly EnrichChange[];
  /** An enriched file, with its number of instances by class. */
  readonly written?: { readonly classes: Readonly<Record<string, number>>; readonly hash: string };
}

export interface Change {
  /** A rule's id, or a part of the result such as `derived.junctions`. */
  readonly rule: string;
  /** Only `wording` leaves the verdict as it was. */
  readonly kind: 'came' | 'went' | 'severity' | 'status' | 'checked' | 'not-evaluated' | 'value' | 'wording';
  readonly about: string;
  readonly before?: unknown;
  readonly after?: unknown;
}

/** Numbers this close differ by rounding alone: a tenth of a millimetre, or a square centimetre. */
const ROUNDING = 1e-4;
/** Keys of a finding's data that hold outlines to draw. Their corners move without any change of verdict. */
const DRAWING = /surfaces$/i;
/** The keys that tell which entry of a derived list is which. */
const IDENTIFYING = ['globalId', 'source', 'receiver', 'space', 'element', 'from', 'to', 'name', 'rule'];

type Pair<T> = [before: T | undefined, after: T | undefined];
type Fields = Readonly<Record<string, unknown>>;

/** Pairs items by each key in turn, the strictest first. What is left has no partner. */
function paired<T>(before: readonly T[], after: readonly T[], ...keys: ((item: T) => unknown)[]): Pair<T>[] {
  const pairs: Pair<T>[] = [];
  for (const key of keys) {
    const waiting = groupBy(after, (item) => JSON.stringify(key(item)));
    before = before.filter((item) => {
      const partners = waiting.get(JSON.stringify(key(item)));
      if (!partners?.length) return true;
      pairs.push([item, partners.shift()]);
      return false;
    });
    after = [...waiting.values()].flat();
  }
  return [
    ...pairs,
    ...before.map((item): Pair<T> => [item, undefined]),
    ...after.map((item): Pair<T> => [undefined, item]),
  ];
}

const identities = (elements: readonly ElementReference[]): string[] =>
  elements.map(({ globalId, id }) => globalId ?? `#${id}`).sort();
const named = (elements: readonly ElementReference[]): string =>
  elements.map(({ type, name, id }) => `${type}${name ? ` "${name}"` : ''} #${id}`).join(' + ') || 'the model';
const numbersIn = (text = ''): string => String(text.match(/(?<![\w-])-?\d+(\.\d+)?|\b(true|false)\b/g)?.sort());
const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function textChange(rule: string, about: string, before?: string, after?: string): Change[] {
  if (before === after) return [];
  return [{ rule, kind: numbersIn(before) === numbersIn(after) ? 'wording' : 'value', about, before, after }];
}

function identityOf(entry: unknown): unknown {
  if (!isFields(entry)) return null;
  const elements = Array.isArray(entry.elements) ? entry.elements.map((one) => JSON.stringify(identityOf(one))) : [];
  return [...IDENTIFYING.map((key) => entry[key]), ...elements.sort()];
}

function labelOf(entry: unknown): string {
  if (!isFields(entry)) return '';
  const own = entry.label ?? entry.name ?? entry.globalId;
  return String(own ?? (Array.isArray(entry.elements) ? entry.elements.map(labelOf).join(' + ') : ''));
}

function dataChanges(rule: string, about: string, before: unknown, after: unknown): Change[] {
  if (isDeepStrictEqual(before, after)) return [];
  if (before === undefined || after === undefined)
    return [{ rule, kind: before === undefined ? 'came' : 'went', about, before, after }];
  if (Array.isArray(before) && Array.isArray(after) && [...before, ...after].some((item) => typeof item !== 'number')) {
    const place = (entry: unknown): unknown => [identityOf(entry), isFields(entry) && [entry.start, entry.junction]];
    return paired<unknown>(before, after, (entry) => entry, place, identityOf).flatMap(([a, b]) =>
      dataChanges(rule, `${about}[${labelOf(a ?? b)}]`, a, b),
    );
  }
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    if (before.every((number, index) => Math.abs(number - after[index]) <= ROUNDING)) return [];
  }
  if (isFields(before) && isFields(after))
    return Object.keys({ ...before, ...after }).flatMap((key) =>
      dataChanges(rule, `${about}.${key}`, before[key], after[key]),
    );
  if (typeof before === 'number' && typeof after === 'number' && Math.abs(before - after) <= ROUNDING) return [];
  const isSentence = (value: unknown): value is string => typeof value === 'string' && /\S+ \S+ \S/.test(value);
  if (isSentence(before) && isSentence(after)) return textChange(rule, about, before, after);
  return [{ rule, kind: 'value', about, before, after }];
}

function findingChanges(before: readonly Finding[], after: readonly Finding[]): Change[] {
  const subject = ({ rule, elements }: Finding): unknown => [rule, identities(elements)];
  const keys = [
    (one: Finding) => [subject(one), one.severity, one.message, one.data],
    (one: Finding) => [subject(one), one.severity, numbersIn(one.message), one.data],
    (one: Finding) => [subject(one), one.message],
    subject,
  ];
  return paired(before, after, ...keys).flatMap(([a, b]): Change[] => {
    const { rule, elements } = (a ?? b) as Finding;
    const about = named(elements);
    if (!a || !b) return [{ rule, kind: a ? 'went' : 'came', about, before: a?.message, after: b?.message }];
    if (a.severity !== b.severity) return [{ rule, kind: 'severity', about, before: a.severity, after: b.severity }];
    const data = Object.keys({ ...a.data, ...b.data }).flatMap((key): Change[] => {
      const changes = dataChanges(rule, `${about}: data.${key}`, a.data[key], b.data[key]);
      return DRAWING.test(key) && changes.length > 0
        ? [{ rule, kind: 'wording', about: `${about}: its drawing` }]
        : changes;
    });
    return [
      ...textChange(rule, about, a.message, b.message),
      ...data.map((change): Change => (change.kind === 'wording' ? change : { ...change, kind: 'value' })),
      ...(a.fix === b.fix ? [] : [{ rule, kind: 'wording', about: 'its fix', before: a.fix, after: b.fix } as const]),
    ];
  });
}

function ruleChanges([a, b]: Pair<RuleReport>): Change[] {
  const rule = (a ?? b)?.id ?? '';
  if (!a || !b) return [{ rule, kind: a ? 'went' : 'came', about: 'the rule', before: a?.status, after: b?.status }];
  const change = (kind: Change['kind'], about: string, read: (report: RuleReport) => unknown): Change[] =>
    isDeepStrictEqual(read(a), read(b)) ? [] : [{ rule, kind, about, before: read(a), after: read(b) }];
  const reasons = (report: RuleReport): string[] => report.reasons.map((one) => `${one.count} × ${one.reason}`).sort();
  const skipped = (report: RuleReport): string[] => identities(report.reasons.flatMap(({ elements }) => elements));
  const isSameSkipped = a.notEvaluated === b.notEvaluated && isDeepStrictEqual(skipped(a), skipped(b));
  const counts = `${a.notEvaluated} → ${b.notEvaluated}${a.notEvaluated === b.notEvaluated ? ', but others' : ''}`;
  return [
    ...change('status', 'the rule', ({ status }) => status),
    ...change('checked', 'subjects', ({ checked }) => checked),
    ...(isSameSkipped
      ? change('wording', 'its reasons', reasons)
      : [{ rule, kind: 'not-evaluated', about: counts, before: reasons(a), after: reasons(b) } as const]),
    ...change('wording', 'its description', ({ description }) => description),
  ];
}

function editChanges(before: readonly EnrichChange[], after: readonly EnrichChange[]): Change[] {
  const subject = ({ rule, effect, element }: EnrichChange): unknown => [
    rule,
    effect,
    element && identities([element]),
  ];
  const text = ({ effect, what, detail }: EnrichChange): string => `${effect} ${what}${detail ? `: ${detail}` : ''}`;
  const keys = [
    (one: EnrichChange) => [subject(one), text(one)],
    (one: EnrichChange) => [subject(one), one.what],
    subject,
  ];
  return paired(before, after, ...keys).flatMap(([a, b]): Change[] => {
    const { rule, element } = (a ?? b) as EnrichChange;
    const about = named(element ? [element] : []);
    if (!a || !b) return [{ rule, kind: a ? 'went' : 'came', about, before: a && text(a), after: b && text(b) }];
    // A detail can be the value that was written, such as a material's name, so none counts as wording.
    const isSameValue = a.detail === b.detail;
    return [
      ...(text(a) === text(b)
        ? []
        : [{ rule, kind: isSameValue ? 'wording' : 'value', about, before: text(a), after: text(b) } as const]),
      ...dataChanges(rule, `${about}: isGuess`, a.isGuess, b.isGuess),
      ...(a.origin === b.origin ? [] : [{ rule, kind: 'wording', about, before: a.origin, after: b.origin } as const]),
    ];
  });
}

/** All that differs between two results, neither of which is a failure. */
export function changesBetween(before: Result, after: Result): Change[] {
  const changes = [
    ...paired(before.rules ?? [], after.rules ?? [], ({ id }) => id).flatMap(ruleChanges),
    ...findingChanges(before.findings ?? [], after.findings ?? []),
    ...editChanges(before.changes ?? [], after.changes ?? []),
    ...Object.keys({ ...before.derived, ...after.derived }).flatMap((key) =>
      dataChanges(`derived.${key}`, key, before.derived?.[key], after.derived?.[key]),
    ),
    ...dataChanges('written file', 'instances', before.written?.classes, after.written?.classes),
  ];
  // A summary does not tell where a boundary lies, so a file can differ while all else agrees.
  if (before.written?.hash !== after.written?.hash && changes.every(({ kind }) => kind === 'wording'))
    changes.push({ rule: 'written file', kind: 'value', about: 'its bytes differ' });
  return changes;
}
