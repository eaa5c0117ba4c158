import type { Rule } from '../compile/rule.js';
import { asPhrase, phrase } from '../language/phrase.js';
import { inEnglish } from '../language/phrasebook.js';
import type { MaybeAsync } from '../maybe-async.js';
import type { Selection, Unevaluated } from '../registry/definitions.js';
import { Unknown } from '../values/value.js';
import { checkSubject, crashed, type SubjectOutcome } from './check-subject.js';
import { Run, type Gift } from './frame.js';
import type { RuleFinding, RuleOutcome, RuleStatus, Undecided } from './result.js';
import { isFor, joinOutcomes, variantsOf } from './variants.js';

/** What earlier runs on the same input, with the same selections, have left for this one. */
export interface Memory {
  /** The least recently used come first. */
  readonly outcomes: Map<string, { readonly outcome: RuleOutcome; readonly gifts: readonly Gift[] }>;
  /** What a rule's outcome depends on, beyond the compiler's record. */
  keyOf(rule: Rule): string;
  onRun(rule: Rule): void;
}

export interface RunOptions {
  /** Called as the work advances, with the share that is done, from 0 to 1. */
  readonly onProgress?: (done: number, rule: Rule) => void;
  /**
   * Called after each rule or variant. It may return a changed input, which the remaining rules then run on. The outcomes so far
   * then lose their findings and unevaluated things, which would keep the old input in memory.
   */
  readonly afterRule?: (outcome: RuleOutcome) => MaybeAsync<object | undefined>;
  /** Whether `next` may read what an earlier rule's actions gave, so that a changed input needs them again. */
  readonly mayRead?: (next: Rule, earlier: Rule) => boolean;
  /** Where to keep selections and the results of actions, for a caller who reads them afterwards. */
  readonly run?: Run;
  readonly memory?: Memory;
  /** Stands in for `checkSubject` on a rule, for a caller who follows it subject by subject. */
  readonly checkerFor?: (rule: Rule) => typeof checkSubject | undefined;
}

const PROGRESS_STEP = 16;

/** Runs the rules that are switched on, in order, against one input. */
export async function runRules(
  rules: readonly Rule[],
  input: unknown,
  options: RunOptions = {},
): Promise<RuleOutcome[]> {
  let run = options.run ?? new Run(input);
  const givers: Rule[] = [];
  let forgotten = new Set<Rule>();
  const enabled = rules.filter((rule) => rule.enabled);
  const outcomes = new Map<string, RuleOutcome[]>();
  for (const [index, written] of enabled.entries()) {
    const progress = (share: number): void => options.onProgress?.((index + share) / enabled.length, written);
    for (const [place, rule] of variantsOf(written).entries()) {
      progress(0);
      const blockedBy = rule.needs.map((id) => blockerOf(rule, outcomes.get(id) ?? [])).find(Boolean);
      for (const earlier of blockedBy ? [] : forgotten) {
        if (options.mayRead?.(rule, earlier) === false) continue;
        forgotten.delete(earlier);
        await runRule(earlier, run.seenBy(earlier.reads), () => undefined);
      }
      const view = run.seenBy(rule.reads);
      const work = (): Promise<RuleOutcome> => runRule(rule, view, progress, options.checkerFor?.(rule));
      const outcome = blockedBy ? blocked(rule, blockedBy) : await recallOrRun(rule, view, work, options.memory);
      outcomes.set(rule.id, [...(outcomes.get(rule.id) ?? []).slice(0, place), outcome]);

      const changed = await options.afterRule?.(outcome);
      if (changed) {
        input = changed;
        [run, forgotten] = [new Run(input), new Set(givers)];
        const emptied = (earlier: RuleOutcome): RuleOutcome => ({ ...earlier, findings: [], unevaluated: [] });
        for (const [id, earlier] of outcomes) outcomes.set(id, earlier.map(emptied));
      } else if (!blockedBy && rule.actions.some((action) => action.provides.length > 0)) givers.push(rule);
    }
  }
  return [...outcomes.values()].map(joinOutcomes);
}

