import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { compileRulesets, loadRulesets, packagePath, Registry } from '../../engine/index.js';
import type { CompiledRules, ParameterValues, RulesetFile, RulesetReference } from '../../engine/index.js';
import { acousticsPlugin } from '../acoustics/index.js';
import { alignmentPlugin } from '../alignment/index.js';
import { energyPlugin } from '../energy/index.js';
import { enrichPlugin } from '../enrich/index.js';
import { geometryPlugin } from '../geometry/plugin/index.js';
import { idsPlugin, idsTranslator } from '../ids/index.js';
import type { Dataset, Plugin } from '../ifc/dataset.js';
import { ifcPlugin } from '../ifc/plugin/index.js';
import { junctionsPlugin } from '../junctions/index.js';
import { standardPlugin } from '../standard/index.js';
import { timberPlugin } from '../timber/index.js';

const BUILT_IN_PLUGINS: readonly Plugin[] = [
  ifcPlugin,
  geometryPlugin,
  energyPlugin,
  timberPlugin,
  junctionsPlugin,
  acousticsPlugin,
  alignmentPlugin,
  enrichPlugin,
  idsPlugin,
  standardPlugin,
];

export interface RulesetOptions {
  /** Values for the rulesets' parameters, as `--set` gives them. */
  readonly parameters?: ParameterValues;
  readonly plugins?: readonly Plugin[];
  /** The language of messages, such as `de`. The default is the one that each ruleset is written in. */
  readonly language?: string;
}

/** Rulesets that are ready to check any number of models. */
export interface Rulesets extends CompiledRules {
  readonly files: readonly RulesetFile[];
  readonly registry: Registry<Dataset>;
  readonly plugins: readonly Plugin[];
  readonly parameters: ParameterValues;
  readonly language?: string;
}

/** The names of the shipped rulesets, with their files. */
export function shippedRulesets(): Map<string, string> {
  const inFolder = (...folder: string[]): [string, string][] =>
    readdirSync(packagePath(...folder))
      .filter((file) => file.endsWith('.yaml'))
      .map((file) => [basename(file, '.yaml'), packagePath(...folder, file)]);
  return new Map([...inFolder('rulesets'), ...inFolder('rulesets', 'national')].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Loads and compiles rulesets. Throws a RulesetError that lists their mistakes. */
export function prepareRulesets(references: readonly RulesetReference[], options: RulesetOptions = {}): Rulesets {
  const { parameters = {}, language } = options;
  const plugins = [...BUILT_IN_PLUGINS, ...(options.plugins ?? [])];
  const registry = new Registry<Dataset>();
  for (const plugin of plugins) plugin.register(registry);
  const files = loadRulesets(references, shippedRulesets(), [idsTranslator]);
  return { ...compileRulesets(files, registry, parameters, language), files, registry, plugins, parameters, language };
}
