import {
  phrase,
  runRules,
  Unknown,
  type Rule,
  type RuleOutcome,
  type RuleStatus,
  type Severity,
  type Thing,
} from '../../engine/index.js';
import { following, type Trace } from '../../engine/inspect/follow-rule.js';
import type { SubjectOutcome } from '../../engine/run/check-subject.js';
import { Run } from '../../engine/run/frame.js';
import type { Dataset } from '../ifc/dataset.js';
import type { Instance } from '../ifc/instance.js';
import { elementReference, findingReport, ruleReport } from '../report/from-outcomes.js';
import type { ModelReport, RuleReport, WaivedFinding } from '../report/types.js';
import { withWhatFeeds } from './facts/reader.js';
import { globalIdsOf, involves } from './facts/targets.js';
import { canJudge } from './open.js';
import type { Rulesets } from './rulesets.js';
import { applyWaivers } from './waivers.js';

export type { Step } from '../../engine/inspect/trace.js';

export interface ExplainedSubject extends Omit<Trace, 'thing' | 'outcome'> {
  readonly subject: string;
  readonly globalIds: readonly string[];
  readonly status: RuleStatus;
  readonly severity?: Severity;
  /** The finding's message, or why the subject was not evaluated. */
  readonly message?: string;
  readonly fix?: string;
  /** The waiver that keeps this finding from counting. */
  readonly waiver?: WaivedFinding['waiver'];
}

export interface ExplainedVerdict {
  readonly rule: string;
  /** Of the rule in the whole model, as `check` reports it. Absent for one that is switched off. */
  readonly overall?: Pick<RuleReport, 'status' | 'checked' | 'failed' | 'notEvaluated' | 'waived'>;
  /** What holds for no one subject: a search that was incomplete, or a rule that had to apply and did not. */
  readonly remarks: readonly string[];
  readonly subjects: readonly ExplainedSubject[];
}

export interface ExplainOptions {
  /** Explains every subject that is or involves it. Without one: the first that failed, was left open or passed. */
  readonly element?: Instance;
  /** How many related things to show under each condition. */
  readonly mostThings?: number;
}

const BY_INTEREST: readonly RuleStatus[] = ['failed', 'not-evaluated', 'passed', 'not-applicable'];

/** Runs a rule as `check` would, after the rules that it depends on, and shows how it judged some subjects. */
export async function explainVerdict(
  rule: Rule,
  dataset: Dataset,
  rulesets: Rulesets,
  { element, mostThings = 5 }: ExplainOptions = {},
): Promise<ExplainedVerdict> {
  if (!canJudge(rule, dataset)) {
    const overall = { status: 'not-evaluated', checked: 0, failed: 0, notEvaluated: 1 } as const;
    return { rule: rule.id, overall, remarks: [rule.phrasebook.words(phrase`it needs an IFC model`)], subjects: [] };
  }
  const interest = (outcome: SubjectOutcome): number => BY_INTEREST.indexOf(statusOf(outcome, rule));
  let traces: Trace[] = [];
  const checkerOf = (variant: Rule): ReturnType<typeof following> =>
    following(variant, rulesets, {
      mostThings,
      wants: (thing, outcome) =>
        element ? involves(thing, element) : traces.every((trace) => interest(outcome) < interest(trace.outcome)),
      onTrace: (trace) => void (traces = element ? [...traces, trace] : [trace]),
    });
  const earlier = rulesets.rules.slice(0, rulesets.rules.indexOf(rule));
  // Later rules that set the same facts give the other subjects their names, such as the type of a junction.
  const own = rule.actions.flatMap(({ provides }) => provides);
  const peers = rulesets.rules
    .slice(earlier.length + 1)
    .filter(({ actions }) => actions.some(({ provides }) => provides.some((name) => own.includes(name))));
  let last = new Run(dataset);
  const run = async (needs: readonly string[]): Promise<RuleOutcome> => {
    const rules = [...withWhatFeeds([{ ...rule, enabled: true, needs }], earlier), ...peers];
    last = new Run(dataset);
    const outcomes = await runRules(rules, dataset, {
      run: last,
      checkerFor: (running) => (running.id === rule.id ? checkerOf(running) : undefined),
    });
    return outcomes.filter((outcome) => outcome.rule.id === rule.id)[0];
  };

  const ofRule = await run(rule.needs);
  const { findings, unevaluated, blockedBy } = ofRule;
  // The conditions of a rule that had to wait are still worth seeing, though they gave no verdict.
  if (blockedBy) await run([]);
  const obstacle = blockedBy ? new Unknown(unevaluated[0].phrase) : undefined;
  const unselected = unevaluated.flatMap(({ thing, phrase }): Trace[] =>
    thing && element && involves(thing, element) && !traces.some((trace) => trace.thing === thing)
      ? [{ thing, outcome: new Unknown(phrase), steps: [], results: {} }]
      : [],
  );
  const subjects = [...traces, ...unselected]
    .sort((a, b) => interest(a.outcome) - interest(b.outcome))
    .map(({ thing, outcome, ...trace }) => {
      const own = findings.filter((finding) => finding === outcome);
      const waiver = reported({ ...ofRule, findings: own, unevaluated: [] }, dataset, rulesets).waived?.[0].waiver;
      return { ...describe(last.shown(thing), obstacle ?? outcome, rule), waiver, ...trace };
    });
  const remarks = [
    ...findings.filter(({ subject }) => !subject).map(({ message }) => message),
    ...unevaluated.filter(({ thing }) => !thing).map(({ phrase }) => rule.phrasebook.words(phrase)),
  ];
  const [{ status, checked, failed, notEvaluated, waived }] = reported(ofRule, dataset, rulesets).rules;
  const overall = { status, checked, failed, notEvaluated, waived };
  return { rule: rule.id, overall: rule.enabled ? overall : undefined, remarks, subjects };
}

function reported(outcome: RuleOutcome, { models, documents = [] }: Dataset, { waivers }: Rulesets): ModelReport {
  const [{ file }] = [...models, ...documents];
  const findings = outcome.findings.map((finding) => findingReport(outcome.rule.id, finding, elementReference));
  return applyWaivers([{ file, rules: [ruleReport(outcome, elementReference)], findings, derived: {} }], waivers)
    .reports[0];
}

function statusOf(outcome: SubjectOutcome, { isSearch }: Rule): RuleStatus {
  if (outcome instanceof Unknown) return 'not-evaluated';
  if (typeof outcome === 'object') return 'failed';
  return isSearch ? 'passed' : outcome;
}

function describe(thing: Thing, outcome: SubjectOutcome, rule: Rule): Omit<ExplainedSubject, keyof Trace> {
  const subject = { subject: thing.label, globalIds: globalIdsOf(thing), status: statusOf(outcome, rule) };
  if (outcome instanceof Unknown) return { ...subject, message: rule.phrasebook.words(outcome.phrase) };
  if (typeof outcome !== 'object') return subject;
  return { ...subject, severity: outcome.severity, message: outcome.message, fix: outcome.fix };
}
