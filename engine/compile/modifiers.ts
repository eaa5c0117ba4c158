import { inEnglish } from '../language/phrasebook.js';
import { phrase } from '../language/phrase.js';
import { andThen } from '../maybe-async.js';
import type { Source } from '../ruleset/source.js';
import { suggest } from '../suggest.js';
import { valuePhrase } from '../values/format.js';
import { describeType, types, type ValueType } from '../values/types.js';
import { dimensionOf, multiplyDimensions, rivalUnits, parseUnit, UNIT_NAMES, usualUnit } from '../values/units.js';
import { amountOf, dimensionOfValue, isAbsent, isList, Measure, measureOrNumber } from '../values/value.js';
import { Unknown, type Value } from '../values/value.js';
import { labelOf, noValue, type Context, type Expression } from './context.js';
import { ARITHMETIC } from './keywords.js';
import { compileOperand } from './operand.js';

type Arithmetic = (typeof ARITHMETIC)[number];

/** Applies one of the keys that adjust a value; other keys leave it as it is. */
export function applyModifier(key: string, source: Source, value: Expression, context: Context): Expression {
  if (key === 'default') return withDefault(value, source, context);
  const arithmetic = ARITHMETIC.find((name) => name === key);
  if (!arithmetic && key !== 'unit' && key !== 'absolute') return value;
  if (value.type.kind !== 'number' && value.type.kind !== 'any') {
    throw source.error(`"${key}" needs a number, but ${inEnglish(value.label)} is ${describeType(value.type)}.`, 'key');
  }
  if (arithmetic) return calculate(arithmetic, value, source, context);
  if (key === 'unit') return withUnit(value, source);
  if (source.value !== true) throw source.error('Write "absolute: true", or leave it out.');
  return mapItems(value, value.type, (item) => {
    const amount = amountOf(item);
    return amount === undefined ? item : measureOrNumber(Math.abs(amount), dimensionOfValue(item));
  });
}

function eachItem(value: Value, map: (item: Value) => Value): Value {
  return isList(value) ? value.map(map) : map(value);
}

function mapItems(value: Expression, type: ValueType, map: (item: Value) => Value): Expression {
  return {
    type,
    label: value.label,
    evaluate: (frame) => andThen(value.evaluate(frame), (found) => eachItem(found, map)),
  };
}

function withDefault(value: Expression, source: Source, context: Context): Expression {
  const fallback = compileOperand(source, { ...value.type, list: false, choices: undefined }, context);
  const choices = value.type.choices && fallback.constant && [...value.type.choices, inEnglish(fallback.label)];
  return {
    type: { ...value.type, choices },
    label: value.label,
    evaluate: (frame) =>
      andThen(value.evaluate(frame), (found) => {
        if (!isAbsent(found) && !(isList(found) && found.some(isAbsent))) return found;
        return andThen(fallback.evaluate(frame), (standIn) =>
          isList(found) && found.length > 0 ? found.map((item) => (isAbsent(item) ? standIn : item)) : standIn,
        );
      }),
  };
}

/** Says which unit a plain number is in. A value that brings its own unit keeps it. */
function withUnit(value: Expression, source: Source): Expression {
  const unit = parseUnit(source.text);
  if (!unit) throw source.error(`Unknown unit "${source.text}".${suggest(source.text, UNIT_NAMES)}`);
  return mapItems(value, { ...types.quantity(unit.symbol), list: value.type.list }, (item) =>
    typeof item === 'number' ? measureOrNumber(item * unit.factor + unit.offset, unit.dimension) : item,
  );
}

function calculate(name: Arithmetic, left: Expression, source: Source, context: Context): Expression {
  const isSum = name === 'plus' || name === 'minus';
  const right = compileOperand(source, { kind: 'number', unit: isSum ? left.type.unit : undefined }, context);
  const rightUnit = right.type.unit ?? (typeof right.constant?.value === 'number' ? '' : undefined);
  let unit = isSum ? left.type.unit : undefined;
  if (!isSum && left.type.unit !== undefined && rightUnit !== undefined) {
    unit = usualUnit(
      multiplyDimensions(dimensionOf(left.type.unit), dimensionOf(rightUnit), name === 'times' ? 1 : -1),
    ).symbol;
  }
  const label = phrase`${left.label} ${{ plus: '+', minus: '-', times: '×', dividedBy: '/' }[name]} ${right.label}`;

  const combine = (a: Value, b: Value): Value => {
    if (a === undefined || b === undefined) return noValue(a === undefined ? left : right);
    if (a instanceof Unknown || b instanceof Unknown) return a instanceof Unknown ? a : b;
    const [x, y] = [amountOf(a), amountOf(b)];
    const unitsClash =
      isSum &&
      (b instanceof Measure ? x !== 0 && dimensionOfValue(a) !== b.dimension : rivalUnits(y ?? 0, dimensionOfValue(a)));
    if (x === undefined || y === undefined || unitsClash || (name === 'dividedBy' && y === 0)) {
      return new Unknown(
        phrase`${labelOf({ label })} cannot be worked out from ${valuePhrase(a)} and ${valuePhrase(b)}`,
      );
    }
    if (isSum) return measureOrNumber(name === 'plus' ? x + y : x - y, dimensionOfValue(a) || dimensionOfValue(b));
    const dimension = multiplyDimensions(dimensionOfValue(a), dimensionOfValue(b), name === 'times' ? 1 : -1);
    return measureOrNumber(name === 'times' ? x * y : x / y, dimension);
  };
  return {
    type: { kind: 'number', unit, list: left.type.list },
    label,
    evaluate: (frame) =>
      andThen(left.evaluate(frame), (a) =>
        andThen(right.evaluate(frame), (b) => eachItem(a, (item) => combine(item, b))),
      ),
  };
}
