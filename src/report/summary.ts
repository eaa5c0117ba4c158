import { SEVERITIES } from '../../engine/index.js';
import type { FailOn, Finding, ModelReport, RuleReport, Summary } from './types.js';

export const FAIL_ON: readonly FailOn[] = [...SEVERITIES, 'not-evaluated', 'never'];

/** Whether this finding makes the exit code 1. */
export function failsRun({ severity, baseline }: Finding, failOn: FailOn): boolean {
  return baseline !== 'remaining' && failOn !== 'never' && FAIL_ON.indexOf(severity) <= FAIL_ON.indexOf(failOn);
}

/** Whether the rule makes the exit code 1 for want of a verdict. A failed rule may lack some too. */
export function failsUnevaluated({ status, notEvaluated }: RuleReport, failOn: FailOn): boolean {
  return failOn === 'not-evaluated' && (status === 'not-evaluated' || notEvaluated > 0);
}

/** The totals and the exit code, which every format takes from here. */
export function summarise(models: readonly ModelReport[], failOn: FailOn): Summary {
  if (!FAIL_ON.includes(failOn)) throw new TypeError(`failOn must be one of ${FAIL_ON.join(', ')}.`);
  const findings = { error: 0, warning: 0, info: 0 };
  const rules = { failed: 0, 'not-evaluated': 0, passed: 0, 'not-applicable': 0 };
  for (const model of models) {
    for (const { severity } of model.findings) findings[severity]++;
    for (const { status } of model.rules) rules[status]++;
  }
  const unreadableModels = models.filter((model) => model.error !== undefined).length;
  const hasFailed =
    models.some((model) => model.findings.some((finding) => failsRun(finding, failOn))) ||
    models.some((model) => model.rules.some((rule) => failsUnevaluated(rule, failOn)));
  const waived = models.flatMap((model) => model.waived ?? []).length;
  return {
    findings,
    rules,
    unreadableModels,
    ...(waived > 0 && { waived }),
    ...(models.some(({ fixed }) => fixed) && { baseline: changesIn(models) }),
    failOn,
    exitCode: unreadableModels > 0 ? 2 : hasFailed ? 1 : 0,
  };
}

function changesIn(models: readonly ModelReport[]): Summary['baseline'] {
  const changes = { new: 0, remaining: 0, fixed: 0 };
  for (const { findings, fixed = [] } of models) {
    for (const { baseline = 'new' } of findings) changes[baseline]++;
    changes.fixed += fixed.length;
  }
  return changes;
}
