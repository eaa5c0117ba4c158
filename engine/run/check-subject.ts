import type { Rule, Wording } from '../compile/rule.js';
import { phrase } from '../language/phrase.js';
import { andThen, mapInOrder, type MaybeAsync } from '../maybe-async.js';
import { formatValue } from '../values/format.js';
import { isAbsent, Missing, ReasonError, Unknown, type Thing, type Value } from '../values/value.js';
import type { Explanation, Verdict } from './decision.js';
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

const NO_EXPLANATION: Explanation = { actual: '', expected: '', text: '', things: [] };

/** Words the finding for a subject. `verdict` is that of `require`, or for a search that of `when`. */
function describeFinding(rule: Rule, frame: Frame, verdict?: Verdict): MaybeAsync<RuleFinding> {
  const { say, words } = rule.phrasebook;
  // A message written for a wrong value would mislead where there is none.
  const missing = verdict?.outcome instanceof Missing ? words(verdict.outcome.phrase) : undefined;
  const explained = verdict && missing === undefined ? verdict.explain() : NO_EXPLANATION;

  return andThen(explained, (explanation) =>
    andThen(wordingFor(rule, frame), ({ severity = rule.severity, message, fix }) => {
      const parts: (() => MaybeAsync<Value>)[] = [
        () => missing ?? message?.(frame, explanation),
        () => fix?.(frame, explanation),
        () => rule.groupBy?.evaluate(frame),
        ...rule.data.map(
          ([, value]) =>
            () =>
              value.evaluate(frame),
        ),
      ];
      return andThen(
        mapInOrder(parts, (part) => part()),
        ([text, advice, group, ...data]) => ({
          severity,
          message: String(
            text ??
              (explanation.text ||
                rule.description ||
                say('{class} is not allowed', { class: frame.subject.className })),
          ),
          fix: advice === undefined ? undefined : String(advice),
          subject: frame.run.shown(frame.subject),
          related: explanation.things,
          group: isAbsent(group) ? undefined : formatValue(frame.run.shown(group)),
          data: Object.fromEntries(rule.data.map(([name], index) => [name, frame.run.shown(data[index])])),
        }),
      );
    }),
  );
}

function wordingFor({ wordings }: Rule, frame: Frame): MaybeAsync<Wording> {
  return andThen(
    mapInOrder(wordings, ({ when }) => when?.decide(frame)),
    (verdicts) => {
      const fitting = wordings.filter((_, index) => (verdicts[index]?.outcome ?? true) === true);
      const first = <K extends keyof Wording>(key: K): Wording[K] | undefined =>
        fitting.find((wording) => wording[key])?.[key];
      return { severity: first('severity'), message: first('message'), fix: first('fix') };
    },
  );
}
