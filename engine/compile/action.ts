import { phrase } from '../language/phrase.js';
import { isShipped } from '../package-path.js';
import type { Source } from '../ruleset/source.js';
import type { Frame } from '../run/frame.js';
import { suggest } from '../suggest.js';
import { types } from '../values/types.js';
import { Unknown } from '../values/value.js';
import type { Context, ProvidedFact } from './context.js';
import { builtInMeaning, unitAdder } from './fact.js';
import { compileOperand } from './operand.js';
import { compileOptions } from './options.js';
import type { Reads } from './reads.js';

export interface Action {
  readonly name: string;
  /** The facts that it gives to later rules. */
  readonly provides: readonly string[];
  readonly runsTwice?: boolean;
  /** Returns why, where it could not be done. */
  run(frame: Frame): Promise<Unknown | undefined>;
}

export function runsFirst(rule: Source, { actions }: Context['registry']): boolean {
  return (rule.get('then')?.items() ?? []).some((item) => actions.get(item.keys()[0] ?? item.text)?.runsFirst);
}

/** A rule's `then`. Later rules that read its results record `giver`, which a rule that is switched off lacks. */
export function compileActions(rule: Source, giver: Reads | undefined, context: Context): Action[] {
  return (rule.get('then')?.items() ?? []).map((item) => compileAction(item, rule.at('id').text, giver, context));
}

/** One item under `then`: the action's name alone, or with its options. */
function compileAction(item: Source, rule: string, giver: Reads | undefined, context: Context): Action {
  const { registry, self } = context;
  if (item.isMap && item.keys().length !== 1) throw item.error('Give each action its own item, starting with "- ".');
  const name = item.isMap ? item.keys()[0] : item.text;
  const given = item.isMap ? item.at(name) : undefined;
  if (name === 'set') return compileSet(given ?? item, giver, context);

  const action = registry.actions.get(name);
  if (!action) throw item.error(`Unknown action "${name}".${suggest(name, ['set', ...registry.actions.keys()])}`);
  if (!registry.overlaps(self.classes, action.on)) {
    throw item.error(`"${name}" works on ${action.on?.join(', ')}, not on ${self.classes?.join(', ')}.`);
  }
  const options = compileOptions(action, given, item, context);
  const { callers } = context.scope;
  callers.set(name, [...(callers.get(name) ?? []), ...(giver ? [giver] : [])]);
  const refined = options.isFixed && !(options.fixed instanceof Unknown) ? action.refine?.(options.fixed) : undefined;
  const provided = Object.entries(action.provides ?? {}).map(([fact, type]) => {
    declare(fact, { type: refined?.[fact] ?? type, giver, isOwn: action.plugin !== undefined }, context);
    return { fact, addUnit: unitAdder(type) };
  });
  return {
    name,
    provides: provided.map(({ fact }) => fact),
    runsTwice: action.runsTwice,
    async run(frame) {
      const { self: thing, run, roles = new Map() } = frame;
      if (action.on && !action.on.some((className) => registry.isA(thing, className))) {
        return new Unknown(phrase`"${name}" does not work on ${thing.className}`);
      }
      const values = await options.evaluate(frame);
      const keep = run.keeper(thing, name);
      const result =
        values instanceof Unknown
          ? values
          : await action.run(thing, values, { input: run.input, rule, roles, results: run, keep });
      if (result instanceof Unknown) return result;
      for (const { fact, addUnit } of provided) run.remember(thing, fact, addUnit(result?.[fact]));
      return undefined;
    },
  };
}

/** `set` gives names to values, for later rules to read as facts. */
function compileSet(source: Source, giver: Reads | undefined, context: Context): Action {
  if (source.keys().length === 0) throw source.error('Write "set: { name: value }".');
  const facts = source.entries().map(([name, entry]) => {
    const isNamed = context.scope.names(context.file, 'facts').includes(name);
    const taken = isNamed ? 'a named fact' : builtInMeaning(name, context);
    if (taken) throw entry.error(`"${name}" is ${taken} already. Choose another name.`, 'key');
    return { name, value: compileOperand(entry, { ...types.any, list: entry.isList }, context) };
  });
  const isOwn = !isShipped(context.file.file);
  for (const { name, value } of facts) declare(name, { type: value.type, giver, isOwn }, context);
  return {
    name: 'set',
    provides: facts.map(({ name }) => name),
    async run(frame) {
      for (const { name, value } of facts) frame.run.remember(frame.self, name, await value.evaluate(frame));
      return undefined;
    },
  };
}

function declare(name: string, fact: Omit<ProvidedFact, 'classes'>, { provided, self }: Context): void {
  provided.set(name, [...(provided.get(name) ?? []), { ...fact, classes: self.classes }]);
}
