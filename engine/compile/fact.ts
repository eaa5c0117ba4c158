import { andThen } from '../maybe-async.js';
import { isShipped } from '../package-path.js';
import type { FactDefinition } from '../registry/definitions.js';
import type { Source } from '../ruleset/source.js';
import { commonType, type ValueType } from '../values/types.js';
import { dimensionOf } from '../values/units.js';
import { isList, Measure, Unknown, type Value } from '../values/value.js';
import type { Context, Expression } from './context.js';
import { compileOptions } from './options.js';

/** The registered facts of this name that the current thing can have. */
export function factsFor(name: string, { registry, self }: Context): FactDefinition<unknown>[] {
  const fitting = (registry.facts.get(name) ?? []).filter((fact) => registry.overlaps(self.classes, fact.on));
  const own = fitting.filter(({ plugin }) => plugin);
  if (own.length === 0) return fitting;
  // A built-in fact stays only for the classes that plugins leave to it.
  const isLeft = (className: string): boolean =>
    registry.overlaps(self.classes, [className]) && !own.some(({ on }) => registry.overlaps([className], on));
  return [...own, ...fitting.filter(({ plugin, on }) => !plugin && on?.some(isLeft))];
}

/** What a name means wherever it stands, so that a ruleset cannot give it to anything else. */
export function reservedMeaning(name: string, { registry }: Context): string | undefined {
  if (name === 'self' || name === 'subject') return 'a word of the rule language';
  return registry.families.some((family) => family.find(name)) ? 'a class' : undefined;
}

/**
 * What a name means for the current thing by the input's own schema. Registered facts and subjects do not count:
 * a ruleset's own names hide those, so that it keeps working when a later release adds one of the same name.
 */
export function builtInMeaning(name: string, context: Context): string | undefined {
  if (context.registry.families.some((family) => family.member(context.self.classes, name))) return 'an attribute';
  return reservedMeaning(name, context);
}

/** Reads a registered fact from the current thing. */
export function compileFact(name: string, given: Source | undefined, place: Source, context: Context): Expression {
  const { registry } = context;
  const candidates = factsFor(name, context).map((fact) => {
    const options = compileOptions(fact, given, given ?? place, context);
    if (fact.keeps) context.reads.ruleState = true;
    const fixed = options.isFixed && !(options.fixed instanceof Unknown) ? options.fixed : undefined;
    const mistake = options.fixed instanceof Unknown ? undefined : fact.verify?.(options.fixed);
    if (mistake) throw (given ?? place).error(mistake);
    const slip = fixed && fact.notice && !isShipped(context.file.file) ? fact.notice(fixed) : undefined;
    if (slip) context.notices.add((given ?? place).problem(slip));
    const type = (fixed && fact.refine?.(fixed)) ?? fact.type;
    return { fact, type, options, label: (fixed && fact.label?.(fixed)) ?? name, addUnit: unitAdder(fact.type) };
  });
  if (candidates.length === 0) throw place.error(notAFactOf(name, context), given ? 'key' : 'value');

  return {
    type: commonType(candidates.map(({ type }) => type)),
    label: candidates[0].label,
    evaluate(frame) {
      const match = candidates.find(
        ({ fact }) => fact.on?.some((className) => registry.isA(frame.self, className)) ?? true,
      );
      if (!match) return undefined;
      return andThen(match.options.evaluate(frame), (options) =>
        options instanceof Unknown
          ? options
          : andThen(
              match.fact.read(frame.self, options, frame.run.input, frame.run.keeper(frame.self, name)),
              match.addUnit,
            ),
      );
    },
  };
}

export function notAFactOf(name: string, { registry, self }: Context): string {
  const owners = (registry.facts.get(name) ?? []).flatMap((fact) => fact.on ?? []);
  return `"${name}" is a fact of ${owners.join(', ')}, not of ${self.classes?.join(', ')}.`;
}

/** Definitions return plain SI numbers; this gives them the dimension that their type declares. */
export function unitAdder(type: ValueType): (value: Value) => Value {
  const dimension = type.unit && dimensionOf(type.unit);
  if (!dimension) return (value) => value;
  const addUnit = (value: Value): Value => {
    if (isList(value)) return value.map(addUnit);
    return typeof value === 'number' ? new Measure(value, dimension) : value;
  };
  return addUnit;
}
