import type { Text } from '../language/phrase.js';
import type { MaybeAsync } from '../maybe-async.js';
import type { Limit } from '../run/limits.js';
import type { OptionSpecs, ValueType } from '../values/types.js';
import type { Thing, Unknown, Value } from '../values/value.js';
import type { Analysis, DeclaredAnalysis } from './analysis.js';

/** Checked options as a definition receives them: numbers in SI units, records as plain objects. */
export type Options = Readonly<Record<string, unknown>>;

export interface Configurable {
  readonly name: string;
  readonly description: string;
  readonly options?: OptionSpecs;
  /** Names of settings groups whose values arrive among the options. */
  readonly settings?: readonly string[];
  /** The analyses that it asks. Their settings arrive among the options too. */
  readonly analyses?: readonly DeclaredAnalysis[];
  /** For a subject or action: the actions whose results it reads, in `shownWith` or through its context. */
  readonly results?: readonly string[];
  /** What the rulesets `assign` arrives among the options, as `assigned`. */
  readonly readsAssigned?: boolean;
  /** The user's plugin that added it. The program fills this in. */
  readonly plugin?: string;
}

/** Keeps any data for the current thing, for `Results.keptBy`, and returns it. The thing itself must stay as it is. */
export type Keep = <Kept>(data: Kept) => Kept;

/** What rules have left in a run. */
export interface Results {
  /** What the action or fact of this name last kept for a thing. */
  keptBy<T>(name: string, thing: Thing): T | undefined;
  /** The limits that rules have held a thing to, where its subject has `keepsLimits`. */
  limitsOf(thing: Thing): Limit[];
  /** An analysis with the settings of the first rule whose subject asks it. Undefined where no such rule has run. */
  resultOf<Result>(analysis: Analysis<never, Result, never>): Result | undefined;
  /** Whether a rule that has run names this fact, subject or action, or reads the settings of this name. */
  hasRead(name: string): boolean;
}

/** Options that many rules share, given once under a ruleset's `settings`. */
export interface SettingsDefinition {
  readonly name: string;
  readonly description: string;
  readonly options: OptionSpecs;
  /** A YAML file whose own `settings` hold where no ruleset gives any, so that a table need not be extended to work. */
  readonly defaultsFile?: string;
  /** What the rulesets `assign` arrives with these settings, as `assigned`. */
  readonly readsAssigned?: boolean;
}

export interface Unevaluated {
  readonly thing?: Thing;
  readonly reason: Text;
}

export interface Selection<T extends Thing = Thing> {
  readonly things: readonly T[];
  /** How many objects were searched, where the things are defects found among them. */
  readonly examined?: number;
  /** What could not be searched; every rule on this subject reports it as not evaluated. */
  readonly unevaluated?: readonly Unevaluated[];
}

/** A kind of thing that is computed from the input. Each of its things has `name` as its className. */
export interface SubjectDefinition<Input, T extends Thing = Thing, O = Options> extends Configurable {
  select(input: Input, options: O): MaybeAsync<Selection<T>>;
  /** Records the limits that rules hold its things to, for a report that shows margins for what passed as well. */
  readonly keepsLimits?: boolean;
  /** The things that a rule's `roles` are given to. */
  readonly members?: { readonly type: ValueType; of(thing: T): readonly Thing[] };
}

/** Where a value comes from: the project, the model, or a table or computation that may be wrong. */
export type FactSource = 'assigned' | 'stated' | 'inferred';

