import { joined, phrase, type Text } from '../language/phrase.js';
import { ENGLISH, inEnglish, type Phrasebook } from '../language/phrasebook.js';
import { andThen, mapInOrder } from '../maybe-async.js';
import type { OperatorDefinition } from '../registry/definitions.js';
import type { Source } from '../ruleset/source.js';
import type { Condition, Explanation, Leaf } from '../run/decision.js';
import { suggest } from '../suggest.js';
import { formatValue, valuePhrase } from '../values/format.js';
import { describeType, types, type ValueType } from '../values/types.js';
import { parseUnit, type Unit } from '../values/units.js';
import {
  firstUnknown,
  isAbsent,
  isList,
  toList,
  Unknown,
  unworded,
  WrittenMeasure,
  type Value,
} from '../values/value.js';
import { labelOf, noValue, type Context, type Expression } from './context.js';
import { compileOperand } from './operand.js';
import { noticeSlips } from './slips.js';

/** One operator applied to one value. */
export function compileTest(name: string, value: Expression, source: Source, context: Context): Condition {
  if (name === 'exists') return compileExists(value, source, context);
  const { operators } = context.registry;
  const operator = operators.get(name);
  if (!operator) throw source.error(`Unknown test "${name}".${suggest(name, operators.keys())}`, 'key');
  if (operator.accepts && value.type.kind !== 'any' && value.type.kind !== operator.accepts) {
    const needs = operator.accepts === 'number' ? 'numbers' : 'text';
    throw source.error(
      `"${name}" is for ${needs}, but ${inEnglish(value.label)} is ${describeType(value.type)}.`,
      'key',
    );
  }
  if (operator.operand === 'one' && source.isList) {
    throw source.error(`"${name}" takes one value.${name === 'equals' ? ' For a choice of values, use "oneOf".' : ''}`);
  }
  if (operator.wholeList && value.type.kind === 'text' && !value.type.list) {
    throw source.error(
      `"${name}" is for lists, but ${inEnglish(value.label)} is one text. Use "like" with * around it.`,
      'key',
    );
  }
  if (source.isList && source.items().length === 0) throw source.error('This list is empty.');

  const operand = compileOperand(source, operandType(operator, value.type), context);
  noticeSlips(operator, source, context);
  const fixed = operand.constant?.value;
  if (fixed !== undefined && !firstUnknown(fixed)) {
    if (operator.operand === 'range' && toList(fixed).length !== 2)
      throw source.error(`Write "${name}: [lowest, highest]".`);
    const mistake = operator.verify?.(fixed);
    if (mistake) throw source.error(mistake);
  }
  return {
    kind: 'test',
    operator: name,
    value,
    operand,
    judge: (actual, expected) => judge(operator, value, operand, actual, expected),
    explain: (frame, isNegated) =>
      andThen(
        mapInOrder([value, operand], (side) => side.evaluate(frame)),
        ([actual, expected]) => explainTest({ operator, value, actual, expected, isNegated }, context.phrasebook),
      ),
  };
}

function operandType(operator: OperatorDefinition, judged: ValueType): ValueType {
  const list = operator.operand !== 'one';
  if (operator.isPattern) return { kind: 'text', list };
  return judged.kind === 'any' && operator.accepts ? { kind: operator.accepts, list } : { ...judged, list };
}

function judge(
  operator: OperatorDefinition,
  value: Expression,
  operand: Expression,
  actual: Value,
  expected: Value,
): boolean | Unknown {
  const unknownOperand = firstUnknown(expected);
  if (unknownOperand) return unknownOperand;
  if (expected === undefined) return noValue(operand);
  if (operator.operand === 'one' && toList(expected).length !== 1)
    return new Unknown(phrase`${labelOf(operand)} is not a single value`);
  const against = operator.operand === 'one' ? toList(expected)[0] : expected;
  const test = (item: Value): boolean | Unknown => {
    if (item instanceof Unknown) return item;
    const result = operator.test(unworded(item), unworded(against));
    return result instanceof Unknown ? new Unknown(sentenceOf(value, result)) : result;
  };

  if (operator.wholeList && isList(actual)) {
    const known = test(actual.filter((item) => !(item instanceof Unknown)));
    return known === true || (firstUnknown(actual) ?? known);
  }
  const items = toList(actual);
  if (items.length === 0) return noValue(value);
  const results = items.map(test);
  return results.includes(false) ? false : (firstUnknown(results) ?? true);
}

