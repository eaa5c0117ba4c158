import { andThen } from '../maybe-async.js';
import type { Source } from '../ruleset/source.js';
import { identityOf } from '../values/identity.js';
import { describeType, types } from '../values/types.js';
import { amountOf, dimensionOfValue, firstUnknown, isAbsent, measureOrNumber } from '../values/value.js';
import { Missing, toList, Unknown, type Value } from '../values/value.js';
import type { Expression } from './context.js';
import type { AGGREGATES } from './keywords.js';

const COMBINE = { sum: (a: number, b: number): number => a + b, min: Math.min, max: Math.max };

/** Turns a list into its count, sum, least or greatest value, or its distinct values. */
export function aggregate(name: (typeof AGGREGATES)[number], list: Expression, source: Source): Expression {
  const over =
    (reduce: (value: Value) => Value): Expression['evaluate'] =>
    (frame) =>
      andThen(list.evaluate(frame), reduce);
  if (name === 'count') return { type: types.number, label: `the number of ${list.label}`, evaluate: over(count) };
  if (name === 'distinct') {
    const distinct = (value: Value): Value => [
      ...new Map(toList(value).map((item) => [identityOf(item), item])).values(),
    ];
    return { type: list.type, label: `different ${list.label}`, evaluate: over(distinct) };
  }
  if (list.type.kind !== 'number' && list.type.kind !== 'any') {
    throw source.error(`"${name}" needs numbers, but ${list.label} is ${describeType(list.type)}.`);
  }

  const reduce = (value: Value): Value => {
    const items = toList(value);
    // Even a sum of nothing has no value: a wall without layers is not thin. "default: 0" says where it is zero.
    if (items.length === 0) return new Missing(`${list.label} has no value`);
    const unknown = firstUnknown(items);
    if (unknown) return unknown;
    const dimension = items.map(dimensionOfValue).find(Boolean) ?? '';
    const isOfKind = (item: Value): boolean => item === 0 || dimensionOfValue(item) === dimension;
    const amounts = items.flatMap((item) => (isOfKind(item) ? (amountOf(item) ?? []) : []));
    if (amounts.length < items.length) return new Unknown(`${list.label} is not all numbers of one kind`);
    return measureOrNumber(
      amounts.reduce((a, b) => COMBINE[name](a, b)),
      dimension,
    );
  };
  const word = { sum: 'the sum of', min: 'the least', max: 'the greatest' }[name];
  return { type: { kind: 'number', unit: list.type.unit }, label: `${word} ${list.label}`, evaluate: over(reduce) };
}

/** The first or last item of a list. With an unknown item, the order is unknown too. */
export function endOf(list: Expression, end: 'first' | 'last', source: Source): Expression {
  if (!list.type.list && list.type.kind !== 'any') {
    throw source.error(`"${end}" picks from a list, but ${list.label} is ${describeType(list.type)}.`);
  }
  return {
    type: { ...list.type, list: false },
    label: `${list.label}.${end}`,
    evaluate: (frame) =>
      andThen(list.evaluate(frame), (found) => {
        const items = toList(found);
        // Facts put what they could not find at the end of their list, whatever place it had.
        const doubt = firstUnknown(items);
        return doubt && !(doubt instanceof Missing) ? doubt : items.at(end === 'first' ? 0 : -1);
      }),
  };
}

function count(value: Value): Value {
  const items = toList(value).filter((item) => !(item instanceof Missing) && !isAbsent(item));
  return firstUnknown(items) ?? items.length;
}
