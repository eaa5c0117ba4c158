import { usualUnit, type Dimension } from '../values/units.js';

/** A template with its values, not yet in any language. It is plain data, so it survives JSON and other threads. */
export type Phrase = Template | Numeral | Series | Topical;

/** What people will read. A string is shown as it is, such as a name from the model. */
export type Text = string | Phrase;

/** The English around the values, which also finds the translation. */
export interface Template {
  readonly parts: readonly string[];
  readonly values: readonly Text[];
}

/** Digits with a decimal point. */
interface Numeral {
  readonly digits: string;
}

interface Series {
  readonly items: readonly Text[];
  readonly separator: string;
}

/** A text that the entries under a topic apply to. Here a string is English, such as the plain reason of a plugin. */
interface Topical {
  readonly topic: Topic;
  readonly text: Text;
}

/** The kinds of finished English. They are kept apart so that a property named "line" is not taken for a term. */
export const TOPICS = ['reason', 'label', 'fault', 'term', 'rule', 'demand'] as const;
export type Topic = (typeof TOPICS)[number];

export type PhraseValue =
  Text | number | { readonly si: number; readonly dimension: Dimension } | readonly PhraseValue[];

/** A tag for template literals: phrase`its opening #${id} is ${width} wide`. */
export function phrase(parts: TemplateStringsArray, ...values: PhraseValue[]): Phrase {
  return { parts, values: values.map(toText) };
}

export function toText(value: PhraseValue): Text {
  if (typeof value === 'number') return { digits: String(value) };
  if (typeof value !== 'object' || value === null) return String(value);
  if (isPhrase(value)) return value;
  if (!('si' in value)) return Array.isArray(value) ? joined(value) : String(value);
  const { offset, factor, symbol } = usualUnit(value.dimension);
  return withUnit(significant((value.si - offset) / factor), symbol);
}

export function isPhrase(value: unknown): value is Phrase {
  if (typeof value !== 'object' || value === null || 'className' in value) return false;
  return ('parts' in value && 'values' in value) || 'digits' in value || 'separator' in value || 'topic' in value;
}

/** Several in a row. A separator that is a word, such as `or`, is translated and gets its spaces. */
export function joined(items: readonly PhraseValue[], separator = ', '): Phrase {
  return { items: items.map(toText), separator };
}

/** A word from a fixed set that is known only at run time, such as the kind of a curve. */
export function term(english: string): Phrase {
  return { topic: 'term', text: english };
}

/** Puts a text under a topic, so that a translation's patterns may recognise its English. */
export function asPhrase(topic: Topic, text: Text): Phrase {
  return typeof text === 'object' && 'topic' in text && text.topic === topic ? text : { topic, text };
}

/** A number with so many decimals. */
export function fixed(value: number, decimals: number): Phrase {
  return { digits: value.toFixed(decimals) };
}

/** A number rounded to significant digits, but never before the decimal point. */
export function significant(value: number, digits = 4): Phrase {
  return { digits: String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits))) };
}

export function withUnit(number: Phrase, symbol: string): Phrase {
  return symbol ? phrase`${number} ${symbol}` : number;
}
