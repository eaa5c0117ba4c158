import type { Use } from '../../engine/compile/reads.js';
import type { MaybeAsync, Options, Rule, Selection } from '../../engine/index.js';
import { forgetAnalyses, optionNamesOf, shareAnalyses } from '../../engine/registry/analysis.js';
import { Run } from '../../engine/run/frame.js';
import type { Memory } from '../../engine/run/run-rules.js';
import { variantsOf } from '../../engine/run/variants.js';
import { keyOf } from '../../engine/values/data-key.js';
import type { Dataset } from '../ifc/dataset.js';
import type { Report } from '../report/types.js';
import { checkOn, type CheckOptions } from './check.js';
import { datasetOf, type OpenedFile } from './open.js';
import type { Rulesets } from './rulesets.js';

export interface RecheckOptions extends Omit<CheckOptions, 'rulesets' | 'federate'> {
  readonly rulesets: Rulesets;
}

/** Outcomes beyond those in use, so that undoing an edit or ticking a ruleset again costs nothing. */
const SPARE_OUTCOMES = 200;
/** Each change of a setting can leave a whole survey of the building behind. After this many, all is forgotten. */
const SPARE_SETTINGS = 8;

/**
 * Checks one model, or several together, again and again while its rulesets change. A rule runs again only if the
 * compiler's record of what it reads has changed, and the report equals that of a fresh `check`. Calls must not overlap.
 */
export class Rechecker {
  /** The ids of the rules that the last call ran. */
  ran: string[] = [];
  private dataset: Dataset;
  private readonly outcomes: Memory['outcomes'] = new Map();
  private readonly selections = new Map<string, MaybeAsync<Selection>>();
  private readonly settings = new Set<string>();
  /** The rules that have filled the dataset with their plugins' own state, and how many datasets there have been. */
  private state: string | undefined;
  private generation = 0;

  constructor(private readonly models: readonly OpenedFile[]) {
    this.dataset = datasetOf(models);
  }

  async check(options: RecheckOptions): Promise<Report> {
    const { rulesets } = options;
    const rules = rulesets.rules.filter(({ enabled }) => enabled).flatMap(variantsOf);
    const common = keyOf([rulesets.language, rulesets.phrases, rulesets.plugins.map(({ name }) => name)]);
    this.noteSettings(rules);

    const stateful = new Set(rules.filter(usesPlugin));
    const state = keyOf([common, ...withNeeds(stateful, rules).map(({ reads, needs }) => [reads.key, needs])]);
    if (state !== this.state) this.renewDataset(rulesets);
    // A check that is broken off leaves the plugins' state half built.
    this.state = stateful.size === 0 ? state : undefined;

    const ran = new Set<string>();
    const memory: Memory = {
      outcomes: this.outcomes,
      keyOf: (rule) => `${common} ${stateful.has(rule) ? this.generation : ''}`,
      onRun: ({ id }) => ran.add(id),
    };
    const report = await checkOn(this.models, { ...options, federate: true }, () => ({
      run: new Run(this.dataset, this.selections),
      memory,
    }));
    [this.state, this.ran] = [state, [...ran]];
    for (const key of [...this.outcomes.keys()].slice(0, -rules.length - SPARE_OUTCOMES)) this.outcomes.delete(key);
    return report;
  }

  /** A plugin may keep state by the dataset, so a new one starts it afresh. */
  private renewDataset({ registry }: Rulesets): void {
    this.dataset = shareAnalyses(this.dataset, datasetOf(this.models));
    this.generation++;
    for (const key of this.selections.keys()) {
      if (registry.subjects.get(key.slice(0, key.lastIndexOf(' ')))?.plugin) this.selections.delete(key);
    }
  }

  private noteSettings(rules: readonly Rule[]): void {
    const inUse = new Set(rules.flatMap(({ reads }) => [...reads.uses].flatMap(analysedSettings)));
    if ([...this.settings].filter((key) => !inUse.has(key)).length > SPARE_SETTINGS) {
      for (const input of [this.dataset, ...this.dataset.models]) forgetAnalyses(input);
      for (const kept of [this.outcomes, this.selections, this.settings]) kept.clear();
      this.state = undefined;
    }
    for (const key of inUse) this.settings.add(key);
  }
}

/** A key for the values of each settings group that its analyses read. */
function analysedSettings({ definition: { analyses = [] }, options }: Use): string[] {
  const groups = new Set(analyses.flatMap(({ settings = [] }) => settings));
  return [...groups].map((group) => keyOf(optionNamesOf(group).map((name) => (options as Options)[name])));
}

/** A user's plugin may keep state by the dataset, of which the compiler's record knows nothing. */
function usesPlugin({ reads }: Rule): boolean {
  return reads.closure.some(({ uses }) => [...uses].some(({ definition }) => definition.plugin !== undefined));
}

/** The rules, with all that decide whether they run. */
function withNeeds(start: ReadonlySet<Rule>, rules: readonly Rule[]): Rule[] {
  const reached = new Set(start);
  for (const { needs, reads } of reached) {
    for (const rule of rules) if (needs.includes(rule.id) || reads.givers.includes(rule.reads)) reached.add(rule);
  }
  return rules.filter((rule) => reached.has(rule));
}
