import type { Rule } from '../../engine/index.js';
import type { Memo, MemoisedRule } from '../../engine/run/memo.js';
import type { Dataset, Plugin } from '../ifc/dataset.js';
import type { Report } from '../report/types.js';
import { check, type CheckOptions } from './check.js';
import type { OpenedFile } from './open.js';
import { unitsOf, type Unit } from './reuse/units.js';
import type { Rulesets } from './rulesets.js';

/** What a unit of rules gave. */
interface Kept {
  readonly memos: ReadonlyMap<string, Memo>;
  dataset?: Dataset;
  /** By plugin. It is not derived again, since a format may have added to the dataset meanwhile. */
  readonly derived: Map<number, Record<string, unknown>>;
}

export interface RecheckOptions extends Omit<CheckOptions, 'rulesets' | 'federate'> {
  readonly rulesets: Rulesets;
}

/** Beyond those in use, so that undoing an edit or ticking a ruleset again costs nothing. */
const SPARE_UNITS = 200;

/**
 * Checks one model, or several together, again and again while its rulesets change. Only the rules that a change can
 * affect run again, and the report equals that of a fresh `check`. Calls must not overlap.
 */
export class Rechecker {
  private readonly kept = new Map<string, Kept>();
  /** The ids of the rules that the last call ran. */
  ran: string[] = [];

  constructor(private readonly models: readonly OpenedFile[]) {}

  async check(options: RecheckOptions): Promise<Report> {
    const units = new Map(unitsOf(options.rulesets).map((unit) => [unit, this.recall(unit)]));
    const memos = new Map([...units.values()].flatMap((kept) => [...kept.memos]));
    const pending = [...memos].filter(([, memo]) => !memo.outcome);
    const deriving = [...units].find(([unit]) => unit.derives)?.[1];
    const earlier = deriving?.dataset;

    const report = await check(this.models, {
      ...options,
      federate: true,
      rulesets: {
        ...options.rulesets,
        rules: options.rulesets.rules.map((rule) => withMemo(rule, memos.get(rule.id))),
        plugins: options.rulesets.plugins.map((plugin, index) => derivingOnce(plugin, index, deriving?.derived)),
      },
      onChecked: (file, dataset) => {
        if (deriving) deriving.dataset ??= dataset;
        options.onChecked?.(file, earlier ?? dataset);
      },
    });

    this.ran = pending.filter(([, memo]) => memo.outcome).map(([id]) => id);
    if (report.summary.unreadableModels === 0) this.keep(units);
    return report;
  }

  private recall({ key, rules, derives }: Unit): Kept {
    const kept = this.kept.get(key) ?? { memos: new Map(rules.map(({ id }) => [id, {}])), derived: new Map() };
    // A rule that stands alone is worth keeping even if the check is broken off. Half a unit is not.
    if (rules.length === 1 && !derives) this.kept.set(key, kept);
    return kept;
  }

  private keep(units: ReadonlyMap<Unit, Kept>): void {
    for (const [{ key }, kept] of units) {
      this.kept.delete(key);
      this.kept.set(key, kept);
    }
    const spare = [...this.kept].slice(0, -units.size);
    // A dataset holds a whole survey of the building, so only the latest spare one stays.
    const surveys = spare.filter(([, { dataset }]) => dataset).slice(0, -1);
    for (const [key] of [...spare.slice(0, -SPARE_UNITS), ...surveys]) this.kept.delete(key);
  }
}

/** A rule that will not run must not start on its subjects ahead of its turn either. */
function withMemo(rule: Rule, memo: Memo | undefined): MemoisedRule {
  return memo?.outcome ? { ...rule, memo, select: () => ({ things: [] }) } : { ...rule, memo };
}

function derivingOnce(plugin: Plugin, index: number, known: Kept['derived'] | undefined): Plugin {
  return {
    name: plugin.name,
    register: (registry) => plugin.register(registry),
    async derive(dataset) {
      const derived = known?.get(index) ?? (await plugin.derive?.(dataset)) ?? {};
      known?.set(index, derived);
      return derived;
    },
  };
}
