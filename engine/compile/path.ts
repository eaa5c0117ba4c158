import { inEnglish } from '../language/phrasebook.js';
import { phrase, type Text } from '../language/phrase.js';
import { andThen, mapInOrder } from '../maybe-async.js';
import { isShipped } from '../package-path.js';
import type { Source } from '../ruleset/source.js';
import { Decision } from '../run/decision.js';
import { suggest } from '../suggest.js';
import { commonType, describeType, types } from '../values/types.js';
import { isList, isThing, Missing, toList, Unknown, type Value } from '../values/value.js';
import { endOf } from './aggregate.js';
import { about, noValue, type Context, type Expression } from './context.js';
import { builtInMeaning, compileFact, factsFor, notAFactOf } from './fact.js';
import { compileNamedCondition, compileNamedFact } from './named.js';
import { repeat } from './repeat.js';
import { compileSelection } from './selection.js';
import { compileValue } from './value.js';

/** A dotted path such as `RelatingSpace.storey.Name`. Each step is read from the things that the one before gave. */
export function compilePath(source: Source, context: Context): Expression {
  if (typeof source.value !== 'string' && typeof source.value !== 'number') {
    throw source.error('Expected the name of a fact or attribute here, or a path such as storey.Name.');
  }
  const [first, ...rest] = source.text.split('.').map((step) => step.trim());
  let path = compileRoot(first, source, context) ?? compileStep(first, source, context);
  for (const name of rest) {
    if ((name === 'first' || name === 'last') && !isTaken(name, about(context, path.type))) {
      path = endOf(path, name, source);
      continue;
    }
    const step = compileStep(name, source, about(context, requireThings(path, source).type));
    path = chain(path, step, phrase`${path.label}.${name}`);
  }
  return path;
}

function isTaken(name: string, context: Context): boolean {
  const isGiven = context.provided.has(name) || ownBeside(name, context) !== undefined;
  return isGiven || isOwnName(name, context) || factsFor(name, context).length > 0;
}

/** A result that a user's ruleset has named hides a built-in name from the user's rulesets beside it, too. */
function ownBeside(name: string, { providedBeside, file }: Context): Context['providedBeside'][0] | undefined {
  if (isShipped(file.file)) return undefined;
  return providedBeside.find((provided) => provided.get(name)?.some(({ isOwn }) => isOwn));
}

/** A user's roles and results reach the shipped rules that the user extends, but do not hide a fact from them. */
function staysBuiltIn(name: string, context: Context): boolean {
  return isShipped(context.file.file) && factsFor(name, context).length > 0;
}

function isOwnName(name: string, { scope, file }: Context): boolean {
  return scope.names(file, 'facts').includes(name) || scope.names(file, 'conditions').includes(name);
}

/** A path or a fact with options, whichever is written. */
export function compileSubjectOf(source: Source, context: Context): Expression {
  return source.isMap ? compileValue(source, context) : compilePath(source, context);
}

export function requireThings(expression: Expression, source: Source): Expression {
  if (expression.type.kind === 'thing' || expression.type.kind === 'any') return expression;
  throw source.error(
    `${inEnglish(expression.label)} is ${describeType(expression.type)}, but objects are needed here.`,
  );
}

/** Reads `step` from each thing that `base` gives. */
export function chain(base: Expression, step: Expression, label: Text): Expression {
  // A gap must not vanish from a verdict. Only having no related things, or not passing a filter, is no gap.
  const givesThings = step.type.kind === 'thing';
  const keepsGaps = !givesThings || !(step.type.list || step.isFilter);
  const gap = noValue({ label });
  return {
    type: { ...step.type, list: base.type.list || step.type.list },
    label,
    evaluate: (frame) =>
      andThen(base.evaluate(frame), (things) => {
        const read = (item: Value): ReturnType<Expression['evaluate']> => {
          if (isThing(item))
            return step.evaluate({ run: frame.run, self: item, subject: frame.subject, roles: frame.roles });
          return item instanceof Unknown && (keepsGaps || !(item instanceof Missing)) ? item : undefined;
        };
        if (!isList(things)) return read(things);
        return andThen(mapInOrder(things, read), (values) => {
          const items: Value[] = [];
          for (const value of values) {
            const found = toList(value);
            for (const item of found) items.push(item);
            if (found.length === 0 && keepsGaps) items.push(gap);
          }
          return givesThings && items.length > 1 ? [...new Set(items)] : items;
        });
      }),
  };
}

/** Keeps the things for which a decision holds. One that cannot be decided stays in the list as an unknown. */
export function filter(base: Expression, decision: Decision): Expression {
  const keepsSelf: Expression = {
    type: { kind: 'thing', classes: base.type.classes },
    label: base.label,
    isFilter: true,
    evaluate: (frame) =>
      andThen(decision.decide(frame), ({ outcome }) => {
        if (outcome instanceof Unknown) return new Unknown(outcome.phrase);
        return outcome ? frame.self : undefined;
      }),
  };
  return { ...chain(base, keepsSelf, base.label), isFilter: base.isFilter };
}

