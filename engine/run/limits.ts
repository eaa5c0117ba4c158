import { inEnglish } from '../language/phrasebook.js';
import type { Rule } from '../compile/rule.js';
import { usualUnit } from '../values/units.js';
import { amountOf, dimensionOfValue } from '../values/value.js';
import type { Condition, Leaf } from './decision.js';
import type { Frame } from './frame.js';

/** A number that a rule has held to a limit, whether it passed or failed. Both are in SI units. */
export interface Limit {
  readonly rule: string;
  readonly label: string;
  readonly actual: number;
  readonly limit: number;
  readonly isMinimum: boolean;
  readonly unit: string;
}

const IS_MINIMUM: Readonly<Record<string, boolean>> = { atLeast: true, above: true, atMost: false, below: false };

/** The tests of a requirement that are plain limits, each of which must hold. */
export function limitsIn(condition: Condition): Leaf[] {
  if (condition.kind === 'test') return Object.hasOwn(IS_MINIMUM, condition.operator) ? [condition] : [];
  return condition.kind === 'all' ? condition.children.flatMap(limitsIn) : [];
}

export async function recordLimits(rule: Rule, frame: Frame): Promise<void> {
  for (const { value, operand, operator } of rule.limits) {
    const found = await value.evaluate(frame);
    const [actual, limit] = [amountOf(found), amountOf(await operand?.evaluate(frame))];
    if (actual === undefined || limit === undefined) continue;
    const unit = usualUnit(dimensionOfValue(found)).symbol;
    const held: Limit = {
      rule: rule.id,
      label: inEnglish(value.label),
      actual,
      limit,
      isMinimum: IS_MINIMUM[operator],
      unit,
    };
    frame.run.give({ thing: frame.subject, kind: 'limit', name: '', value: held });
  }
}
