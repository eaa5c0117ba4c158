import { collectOverrides } from '../compile/overrides.js';
import { compileRule, type Override, type Rule } from '../compile/rule.js';
import { resolveParameter } from '../ruleset/parameters.js';
import { Problems } from '../ruleset/problem.js';
import type { Section } from '../ruleset/scope.js';
import type { Source } from '../ruleset/source.js';
import { contextOfRule, type Inspected } from './contexts.js';

/** A name that a rule reads, directly or through another, with the definition in force. */
export interface RuleInput {
  readonly section: 'parameters' | 'conditions' | 'facts' | 'tables';
  readonly name: string;
  /** Undefined for a parameter that waits for a value. */
  readonly source: Source | undefined;
  readonly description?: string;
}

const SECTIONS = ['conditions', 'facts', 'tables', 'parameters'] as const satisfies Section[];

/** Compiles the rule alone, and notes which names that takes. */
export function inputsOf(rule: Rule, rulesets: Inspected): { overrides: Override[]; inputs: RuleInput[] } {
  const { parameters } = rulesets;
  const files = rule.heads[0].lineage;
  const overrides = collectOverrides(files, new Problems()).get(rule.id) ?? [];
  const context = contextOfRule(rulesets, rule);
  const { scope } = context;
  compileRule(rule.source, overrides, context);

  const inputs = new Map<string, RuleInput>();
  for (const section of SECTIONS) {
    for (const file of files) {
      for (const name of file.root.get(section)?.keys() ?? []) {
        if (!scope.wasUsed(file, section, name)) continue;
        const history = scope.history(file, section, name);
        const source = section === 'parameters' ? resolveParameter(name, history, parameters) : history.at(-1)?.source;
        const description = history
          .map((one) => one.source.get('description'))
          .findLast(Boolean)
          ?.text.trim();
        inputs.set(`${section} ${name}`, { section, name, source, description });
      }
    }
  }
  return { overrides, inputs: [...inputs.values()] };
}
