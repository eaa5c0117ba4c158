import { inEnglish } from '../language/phrasebook.js';
import { phrase } from '../language/phrase.js';
import { andThen } from '../maybe-async.js';
import type { Source } from '../ruleset/source.js';
import { identityOf } from '../values/identity.js';
import { describeType, types } from '../values/types.js';
import { amountOf, dimensionOfValue, firstUnknown, isAbsent, measureOrNumber } from '../values/value.js';
import { Missing, toList, Unknown, type Value } from '../values/value.js';
import { labelOf, noValue, type Expression } from './context.js';
import type { AGGREGATES } from './keywords.js';

const COMBINE = { sum: (a: number, b: number): number => a + b, min: Math.min, max: Math.max };

/** Turns a list into its count, sum, least or greatest value, or its distinct values. */
export function aggregate(name: (typeof AGGREGATES)[number], list: Expression, source: Source): Expression {
  const over =
    (reduce: (value: Value) => Value): Expression['evaluate'] =>
    (frame) =>
      andThen(list.evaluate(frame), reduce);
  if (name === 'count')
    return { type: types.number, label: phrase`the number of ${labelOf(list)}`, evaluate: over(count) };
  if (name === 'distinct') {
    const distinct = (value: Value): Value => [
      ...new Map(toList(value).map((item) => [identityOf(item), item])).values(),
    ];
    return { type: list.type, label: phrase`different ${labelOf(list)}`, evaluate: over(distinct) };
  }
  if (list.type.kind !== 'number' && list.type.kind !== 'any') {
    throw source.error(`"${name}" needs numbers, but ${inEnglish(list.label)} is ${describeType(list.type)}.`);
  }

  const reduce = (value: Value): Value => {
    const items = toList(value);
    // Even a sum of nothing has no value: a wall without layers is not thin. "default: 0" says where it is zero.
    if (items.length === 0) return noValue(list);
    const unknown = firstUnknown(items);
    if (unknown) return unknown;
    const dimension = items.map(dimensionOfValue).find(Boolean) ?? '';
    const isOfKind = (item: Value): boolean => item === 0 || dimensionOfValue(item) === dimension;
    const amounts = items.flatMap((item) => (isOfKind(item) ? (amountOf(item) ?? []) : []));
    if (amounts.length < items.length) return new Unknown(phrase`${labelOf(list)} is not all numbers of one kind`);
    return measureOrNumber(
      amounts.reduce((a, b) => COMBINE[name](a, b)),
      dimension,
    );
  };
  const of = labelOf(list);
  const label = { sum: phrase`the sum of ${of}`, min: phrase`the least ${of}`, max: phrase`the greatest ${of}` }[name];
  return { type: { kind: 'number', unit: list.type.unit }, label, evaluate: over(reduce) };
}

/** The first or last item of a list. With an unknown item, the order is unknown too. */
export function endOf(list: Expression, end: 'first' | 'last', source: Source): Expression {
  if (!list.type.list && list.type.kind !== 'any') {
    throw source.error(`"${end}" picks from a list, but ${inEnglish(list.label)} is ${describeType(list.type)}.`);
  }
  return {
    type: { ...list.type, list: false },
    label: phrase`${list.label}.${end}`,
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
