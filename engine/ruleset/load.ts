import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, parse } from 'node:path';
import { suggest } from '../suggest.js';
import { madeFrom } from '../values/data-key.js';
import type { DataLoader } from '../values/types.js';
import { findPackage } from './packages.js';
import { parseYaml } from './parse.js';
import { isFile, readText } from './read-text.js';
import { Source } from './source.js';
import { validateAgainst } from './validate.js';

export interface RulesetFile {
  readonly name: string;
  readonly file: string;
  readonly root: Source;
  /** Itself and all that it extends, directly or not; later entries take precedence. */
  readonly lineage: readonly RulesetFile[];
  /** Shared by all rulesets that were loaded together, and filled when they are compiled. */
  readonly dataFiles: DataFiles;
}

/** A shipped name, a path, or YAML text with the path to show in messages. `only` takes one of its keys. */
export type RulesetReference = string | { readonly text: string; readonly file: string; readonly only?: string };

/** Reads requirements in another format as a ruleset. */
export interface Translator {
  /** With their dots. */
  readonly endings: readonly string[];
  /** `takenNames` are those of the rulesets loaded so far. */
  read(text: string, file: string, takenNames: readonly string[]): Source;
}

/** Reads rulesets and what they extend. Each comes once, after those that it extends. */
export function loadRulesets(
  references: readonly RulesetReference[],
  shipped: ReadonlyMap<string, string>,
  translators: readonly Translator[] = [],
): RulesetFile[] {
  const loaded = new Map<string, RulesetFile>();
  const dataFiles = new DataFiles();

  function load(reference: Source, folder: string, chain: ReadonlyMap<string, string>): RulesetFile {
    const file = resolve(reference, folder, shipped);
    const identity = realpathSync(file);
    if (chain.has(identity)) {
      const circle = [...chain.values(), file].slice([...chain.keys()].indexOf(identity));
      throw reference.error(`Rulesets extend each other in a circle: ${circle.join(' → ')}. Remove one "extends".`);
    }
    return loaded.get(identity) ?? add(readText(file, reference), file, identity, chain);
  }

  function add(
    text: string,
    file: string,
    identity: string,
    chain: ReadonlyMap<string, string>,
    only?: string,
  ): RulesetFile {
    const translator = translators.find(({ endings }) =>
      endings.some((one) => file.toLowerCase().endsWith(one.toLowerCase())),
    );
    const taken = [...loaded.values()].map(({ name }) => name);
    const whole = translator ? translator.read(text, file, taken) : parseYaml(text, file);
    const root = only ? whole.replacedBy({ [only]: whole.get(only)?.value }) : whole;
    if (root.value === null) throw root.error('The ruleset is empty. It needs "rules" or "extends".');
    validateAgainst('ruleset', root);
    const longerChain = new Map([...chain, [identity, file]]);
    const parents = (root.get('extends')?.items() ?? []).map((parent) => load(parent, dirname(file), longerChain));
    const lineage = [...new Set(parents.flatMap((parent) => parent.lineage))];
    const ruleset = { name: root.get('name')?.text ?? parse(file).name, file, root, lineage, dataFiles };
    lineage.push(ruleset);
    loaded.set(identity, ruleset);
    return ruleset;
  }

  const hasRules = ({ root }: RulesetFile): boolean => Boolean(root.get('rules')?.items().length);
  const given = references.map((reference, index) =>
    typeof reference === 'string'
      ? load(Source.from(reference, reference), '.', new Map())
      : add(reference.text, reference.file, `text ${index}`, new Map(), reference.only),
  );
  // One that only assigns serves the rules of the others.
  const idle = given.find(({ root, lineage }) => !(root.get('assign') ? [...loaded.values()] : lineage).some(hasRules));
  if (idle) throw idle.root.error('The ruleset has no rules, so it would pass any model. Add "rules" or "extends".');
  return [...loaded.values()];
}

function resolve(reference: Source, folder: string, shipped: ReadonlyMap<string, string>): string {
  const name = reference.text;
  const file = shipped.get(name) ?? (isAbsolute(name) ? name : join(folder, name));
  if (isFile(file)) return file;
  const found = findPackage(name, folder);
  const inPackage = found && (found.subpath || found.ruleset);
  if (found && inPackage && isFile(join(found.folder, inPackage))) return join(found.folder, inPackage);
  if (found) {
    const lack = inPackage ? `no file ${inPackage}` : 'no "ifcrules": { "ruleset": … } in its package.json';
    throw reference.error(
      `The package in ${found.folder} has ${lack}. Name one of its rulesets, as PACKAGE/FILE.yaml.`,
    );
  }
  const install = ` If it is a package, run "npm install ${name}" first.`;
  if (/^@[^/]+\/[^/.]+$/.test(name)) throw reference.error(`There is no ruleset named "${name}".${install}`);
  if (/[./\\]/.test(name)) throw reference.error(`There is no ruleset file at ${file}. Check the path.`);
  const hint = isFile(`${file}.yaml`) ? ` Did you mean "${name}.yaml"?` : suggest(name, shipped.keys());
  const choices = ` Give the path of a .yaml file, or one of: ${[...shipped.keys()].join(', ')}.${install}`;
  throw reference.error(`There is no ruleset named "${name}".${hint || choices}`);
}

/** The files that options name, each loaded once however many rules read it. */
class DataFiles {
  private readonly loaded = new Map<string, Map<DataLoader, unknown>>();

  get paths(): string[] {
    return [...this.loaded.keys()];
  }

  load(reference: Source, loader: DataLoader): unknown {
    const file = pathOf(reference);
    const results = this.loaded.get(file) ?? new Map<DataLoader, unknown>();
    if (!results.has(loader)) {
      if (!isFile(file)) throw reference.error(`There is no file at ${file}. Check the path.`);
      const text = readText(file, reference);
      const result = madeFrom(loader(text, file), `${file} ${text}`);
      this.loaded.set(file, results.set(loader, result));
    }
    return results.get(loader);
  }
}

function pathOf(reference: Source): string {
  const { value, file } = reference;
  if (typeof value !== 'string' || value === '') throw reference.error('Expected the path of a file here.');
  return isAbsolute(value) ? value : join(file === undefined ? '.' : dirname(file), value);
}
