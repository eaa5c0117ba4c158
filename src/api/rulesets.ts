import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { compileRulesets, isFile, loadRulesets, packagePath, Registry, RulesetError } from '../../engine/index.js';
import type { CompiledRules, ParameterValues, RulesetFile, RulesetReference } from '../../engine/index.js';
import type { Sharing } from '../../engine/ruleset/scope.js';
import type { Dataset } from '../ifc/dataset.js';
import type { Plugin } from '../report/plugin.js';
import { BUILT_IN_PLUGINS } from './built-in-plugins.js';
import { registerGuarded } from './guarded-registry.js';
import { handlersOf } from './handlers.js';
import { pathOf } from './project.js';
import { readWaivers, type Waiver } from './waivers.js';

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
  readonly waivers: readonly Waiver[];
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
  return prepareSharing(references, options, {});
}

export function prepareSharing(
  references: readonly RulesetReference[],
  options: RulesetOptions,
  sharing: Sharing,
): Rulesets {
  const { plugins: own = [], language } = options;
  const registry = new Registry<Dataset>();
  for (const plugin of BUILT_IN_PLUGINS) plugin.register?.(registry);
  for (const plugin of own) registerGuarded(plugin, registry);
  const { translators } = handlersOf(own);
  verifyReaders(own, registry);
  const files = loadRulesets(references, shippedRulesets(), translators);
  verifyNeededPlugins(files, own);
  const parameters = { ...cataloguesOf(files), ...options.parameters };
  const compiled = compileRulesets(files, registry, parameters, language, sharing);
  const waivers = readWaivers(files, compiled.rules);
  return { ...compiled, files, registry, plugins: [...BUILT_IN_PLUGINS, ...own], parameters, language, waivers };
}

/** A class of IFC among a reader's subjects would let rules pass on files that cannot have it. */
function verifyReaders(plugins: readonly Plugin[], { subjects }: Registry<Dataset>): void {
  for (const { name, readers } of plugins) {
    const unknown = readers?.flatMap((reader) => reader.subjects).find((subject) => !subjects.has(subject));
    const message = `A reader names "${unknown}", which is no subject. Add it with addSubject, or leave it out.`;
    if (unknown) throw new RulesetError([{ file: `plugin ${name}`, message }]);
  }
}

/** A ruleset can only say which plugins it needs. Running one is the user's decision. */
function verifyNeededPlugins(files: readonly RulesetFile[], plugins: readonly Plugin[]): void {
  for (const needed of files.flatMap(({ root }) => root.get('needsPlugins')?.items() ?? [])) {
    if (plugins.some(({ name }) => name === needed.text)) continue;
    const advice = `If you trust it, add "--plugin ${needed.text}", or list it under "plugins" in your ifcrules.yaml.`;
    throw needed.error(`This ruleset needs the plugin "${needed.text}", which is a program. ${advice}`);
  }
}

/** The key `catalogues` is the acoustic rulesets' parameter `catalogue` under a plainer name. */
function cataloguesOf(files: readonly RulesetFile[]): ParameterValues {
  const listed = files.toReversed().flatMap(({ root }) => root.get('catalogues')?.items() ?? []);
  if (listed.length === 0) return {};
  const own = files.filter(({ root }) => root.get('parameters')?.get('catalogue'));
  if (own.length === 0) throw listed[0].error('No ruleset here reads catalogues. Add "acoustics" to "extends".');
  const twice = own.find(({ root }) => root.get('catalogues'))?.root.at('catalogues');
  if (twice) throw twice.error('The parameter "catalogue" names catalogues too. List them all in one place.', 'key');
  const lost = listed.find((source) => !isFile(pathOf(source)));
  if (lost) throw lost.error(`There is no file at ${pathOf(lost)}. Check the path.`);
  return { catalogue: listed.map(pathOf) };
}
