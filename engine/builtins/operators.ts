import type { OperatorDefinition } from '../registry/definitions.js';
import { areEqual, compareNumbers, mismatch } from '../values/compare.js';
import { matchesWhole } from '../values/pattern.js';
import { amountOf, Term, toList, Unknown } from '../values/value.js';
import { fitsWildcard } from '../values/wildcard.js';

type Test = OperatorDefinition['test'];

function ordered(holds: (order: number) => boolean): Test {
  return (actual, operand) => {
    const order = compareNumbers(actual, operand);
    return order instanceof Unknown ? order : holds(order);
  };
}

function negated(test: Test): Test {
  return (actual, operand) => {
    const result = test(actual, operand);
    return result instanceof Unknown ? result : !result;
  };
}

/** A list may mix kinds of value, so a mismatch only matters when nothing in it was comparable. */
function anyMatch(results: (boolean | Unknown)[]): boolean | Unknown {
  if (results.includes(true)) return true;
  return results.includes(false) ? false : (results[0] ?? false);
}

function textMatch(fits: (text: string, pattern: string) => boolean | Unknown): Test {
  return (actual, operand) => {
    const texts = actual instanceof Term ? actual.names : typeof actual === 'string' ? [actual] : undefined;
    if (!texts) return mismatch(actual, toList(operand)[0]);
    let answer: false | Unknown = false;
    for (const pattern of toList(operand)) {
      for (const text of texts) {
        const result = fits(text, String(pattern));
        if (result === true) return true;
        answer ||= result;
      }
    }
    return answer;
  };
}

const atLeast = ordered((order) => order >= 0);
const atMost = ordered((order) => order <= 0);
const oneOf: Test = (actual, operand) => anyMatch(toList(operand).map((item) => areEqual(actual, item)));
const like = textMatch((text, pattern) => fitsWildcard(text.toLowerCase(), pattern.toLowerCase()));

const numeric = { accepts: 'number', operand: 'one' } as const;
const pattern = { accepts: 'text', operand: 'list', isPattern: true } as const;

export const OPERATORS: readonly OperatorDefinition[] = [
  { name: 'equals', phrase: 'be', description: 'Is the same value.', operand: 'one', test: areEqual },
  {
    name: 'notEquals',
    phrase: 'differ from',
    description: 'Is another value.',
    operand: 'one',
    test: negated(areEqual),
  },
  { name: 'atLeast', phrase: 'be at least', description: 'Is this number or more.', ...numeric, test: atLeast },
  { name: 'atMost', phrase: 'be at most', description: 'Is this number or less.', ...numeric, test: atMost },
  { name: 'above', phrase: 'be above', description: 'Is more than this number.', ...numeric, test: negated(atMost) },
  { name: 'below', phrase: 'be below', description: 'Is less than this number.', ...numeric, test: negated(atLeast) },
  {
    name: 'between',
    phrase: 'be between',
    description: 'Lies in a range, both ends included.',
    accepts: 'number',
    operand: 'range',
    verify(operand) {
      const [low = 0, high = 0] = toList(operand).map(amountOf);
      return low > high ? 'The lower end of the range must come first.' : undefined;
    },
    test(actual, operand) {
      const [low, high] = toList(operand);
      const reachesLow = atLeast(actual, low);
      return reachesLow === true ? atMost(actual, high) : reachesLow;
    },
  },
  { name: 'oneOf', phrase: 'be one of', description: 'Is in the list.', operand: 'list', test: oneOf },
  { name: 'noneOf', phrase: 'be none of', description: 'Is not in the list.', operand: 'list', test: negated(oneOf) },
  {
    name: 'includes',
    phrase: 'include',
    description: 'At least one of its values is this one, or one of these.',
    operand: 'list',
    wholeList: true,
    test: (actual, operand) => anyMatch(toList(actual).map((item) => oneOf(item, operand))),
  },
  { name: 'like', phrase: 'be like', description: 'Fits a pattern with * and ?, in any case.', ...pattern, test: like },
  {
    name: 'notLike',
    phrase: 'be unlike',
    description: 'Fits none of the patterns.',
    ...pattern,
    test: negated(like),
  },
  {
    name: 'matches',
    phrase: 'match',
    description: 'The whole text matches a regular expression.',
    ...pattern,
    verify(operand) {
      try {
        toList(operand).forEach((source) => new RegExp(String(source)));
        return undefined;
      } catch (error) {
        return `${(error as Error).message}. For simple patterns with *, use "like".`;
      }
    },
    test: textMatch(matchesWhole),
  },
];
