import { phrase } from '../language/phrase.js';
import { andThen, mapInOrder } from '../maybe-async.js';
import type { Source } from '../ruleset/source.js';
import { Decision } from '../run/decision.js';
import { suggest } from '../suggest.js';
import { commonType, types } from '../values/types.js';
import { isAbsent } from '../values/value.js';
import { aggregate } from './aggregate.js';
import { compileConditions } from './condition.js';
import { about, type Context, type Expression } from './context.js';
import { cycle } from './cycle.js';
import { compileFact } from './fact.js';
import { AGGREGATES, KEYWORDS, MODIFIERS, SOURCES } from './keywords.js';
import { compileLookup } from './lookup.js';
import { applyModifier } from './modifiers.js';
import { compileOperand } from './operand.js';
import { chain, compilePath, compileSubjectOf, filter, requireThings } from './path.js';
import { Reads } from './reads.js';
import { noticeWholeInput } from './slips.js';

export function isSourceKey(key: string, { registry }: Context): boolean {
  return (SOURCES as readonly string[]).includes(key) || registry.facts.has(key);
}

/**
 * A value written as keys: one that says where it comes from, and any that adjust it.
 * `otherKeys` belong to the caller, such as a condition's operators.
 */
export function compileValue(source: Source, context: Context, otherKeys: readonly string[] = []): Expression {
  const keys = source.keys().filter((key) => !otherKeys.includes(key));
  const unknown = keys.find((key) => !isSourceKey(key, context) && !(MODIFIERS as readonly string[]).includes(key));
  if (unknown !== undefined) throw unknownKey(source, unknown, context);
  const [key, second] = keys.filter((candidate) => isSourceKey(candidate, context));
  if (key === undefined)
    throw source.error('This does not say what to look at. Add "property", "attribute" or "fact".');
  const limit = COMMON_GUESSES.get(second);
  if (limit && !source.at(second).isMap) throw source.at(second).error(`For a limit, write "${limit}".`, 'key');
  if (second !== undefined) {
    throw source.at(second).error(`"${key}" and "${second}" cannot share one item. Give each its own.`, 'key');
  }
  const by = source.get('by');
  if (by && key !== 'lookup') throw by.error('"by" only goes with "lookup".', 'key');

  const [of, where] = [source.get('of'), source.get('where')];
  const aggregation = AGGREGATES.find((name) => name === key);
  if (!where && (of || aggregation)) noticeWholeInput(of ?? source.at(key), context);
  let value: Expression;
  if (of) {
    const things = narrowed(requireThings(compileSubjectOf(of, context), of), where, context);
    const each = compileSource(key, source, about(context, things.type));
    value = chain(things, each, phrase`${each.label} of ${things.label}`);
  } else {
    value = narrowed(compileSource(key, source, context), where, context);
  }

  // A default stands in for each missing item, so it comes before the items are added up.
  const fallback = source.get('default');
  if (fallback && key === 'count')
    throw fallback.error('"count" gives 0 where there are none; remove "default".', 'key');
  if (fallback) value = applyModifier('default', fallback, value, context);
  if (aggregation) value = aggregate(aggregation, value, source.at(key));
  return keys
    .filter((name) => name !== 'default')
    .reduce((adjusted, name) => applyModifier(name, source.at(name), adjusted, context), value);
}

export function narrowed(things: Expression, where: Source | undefined, context: Context): Expression {
  if (!where) return things;
  requireThings(things, where);
  return filter(things, new Decision(compileConditions(where, about(context, things.type))));
}

function compileSource(key: string, source: Source, context: Context): Expression {
  const argument = source.at(key);
  if (key === 'fact' || key === 'attribute') {
    return argument.isList ? compileFirst(argument, context) : compilePath(argument, context);
  }
  if (key === 'value') return compileOperand(argument, { ...types.any, list: argument.isList }, context);
  if (key === 'first') return compileFirst(argument, context);
  if (key === 'cycle') return compileCycle(argument, context);
  if (key === 'lookup') return compileLookup(argument, source.get('by'), context);
  if ((AGGREGATES as readonly string[]).includes(key)) return compileSubjectOf(argument, context);
  if (context.registry.facts.get(key)?.every((fact) => !fact.options)) {
    throw argument.error(`"${key}" takes no options. Write "fact: ${key}" and a test, such as "equals".`, 'key');
  }
  return compileFact(key, argument, argument, context);
}

function compileCycle(source: Source, context: Context): Expression {
  const reads = new Reads();
  const step = requireThings(compileSubjectOf(source, { ...context, reads }), source);
  context.reads.include(reads);
  return cycle(step, !reads.ruleState);
}

/** The first of several places that has a value. */
function compileFirst(source: Source, context: Context): Expression {
  const places = source.items().map((item) => compileSubjectOf(item, context));
  if (places.length === 0) throw source.error('This list is empty.');
  return {
    type: commonType(places.map((place) => place.type)),
    label: places[0].label,
    evaluate: (frame) =>
      andThen(
        mapInOrder(
          places,
          (place) => place.evaluate(frame),
          (value) => !isAbsent(value),
        ),
        (values) => values.find((value) => !isAbsent(value)),
      ),
  };
}

function unknownKey(source: Source, key: string, context: Context): Error {
  const { registry, scope, file } = context;
  const entry = source.at(key);
  const fail = (hint: string): Error => entry.error(`Unknown key "${key}".${hint}`, 'key');
  if (entry.value === null && /^\d/.test(key))
    return fail(' Inside { }, a comma starts a new key: use a decimal point.');
  if (entry.value === null && key.includes(':')) return fail(' Put a space after the colon.');
  if (registry.operators.has(key) || KEYWORDS.includes(key)) return entry.error(`"${key}" cannot be used here.`, 'key');
  if (scope.find(file, 'facts', key)) return fail(` Write "fact: ${key}".`);
  if (registry.families.some((family) => family.member(context.self.classes, key)))
    return fail(` Write "attribute: ${key}".`);
  const operators = [...registry.operators.keys()];
  const usual = COMMON_GUESSES.get(key.toLowerCase());
  const hint = usual
    ? ` Did you mean "${usual}"?`
    : suggest(key, [...operators, ...KEYWORDS, ...registry.facts.keys()]);
  return fail(hint || ` The tests are exists, is, ${operators.join(', ')}.`);
}

/** Words from other rule languages, which no spelling distance would find. */
const COMMON_GUESSES = new Map(
  Object.entries({
    greaterthan: 'above',
    lessthan: 'below',
    greaterthaninclusive: 'atLeast',
    lessthaninclusive: 'atMost',
    min: 'atLeast',
    max: 'atMost',
    minimum: 'atLeast',
    maximum: 'atMost',
    in: 'oneOf',
    notin: 'noneOf',
    contains: 'like',
    startswith: 'like',
    endswith: 'like',
    required: 'exists',
    pattern: 'matches',
    regex: 'matches',
    and: 'all',
    or: 'any',
  }),
);
