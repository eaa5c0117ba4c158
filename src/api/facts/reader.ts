import { isAbsent, isThing, runRules, toList, type Rule, type Thing, type Value } from '../../../engine/index.js';
import { asShipped, contextOfClass } from '../../../engine/inspect/contexts.js';
import { Probe } from '../../../engine/inspect/probe.js';
import { Run, type Frame } from '../../../engine/run/frame.js';
import type { Dataset } from '../../ifc/dataset.js';
import { Instance } from '../../ifc/instance.js';
import { cached } from '../../ifc/view/cache.js';
import type { Rulesets } from '../rulesets.js';
import { questionsFor, type Depth, type Question } from './questions.js';

export interface Answer extends Question {
  readonly value: Value;
}

/** Objects that are no part of the model, such as the typed values that IDS reads, only repeat other lines. */
const holdsHelpers = (value: Value): boolean =>
  toList(value).some((item) => isThing(item) && !(item instanceof Instance));

/** Reads the things of one dataset as the rules of some rulesets would. */
export class FactReader {
  readonly run: Run;
  private readonly probes = new Map<string, Probe>();
  private actionsDone: Promise<unknown> | undefined;

  constructor(
    private readonly dataset: Dataset,
    private readonly rulesets: Rulesets,
  ) {
    this.run = new Run(dataset);
  }

  /** What the thing has. A property without a value counts, since the model names it. */
  async answers(thing: Thing, depth: Depth, skipsShape = false): Promise<Answer[]> {
    const probe = this.probeOf(thing);
    const answers: Answer[] = [];
    for (const question of questionsFor(thing, probe, depth)) {
      if ((skipsShape && question.kind === 'geometry') || !probe.expression(question.written)) continue;
      if (question.kind === 'result' || question.kind === 'named') await this.runActions();
      const value = await probe.read(question.written, this.frameOf(thing));
      if (depth !== 'all' && thing instanceof Instance && question.kind === 'fact' && holdsHelpers(value)) continue;
      if (!isAbsent(value) || question.kind === 'property') answers.push({ ...question, value });
    }
    return answers;
  }

  read(thing: Thing, fact: string, isShipped: boolean): Promise<Value> {
    return this.probeOf(thing, isShipped).read({ fact }, this.frameOf(thing));
  }

  conditionFor(thing: Thing, { written, value }: Answer): Promise<string | undefined> {
    return this.probeOf(thing).condition(written, value, this.frameOf(thing));
  }

  probeOf({ className }: Pick<Thing, 'className'>, isShipped = false): Probe {
    const key = `${className} ${isShipped}`;
    const known = this.probes.get(key);
    if (known) return known;
    const context = contextOfClass(this.rulesets, className);
    const probe = new Probe(isShipped ? asShipped(context) : context);
    this.probes.set(key, probe);
    return probe;
  }

  private frameOf(thing: Thing): Frame {
    return { run: this.run, self: thing, subject: thing };
  }

  private runActions(): Promise<unknown> {
    return (this.actionsDone ??= runRules(withWhatFeeds([], this.rulesets.rules), this.dataset, { run: this.run }));
  }
}

/** The wanted rules, the earlier ones whose actions give facts, and all that those need, in running order. */
export function withWhatFeeds(wanted: readonly Rule[], earlier: readonly Rule[]): Rule[] {
  const givers = earlier.filter(({ actions }) => actions.some(({ provides }) => provides.length > 0));
  const needed = new Set([...givers, ...wanted]);
  for (const { needs } of needed) for (const rule of earlier) if (needs.includes(rule.id)) needed.add(rule);
  return [...earlier.filter((rule) => needed.has(rule)), ...wanted];
}

const readers = cached((dataset: Dataset) => cached((rulesets: Rulesets) => new FactReader(dataset, rulesets)));

export const readerOf = (dataset: Dataset, rulesets: Rulesets): FactReader => readers(dataset)(rulesets);
