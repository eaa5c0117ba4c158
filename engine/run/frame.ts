import type { Expression } from '../compile/context.js';
import type { Reads, Use } from '../compile/reads.js';
import { andThen, type MaybeAsync } from '../maybe-async.js';
import type { Analysis } from '../registry/analysis.js';
import type { Keep, Results, Selection } from '../registry/definitions.js';
import { isList, isThing, Unknown, type Thing, type Value } from '../values/value.js';
import type { Limit } from './limits.js';

/** What a rule left on a thing: a fact, the reason why it gave none, an action's own result, or a limit. */
export interface Gift {
  readonly thing: Thing;
  readonly kind: 'fact' | 'doubt' | 'kept' | 'limit';
  readonly name: string;
  readonly value: unknown;
  /** The rule's key. */
  readonly giver?: string;
}

/** What the rules share while they check one input. */
class Shared {
  readonly values = new Map<Expression, Map<Thing, Value>>();
  readonly gifts = new Map<Thing, Gift[]>();
  readonly finished = new Set<Reads>();
}

/** The check of one input. Each rule has a view of it, which shows only what the rule is recorded to read. */
export class Run implements Results {
  /** What was given through this view. */
  readonly given: Gift[] = [];
  private visibleKeys: ReadonlySet<string | undefined> | undefined;

  constructor(
    readonly input: unknown,
    /** By subject and options. Nothing changes a selection, so a later run on the same input may take them over. */
    private readonly selections = new Map<string, MaybeAsync<Selection>>(),
    private readonly shared = new Shared(),
    private readonly visible?: readonly Reads[],
    private readonly own?: Reads,
  ) {}

  /** The view of one rule. */
  seenBy(rule: Reads): Run {
    return new Run(this.input, this.selections, this.shared, [...rule.givers, rule], rule);
  }

  /** What these rules have left. */
  resultsOf(rules: readonly Reads[]): Results {
    return new Run(this.input, this.selections, this.shared, rules);
  }

  /** The value of an expression that depends on nothing but the current thing. */
  once(expression: Expression, frame: Frame): MaybeAsync<Value> {
    const known = this.shared.values.get(expression) ?? new Map<Thing, Value>();
    if (known.has(frame.self)) return known.get(frame.self);
    this.shared.values.set(expression, known);
    return andThen(expression.evaluate(frame), (value) => {
      known.set(frame.self, value);
      return value;
    });
  }

  selection(key: string, select: () => MaybeAsync<Selection>): MaybeAsync<Selection> {
    const known = this.selections.get(key);
    if (known) return known;
    // Kept while it is still pending, too, so that rules which select at the same time share the work.
    const selection = select();
    this.selections.set(key, selection);
    return selection;
  }

  give(gift: Omit<Gift, 'giver'>): void {
    const signed = { ...gift, giver: this.own?.key };
    const { gifts } = this.shared;
    if (!gifts.get(gift.thing)?.push(signed)) gifts.set(gift.thing, [signed]);
    this.given.push(signed);
  }

  remember(thing: Thing, name: string, value: Value): void {
    this.give({ thing, kind: 'fact', name, value });
  }

  keeper(thing: Thing, name: string): Keep {
    return (value) => {
      this.give({ thing, kind: 'kept', name, value });
      return value;
    };
  }

  finish(rule: Reads): void {
    this.shared.finished.add(rule);
  }

  /** Rules that several rulesets share are compiled for each, but run once, so a giver is known by its key. */
  hasFinished(rule: Reads): boolean {
    return [...this.shared.finished].some(({ key }) => key === rule.key);
  }

  /** A fact that an action gave to this thing. The last value counts, and a doubt only where there is none. */
  result(thing: Thing, name: string): Value {
    let result: unknown;
    for (const { kind, value } of this.giftsTo(thing, name)) {
      if (kind === 'fact' || (kind === 'doubt' && result === undefined)) result = value;
    }
    return result as Value;
  }

  keptBy<T>(name: string, thing: Thing): T | undefined {
    return this.giftsTo(thing, name).findLast(({ kind }) => kind === 'kept')?.value as T | undefined;
  }

  limitsOf(thing: Thing): Limit[] {
    return this.giftsTo(thing, '').flatMap(({ kind, value }) => (kind === 'limit' ? (value as Limit) : []));
  }

  resultOf<Result>(analysis: Analysis<never, Result, never>): Result | undefined {
    const asks = ({ analyses = [] }: Pick<typeof analysis, 'analyses'>): boolean =>
      analyses.some((other) => other === analysis || asks(other));
    const isAsking = ({ definition, options }: Use): boolean =>
      'select' in definition && asks(definition) && !(options instanceof Unknown);
    const use = [...this.shared.finished]
      .filter((rule) => [...rule.uses].some(isAsking) && this.sees(rule.key))
      .flatMap((rule) => [...rule.uses])
      .find(isAsking);
    return use && analysis.of(this.input as never, use.options as never);
  }

  hasRead(name: string): boolean {
    const isReading = ({ definition }: Use): boolean =>
      [definition.name, ...(definition.settings ?? [])].includes(name);
    return [...this.shared.finished].some((rule) => [...rule.uses].some(isReading) && this.sees(rule.key));
  }

  /** The value with its things as a report shows them. */
  shown<V extends Value>(value: V): V {
    if (isList(value)) return value.map((item) => this.shown(item)) as Value as V;
    return isThing(value) && value.shownWith ? (value.shownWith(this) as V) : value;
  }

  private giftsTo(thing: Thing, name: string): Gift[] {
    return this.shared.gifts.get(thing)?.filter((gift) => gift.name === name && this.sees(gift.giver)) ?? [];
  }

  private sees(giver: string | undefined): boolean {
    this.visibleKeys ??= this.visible && new Set(this.visible.map(({ key }) => key));
    return this.visibleKeys?.has(giver) ?? true;
  }
}

/** The things that an expression is evaluated for. */
export interface Frame {
  readonly run: Run;
  readonly self: Thing;
  readonly subject: Thing;
  readonly roles?: ReadonlyMap<string, Thing>;
}
