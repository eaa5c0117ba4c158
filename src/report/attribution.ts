import type { Finding, RuleReport } from './types.js';

/** The models that a finding touches, where several were checked together. */
export function filesIn({ file, elements }: Finding): string[] {
  return [...new Set([file ?? [], ...elements.map((element) => element.file ?? [])].flat())];
}

/** Where rulesets side by side adapt its rule in different ways, and it is not a finding for all: those for which it is. */
export function ownersOf({ rulesets = [] }: Finding, rule: RuleReport | undefined): readonly string[] {
  const isForAll = rule?.variants?.every((variant) => variant.rulesets.every((name) => rulesets.includes(name)));
  return isForAll ? [] : rulesets;
}
