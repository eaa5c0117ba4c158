import type { PhraseValue } from '../../engine/language/phrase.js';
import { ENGLISH, Phrasebook } from '../../engine/language/phrasebook.js';
import type { PageFindings } from '../report/html/types.js';

export let phrasebook = ENGLISH;

export function speak({ phrases, locale }: PageFindings): void {
  phrasebook = new Phrasebook(phrases, locale);
}

export const words = (value: PhraseValue): string => phrasebook.words(value);

export const decimal = (value: number, digits = 0): string =>
  phrasebook.number(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });

/** Fills in `{name}`. A number there is a count. */
export function say(english: string, values: Readonly<Record<string, string | number>> = {}): string {
  const texts = Object.entries(values).map(
    ([name, own]) => [name, typeof own === 'number' ? decimal(own) : own] as const,
  );
  return phrasebook.say(english, Object.fromEntries(texts));
}

export const counted = (count: number, one: string, several: string, values = {}): string =>
  say(count === 1 ? one : several, { ...values, count });

export const findingCount = (count: number): string => counted(count, '{count} finding', '{count} findings');

const MOST_NAMES = 4;

/** The first few, and how many more there are. */
export function some(names: readonly string[]): string {
  const more = names.length > MOST_NAMES ? [say('and {count} more', { count: names.length - MOST_NAMES })] : [];
  return [...names.slice(0, MOST_NAMES), ...more].join(', ');
}

export const fileName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

export const dotted = (...parts: (string | false | null | undefined)[]): string => parts.filter(Boolean).join(' · ');

/** Rules write units in plain letters. */
export const withPowers = (message: string): string =>
  message.replace(/(?<=\d m)[23]\b/g, (power) => (power === '2' ? '²' : '³'));

export const byName = new Intl.Collator(undefined, { numeric: true }).compare;
