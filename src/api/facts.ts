import { formatValue, isAbsent, Unknown, type Thing } from '../../engine/index.js';
import { flowYaml } from '../../engine/inspect/flow-yaml.js';
import type { Dataset } from '../ifc/dataset.js';
import type { Depth, FactKind } from './facts/questions.js';
import { readerOf } from './facts/reader.js';
import type { Rulesets } from './rulesets.js';

/** One thing that a rule can see. */
export interface FactLine {
  readonly kind: FactKind;
  /** A heading to list it under: "Attributes", "Geometry", or the name of a property set. */
  readonly group: string;
  readonly label: string;
  readonly value: string;
  /** One line of YAML that holds for this thing, to paste under `require:` as it is or after a dash. */
  readonly condition: string;
}

/** A fact that could not be worked out. No condition on it holds or fails. */
export interface UnknownFact extends Omit<FactLine, 'value' | 'condition'> {
  readonly reason: string;
}

export interface FactsOptions {
  /** `file` meshes nothing and runs no rule; `shape`, the default, does both; `all` also meshes its surroundings. */
  readonly depth?: Depth;
}

const DIGITS = 6;

/** What a rule that extends these rulesets can see of an element or a computed subject. */
export async function factsOf(
  thing: Thing,
  dataset: Dataset,
  rulesets: Rulesets,
  options: FactsOptions = {},
): Promise<FactLine[]> {
  return (await inspectThing(thing, dataset, rulesets, options)).facts;
}

/** Like `factsOf`, with the facts that could not be worked out. */
export async function inspectThing(
  thing: Thing,
  dataset: Dataset,
  rulesets: Rulesets,
  { depth = 'shape' }: FactsOptions = {},
): Promise<{ facts: FactLine[]; unknown: UnknownFact[] }> {
  const reader = readerOf(dataset, rulesets);
  const facts: FactLine[] = [];
  const unknown: UnknownFact[] = [];
  for (const answer of await reader.answers(thing, depth)) {
    const { kind, group, label, value, written } = answer;
    const isUnknown = value instanceof Unknown && !isAbsent(value);
    const condition = isUnknown ? undefined : await reader.conditionFor(thing, answer);
    if (condition)
      facts.push({ kind, group, label, value: formatValue(reader.run.shown(value), undefined, DIGITS), condition });
    else {
      const cause = [value].flat().find((item) => item instanceof Unknown);
      unknown.push({ kind, group, label, reason: cause?.reason ?? `no test fits ${flowYaml(written)}` });
    }
  }
  return { facts, unknown };
}