async function recallOrRun(
  rule: Rule,
  view: Run,
  work: () => Promise<RuleOutcome>,
  memory: Memory | undefined,
): Promise<RuleOutcome> {
  if (!memory) return work();
  // A giver that a prerequisite held back has left nothing to read.
  const key = `${rule.reads.key} ${memory.keyOf(rule)} ${rule.reads.closure.map((one) => Number(view.hasFinished(one))).join('')}`;
  const known = memory.outcomes.get(key);
  for (const gift of known?.gifts ?? []) view.give(gift);
  const outcome = known?.outcome ?? (await work());
  if (known) view.finish(rule.reads);
  else memory.onRun(rule);
  memory.outcomes.delete(key);
  memory.outcomes.set(key, { outcome, gifts: view.given });
  return { ...outcome, rule };
}

/** A rule waits only if its prerequisite stands in the way for every ruleset that it runs for. */
function blockerOf(rule: Rule, needed: readonly RuleOutcome[]): string | undefined {
  const own = needed.filter((outcome) => isFor(outcome.rule, rule.heads));
  if (own.length === 0) return needed.map(blocker).find(Boolean);
  const blockers = own.map(blocker);
  return blockers.every(Boolean) ? blockers[0] : undefined;
}

/** Names the root of a chain of prerequisites, since that is what the user has to mend. */
function blocker(needed: RuleOutcome): string | undefined {
  const wasNeverDecided = needed.status === 'not-evaluated' && needed.checked === 0;
  return needed.blockedBy ?? (needed.status === 'failed' || wasNeverDecided ? needed.rule.id : undefined);
}

function blocked(rule: Rule, blockedBy: string): RuleOutcome {
  const unevaluated = [undecided({ reason: phrase`it needs ${blockedBy} to pass first` })];
  return { rule, status: 'not-evaluated', checked: 0, findings: [], unevaluated, blockedBy };
}

function undecided(entry: Unevaluated): Undecided {
  return { ...entry, reason: inEnglish(entry.reason), phrase: asPhrase('reason', entry.reason) };
}

async function runRule(
  rule: Rule,
  run: Run,
  progress: (share: number) => void,
  check = checkSubject,
): Promise<RuleOutcome> {
  let selection: Selection;
  try {
    selection = await rule.select(run);
  } catch (error) {
    selection = { things: [], unevaluated: [{ reason: crashed(error).phrase }] };
  }

  const findings: RuleFinding[] = [];
  const unevaluated = (selection.unevaluated ?? []).map(undecided);
  let checked = 0;
  for (let index = 0; index < selection.things.length; index++) {
    const thing = selection.things[index];
    if (index % PROGRESS_STEP === 0) progress(index / selection.things.length);
    let outcome: MaybeAsync<SubjectOutcome>;
    try {
      outcome = check(rule, thing, run);
      if (outcome instanceof Promise) outcome = await outcome;
    } catch (error) {
      outcome = crashed(error);
    }
    if (outcome instanceof Unknown) {
      unevaluated.push({ thing, reason: outcome.reason, phrase: outcome.phrase });
      for (const name of rule.actions.flatMap((action) => action.provides)) {
        run.give({ thing, kind: 'doubt', name, value: outcome });
      }
    } else if (outcome !== 'not-applicable' || rule.isSearch) {
      checked++;
      if (typeof outcome === 'object') findings.push(outcome);
    }
  }

  run.finish(rule.reads);
  if (rule.isSearch && selection.examined !== undefined) checked = Math.max(selection.examined, findings.length);
  if (rule.mustApply && checked === 0 && unevaluated.length === 0) {
    const { say } = rule.phrasebook;
    const message = say('there is no {classes} that this rule applies to', {
      classes: rule.classes.join(` ${say('or')} `),
    });
    findings.push({ severity: rule.severity, message, related: [], data: {} });
  }
  // A search of a class that the input lacks has looked, and found nothing.
  const hasLooked = checked > 0 || (rule.isSearch && selection.examined === undefined);
  return { rule, status: statusOf(findings.length, unevaluated.length, hasLooked), checked, findings, unevaluated };
}

function statusOf(failed: number, unevaluated: number, hasLooked: boolean): RuleStatus {
  if (failed > 0) return 'failed';
  if (unevaluated > 0) return 'not-evaluated';
  return hasLooked ? 'passed' : 'not-applicable';
}
