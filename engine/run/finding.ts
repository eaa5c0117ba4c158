import type { Rule, Wording } from '../compile/rule.js';
import { andThen, mapInOrder, type MaybeAsync } from '../maybe-async.js';
import { formatValue } from '../values/format.js';
import { isAbsent, Missing, type Value } from '../values/value.js';
import type { Explanation, Verdict } from './decision.js';
import type { Frame } from './frame.js';
import type { RuleFinding } from './result.js';

const NO_EXPLANATION: Explanation = { actual: '', expected: '', text: '', things: [] };

/** Words the finding for a subject. `verdict` is that of `require`, or for a search that of `when`. */
export function describeFinding(rule: Rule, frame: Frame, verdict?: Verdict): MaybeAsync<RuleFinding> {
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
