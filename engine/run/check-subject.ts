import { phrase } from '../language/phrase.js';
import type { Rule } from '../compile/rule.js';
import { andThen, mapInOrder, type MaybeAsync } from '../maybe-async.js';
import { Missing, ReasonError, Unknown, type Thing } from '../values/value.js';
import type { Verdict } from './decision.js';
import { describeFinding } from './finding.js';
import type { Frame, Run } from './frame.js';
import { recordLimits } from './limits.js';
import type { RuleFinding } from './result.js';

export type SubjectOutcome = 'passed' | 'not-applicable' | Unknown | RuleFinding;

/** A fault in one fact or plugin costs that subject its verdict, not the user the whole run. */
export function crashed(error: unknown): Unknown {
  const cause = error instanceof Error ? error.message : String(error);
  return new Unknown(phrase`a computation failed (${error instanceof ReasonError ? error.phrase : cause})`);
}

export function checkSubject(rule: Rule, thing: Thing, run: Run): MaybeAsync<SubjectOutcome> {
  const start: Frame = { run, self: thing, subject: thing };
  if (!rule.roles) return andThen(rule.when?.decide(start), (applies) => goOn(rule, start, applies));
  return andThen(rule.roles.assign(start), ({ frames, doubt }) => {
    const fits = (verdict: Verdict | undefined): boolean => !verdict || verdict.outcome === true;
    return andThen(
      mapInOrder(frames, (frame) => rule.when?.decide(frame), fits),
      (verdicts) => {
        const chosen = verdicts.findIndex(fits);
        if (chosen >= 0) return goOn(rule, frames[chosen], verdicts[chosen]);
        const open = verdicts.find((verdict) => verdict?.outcome instanceof Unknown);
        return open ? goOn(rule, start, open) : (doubt ?? 'not-applicable');
      },
    );
  });
}

/** What follows from the verdict on `when`, which is absent for a rule that always applies. */
function goOn(rule: Rule, frame: Frame, applies: Verdict | undefined): MaybeAsync<SubjectOutcome> {
  const outcome = applies?.outcome ?? true;
  if (outcome === false || (outcome instanceof Missing && rule.ifMissing === 'skip')) return 'not-applicable';
  if (outcome !== true) return outcome;
  return andThen(
    mapInOrder(rule.actions, (action) => action.run(frame), Boolean),
    (obstacles) => {
      const obstacle = obstacles.at(-1);
      if (obstacle) return obstacle;
      if (rule.isSearch) return describeFinding(rule, frame, rule.explainsSearch ? applies : undefined);
      const recorded = rule.limits.length > 0 ? recordLimits(rule, frame) : undefined;
      return andThen(recorded, () => andThen(rule.require?.decide(frame), (verdict) => conclude(rule, frame, verdict)));
    },
  );
}

function conclude(rule: Rule, frame: Frame, verdict: Verdict | undefined): MaybeAsync<SubjectOutcome> {
  const outcome = verdict?.outcome ?? true;
  if (outcome === true) return 'passed';
  if (outcome instanceof Missing && rule.ifMissing === 'skip') return 'not-applicable';
  if (outcome === false || (outcome instanceof Missing && rule.ifMissing === 'fail')) {
    return describeFinding(rule, frame, verdict);
  }
  return outcome;
}
