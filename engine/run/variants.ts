import type { Rule } from '../compile/rule.js';
import { groupBy } from '../group-by.js';
import type { Results } from '../registry/definitions.js';
import type { RulesetFile } from '../ruleset/load.js';
import type { Run } from './frame.js';
import type { RuleFinding, RuleOutcome, RuleStatus } from './result.js';

// Rulesets that are given side by side may adapt a rule that both inherit. It then runs once for each adaptation.

const WORST_FIRST: readonly RuleStatus[] = ['failed', 'not-evaluated', 'passed', 'not-applicable'];

export const variantsOf = (rule: Rule): Rule[] => [rule, ...(rule.variants ?? [])];

/** One outcome for a rule's id. A finding that several variants make is listed once, and names their rulesets. */
export function joinOutcomes(variants: readonly RuleOutcome[]): RuleOutcome {
  if (variants.length === 1) return variants[0];
  const findings = new Map<string, RuleFinding>();
  for (const outcome of variants) {
    const alike = groupBy(outcome.findings, ({ severity, message, subject, related }) =>
      JSON.stringify([severity, message, subject?.label, related.map(({ label }) => label)]),
    );
    for (const [text, same] of alike) {
      for (const [index, finding] of same.entries()) {
        const known = findings.get(`${index} ${text}`);
        const rulesets = [...(known?.rulesets ?? []), ...outcome.rule.heads.map(({ name }) => name)];
        findings.set(`${index} ${text}`, { ...(known ?? finding), rulesets });
      }
    }
  }
  return {
    rule: variants[0].rule,
    status: WORST_FIRST.find((status) => variants.some((outcome) => outcome.status === status)) ?? 'not-evaluated',
    checked: variants.reduce((sum, { checked }) => sum + checked, 0),
    findings: [...findings.values()],
    unevaluated: variants.flatMap(({ unevaluated }) => unevaluated),
    variants,
  };
}

/** The results of a run: one set, or one for each group of rulesets whose actions worked on other terms. */
export function resultsByRulesets(rules: readonly Rule[], run: Run): { rulesets: string[]; results: Results }[] {
  const all = rules.flatMap(variantsOf);
  const parted = rules.filter(({ variants, actions }) => variants && actions.some(({ name }) => name !== 'set'));
  const agree = (heads: readonly RulesetFile[]): boolean =>
    parted.every((rule) => variantsOf(rule).filter((one) => isFor(one, heads)).length <= 1);
  const groups: RulesetFile[][] = [];
  for (const head of new Set(all.flatMap(({ heads }) => heads))) {
    if (!groups.find((group) => agree([...group, head]))?.push(head)) groups.push([head]);
  }
  return groups.map((heads) => ({
    rulesets: heads.map(({ name }) => name),
    results: run.resultsOf(all.filter((rule) => isFor(rule, heads)).map(({ reads }) => reads)),
  }));
}

export const isFor = (rule: Rule, heads: readonly RulesetFile[]): boolean =>
  rule.heads.some((head) => heads.includes(head));
