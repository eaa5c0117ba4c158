import type { Rule } from '../compile/rule.js';
import type { RuleOutcome } from './result.js';

/** Receives a rule's outcome. Where it holds one already, that stands and the rule is not run. */
export interface Memo {
  outcome?: RuleOutcome;
}

export interface MemoisedRule extends Rule {
  readonly memo?: Memo;
}

export async function recallOrRun(rule: MemoisedRule, run: () => Promise<RuleOutcome>): Promise<RuleOutcome> {
  return rule.memo ? { ...(rule.memo.outcome ??= await run()), rule } : run();
}
