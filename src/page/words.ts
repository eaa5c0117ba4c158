import { GERMAN } from './german.js';

export type Phrase = keyof typeof GERMAN;

let isGerman = false;
const formats = new Map<string, Intl.NumberFormat>();

export function speak(language: string | undefined): void {
  isGerman = /^de\b/i.test(language ?? '');
  formats.clear();
}

/** Fills in `{name}`. A phrase with a bar has a singular and a plural, and `n` chooses. */
export function say(phrase: Phrase, values: Readonly<Record<string, string | number>> = {}): string {
  const [singular, plural = singular] = (isGerman ? GERMAN[phrase] : phrase).split('|');
  return (values.n === 1 ? singular : plural).replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name];
    return typeof value === 'number' ? decimal(value) : value;
  });
}

/** For a word from the data, such as a segment's kind. */
export const term = (word: string): string => (Object.hasOwn(GERMAN, word) ? say(word as Phrase) : word);

function formatted(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat(isGerman ? 'de' : 'en', options);
  formats.set(key, format);
  return format.format(value + 0);
}

export const decimal = (value: number, digits = 0): string =>
  formatted(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const significant = (value: number): string =>
  formatted(value, Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 });

/** As on a drawing: kilometres, a plus sign, and metres. */
export function stationText(station: number, digits = 0): string {
  const size = Number(Math.abs(station).toFixed(digits));
  const metres = formatted(size % 1000, { minimumIntegerDigits: 3, minimumFractionDigits: digits });
  return `${station < 0 && size > 0 ? '−' : ''}${Math.floor(size / 1000)}+${metres}`;
}

const MOST_NAMES = 4;

/** The first few, and how many more there are. */
export function some(names: readonly string[]): string {
  const more = names.length > MOST_NAMES ? [say('and {n} more', { n: names.length - MOST_NAMES })] : [];
  return [...names.slice(0, MOST_NAMES), ...more].join(', ');
}

export const fileName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

export const dotted = (...parts: (string | false | null | undefined)[]): string => parts.filter(Boolean).join(' · ');

/** Rules write units in plain letters. */
export const withPowers = (message: string): string =>
  message.replace(/(?<=\d m)[23]\b/g, (power) => (power === '2' ? '²' : '³'));

export const byName = new Intl.Collator(undefined, { numeric: true }).compare;
