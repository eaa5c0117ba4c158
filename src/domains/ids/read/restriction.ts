import { childOf, childrenOf, type XmlElement } from '../../../public/core.js';
import { numberIn, timeIn } from '../literals.js';
import { matchesPattern, mistakeInPattern, patternFor } from '../pattern.js';
import type { IdsDocument } from './document.js';
import { BOUNDS, LENGTHS } from './grammar.js';

/** A simple value or a restriction. A value must be one of `values`, match one of `patterns`, and keep every limit. */
export interface Restriction {
  readonly element: XmlElement;
  readonly values: readonly string[];
  readonly patterns: readonly string[];
  /** By the name of their test. */
  readonly bounds: readonly (readonly [string, string])[];
  readonly lengths: readonly (readonly [string, number])[];
}

export function readRestriction(element: XmlElement, document: IdsDocument): Restriction {
  const simple = childOf(element, 'simpleValue');
  if (simple) return { element: simple, values: [simple.text], patterns: [], bounds: [], lengths: [] };
  const restriction = childOf(element, 'restriction');
  const read = (name: string, mistakeIn: (value: string) => string | false | undefined): string[] =>
    childrenOf(restriction, name).flatMap((limit) => {
      const { value = '' } = limit.attributes;
      const mistake = mistakeIn(value);
      if (mistake) document.refuse(limit, mistake);
      return mistake ? [] : value;
    });
  const notABound = (value: string): string | false =>
    (numberIn(value) ?? timeIn(value.trim())) === undefined &&
    `"${value}" is neither a number nor a date. Write it like 1.5, in SI units, or like 2030-12-31.`;
  const notALength = (value: string): string | false =>
    !/^\s*\+?\d{1,9}\s*$/.test(value) && `"${value}" is not a number of characters. Write a whole number.`;
  return {
    element: restriction ?? element,
    values: [...new Set(read('enumeration', () => false))],
    patterns: read('pattern', mistakeInPattern),
    bounds: BOUNDS.flatMap((name) => read(name, notABound).map((value) => [name, value.trim()] as const)),
    lengths: LENGTHS.flatMap((name) =>
      read(name, notALength).flatMap((value) =>
        (name === 'length' ? ['minLength', 'maxLength'] : [name]).map((test) => [test, Number(value)] as const),
      ),
    ),
  };
}

/** Whether a name meets a restriction. */
export function admits({ values, patterns, lengths }: Restriction, name: string): boolean {
  return (
    (values.length === 0 || values.includes(name)) &&
    (patterns.length === 0 || matchesPattern(name, patterns) === true) &&
    lengths.every(([test, limit]) => (test === 'minLength' ? [...name].length >= limit : [...name].length <= limit))
  );
}

/** The rule language reads `$name` as a parameter. */
export const isReserved = (text: string): boolean => /^\$[A-Za-z][\w-]*$/.test(text);

export const safePattern = (pattern: string): string => (isReserved(pattern) ? `(${pattern})` : pattern);

export const oneOrAll = <Item>(items: readonly Item[]): Item | readonly Item[] =>
  items.length === 1 ? items[0] : items;

/** The options by which a fact looks for names: `key` with a list of them, or `keyPattern`. */
export function nameOptions(key: string, restriction: Restriction, document: IdsDocument): Record<string, unknown> {
  const { element, values, patterns, bounds, lengths } = restriction;
  const names = values.filter((name) => admits(restriction, name));
  if (bounds.length > 0) document.refuse(element, 'A name has no upper or lower bound. Use a pattern or a list.');
  if (values.length > 0 && names.length === 0) {
    document.refuse(element, 'None of the listed names meets the rest of this restriction. Remove one part of it.');
  }
  if (values.length > 0) {
    return names.some(isReserved) ? { [`${key}Pattern`]: oneOrAll(names.map(patternFor)) } : { [key]: oneOrAll(names) };
  }
  if (patterns.length > 0 && lengths.length > 0) {
    document.refuse(element, 'A name cannot have both a pattern and a length here. Put the length into the pattern.');
  }
  const { minLength = 0, maxLength = '' } = Object.fromEntries<number | undefined>(lengths);
  return {
    [`${key}Pattern`]: patterns.length > 0 ? oneOrAll(patterns.map(safePattern)) : `.{${minLength},${maxLength}}`,
  };
}
