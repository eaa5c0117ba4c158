import type { Rule } from '../compile/rule.js';
import type { Phrase } from '../language/phrase.js';
import type { Thing, Value } from '../values/value.js';

/** From the most to the least severe. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];
export type RuleStatus = 'passed' | 'failed' | 'not-applicable' | 'not-evaluated';

export interface RuleFinding {
  readonly severity: Severity;
  readonly message: string;
  readonly fix?: string;
  /** Absent where the finding is that the rule met no subject at all. */
  readonly subject?: Thing;
  /** The related things that are to blame. */
  readonly related: readonly Thing[];
  readonly group?: string;
  readonly data: Readonly<Record<string, Value>>;
  /** Where the rule has variants, the rulesets for which this is a finding. */
  readonly rulesets?: readonly string[];
}

/** What got no verdict, with the reason in English and for any language. */
export interface Undecided {
  readonly thing?: Thing;
  readonly reason: string;
  readonly phrase: Phrase;
}

export interface RuleOutcome {
  readonly rule: Rule;
  readonly status: RuleStatus;
  /** How many subjects got a verdict. */
  readonly checked: number;
  readonly findings: readonly RuleFinding[];
  readonly unevaluated: readonly Undecided[];
  /** The failed prerequisite that kept the rule from running. */
  readonly blockedBy?: string;
  /** The outcomes that this sums up, where the rule has variants. */
  readonly variants?: readonly RuleOutcome[];
}
