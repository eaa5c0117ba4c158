import { inEnglish } from '../language/phrasebook.js';
import { joined } from '../language/phrase.js';
import { andThen, mapInOrder } from '../maybe-async.js';
import { RulesetError } from '../ruleset/problem.js';
import type { Source } from '../ruleset/source.js';
import { commonType, describeType, type ValueType } from '../values/types.js';
import { dimensionOf } from '../values/units.js';
import { toList, Unknown, type Value } from '../values/value.js';
import { constant, noValue, type Context, type Expression } from './context.js';
import { compileLiteral, dereference } from './literal.js';
import { compilePath } from './path.js';
import { compileValue } from './value.js';

/** What stands to the right of a key: a plain value, `$parameter`, another fact, or a list of these. */
export function compileOperand(written: Source, expected: ValueType, context: Context): Expression {
  const source = dereference(written, context);
  if (source instanceof Unknown) return constant(source, expected, written.text);
  if (expected.list) return compileList(source, { ...expected, list: false }, context);
  if (!source.isMap && (source.isList || expected.kind !== 'thing')) return compileLiteral(source, expected, context);

  const expression = source.isMap ? compileValue(source, context) : compileThing(source, expected, context);
  if (!fits(expression.type, expected, context)) {
    throw source.error(
      `Expected ${describeType(expected)} here, but ${inEnglish(expression.label)} is ${describeType(expression.type)}.`,
    );
  }
  return expression;
}

/** Text beside an object is a path to another object, but is often meant as a name. */
function compileThing(source: Source, expected: ValueType, context: Context): Expression {
  try {
    return compilePath(source, context);
  } catch (error) {
    if (!(error instanceof RulesetError)) throw error;
    const advice = `Here ${describeType(expected)} is expected. To compare names, add .Name to the path before it.`;
    throw new RulesetError(error.problems.map((problem) => ({ ...problem, message: `${problem.message} ${advice}` })));
  }
}

function compileList(source: Source, itemType: ValueType, context: Context): Expression {
  const items = source.items().map((item) => {
    const target = dereference(item, context);
    const isNestedList = !(target instanceof Unknown) && target.isList;
    return compileOperand(item, { ...itemType, list: isNestedList }, context);
  });
  const type = { ...commonType(items.map((item) => item.type)), list: true };
  const label = joined(items.map((item) => item.label));
  const flatten = (values: Value[]): Value[] =>
    values.flatMap((value, index) => toList(value ?? noValue(items[index])));
  if (items.every((item) => item.constant))
    return constant(flatten(items.map((item) => item.constant?.value)), type, label);
  return {
    type,
    label,
    evaluate: (frame) =>
      andThen(
        mapInOrder(items, (item) => item.evaluate(frame)),
        flatten,
      ),
  };
}

function fits(actual: ValueType, expected: ValueType, { registry }: Context): boolean {
  if (actual.kind === 'any' || expected.kind === 'any') return true;
  if (actual.kind !== expected.kind) return false;
  if (actual.unit !== undefined && expected.unit !== undefined)
    return dimensionOf(actual.unit) === dimensionOf(expected.unit);
  return registry.overlaps(actual.classes, expected.classes);
}
