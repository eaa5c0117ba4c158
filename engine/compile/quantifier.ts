import { phrase, type Text } from '../language/phrase.js';
import { andThen, mapInOrder, type MaybeAsync } from '../maybe-async.js';
import type { Source } from '../ruleset/source.js';
import { Decision, type Condition, type Explanation } from '../run/decision.js';
import type { Frame } from '../run/frame.js';
import { suggest } from '../suggest.js';
import { valuePhrase } from '../values/format.js';
import { types } from '../values/types.js';
import { firstUnknown, isThing, Missing, toList, Unknown, type Thing, type Value } from '../values/value.js';
import { testOfThings } from './comparison.js';
import { compileConditions } from './condition.js';
import { about, labelOf, noValue, type Context, type Expression } from './context.js';
import type { QUANTIFIERS } from './keywords.js';
import { compileSubjectOf, requireThings } from './path.js';
import { noticeWholeInput } from './slips.js';
import { narrowed } from './value.js';

/** `every`, `some` or `none` of the related things. */
export function compileQuantifier(name: (typeof QUANTIFIERS)[number], source: Source, context: Context): Condition {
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
    if (first) return { ...first, text: `${words(valuePhrase(frame.run.shown(offenders[0])))}: ${first.text}`, things: offenders };
    const text = say('there is no {label}', { label: labelOf(things) });
    return { actual: say('none'), expected: say('at least one'), text, things: [] };
  });
}
