import { phrase } from '../language/phrase.js';
import { andThen, mapInOrder, type MaybeAsync } from '../maybe-async.js';
import type { Configurable, Options } from '../registry/definitions.js';
import type { Source } from '../ruleset/source.js';
import type { Frame } from '../run/frame.js';
import { suggest } from '../suggest.js';
import type { OptionSpec, OptionSpecs, ValueType } from '../values/types.js';
import { firstUnknown, isList, Measure, Missing, toList, Unknown, unworded, type Value } from '../values/value.js';
import { labelOf, noValue, type Context, type Expression } from './context.js';
import { compileLiteral, dereference } from './literal.js';
import { compileOperand } from './operand.js';
import { settingsFor } from './settings.js';

type Callable = Omit<Configurable, 'description'> & { readonly shorthand?: string };

export interface CompiledOptions {
  /** The options that are the same for every subject; all of them where `isFixed`. */
  readonly fixed: Options | Unknown;
  readonly isFixed: boolean;
  /** To be awaited before `fixed` is used on an input. */
  readonly prepare: (input: unknown) => MaybeAsync<void>;
  evaluate(frame: Frame): MaybeAsync<Options | Unknown>;
}

/** Checks what a rule hands to a subject, fact or action, and adds defaults and the ruleset's settings. */
export function compileOptions(
  definition: Callable,
  given: Source | undefined,
  place: Source,
  context: Context,
): CompiledOptions {
  const specs = definition.options ?? {};
  const written = writtenOptions(definition, given);
  const fixed = settingsFor(definition, place, context);
  const { builtIn, all } = context.registry.views;
  const groups = (definition.settings ?? []).map((name) => (definition.plugin ? all : builtIn).settings.get(name));
  const assigned = [definition, ...groups].some((one) => one?.readsAssigned) ? context.assigned : undefined;
  if (assigned) fixed.assigned = assigned;
  const prepare = (input: unknown): MaybeAsync<void> => assigned?.prepare(input as object);
  const varying: [name: string, Expression, OptionSpec][] = [];

  for (const [name, spec] of Object.entries(specs)) {
    const source = written.get(name) ?? defaultOf(spec, place, needs(definition.name, name, spec));
    if (!source) continue;
    const isData = spec.type.kind === 'record' || spec.type.kind === 'file';
    const expression = isData ? undefined : compileOperand(source, spec.type, context);
    if (!expression) fixed[name] = plainData(source, spec.type, context);
    else if (expression.constant)
      fixed[name] = firstUnknown(expression.constant.value) ?? received(expression.constant.value, spec);
    else varying.push([name, expression, spec]);
  }

  const known = Object.values(fixed).find((value) => value instanceof Unknown) ?? fixed;
  context.reads.uses.add({ definition, options: known });
  for (const action of definition.results ?? []) {
    const callers = [context.scope, ...context.scope.others].map((scope) => scope.callers.get(action)).find(Boolean);
    context.reads.results.set(action, callers ?? []);
  }
  const evaluate = (frame: Frame): MaybeAsync<Options | Unknown> => {
    if (known instanceof Unknown || varying.length === 0) return known;
    const values = mapInOrder(varying, ([, expression]) => expression.evaluate(frame));
    return andThen(values, (results) => {
      const options = { ...fixed };
      for (const [index, [name, { label }, spec]] of varying.entries()) {
        const result = results[index];
        const unknown = result === undefined ? noValue({ label }) : firstUnknown(result);
        if (unknown instanceof Missing && spec.optional) continue;
        if (unknown) return unknown;
        if (!spec.type.list && toList(result).length !== 1)
          return new Unknown(phrase`${labelOf({ label })} is not a single value`);
        options[name] = received(spec.type.list ? toList(result) : toList(result)[0], spec);
      }
      return options;
    });
  };
  const prepared = (frame: Frame): MaybeAsync<Options | Unknown> =>
    andThen(prepare(frame.run.input), () => evaluate(frame));
  return { fixed: known, isFixed: varying.length === 0, prepare, evaluate: assigned ? prepared : evaluate };
}

function writtenOptions({ name, options = {}, shorthand }: Callable, given?: Source): Map<string, Source> {
  if (!given || given.value === null) return new Map();
  if (shorthand && !given.keys().some((key) => Object.hasOwn(options, key))) return new Map([[shorthand, given]]);
  if (!given.isMap) {
    const names = Object.keys(options);
    throw given.error(
      names.length > 0 ? `"${name}" takes the options ${names.join(', ')}.` : `"${name}" takes no options.`,
    );
  }
  rejectUnknownKeys(given, options, `"${name}"`);
  return new Map(given.entries());
}

export function rejectUnknownKeys(given: Source, specs: OptionSpecs, owner: string): void {
  const names = Object.keys(specs);
  const unknown = given.keys().find((key) => !names.includes(key));
  if (unknown === undefined) return;
  const hint = suggest(unknown, names) || ` It has ${names.join(', ') || 'none'}.`;
  throw given.at(unknown).error(`${owner} has no option "${unknown}".${hint}`, 'key');
}

function needs(owner: string, name: string, spec: OptionSpec): string {
  return `"${owner}" needs "${name}": ${spec.description}`;
}

export function defaultOf(spec: OptionSpec, place: Source, absent: string): Source | undefined {
  if (spec.default !== undefined) return place.replacedBy(spec.default);
  if (spec.optional) return undefined;
  throw place.error(absent);
}

/** Fixed data of any depth, such as a table's rows. */
export function plainData(written: Source, type: ValueType, context: Context): unknown {
  const source = dereference(written, context);
  if (source instanceof Unknown) return source;
  if (type.list) {
    const items = source.items().map((item) => plainData(item, { ...type, list: false }, context));
    return items.find((item) => item instanceof Unknown) ?? items;
  }
  if (type.load) return context.file.dataFiles.load(source, type.load);
  if (type.kind !== 'record') return plain(compileLiteral(source, type, context).constant?.value);
  const fields = type.fields ?? {};
  if (!source.isMap) throw source.error(`Expected the keys ${Object.keys(fields).join(', ')} here.`);
  rejectUnknownKeys(source, fields, 'This');
  const record: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(fields)) {
    const field = source.get(name) ?? defaultOf(spec, source, `"${name}" is missing here: ${spec.description}`);
    if (field) record[name] = plainData(field, spec.type, context);
  }
  return Object.values(record).find((value) => value instanceof Unknown) ?? record;
}

function received(value: Value, spec: OptionSpec): unknown {
  return spec.keepsUnit ? unworded(value) : plain(unworded(value));
}

function plain(value: Value): unknown {
  if (isList(value)) return value.map(plain);
  return value instanceof Measure ? value.si : value;
}
