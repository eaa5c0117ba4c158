import { phrase, type Text } from '../language/phrase.js';
import { andThen, mapInOrder, type MaybeAsync } from '../maybe-async.js';
import type { Source } from '../ruleset/source.js';
import { Decision, type Condition, type Explanation } from '../run/decision.js';
import type { Frame } from '../run/frame.js';
import { suggest } from '../suggest.js';
import { valuePhrase } from '../values/format.js';
import { types } from '../values/types.js';
import { firstUnknown, isThing, Missing, toList, Unknown, type Thing, type Value } from '../values/value.js';
import { compileTest, testOfThings, truthTest } from './comparison.js';
import { about, labelOf, noValue, type Context, type Expression } from './context.js';
import { COMBINATORS, OWN_TESTS, QUANTIFIERS } from './keywords.js';
import { dereference } from './literal.js';
import { compileNamedCondition } from './named.js';
import { compileSubjectOf, requireThings } from './path.js';
import { noticeWholeInput } from './slips.js';
import { compileValue, narrowed } from './value.js';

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

/** `every`, `some` or `none` of the related things. */
function compileQuantifier(name: (typeof QUANTIFIERS)[number], source: Source, context: Context): Condition {
  const allowed = name === 'every' ? [name, 'where', 'require', 'default'] : [name, 'where'];
  const extra = source.keys().find((key) => !allowed.includes(key));
  if (extra) {
    const hint = suggest(extra, allowed) || ` Put conditions under "${name === 'every' ? 'require' : 'where'}".`;
    throw source.at(extra).error(`"${extra}" cannot stand beside "${name}".${hint}`, 'key');
  }
  if (!source.get('where') && !source.get('require')) noticeWholeInput(source.at(name), context);
  const all = requireThings(compileSubjectOf(source.at(name), context), source.at(name));
  const things = narrowed(all, source.get('where'), context);
  if (name === 'every') return compileEvery(things, source, context);
  const label = labelOf(things);
  const some = compileSome(things, source.get('where') ? phrase`${label} that fits` : label, context);
  return name === 'some' ? some : { kind: 'not', child: some };
}

function compileSome(things: Expression, label: Text, { phrasebook }: Context): Condition {
  const { say } = phrasebook;
  const isAnyFound = (found: Value): Value => {
    if (toList(found).some(isThing)) return true;
    const unknown = firstUnknown(found);
    return unknown && !(unknown instanceof Missing) ? unknown : false;
  };
  const evaluate: Expression['evaluate'] = (frame) => andThen(things.evaluate(frame), isAnyFound);
  return testOfThings({ type: types.boolean, label, evaluate }, async (frame, isNegated) => {
    const found = toList(await things.evaluate(frame)).filter(isThing);
    const actual = phrasebook.words(valuePhrase(found));
    if (!isNegated)
      return { actual, expected: say('at least one'), text: say('there is no {label}', { label }), things: [] };
    const text = say('there must be no {label}, but found {actual}', { label, actual });
    return { actual, expected: say('none'), text, things: found };
  });
}

function compileEvery(things: Expression, source: Source, context: Context): Condition {
  const requirement = source.get('require');
  if (!requirement) throw source.error('"every" needs "require": the conditions that each one must meet.');
  const decision = new Decision(compileConditions(requirement, about(context, things.type)));
  const fallback = source.get('default');
  if (fallback && typeof fallback.value !== 'boolean')
    throw fallback.error('Write "default: true" or "default: false".');
  // With nothing to look at, "every" would be true without having looked.
  const whenEmpty = (fallback?.value as boolean | undefined) ?? noValue(things);

  const outcomeFor = (frame: Frame, item: Value): MaybeAsync<Value> =>
    isThing(item)
      ? andThen(decision.decide({ ...frame, self: item }), (verdict) => verdict.outcome)
      : firstUnknown(item);
  const evaluate: Expression['evaluate'] = (frame) =>
    andThen(things.evaluate(frame), (found) =>
      andThen(
        mapInOrder(
          toList(found),
          (item) => outcomeFor(frame, item),
          (outcome) => outcome === false,
        ),
        (outcomes): Value => {
          if (outcomes.length === 0) return whenEmpty;
          if (outcomes.includes(undefined)) return new Unknown(phrase`${labelOf(things)} is not a list of objects`);
          return outcomes.includes(false) ? false : (firstUnknown(outcomes) ?? true);
        },
      ),
    );

  return testOfThings({ type: types.boolean, label: things.label, evaluate }, async (frame, isNegated) => {
    const offenders: Thing[] = [];
    let first: Explanation | undefined;
    for (const self of toList(await things.evaluate(frame)).filter(isThing)) {
      const verdict = await decision.decide({ ...frame, self });
      if (verdict.outcome !== isNegated) continue;
      offenders.push(self);
      first ??= await verdict.explain();
    }
    const { say, words } = context.phrasebook;
    if (first)
      return {
        ...first,
        text: `${words(valuePhrase(frame.run.shown(offenders[0])))}: ${first.text}`,
        things: offenders,
      };
    const text = say('there is no {label}', { label: labelOf(things) });
    return { actual: say('none'), expected: say('at least one'), text, things: [] };
  });
}
