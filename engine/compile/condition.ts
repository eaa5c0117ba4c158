import { phrase } from '../language/phrase.js';
import { andThen, mapInOrder } from '../maybe-async.js';
import type { Source } from '../ruleset/source.js';
import { Decision, type Condition } from '../run/decision.js';
import { suggest } from '../suggest.js';
import { valuePhrase } from '../values/format.js';
import { types } from '../values/types.js';
import { firstUnknown, isThing, toList, Unknown, type Value } from '../values/value.js';
import { compileTest, testOfThings, truthTest } from './comparison.js';
import { about, labelOf, noValue, type Context, type Expression } from './context.js';
import { COMBINATORS, OWN_TESTS, QUANTIFIERS } from './keywords.js';
import { dereference } from './literal.js';
import { compileNamedCondition } from './named.js';
import { requireThings } from './path.js';
import { compileQuantifier } from './quantifier.js';
import { compileValue } from './value.js';

/** One condition, or a list of which all must hold. */
export function compileConditions(source: Source, context: Context, kind: 'all' | 'any' = 'all'): Condition {
  const children = source.items().map((item) => compileCondition(item, context));
  if (children.length === 0) throw source.error('This list of conditions is empty. Add one, or remove the key.');
  return children.length === 1 ? children[0] : { kind, children };
}

function compileCondition(source: Source, context: Context): Condition {
  if (typeof source.value === 'string') return compileIs(source, context);
  const keys = source.keys();
  if (keys.length === 0) throw source.error('Expected a condition here, such as { attribute: Name, exists: true }.');

  const combinator = COMBINATORS.find((name) => keys.includes(name));
  if (combinator) {
    const extra = keys.find((key) => key !== combinator);
    if (extra)
      throw source.at(extra).error(`"${extra}" cannot stand beside "${combinator}". Check its indentation.`, 'key');
    if (combinator === 'not') return { kind: 'not', child: compileConditions(source.at('not'), context) };
    return compileConditions(source.at(combinator), context, combinator);
  }
  const quantifier = QUANTIFIERS.find((name) => keys.includes(name));
  if (quantifier) return compileQuantifier(quantifier, source, context);

  const tests = keys.filter(
    (key) => context.registry.operators.has(key) || (OWN_TESTS as readonly string[]).includes(key),
  );
  const isAboutSelf = keys.every((key) => key === 'is' || key === 'isNot');
  const value = isAboutSelf ? undefined : compileValue(source, context, tests);
  if (tests.length === 0) {
    throw source.error(
      'This condition has no test. Add one to the same item, such as "exists: true", "equals" or "atLeast".',
    );
  }
  const children = tests.map((test): Condition => {
    const operand = source.at(test);
    if (value && test !== 'is' && test !== 'isNot') return compileTest(test, value, operand, context);
    const inner = value ? about(context, requireThings(value, operand).type) : context;
    const is = compileIs(operand, inner);
    const condition: Condition = test === 'is' ? is : { kind: 'not', child: is };
    return value ? appliedTo(value, condition, context) : condition;
  });
  return children.length === 1 ? children[0] : { kind: 'all', children };
}

/** Whether the current thing is of a class or meets a named condition; with a list, any of them. */
export function compileIs(written: Source, context: Context): Condition {
  const source = dereference(written, context);
  if (source instanceof Unknown) throw written.error(`Cannot go on: ${source.reason}`);
  const { registry, scope, file, self } = context;
  const classes: string[] = [];
  const children = source.items().flatMap((item): Condition | Condition[] => {
    const named = compileNamedCondition(item.text, item, context);
    if (named) return named;
    const className = registry.findClass(item.text);
    if (className === undefined) {
      const hint =
        suggest(item.text, [...scope.names(file, 'conditions'), ...registry.classNames()]) ||
        ' To compare a value, write it like { property: IsExternal, equals: true }.';
      throw item.error(`"${item.text}" is neither a class nor a named condition.${hint}`);
    }
    classes.push(className);
    return [];
  });
  if (classes.length > 0) {
    // A named condition may serve several kinds of subject, so only a rule's own words are held to this.
    if (context.expanding.length === 0 && !registry.overlaps(self.classes, classes)) {
      throw source.error(`${self.classes?.join(' or ')} can never be ${classes.join(' or ')}.`);
    }
    children.unshift(classTest(classes, context));
  }
  if (children.length === 0) throw source.error('This list is empty.');
  return children.length === 1 ? children[0] : { kind: 'any', children };
}

function classTest(classes: readonly string[], { registry, phrasebook: { say } }: Context): Condition {
  const expected = classes.join(` ${say('or')} `);
  return truthTest(
    {
      type: types.boolean,
      label: phrase`class`,
      evaluate: ({ self }) => classes.some((name) => registry.isA(self, name)),
    },
    ({ self }, isNegated) => ({
      actual: self.className,
      expected,
      text: isNegated
        ? say('the class is {actual}, but must not be {expected}', { actual: self.className, expected })
        : say('the class is {actual}, but must be {expected}', { actual: self.className, expected }),
      things: [],
    }),
  );
}

/** A condition on the thing or things that a value gives. */
function appliedTo(value: Expression, condition: Condition, { phrasebook }: Context): Condition {
  const decision = new Decision(condition);
  const evaluate: Expression['evaluate'] = (frame) =>
    andThen(value.evaluate(frame), (found) => {
      const outcomes = mapInOrder(toList(found), (item): ReturnType<Expression['evaluate']> => {
        if (isThing(item)) return andThen(decision.decide({ ...frame, self: item }), (verdict) => verdict.outcome);
        return item instanceof Unknown ? item : new Unknown(phrase`${labelOf(value)} is not an object`);
      });
      return andThen(outcomes, (results): Value => {
        if (results.length === 0) return noValue(value);
        return results.includes(false) ? false : (firstUnknown(results) ?? true);
      });
    });
  return testOfThings({ type: types.boolean, label: value.label, evaluate }, async (frame, isNegated) => {
    const [found, label] = [await value.evaluate(frame), labelOf(value)];
    for (const self of toList(found).filter(isThing)) {
      const verdict = await decision.decide({ ...frame, self });
      if (verdict.outcome !== isNegated) continue;
      const inner = await verdict.explain();
      return { ...inner, text: `${phrasebook.words(label)}: ${inner.text}`, things: [self] };
    }
    const actual = phrasebook.words(valuePhrase(found));
    return { actual, expected: '', text: phrasebook.say('{label} is {actual}', { label, actual }), things: [] };
  });
}
