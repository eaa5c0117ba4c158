import type { Assignments } from '../assign/assignments.js';
import { asPhrase, phrase, type Phrase, type Text } from '../language/phrase.js';
import type { Phrasebook } from '../language/phrasebook.js';
import type { Translations } from '../language/translations.js';
import type { MaybeAsync } from '../maybe-async.js';
import { isShipped } from '../package-path.js';
import type { Registry } from '../registry/registry.js';
import type { RulesetFile } from '../ruleset/load.js';
import type { ParameterValues } from '../ruleset/parameters.js';
import type { Problems } from '../ruleset/problem.js';
import type { Scope } from '../ruleset/scope.js';
import type { Frame } from '../run/frame.js';
import type { ValueType } from '../values/types.js';
import { Missing, type Value } from '../values/value.js';
import type { Named } from './named.js';
import type { Reads } from './reads.js';

/** A compiled way to get a value. */
export interface Expression {
  readonly type: ValueType;
  /** How messages name it. */
  readonly label: Text;
  /** Present where the value is the same for every subject. */
  readonly constant?: { readonly value: Value };
  /** True where it gives the current thing or nothing, as a class name in a path does. */
  readonly isFilter?: boolean;
  evaluate(frame: Frame): MaybeAsync<Value>;
}

export interface ProvidedFact {
  readonly type: ValueType;
  readonly classes: readonly string[] | undefined;
  /** The record of the rule that gives it; absent for a rule that is switched off. */
  readonly giver?: Reads;
  /** A user's ruleset or a plugin chose its name. */
  readonly isOwn: boolean;
}

/** Where in a ruleset the compiler stands. */
export interface Context {
  readonly registry: Registry;
  readonly scope: Scope;
  readonly parameters: ParameterValues;
  /** The language that messages are wanted in. */
  readonly language?: string;
  readonly translations: Translations;
  readonly phrasebook: Phrasebook;
  readonly notices: Problems;
  readonly assigned?: Assignments;
  /** Facts that the actions of earlier rules give. */
  readonly provided: Map<string, ProvidedFact[]>;
  /** The same for the rulesets beside this one, for a name that means nothing else here. */
  readonly providedBeside: readonly ReadonlyMap<string, ProvidedFact[]>[];
  readonly named: Map<string, Named>;
  readonly reads: Reads;
  readonly file: RulesetFile;
  /** The thing that paths start from, which quantifiers change, and the rule's own subject. */
  readonly self: ValueType;
  readonly subject: ValueType;
  readonly roles: ReadonlyMap<string, ValueType>;
  /** The named definitions being compiled, outermost first. */
  readonly expanding: readonly string[];
}

/** The label of an expression in a sentence. */
export function labelOf({ label }: Pick<Expression, 'label'>): Phrase {
  return asPhrase('label', label);
}

export function noValue(expression: Pick<Expression, 'label'>): Missing {
  return new Missing(phrase`${labelOf(expression)} has no value`);
}

export function constant(value: Value, type: ValueType, label: Text): Expression {
  return { type, label, constant: { value }, evaluate: () => value };
}

/** A plugin's names hide built-in ones, but never from a shipped ruleset. */
export function registryFor({ file }: RulesetFile, { views }: Registry): Registry {
  return isShipped(file) ? views.builtIn : views.all;
}

/** For compiling what is written in another file. */
export function within(context: Context, file: RulesetFile): Context {
  return { ...context, file, registry: registryFor(file, context.registry) };
}

export function about(context: Context, things: ValueType): Context {
  return { ...context, self: { kind: 'thing', classes: things.classes } };
}