/** An operator's reason completes a sentence that starts with the value's name. */
function sentenceOf(value: Expression, { reason, phrase: predicate }: Unknown): Text {
  // A translation knows a plugin's plain English only as the whole sentence.
  const isPlain = 'text' in predicate && predicate.text === reason;
  return isPlain ? `${inEnglish(value.label)} ${reason}` : phrase`${labelOf(value)} ${predicate}`;
}

function compileExists(value: Expression, source: Source, context: Context): Condition {
  const wanted = compileOperand(source, types.boolean, context).constant?.value;
  if (typeof wanted !== 'boolean') throw source.error('Write "exists: true" or "exists: false".');
  const presence = (found: Value): Value => {
    const items = toList(found);
    if (!wanted && items.some((item) => !isAbsent(item) && !(item instanceof Unknown))) return true;
    if (wanted && (items.length === 0 || items.some(isAbsent))) return false;
    return firstUnknown(items.filter((item) => !isAbsent(item))) ?? wanted;
  };
  const leaf = truthTest(
    { type: types.boolean, label: value.label, evaluate: (frame) => andThen(value.evaluate(frame), presence) },
    (frame, isNegated) =>
      andThen(value.evaluate(frame), (found) => {
        const { say } = context.phrasebook;
        const [label, actual] = [labelOf(value), context.phrasebook.words(valuePhrase(found))];
        const text = isNegated
          ? say('{label} is {actual}, but must have no value', { label, actual })
          : say('{label} is missing', { label });
        return { actual, expected: isNegated ? say('no value') : say('a value'), text, things: [] };
      }),
  );
  return wanted ? leaf : { kind: 'not', child: leaf };
}

/** A test of a yes-or-no fact. Reducing objects to such facts lets thousands of subjects share one verdict. */
export function truthTest(value: Expression, explain: Leaf['explain']): Leaf {
  return {
    kind: 'test',
    operator: 'isTrue',
    value,
    judge: (actual) => (actual instanceof Unknown ? actual : actual === true),
    explain,
  };
}

/** A yes-or-no test whose explanation names the related things that decided it. */
export function testOfThings(value: Expression, explain: Leaf['explain']): Leaf {
  return { ...truthTest(value, explain), namesThings: true };
}

interface Outcome {
  readonly operator: OperatorDefinition;
  readonly value: Expression;
  readonly actual: Value;
  readonly expected: Value;
  readonly isNegated: boolean;
}

/** What was found and what was required. */
function explainTest(outcome: Outcome, phrasebook: Phrasebook): Explanation {
  const { actual, expected } = showBoth(outcome, phrasebook);
  const demand = `${outcome.operator.phrase} {expected}`;
  // A plugin's operator may have no translation, and half a sentence in each language would be worse than English.
  const { say } = phrasebook.has(demand) ? phrasebook : ENGLISH;
  const values = { label: labelOf(outcome.value), actual, demand: say(demand, { expected }) };
  const text = outcome.isNegated
    ? say('{label} is {actual}, but must not {demand}', values)
    : say('{label} is {actual}, but must {demand}', values);
  return { actual, expected, text, things: [] };
}

/** Both sides in the author's unit, with enough digits that a near miss does not look like a hit. */
function showBoth(
  { operator, value: { type }, actual, expected }: Outcome,
  { words }: Phrasebook,
): Pick<Explanation, 'actual' | 'expected'> {
  const written = toList(expected).find((item) => item instanceof WrittenMeasure);
  const unit: Unit | undefined = written?.unit ?? (type.unit ? parseUnit(type.unit) : undefined);
  const limits = toList(expected).map((item) => valuePhrase(item, unit));
  const digits = limits.map(inEnglish).includes(formatValue(actual, unit)) ? 7 : 4;
  return {
    actual: words(valuePhrase(actual, unit, digits)),
    expected: words(operator.operand === 'range' ? joined(limits, 'and') : valuePhrase(expected, unit, digits)),
  };
}
