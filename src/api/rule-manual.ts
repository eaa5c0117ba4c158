import { relative, sep } from 'node:path';
import {
  loadRulesets,
  isShipped,
  packagePath,
  type Rule,
  type RulesetFile,
  type Severity,
  type Source,
} from '../../engine/index.js';
import { inputsOf, type RuleInput } from '../../engine/inspect/rule-inputs.js';
import { shippedRulesets, type Rulesets } from './rulesets.js';

/** All there is to know about a rule without a model. */
export interface RuleManual {
  readonly id: string;
  readonly ruleset: string;
  readonly description: string;
  readonly severity: Severity;
  readonly enabled: boolean;
  /** File and line. A shipped file is named from the package's folder. */
  readonly writtenAt: string;
  readonly refs: readonly string[];
  readonly needs: readonly string[];
  /** Its keys as they are written, apart from those above and its examples. */
  readonly definition: Readonly<Record<string, unknown>>;
  readonly overrides: readonly { readonly writtenAt: string; readonly change: unknown }[];
  /** The parameters, named conditions, named facts and tables that it reads, as they are in force. */
  readonly inputs: readonly (Omit<RuleInput, 'source'> & { readonly value?: unknown })[];
  readonly examples: Readonly<Record<string, unknown>>;
}

const APART = ['id', 'description', 'severity', 'enabled', 'refs', 'needs', 'examples'];

export function manualOf(rule: Rule, rulesets: Rulesets): RuleManual {
  const { id, ruleset, description, severity, enabled, refs, needs, source } = rule;
  const { overrides, inputs } = inputsOf(rule, rulesets);
  const own = source.entries().filter(([key]) => !APART.includes(key));
  const texts: Record<string, string | undefined> = { ...rule.wordings.at(-1)?.texts };
  return {
    id,
    ruleset,
    description,
    severity,
    enabled,
    writtenAt: placeOf(source),
    refs,
    needs,
    definition: Object.fromEntries(own.map(([key, { value }]) => [key, texts[key] ?? value])),
    overrides: overrides.map((override) => ({ writtenAt: placeOf(override.source), change: override.source.value })),
    inputs: inputs.map(({ source: inForce, ...input }) => ({ ...input, value: inForce?.value })),
    examples: (source.get('examples')?.value ?? {}) as RuleManual['examples'],
  };
}

function placeOf(source: Source): string {
  const { file, line } = source.problem('');
  const name = isShipped(file) ? relative(packagePath(), file).replaceAll(sep, '/') : file;
  return line === undefined ? name : `${name}:${line}`;
}

export const rulesIn = ({ root }: RulesetFile): Source[] => root.get('rules')?.items() ?? [];

/** Each shipped ruleset by name, loaded but not compiled. */
export function loadShipped(): Map<string, RulesetFile> {
  const shipped = shippedRulesets();
  const files = loadRulesets([...shipped.keys()], shipped);
  return new Map(
    [...shipped].flatMap(([name, path]) =>
      files.filter(({ file }) => file === path).map((file) => [name, file] as const),
    ),
  );
}

/** The name of the shipped ruleset that has such a rule, and the fewest others. One that checks beats one that edits. */
export function shippedWith(isWanted: (rule: Source) => boolean): string | undefined {
  const candidates = [...loadShipped()]
    .map(([name, { lineage }]) => ({ name, rules: lineage.flatMap(rulesIn) }))
    .filter(({ rules }) => rules.some(isWanted));
  const edits = (name: string): number => Number(name.startsWith('enrich'));
  return candidates.sort((a, b) => edits(a.name) - edits(b.name) || a.rules.length - b.rules.length).at(0)?.name;
}
