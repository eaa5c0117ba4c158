import { within } from '../compile/context.js';
import { collectOverrides } from '../compile/overrides.js';
import type { Rule } from '../compile/rule.js';
import { Problems } from '../ruleset/problem.js';
import { checkSubject, crashed, type SubjectOutcome } from '../run/check-subject.js';
import type { Frame, Run } from '../run/frame.js';
import { formatValue } from '../values/format.js';
import type { Thing, Value } from '../values/value.js';
import { contextOfRule, declareResults, type Inspected } from './contexts.js';
import { Tracer, verdictOf, type Step } from './trace.js';

/** How a rule came to its outcome for one subject. */
export interface Trace {
  readonly thing: Thing;
  readonly outcome: SubjectOutcome;
  /** The order of roles that fits, or else the one that comes nearest. Empty where the members fit no order. */
  readonly roles?: Readonly<Record<string, string>>;
  /** `when` and `unless`, those of overrides included, then `require`. */
  readonly steps: readonly Step[];
  /** The facts that its actions gave. */
  readonly results: Readonly<Record<string, string>>;
}

export interface Following {
  readonly wants: (thing: Thing, outcome: SubjectOutcome) => boolean;
  readonly onTrace: (trace: Trace) => void;
  readonly mostThings: number;
}

/** Checks subjects as a run does, and traces those that are wanted. */
export function following(
  rule: Rule,
  rulesets: Inspected,
  { wants, onTrace, mostThings }: Following,
): typeof checkSubject {
  const tracer = new Tracer(mostThings);
  const [context, afterActions] = [contextOfRule(rulesets, rule), contextOfRule(rulesets, rule)];
  declareResults(rule, afterActions);
  const overrides = collectOverrides(rule.heads[0].lineage, new Problems()).get(rule.id) ?? [];
  const names = rule.actions.flatMap(({ provides }) => provides);

  async function applicability(frame: Frame): Promise<Step[]> {
    const steps: Step[] = [];
    for (const { source, file } of [{ source: rule.source, file: context.file }, ...overrides]) {
      for (const [key, kind] of [
        ['when', 'all'],
        ['unless', 'any'],
      ] as const) {
        const title = source === rule.source ? key : `${key}, added by ${file.name}`;
        if (source.get(key)) steps.push(await tracer.list(title, source.at(key), within(context, file), frame, kind));
      }
    }
    return steps;
  }

  async function chooseRoles(start: Frame): Promise<Frame | undefined> {
    if (!rule.roles) return start;
    let nearest: { frame: Frame; holding: number } | undefined;
    for (const frame of (await rule.roles.assign(start)).frames) {
      if (!rule.when || (await verdictOf(rule.when, frame)).verdict === 'holds') return frame;
      const parts = (await applicability(frame)).flatMap(({ children = [] }) => children);
      const holding = parts.filter(({ verdict }) => verdict === 'holds').length;
      if (!nearest || holding > nearest.holding) nearest = { frame, holding };
    }
    return nearest?.frame;
  }

  return async (running: Rule, thing: Thing, run: Run) => {
    const results = (): Value[] => names.map((name) => run.result(thing, name));
    const restore = (values: Value[]): void => names.forEach((name, at) => run.remember(thing, name, values[at]));
    const before = results();
    const outcome = await (async () => checkSubject(running, thing, run))().catch(crashed);
    if (!wants(thing, outcome)) return outcome;

    // `when` saw the subject as it was before the rule's own actions.
    const after = results();
    restore(before);
    const frame = await chooseRoles({ run, self: thing, subject: thing });
    const steps = frame ? await applicability(frame) : [];
    restore(after);
    const requirement = rule.source.get('require');
    if (frame && requirement) steps.push(await tracer.list('require', requirement, afterActions, frame));
    const roles = rule.roles && Object.fromEntries([...(frame?.roles ?? [])].map(([role, { label }]) => [role, label]));
    const given = names.flatMap((name, at) =>
      after[at] === before[at] ? [] : [[name, formatValue(after[at])] as const],
    );
    onTrace({ thing, outcome, roles, steps, results: Object.fromEntries(given) });
    return outcome;
  };
}
