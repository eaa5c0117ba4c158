import { asPhrase, phrase, type Phrase, type Text } from '../language/phrase.js';
import { inEnglish } from '../language/phrasebook.js';
import type { Results } from '../registry/definitions.js';
import { parseUnit, type Dimension, type Unit } from './units.js';

/** Anything that a rule can be about. */
export interface Thing {
  readonly className: string;
  /** How a message names it. */
  readonly label: string;
  /** The label for any language, where it has words of its own. */
  readonly labelPhrase?: Text;
  /** The thing as findings and messages show it, where that depends on what actions gave. */
  shownWith?(results: Results): Thing;
}

/** Both labels of a thing. */
export function labelled(labelPhrase: Text): Required<Pick<Thing, 'label' | 'labelPhrase'>> {
  return { label: inEnglish(labelPhrase), labelPhrase };
}

/** A number in SI units, with its dimension. */
export class Measure {
  constructor(
    readonly si: number,
    readonly dimension: Dimension,
  ) {}
}

/** A measure as a rule's author wrote it, so that messages can answer in the same unit. */
export class WrittenMeasure extends Measure {
  constructor(
    readonly text: string,
    amount: number,
    readonly unit: Unit,
  ) {
    super(amount * unit.factor + unit.offset, unit.dimension);
  }
}

/** A name that also answers to other names. */
export class Term {
  readonly names: readonly string[];

  constructor(name: string, aliases: readonly string[]) {
    this.names = [name, ...aliases];
  }

  toString(): string {
    return this.names[0];
  }
}

/** A text that a fact gives for messages. Rules compare its English, and a message shows it in the run's language. */
export class Worded extends Term {
  readonly phrase: Phrase;

  constructor(text: Text) {
    super(inEnglish(text), []);
    this.phrase = phrase`${text}`;
  }
}

/** Tests and actions get a worded text as the plain string that it stands for. */
export function unworded(value: Value): Value {
  if (isList(value)) return value.some((item) => item instanceof Worded) ? value.map(unworded) : value;
  return value instanceof Worded ? String(value) : value;
}

/** A value that could not be worked out. It makes a condition neither true nor false. */
export class Unknown {
  /** Why, in English. */
  readonly reason: string;
  readonly #phrase: Text;

  constructor(reason: Text) {
    this.reason = inEnglish(reason);
    this.#phrase = reason;
  }

  /** Why, for any language. Pass this on, rather than `reason`. */
  get phrase(): Phrase {
    return asPhrase('reason', this.#phrase);
  }
}

/** An error whose message becomes a reason where it is caught. */
export class ReasonError extends Error {
  readonly phrase: Phrase;

  constructor(reason: Text = '', options?: ErrorOptions) {
    super(inEnglish(reason), options);
    this.phrase = asPhrase('reason', reason);
  }
}

/** A value that the input does not hold. Unlike other unknowns, `exists` and `default` can act on it. */
export class Missing extends Unknown {}

export type Value = undefined | string | number | boolean | Measure | Term | Unknown | Thing | readonly Value[];

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

export function isThing(value: Value): value is Thing {
  return typeof value === 'object' && 'className' in value;
}

export function toList(value: Value): readonly Value[] {
  if (value === undefined) return [];
  return isList(value) ? value : [value];
}

export function isAbsent(value: Value): boolean {
  if (value === undefined || value instanceof Missing) return true;
  if (typeof value === 'string') return value.trim() === '';
  return isList(value) && value.every(isAbsent);
}

/** Of several, one that is more than missing comes first, since `default` and `ifMissing` must not cover it up. */
export function firstUnknown(value: Value): Unknown | undefined {
  if (!isList(value)) return value instanceof Unknown ? value : undefined;
  const unknowns = value.filter((item) => item instanceof Unknown);
  return unknowns.find((item) => !(item instanceof Missing)) ?? unknowns[0];
}

export function amountOf(value: Value): number | undefined {
  if (typeof value === 'number') return value;
  return value instanceof Measure ? value.si : undefined;
}

export function dimensionOfValue(value: Value): Dimension {
  return value instanceof Measure ? value.dimension : '';
}

export function measureOrNumber(si: number, dimension: Dimension): Measure | number {
  return dimension === '' ? si : new Measure(si, dimension);
}

// A comma before exactly three digits could be a thousands separator, so it is not read as a decimal comma.
const QUANTITY = /^([-+]?(?:0,\d+|\d+,(?!\d{3}(?!\d))\d+|\d*\.?\d+(?:[eE][-+]?\d+)?))\s*(.*)$/;

/** The number and the unit's text in `120 mm`. */
export function splitQuantity(text: string): { amount: number; symbol: string } | undefined {
  const match = QUANTITY.exec(text.trim());
  const amount = Number(match?.[1].replace(',', '.'));
  return match && Number.isFinite(amount) ? { amount, symbol: match[2] } : undefined;
}

export function parseQuantity(text: string): { measure: WrittenMeasure; unit: Unit } | undefined {
  const parts = splitQuantity(text);
  const unit = parts?.symbol ? parseUnit(parts.symbol) : undefined;
  if (!parts || !unit || !Number.isFinite(parts.amount * unit.factor)) return undefined;
  return { measure: new WrittenMeasure(text, parts.amount, unit), unit };
}
