import type { Rule } from '../../engine/index.js';
import type { Run } from '../../engine/run/frame.js';
import type { Rulesets } from './rulesets.js';

/** Whether a rule's subjects are made from shapes. */
export function needsGeometry(rule: Rule, { registry }: Rulesets): boolean {
  return rule.enabled && rule.classes.some((name) => registry.subjects.get(name)?.settings?.includes('geometry'));
}

/** Starts selecting the subjects that are sure to need shapes, so that the worker meshes while earlier rules run. */
export function giveHeadStart(rulesets: Rulesets, run: Run): void {
  for (const rule of rulesets.rules) {
    // A failure is reported when the rule's turn comes.
    if (rule.needs.length === 0 && needsGeometry(rule, rulesets))
      (async () => rule.select(run))().catch(() => undefined);
  }
}
