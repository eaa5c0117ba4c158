import type { RulesetFile } from '../ruleset/load.js';
import type { Problems } from '../ruleset/problem.js';
import type { Source } from '../ruleset/source.js';
import { suggest } from '../suggest.js';
import { fitsWildcard } from '../values/wildcard.js';

/** Rules in their written order, except that each comes after the rules it needs. */
export function inRunningOrder<T extends { readonly source: Source }>(rules: readonly T[], problems: Problems): T[] {
  const byId = new Map<string, T>();
  for (const rule of rules) {
    const id = rule.source.at('id');
    const earlier = byId.get(id.text)?.source.problem('');
    if (!earlier) byId.set(id.text, rule);
    else
      problems.add(
        id.problem(
          `The id "${id.text}" is already used at ${earlier.file}:${earlier.line}. Choose another, or use "overrides".`,
        ),
      );
  }

  const ordered = new Set<T>();
  const place = (rule: T, waiting: readonly string[]): void => {
    if (ordered.has(rule)) return;
    const chain = [...waiting, rule.source.at('id').text];
    for (const need of rule.source.get('needs')?.items() ?? []) {
      const needed = byId.get(need.text);
      if (!needed) problems.add(need.problem(`There is no rule "${need.text}".${suggest(need.text, byId.keys())}`));
      else if (!chain.includes(need.text)) place(needed, chain);
      else problems.add(need.problem(`Rules need each other in a circle: ${[...chain, need.text].join(' → ')}.`));
    }
    ordered.add(rule);
  };
  for (const rule of byId.values()) place(rule, []);
  return [...ordered];
}

/** Rulesets in their given order, except that each comes after those with a rule that its `runsAfter` names. */
export function rulesetsInOrder(files: readonly RulesetFile[]): RulesetFile[] {
  const [started, ordered] = [new Set<RulesetFile>(), [] as RulesetFile[]];
  const place = (file: RulesetFile): void => {
    if (started.has(file)) return;
    started.add(file);
    const patterns = file.root.get('runsAfter')?.items() ?? [];
    const isNamed = ({ root }: RulesetFile): boolean =>
      patterns.some(({ text }) =>
        root
          .get('rules')
          ?.items()
          .some((rule) => fitsWildcard(rule.at('id').text, text)),
      );
    for (const other of files) {
      if (file.lineage.includes(other) || (!other.lineage.includes(file) && isNamed(other))) place(other);
    }
    ordered.push(file);
  };
  files.forEach(place);
  return ordered;
}