export interface FactDefinition<Input, T extends Thing = Thing, O = Options> extends Configurable {
  /** The classes or subjects that have this fact; absent means all. Facts may share a name where these differ. */
  readonly on?: readonly string[];
  /** A number whose type has a unit is returned in SI units. */
  readonly type: ValueType;
  /** The option that `name: value` sets, for a fact that is mostly used with one. */
  readonly shorthand?: string;
  /** Refuses options before any input is read, by returning what is wrong. Those that vary by subject are absent. */
  verify?(options: Partial<O>): string | undefined;
  /** Says what is allowed but probably not meant in fixed options. Shipped rulesets are not asked, to start fast. */
  notice?(options: O): string | undefined;
  /** How messages name the fact with these options. */
  label?(options: O): Text;
  /** It calls `keep`, for its rule's findings to show more than the value. It is then read anew for each rule. */
  readonly keeps?: boolean;
  /** A narrower type where fixed options tell, such as the values that a table gives. */
  refine?(options: O): ValueType;
  /** `assign` can overrule it, and a fact `NAMESource` tells where its value comes from. It needs `on`. */
  readonly assignable?: boolean;
  /** Where a value that is not assigned comes from. The default is `stated`. */
  sourceOf?(thing: T, options: O, input: Input): MaybeAsync<FactSource | undefined>;
  /** Returns undefined where the input has no such value, and an Unknown where it could not be worked out. */
  read(thing: T, options: O, input: Input, keep: Keep): MaybeAsync<Value>;
}

export interface OperatorDefinition {
  readonly name: string;
  readonly description: string;
  /** Completes "must ..." in messages, such as "be at least". */
  readonly phrase: string;
  /** The kind of value it judges; absent means any. */
  readonly accepts?: 'number' | 'text';
  /** Its operand: one value of the judged type, several, or the two ends of a range. */
  readonly operand: 'one' | 'list' | 'range';
  /** Receives a list whole; otherwise every item of a list must satisfy it. */
  readonly wholeList?: boolean;
  /** Its operand is a pattern, not one of the values that the fact takes. */
  readonly isPattern?: boolean;
  /** Its operand is meant just as it is written, so text such as "yes" or "<5" earns no note. */
  readonly isVerbatim?: boolean;
  verify?(operand: Value): string | undefined;
  /** Must depend on its arguments alone, since verdicts are remembered. Neither is ever missing or unknown. */
  test(actual: Value, operand: Value): boolean | Unknown;
}

export interface ActionContext<Input> {
  readonly input: Input;
  readonly rule: string;
  readonly roles: ReadonlyMap<string, Thing>;
  /** What earlier rules have left, as far as the action or the rule's subject names it under `results`. */
  readonly results: Results;
  readonly keep: Keep;
}

export interface ActionDefinition<Input, T extends Thing = Thing, O = Options> extends Configurable {
  /** The classes or subjects it works on; absent means any. */
  readonly on?: readonly string[];
  readonly shorthand?: string;
  /** The facts that its result gives to later rules. */
  readonly provides?: Readonly<Record<string, ValueType>>;
  /** Narrower types for those facts, where fixed options tell, so that a misspelt value is caught in later rules. */
  refine?(options: O): Readonly<Record<string, ValueType>>;
  /** Rules that call it run before all others, so that an extending ruleset's results reach inherited rules. */
  readonly runsFirst?: boolean;
  /** What it adds can give work to earlier rules with such actions, so `enrich` repeats those after the last of them. */
  readonly runsTwice?: boolean;
  run(thing: T, options: O, context: ActionContext<Input>): MaybeAsync<Record<string, Value> | Unknown | undefined>;
}

export interface Member {
  readonly type: ValueType;
  read(thing: Thing): Value;
}

/** A hierarchy of classes that the input brings along, each with named members. */
export interface ClassFamily<Input> {
  names(): Iterable<string>;
  /** The proper spelling of a class name given in any case. */
  find(name: string): string | undefined;
  select(input: Input, className: string): readonly Thing[];
  isA(thing: Thing, className: string): boolean;
  /** Whether one thing can belong to both classes. */
  overlaps(a: string, b: string): boolean;
  /** A member that things of these classes (undefined: of any) can have. */
  member(classes: readonly string[] | undefined, name: string): Member | undefined;
  memberNames(classes: readonly string[] | undefined): Iterable<string>;
}
