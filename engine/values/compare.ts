import { joined, phrase, type Text } from '../language/phrase.js';
import { valuePhrase } from './format.js';
import { rivalUnits, usualUnit } from './units.js';
import { amountOf, isThing, Measure, splitQuantity, Term, Unknown, WrittenMeasure, type Value } from './value.js';
import { composed } from './wildcard.js';

/** Allows for rounding in files and unit conversion, relative plus absolute. It is not a building tolerance. */
const ROUNDING = 1e-6;

/** The one numeric comparator: -1, 0 or 1. A reason completes a sentence that starts with the value's name. */
export function compareNumbers(actual: Value, expected: Value): number | Unknown {
  const [a, b] = [amountOf(actual), amountOf(expected)];
  if (a === undefined || b === undefined) return mismatch(actual, expected);
  if (Number.isNaN(a) || Number.isNaN(b)) return new Unknown(phrase`is not a number`);
  if (expected instanceof Measure) {
    if (actual instanceof Measure && actual.dimension !== expected.dimension) return mismatch(actual, expected);
    if (!(actual instanceof Measure) && expected.dimension !== '' && (a !== 0 || rivalUnits(a, expected.dimension))) {
      const example = `"unit: ${usualUnit(expected.dimension).symbol}"`;
      return new Unknown(phrase`is a number without a unit; the rule must say which it has, as in ${example}`);
    }
  } else if (actual instanceof Measure) {
    const units = rivalUnits(b, actual.dimension);
    if (units)
      return new Unknown(phrase`is compared with ${valuePhrase(b)}, which needs a unit such as ${joined(units, 'or')}`);
  }
  const allowance = Number.isFinite(b) ? ROUNDING * Math.abs(b) + ROUNDING : 0;
  return a === b || Math.abs(a - b) <= allowance ? 0 : Math.sign(a - b);
}

export function areEqual(actual: Value, expected: Value): boolean | Unknown {
  if (actual instanceof Term)
    return expected instanceof Term || typeof expected === 'string'
      ? actual.names.includes(String(expected))
      : mismatch(actual, expected);
  if (expected instanceof Term) return areEqual(expected, actual);
  if (typeof actual === 'string' && expected instanceof WrittenMeasure) return actual === expected.text;
  if (typeof actual === 'string' && typeof expected === 'string')
    return actual === expected || composed(actual) === composed(expected);
  if (amountOf(actual) !== undefined) {
    // YAML reads a number with a decimal comma as text.
    const typed = typeof expected === 'string' && /^-?\d+,\d+$/.test(expected) ? splitQuantity(expected) : undefined;
    const order = compareNumbers(actual, typed?.amount ?? expected);
    return order instanceof Unknown ? order : order === 0;
  }
  const comparable = isThing(actual) ? isThing(expected) : typeof actual === typeof expected;
  return comparable ? actual === expected : mismatch(actual, expected);
}

export function mismatch(actual: Value, expected: Value): Unknown {
  return new Unknown(phrase`is ${describe(actual)}, which cannot be compared with ${describe(expected)}`);
}

function describe(value: Value): Text {
  if (typeof value === 'string') return phrase`the text "${value}"`;
  return typeof value === 'number' ? phrase`the number ${valuePhrase(value)}` : valuePhrase(value);
}
