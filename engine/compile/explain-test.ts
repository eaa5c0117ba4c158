import { joined } from '../language/phrase.js';
import { ENGLISH, inEnglish, type Phrasebook } from '../language/phrasebook.js';
import type { OperatorDefinition } from '../registry/definitions.js';
import type { Explanation } from '../run/decision.js';
import { formatValue, valuePhrase } from '../values/format.js';
import { parseUnit, type Unit } from '../values/units.js';
import { toList, WrittenMeasure, type Value } from '../values/value.js';
import { labelOf, type Expression } from './context.js';

interface Outcome {
  readonly operator: OperatorDefinition;
  readonly value: Expression;
  readonly actual: Value;
  readonly expected: Value;
  readonly isNegated: boolean;
}

/** What was found and what was required. */
export function explainTest(outcome: Outcome, phrasebook: Phrasebook): Explanation {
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