function compileRoot(name: string, source: Source, context: Context): Expression | undefined {
  const role = staysBuiltIn(name, context) ? undefined : context.roles.get(name);
  if (role || name === 'subject') context.reads.ruleState = true;
  if (role) return { type: role, label: phrase`element ${name}`, evaluate: (frame) => frame.roles?.get(name) };
  if (name === 'self')
    return { type: context.self, label: phrase`it`, isFilter: true, evaluate: (frame) => frame.self };
  if (name === 'subject') return { type: context.subject, label: phrase`subject`, evaluate: (frame) => frame.subject };
  const className = context.registry.findClass(name);
  if (className === undefined || isTaken(name, context)) return undefined;
  const selection = compileSelection([className], undefined, source, context);
  return {
    type: types.listOf(types.thing(className)),
    label: className,
    evaluate: (frame) =>
      andThen(selection(frame.run), ({ things, unevaluated = [] }) => [
        ...things,
        ...unevaluated.map(({ reason }) => new Unknown(reason)),
      ]),
  };
}

function compileStep(name: string, source: Source, context: Context): Expression {
  const { registry, self } = context;
  const [, repeated, mark] = /^(.*[^+*])([+*])$/.exec(name) ?? [];
  if (mark && !isOwnName(name, context)) return repeat(compileStep(repeated, source, context), mark, self, source);
  const ownCondition = context.file.root.get('conditions')?.get(name);
  const isAlsoFact = context.scope.names(context.file, 'facts').includes(name);
  const rival = ownCondition && (isAlsoFact ? 'a named fact' : builtInMeaning(name, context));
  if (rival) throw source.error(`"${name}" is both a named condition and ${rival}. Rename the condition.`);
  const named = compileNamedFact(name, source, context);
  if (named) return named;

  const given = compileResult(name, context.provided, context);
  if (given) return given;
  const isCondition = context.scope.names(context.file, 'conditions').includes(name);
  if (!isCondition && factsFor(name, context).length > 0) {
    const beside = ownBeside(name, context);
    return (beside && compileResult(name, beside, context)) ?? compileFact(name, undefined, source, context);
  }

  const member = registry.families.map((family) => family.member(self.classes, name)).find(Boolean);
  if (member) return { type: member.type, label: name, evaluate: (frame) => member.read(frame.self) };

  const className = registry.findClass(name);
  if (!isCondition && className !== undefined && registry.overlaps(self.classes, [className])) {
    const type = types.thing(className);
    return {
      type,
      label: name,
      isFilter: true,
      evaluate: ({ self: thing }) => (registry.isA(thing, className) ? thing : undefined),
    };
  }
  const condition = compileNamedCondition(name, source, context);
  if (condition)
    return filter(
      { type: self, label: name, isFilter: true, evaluate: (frame) => frame.self },
      new Decision(condition),
    );
  for (const provided of context.providedBeside) {
    const borrowed = compileResult(name, provided, context);
    if (borrowed) return borrowed;
  }
  throw source.error(unknownStep(name, context));
}

/** A fact that the actions of earlier rules give. */
function compileResult(name: string, provided: Context['providedBeside'][0], context: Context): Expression | undefined {
  const { registry, self, reads } = context;
  const facts = provided
    .get(name)
    ?.filter(
      ({ classes, isOwn }) => registry.overlaps(self.classes, classes) && !(isOwn && staysBuiltIn(name, context)),
    );
  if (!facts?.length) return undefined;
  reads.ruleState = true;
  reads.results.set(
    `${name} of ${self.classes?.join()}`,
    facts.flatMap(({ giver }) => giver ?? []),
  );
  const type = commonType(facts.map((fact) => fact.type));
  return { type, label: name, evaluate: (frame) => frame.run.result(frame.self, name) };
}

function unknownStep(name: string, context: Context): string {
  const { registry, scope, file, self } = context;
  if (registry.facts.has(name)) return notAFactOf(name, context);
  const action = [...registry.actions.values()].find(({ provides = {} }) => Object.hasOwn(provides, name));
  if (action) return `"${name}" is given by the action "${action.name}", which no earlier rule calls.`;
  const known = [
    ...[...registry.facts.keys()].filter((fact) => factsFor(fact, context).length > 0),
    ...registry.families.flatMap((family) => [...family.memberNames(self.classes)]),
    ...scope.names(file, 'facts'),
    ...scope.names(file, 'conditions'),
    ...context.provided.keys(),
  ];
  const hint = suggest(name, known) || suggest(name, registry.classNames());
  if (!self.classes) return `Unknown fact or attribute "${name}".${hint}`;
  return `${self.classes.slice(0, 4).join(' or ')} has no attribute or fact "${name}".${hint}`;
}
