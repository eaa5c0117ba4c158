import { ENGLISH, type Phrasebook } from '../language/phrasebook.js';
import type { OperatorDefinition } from '../registry/definitions.js';
import type { Explanation } from '../run/decision.js';
import { formatValue } from '../values/format.js';
import { parseUnit, type Unit } from '../values/units.js';
import { toList, WrittenMeasure, type Value } from '../values/value.js';
import type { Expression } from './context.js';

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
  const phrase = `${outcome.operator.phrase} {expected}`;
  // A plugin's operator may have no translation, and half a sentence in each language would be worse than English.
  const { say, translate } = phrasebook.has(phrase) ? phrasebook : ENGLISH;
  const values = { label: translate('label', outcome.value.label), actual, demand: say(phrase, { expected }) };
  const text = outcome.isNegated
    ? say('{label} is {actual}, but must not {demand}', values)
    : say('{label} is {actual}, but must {demand}', values);
  return { actual, expected, text, things: [] };
}

/** Both sides in the author's unit, with enough digits that a near miss does not look like a hit. */
function showBoth(
  { operator, value: { type }, actual, expected }: Outcome,
  phrasebook: Phrasebook,
): Pick<Explanation, 'actual' | 'expected'> {
  const written = toList(expected).find((item) => item instanceof WrittenMeasure);
  const unit: Unit | undefined = written?.unit ?? (type.unit ? parseUnit(type.unit) : undefined);
  const limits = toList(expected).map((item) => formatValue(item, unit));
  const digits = limits.includes(formatValue(actual, unit)) ? 7 : 4;
  return {
    actual: formatValue(actual, unit, digits, phrasebook),
    expected:
      operator.operand === 'range'
        ? limits.join(` ${phrasebook.say('and')} `)
        : formatValue(expected, unit, digits, phrasebook),
  };
}
