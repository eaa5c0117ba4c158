import type { Rule } from '../compile/rule.js';
import { asPhrase, phrase } from '../language/phrase.js';
import { inEnglish } from '../language/phrasebook.js';
import type { MaybeAsync } from '../maybe-async.js';
import type { Selection, Unevaluated } from '../registry/definitions.js';
import { Unknown } from '../values/value.js';
import { checkSubject, crashed, type SubjectOutcome } from './check-subject.js';
import { Run } from './frame.js';
import { recallOrRun } from './memo.js';
import type { RuleFinding, RuleOutcome, RuleStatus, Undecided } from './result.js';

export interface RunOptions {
  /** Called as the work advances, with the share that is done, from 0 to 1. */
  readonly onProgress?: (done: number, rule: Rule) => void;
  /**
   * Called after each rule. It may return a changed input, which the remaining rules then run on. The outcomes so far
   * then lose their findings and unevaluated things, which would keep the old input in memory.
   */
  readonly afterRule?: (outcome: RuleOutcome) => MaybeAsync<object | undefined>;
  /** Whether `next` may read what an earlier rule's actions gave, so that a changed input needs them again. */
  readonly mayRead?: (next: Rule, earlier: Rule) => boolean;
  /** Where to keep selections and the results of actions, for a caller who reads them afterwards. */
  readonly run?: Run;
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
  const outcomes = new Map<string, RuleOutcome>();
  for (const [index, rule] of enabled.entries()) {
    const progress = (share: number): void => options.onProgress?.((index + share) / enabled.length, rule);
    progress(0);
    const blockedBy = rule.needs.map((id) => blocker(outcomes.get(id))).find(Boolean);
    for (const earlier of blockedBy ? [] : forgotten) {
      if (options.mayRead?.(rule, earlier) === false) continue;
      forgotten.delete(earlier);
      await runRule(earlier, run, () => undefined);
    }
    const check = options.checkerFor?.(rule) ?? checkSubject;
    const outcome = blockedBy
      ? blocked(rule, blockedBy)
      : await recallOrRun(rule, () => runRule(rule, run, progress, check));
    outcomes.set(rule.id, outcome);

    const changed = await options.afterRule?.(outcome);
    if (changed) {
      input = changed;
      [run, forgotten] = [new Run(input), new Set(givers)];
      for (const [id, earlier] of outcomes) outcomes.set(id, { ...earlier, findings: [], unevaluated: [] });
    } else if (!blockedBy && rule.actions.some((action) => action.provides.length > 0)) givers.push(rule);
  }
  return [...outcomes.values()];
}

/** Names the root of a chain of prerequisites, since that is what the user has to mend. */
function blocker(needed: RuleOutcome | undefined): string | undefined {
  const wasNeverDecided = needed?.status === 'not-evaluated' && needed.checked === 0;
  return needed?.blockedBy ?? (needed?.status === 'failed' || wasNeverDecided ? needed.rule.id : undefined);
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
        if (run.result(thing, name) === undefined) run.remember(thing, name, outcome);
      }
    } else if (outcome !== 'not-applicable' || rule.isSearch) {
      checked++;
      if (typeof outcome === 'object') findings.push(outcome);
    }
  }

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
