import { groupBy } from '../group-by.js';
import { phrase, type Text } from '../language/phrase.js';
import type { Registry } from '../registry/registry.js';
import type { Problem } from '../ruleset/problem.js';
import { crashed } from '../run/check-subject.js';
import type { Decision } from '../run/decision.js';
import { Run } from '../run/frame.js';
import { Missing, Unknown, type Thing, type Value } from '../values/value.js';

/** One entry of `assign`, one of its `elements`, or one row of a sheet. */
export interface Assignment {
  readonly place: Problem;
  readonly classes: readonly string[];
  /** What a thing must be called: each text by one of the identifiers before it. */
  readonly names: readonly (readonly [identifiers: readonly string[], text: string])[];
  readonly when?: Decision;
  /** The compiler's key for all that `when` reads. */
  readonly reads?: string;
  /** By fact, as its `read` would give them. */
  readonly values: ReadonlyMap<string, Value>;
}

/** The options of a definition or settings group with `readsAssigned`. */
export interface AssignedOptions {
  readonly assigned?: Assignments;
}

interface Fit {
  readonly things: readonly Thing[];
  /** Why the condition could not be evaluated, once for each such thing. */
  readonly doubts: readonly Unknown[];
}

/** The assignments that fit something in one input, each with the doubts that its condition left. */
export type Review = ReadonlyMap<Assignment, readonly Unknown[]>;

const MOST_NOTES = 5;
const fits = new WeakMap<object, WeakMap<Assignment, Promise<Fit>>>();

/** What the rulesets say under `assign`. A later assignment overrules an earlier one. */
export class Assignments {
  private readonly values = new WeakMap<Thing, Map<string, Value>>();
  private readonly prepared = new WeakMap<object, Promise<void> | undefined>();

  constructor(
    private readonly list: readonly Assignment[],
    private readonly registry: Registry,
  ) {}

  /** Undefined where nothing is assigned. The value itself is undefined where the user assigned "none". */
  of(thing: Thing, fact: string): { readonly value: Value } | undefined {
    const values = this.values.get(thing);
    return values?.has(fact) ? { value: values.get(fact) } : undefined;
  }

  /** Decides the conditions for an input, so that `of` need not wait. Options are handed out only after this. */
  prepare(input: object): Promise<void> | undefined {
    if (!this.prepared.has(input)) this.prepared.set(input, this.apply(input));
    return this.prepared.get(input);
  }

  async review(input: object): Promise<Review> {
    await this.prepare(input);
    const found = await this.fit(input);
    return new Map(
      found.flatMap(([one, { things, doubts }]) => (things.length + doubts.length ? [[one, doubts]] : [])),
    );
  }

  /** What the user should hear of, from the reviews of all inputs of a run. */
  notes(reviews: readonly Review[]): Text[] {
    const at = ({ place: { file, line } }: Assignment): string => `${file}:${line}`;
    const open = this.list.flatMap((one) => {
      const doubts = reviews.flatMap((review) => review.get(one) ?? []);
      if (doubts.length === 0) return [];
      return phrase`${at(one)}: The assignment is left out for ${doubts.length} of the objects, since ${doubts[0].phrase}.`;
    });
    const unfit = this.list.filter((one) => !reviews.some((review) => review.has(one)));
    const byFile = [...groupBy(unfit, ({ place }) => place.file)].flatMap(([file, all]) => [
      ...all.slice(0, MOST_NOTES).map((one) => {
        const [classes, names] = [one.classes, one.names.map(([, text]) => `"${text}"`)];
        return names.length > 0
          ? phrase`${at(one)}: The assignment to ${names} fits no ${classes} of this run.`
          : phrase`${at(one)}: The assignment fits no ${classes} of this run.`;
      }),
      ...(all.length > MOST_NOTES
        ? [phrase`${file}: Further assignments that fit nothing: ${all.length - MOST_NOTES}.`]
        : []),
    ]);
    return [...open, ...byFile];
  }

  private async apply(input: object): Promise<void> {
    const found = new Map<Thing, Map<string, Value>>();
    for (const [{ values }, { things }] of await this.fit(input)) {
      for (const thing of things) found.set(thing, new Map([...(found.get(thing) ?? []), ...values]));
    }
    for (const [thing, values] of found) this.values.set(thing, values);
    this.prepared.set(input, undefined);
  }

  private async fit(input: object): Promise<[Assignment, Fit][]> {
    const known = fits.get(input) ?? new WeakMap<Assignment, Promise<Fit>>();
    fits.set(input, known);
    const named = this.finder(input);
    const found: [Assignment, Fit][] = [];
    for (const one of this.list) {
      const fit = known.get(one) ?? decide(named(one), one.when, new Run(input));
      known.set(one, fit);
      found.push([one, await fit]);
    }
    return found;
  }

  /** A sheet may have thousands of rows, so things are indexed by what they are called. */
  private finder(input: object): (assignment: Assignment) => readonly Thing[] {
    const indexes = new Map<string, Map<string, { thing: Thing }[]>>();
    const select = (className: string): Thing[] =>
      this.registry.families.flatMap((family) => family.select(input, className));
    const called = (className: string, identifier: string, text: string): Thing[] => {
      const namesOf = this.registry.identifiers.get(identifier);
      const key = `${className} ${identifier}`;
      const index =
        indexes.get(key) ??
        groupBy(
          select(className).flatMap((thing) => (namesOf?.(thing) ?? []).map((name) => ({ thing, name }))),
          ({ name }) => tidied(name),
        );
      indexes.set(key, index);
      return (index.get(tidied(text)) ?? []).map(({ thing }) => thing);
    };
    return ({ classes, names }) => {
      const [first = classes.flatMap(select), ...others] = names.map(([identifiers, text]) =>
        classes.flatMap((className) => identifiers.flatMap((identifier) => called(className, identifier, text))),
      );
      return [...new Set(first)].filter((thing) => others.every((things) => things.includes(thing)));
    };
  }
}

const tidied = (name: string): string => name.normalize().replace(/\s+/g, ' ').trim();

async function decide(candidates: readonly Thing[], when: Decision | undefined, run: Run): Promise<Fit> {
  if (!when) return { things: candidates, doubts: [] };
  const [things, doubts]: [Thing[], Unknown[]] = [[], []];
  for (const thing of candidates) {
    const decided = (async () => (await when.decide({ run, self: thing, subject: thing })).outcome)();
    const outcome = await decided.catch(crashed);
    if (outcome === true) things.push(thing);
    // A room without a name is simply not named "RN*".
    else if (outcome instanceof Unknown && !(outcome instanceof Missing)) doubts.push(outcome);
  }
  return { things, doubts };
}
