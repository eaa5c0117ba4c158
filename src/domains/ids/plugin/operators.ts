import {
  amountOf,
  dimensionOfValue,
  Measure,
  mismatch,
  phrase,
  toList,
  Unknown,
  WrittenMeasure,
  type OperatorDefinition,
  type Value,
} from '../../../public/core.js';
import { findDataType } from '../data-types.js';
import { BOOLEANS, numberIn, timeIn } from '../literals.js';
import { matchesPattern, mistakeInPattern } from '../pattern.js';
import { columnsOf, Stated, type Column, type Plain } from './stated.js';

type Verdict = boolean | Unknown;
type Test = OperatorDefinition['test'];

const TOLERANCE = 1e-6;

const some = (verdicts: readonly Verdict[]): Verdict => verdicts.includes(true) || (verdicts.find(Boolean) ?? false);

/** The edge itself counts as equal, so the error of working it out is allowed for. */
function isClose(actual: number, wanted: number): boolean {
  const allowance = TOLERANCE * Math.abs(wanted) + TOLERANCE;
  return Math.abs(actual - wanted) <= allowance + 4 * Number.EPSILON * Math.max(Math.abs(actual), allowance);
}

/** Judges the columns that a limit's unit fits. A limit without a unit is in SI units. */
function inColumns(actual: Value, operand: Value, holds: (column: Column) => boolean): Verdict {
  const columns = columnsOf(actual);
  if (!(operand instanceof Measure)) return columns.some(holds);
  const fitting = columns.filter(({ values: [first] }) => [operand.dimension, ''].includes(dimensionOfValue(first)));
  return fitting.length === 0 && columns.length === 1 ? mismatch(actual, operand) : fitting.some(holds);
}

/** IDS writes every value as text, and reads it as the type that the model has. */
function holdsValue({ values, dataType = '', range }: Column, operand: Value): boolean {
  const text = operand instanceof WrittenMeasure ? operand.text : String(operand);
  const wanted = amountOf(operand) ?? numberIn(text);
  const isEqual = (value: Plain): boolean => {
    if (typeof value === 'string') return value === text;
    if (typeof value === 'boolean') return value === BOOLEANS.get(text);
    const amount = amountOf(value) ?? NaN;
    if (wanted === undefined) return false;
    return /Integer$|CountMeasure$/.test(dataType) ? amount === wanted : isClose(amount, wanted);
  };
  if (values.some(isEqual)) return true;
  const [lower = NaN, upper = NaN] = [amountOf(range?.lower), amountOf(range?.upper)];
  return range?.setPoint === undefined && wanted !== undefined && lower <= wanted && wanted <= upper;
}

const hasValue: Test = (actual, operand) =>
  some(toList(operand).map((item) => inColumns(actual, item, (column) => holdsValue(column, item))));

function bound(name: string, phrase: string, holds: (value: number, limit: number) => boolean): OperatorDefinition {
  const end = name.startsWith('min') ? 'lower' : 'upper';
  const limitOf = (operand: Value): number | undefined => amountOf(operand) ?? numberIn(String(operand));
  return {
    name,
    phrase: `be ${phrase}`,
    description: `All its values are ${phrase} this number or date, with no allowance for rounding.`,
    operand: 'one',
    verify: (operand) =>
      (limitOf(operand) ?? timeIn(operand)) === undefined
        ? 'Expected a number or a date here, such as 3, 120 mm or 2030-12-31.'
        : undefined,
    test(actual, operand) {
      const measure = limitOf(operand) === undefined ? timeIn : amountOf;
      const limit = limitOf(operand) ?? timeIn(operand) ?? NaN;
      return inColumns(actual, operand, ({ values, range }) => {
        if (values.length === 0 || (range && range[end] === undefined)) return false;
        return values.every((value) => holds(measure(value) ?? NaN, limit));
      });
    },
  };
}

const textsOf = (actual: Value): string[] =>
  columnsOf(actual).flatMap(({ values }) => values.filter((value) => typeof value === 'string'));

function length(name: string, phrase: string, holds: (length: number, limit: number) => boolean): OperatorDefinition {
  return {
    name,
    phrase: `have a length of ${phrase}`,
    description: `One of its values is text with ${phrase} this many characters.`,
    operand: 'one',
    verify: (operand) => (/^\d+$/.test(String(operand)) ? undefined : 'Expected a whole number of characters here.'),
    test: (actual, operand) => textsOf(actual).some((text) => holds([...text].length, Number(operand))),
  };
}

export const OPERATORS: readonly OperatorDefinition[] = [
  {
    name: 'hasValue',
    phrase: 'be',
    description: 'One of its values is this one, read as text, number or yes-or-no to suit the model.',
    operand: 'one',
    isVerbatim: true,
    test: hasValue,
  },
  {
    name: 'hasValueIn',
    phrase: 'be one of',
    description: 'One of its values is in the list, compared as by hasValue.',
    operand: 'list',
    isVerbatim: true,
    test: hasValue,
  },
  {
    name: 'hasDataType',
    phrase: 'have the data type',
    description: 'Is stored as this IFC data type, or as one of these. For propertyValue and attributeValue.',
    operand: 'list',
    isPattern: true,
    verify(operand) {
      const unknown = toList(operand).find((name) => !findDataType(String(name)));
      return unknown === undefined ? undefined : `IFC has no data type "${String(unknown)}". Write it like IfcLabel.`;
    },
    test(actual, operand) {
      if (!(actual instanceof Stated)) return new Unknown(phrase`has no data type here; read it with "propertyValue"`);
      const wanted = toList(operand).map((name) => String(name).toUpperCase());
      return actual.columns.some(({ dataType = '' }) => wanted.includes(dataType.toUpperCase()));
    },
  },
  {
    name: 'xsdPattern',
    phrase: 'match',
    description: 'One of its values is text that as a whole matches an XML Schema pattern, or any of a list.',
    operand: 'list',
    isPattern: true,
    isVerbatim: true,
    verify: (operand) => toList(operand).map(String).map(mistakeInPattern).find(Boolean),
    test: (actual, operand) => some(textsOf(actual).map((text) => matchesPattern(text, toList(operand).map(String)))),
  },
  bound('minInclusive', 'at least', (value, limit) => value >= limit),
  bound('maxInclusive', 'at most', (value, limit) => value <= limit),
  bound('minExclusive', 'above', (value, limit) => value > limit),
  bound('maxExclusive', 'below', (value, limit) => value < limit),
  length('minLength', 'at least', (count, limit) => count >= limit),
  length('maxLength', 'at most', (count, limit) => count <= limit),
];
