import { joined } from '../language/phrase.js';
import type { Expression } from '../compile/context.js';
import { andThen, mapInOrder, type MaybeAsync } from '../maybe-async.js';
import { identityOf } from '../values/identity.js';
import { Missing, Unknown, type Thing, type Value } from '../values/value.js';
import type { Frame } from './frame.js';
import { Judge, type Judgement } from './judge.js';

/** Why a condition came out as it did, in words for a message. */
export interface Explanation {
  readonly actual: string;
  readonly expected: string;
  readonly text: string;
  /** The related things that are to blame. */
  readonly things: readonly Thing[];
}

export interface Leaf {
  readonly kind: 'test';
  readonly operator: string;
  readonly value: Expression;
  readonly operand?: Expression;
  /** Whether its explanation can name related things. */
  readonly namesThings?: boolean;
  judge(actual: Value, expected: Value): boolean | Unknown;
  /** Why the test failed or, where negated, why it held. */
  explain(frame: Frame, isNegated: boolean): MaybeAsync<Explanation>;
}

export type Condition =
  | Leaf
  | { readonly kind: 'all' | 'any'; readonly children: readonly Condition[] }
  | { readonly kind: 'not'; readonly child: Condition };

export interface Verdict {
  readonly outcome: boolean | Unknown;
  explain(): MaybeAsync<Explanation>;
}

/** A step of the memory: the fact that the engine asked for next, or its judgement. */
interface Memory {
  fact?: Expression;
  branches?: Map<unknown, Memory>;
  judgement?: Judgement;
}

/** The facts read for one subject, latest first. A chain is cheaper than a Map, and is seldom searched. */
type Fetched = { readonly fact: Expression; readonly value: Value; readonly earlier: Fetched } | undefined;

function lookUp(fetched: Fetched, fact: Expression): Fetched {
  while (fetched && fetched.fact !== fact) fetched = fetched.earlier;
  return fetched;
}

/**
 * Decides a condition for many subjects. json-rules-engine is slow and subjects are much alike, so its judgements
 * are remembered in a tree: one level for each fact it asked for, in the order it asked. A subject that follows a
 * known branch costs only those facts, and a fact that the engine would skip is never fetched.
 */
export class Decision {
  readonly namesThings: boolean;
  private readonly judge: Judge;
  private readonly memory: Memory = {};

  constructor(condition: Condition) {
    this.judge = new Judge(condition);
    this.namesThings = namesThings(condition);
  }

  decide(frame: Frame): MaybeAsync<Verdict> {
    return this.recall(this.memory, frame, undefined);
  }

  private recall(start: Memory | undefined, frame: Frame, fetched: Fetched): MaybeAsync<Verdict> {
    let step = start;
    while (step?.fact) {
      const { fact, branches } = step;
      const value = fact.evaluate(frame);
      if (value instanceof Promise) return this.resume(value, fact, branches, frame, fetched);
      fetched = { fact, value, earlier: fetched };
      step = branches?.get(identityOf(value));
    }
    return step?.judgement ? new Judged(step.judgement, frame, fetched) : this.learn(frame, fetched);
  }

  /** Apart from `recall`, whose loop would otherwise set up a closure's variables for every fact. */
  private resume(
    pending: Promise<Value>,
    fact: Expression,
    branches: Memory['branches'],
    frame: Frame,
    earlier: Fetched,
  ): Promise<Verdict> {
    return pending.then((value) => this.recall(branches?.get(identityOf(value)), frame, { fact, value, earlier }));
  }

  private async learn(frame: Frame, fetched: Fetched): Promise<Verdict> {
    const asked = new Set<Expression>();
    const judgement = await this.judge.run(async (fact) => {
      asked.add(fact);
      const known = lookUp(fetched, fact);
      if (known) return known.value;
      const value = await fact.evaluate(frame);
      fetched = { fact, value, earlier: fetched };
      return value;
    });
    let step = this.memory;
    for (const fact of asked) {
      const key = identityOf(lookUp(fetched, fact)?.value);
      const next = step.branches?.get(key) ?? {};
      step.fact = fact;
      step.branches = (step.branches ?? new Map<unknown, Memory>()).set(key, next);
      step = next;
    }
    step.judgement = judgement;
    return new Judged(judgement, frame, fetched);
  }
}

function namesThings(condition: Condition): boolean {
  if (condition.kind === 'test') return condition.namesThings === true;
  return condition.kind === 'not' ? namesThings(condition.child) : condition.children.some(namesThings);
}

class Judged implements Verdict {
  readonly outcome: boolean | Unknown;

  constructor(
    private readonly judgement: Judgement,
    private readonly frame: Frame,
    fetched: Fetched,
  ) {
    this.outcome = judgement.holds ?? whyOpen(judgement, fetched);
  }

  explain(): MaybeAsync<Explanation> {
    const { holds, decisive } = this.judgement;
    return andThen(
      mapInOrder(decisive, ({ leaf, isTrue }) => leaf.explain(this.frame, isTrue)),
      (parts) => {
        if (parts.length === 1) return parts[0];
        const text = [...new Set(parts.map((part) => part.text))].join('; ');
        // Where several tests hold, the earlier ones narrow the search and the last is what was searched for.
        const chief = holds ? decisive.findLastIndex(({ isTrue }) => isTrue) : 0;
        return { ...parts[Math.max(chief, 0)], text, things: parts.flatMap((part) => part.things) };
      },
    );
  }
}

function whyOpen({ decisive }: Judgement, fetched: Fetched): Unknown {
  const valueOf = (fact: Expression | undefined): Value => fact && lookUp(fetched, fact)?.value;
  const unknowns = decisive
    .map(({ leaf }) => leaf.judge(valueOf(leaf.value), leaf.operand?.constant?.value ?? valueOf(leaf.operand)))
    .filter((result) => result instanceof Unknown);
  const reason = joined([...new Map(unknowns.map((unknown) => [unknown.reason, unknown.phrase])).values()], '; ');
  return unknowns.every((unknown) => unknown instanceof Missing) ? new Missing(reason) : new Unknown(reason);
}
