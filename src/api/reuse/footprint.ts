import { createHash } from 'node:crypto';
import { fitsWildcard, isShipped, readText, Source, type Rule, type RulesetFile } from '../../../engine/index.js';
import { RUN_KEYS } from '../project.js';
import type { Rulesets } from '../rulesets.js';

/** All that a rule's outcome can depend on, apart from the model and other rules. It errs towards too much. */
export interface Footprint {
  readonly key: string;
  /** Every word in the rule and in the definitions that it may read. */
  readonly words: ReadonlySet<string>;
  readonly settings: ReadonlySet<string>;
}

const NAMED = ['parameters', 'conditions', 'facts', 'tables'];
const FOLLOWED = [...NAMED, 'rules', 'overrides', 'settings', 'extends'];
const WITHOUT_BEARING = ['format', 'name', 'version', 'description', 'waivers', 'plugins', 'needsPlugins', ...RUN_KEYS];
const PROSE = ['id', 'needs', 'description', 'refs', 'source'];

export const digest = (data: unknown): string => createHash('sha1').update(JSON.stringify(data)).digest('base64');
export const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_-]+/gu) ?? [];
const placeOf = ({ lineage }: RulesetFile): string[] => lineage.map(({ file }) => file);

/** Follows names by their spelling, so it holds for any construct of the language. */
export function footprints(rulesets: Rulesets): Map<Rule, Footprint> {
  const { files, rules } = rulesets;
  const { dataFiles } = files[0];
  const data = dataFiles.paths.filter((path) => !isShipped(path)).map((path) => readText(path, Source.from(path, '')));
  const rest = files
    .flatMap(({ root }) => root.entries())
    .filter(([key]) => !FOLLOWED.includes(key) && !WITHOUT_BEARING.includes(key))
    .map(([key, { value }]) => JSON.stringify([key, value]));
  // Data files and translations bear on every rule, and a translated message can have placeholders of its own.
  const common = {
    key: digest([data, rest, rulesets.language, rulesets.plugins.map(({ name }) => name)]),
    words: [...data, ...rest].flatMap((text) => text.match(/\{[\s\w$.-]+\}/g) ?? []).flatMap(wordsOf),
  };
  const families = new Map(files.map((file) => [file, familyOf(file, files)]));
  return new Map(rules.map((rule) => [rule, footprintOf(rule, rulesets, families, common)]));
}

/** The rulesets that `extends` connects with this one. No others can change what its names mean. */
function familyOf(start: RulesetFile, files: readonly RulesetFile[]): RulesetFile[] {
  const family = new Set([start]);
  for (const member of family) {
    for (const file of files) if (file.lineage.includes(member) || member.lineage.includes(file)) family.add(file);
  }
  return files.filter((file) => family.has(file));
}

function footprintOf(
  rule: Rule,
  { files, registry, parameters }: Rulesets,
  families: ReadonlyMap<RulesetFile, RulesetFile[]>,
  common: { key: string; words: string[] },
): Footprint {
  const parts: unknown[] = [common.key, rule.ruleset, rule.description];
  const [words, settings, followed] = [new Set<string>(), new Set<string>(), new Set<string>()];

  const take = (source: Source, file: RulesetFile, hasProse: boolean): void => {
    const entries: [string, Source][] = hasProse && source.isMap ? source.entries() : [['', source]];
    for (const [key, value] of entries.filter(([key]) => key !== 'examples')) {
      parts.push(key, asTyped(value, !isShipped(file.file)));
      if (!PROSE.includes(key)) for (const word of wordsOf(codeIn(key, value.value))) follow(word, file);
    }
    parts.push(placeOf(file));
  };
  const follow = (word: string, from: RulesetFile): void => {
    const family = families.get(from) ?? files;
    const mark = `${family[0].file} ${word}`;
    if (followed.has(mark)) return;
    followed.add(mark);
    words.add(word);
    for (const file of family) {
      for (const section of NAMED) {
        const definition = file.root.get(section)?.get(word);
        if (!definition) continue;
        parts.push(section, word);
        take(definition, file, section === 'parameters' || section === 'tables');
        if (section === 'parameters' && Object.hasOwn(parameters, word)) {
          take(Source.from(word, parameters[word]), file, false);
        }
      }
    }
    const users = [registry.subjects.get(word), registry.actions.get(word), ...(registry.facts.get(word) ?? [])];
    for (const group of users.flatMap((user) => user?.settings ?? [])) {
      if (settings.has(group)) continue;
      settings.add(group);
      for (const file of files) {
        const values = file.root.get('settings')?.get(group);
        if (values) take(values, file, false);
      }
    }
  };

  const own = files.findLast(({ file }) => file === rule.file) ?? files[0];
  take(rule.source, own, true);
  for (const word of common.words) follow(word, own);
  for (const file of families.get(own) ?? files) {
    for (const [pattern, override] of file.root.get('overrides')?.entries() ?? []) {
      if (fitsWildcard(rule.id, pattern)) take(override, file, true);
    }
  }
  return { key: digest(parts), words, settings };
}

/** 1.1 and 1.10 are one number, but two names. Shipped files are not parsed again to find that out. */
function asTyped(source: Source, mindsSpelling: boolean): unknown {
  if (source.isList) return source.items().map((item) => asTyped(item, mindsSpelling));
  if (source.isMap) return { map: source.entries().map(([key, value]) => [key, asTyped(value, mindsSpelling)]) };
  return typeof source.value === 'number' ? { number: mindsSpelling ? source.spelling : source.text } : source.value;
}

/** The text in which names can stand. In a message, that is the placeholders. */
function codeIn(key: string, value: unknown): string {
  if (typeof value === 'object' && value !== null) {
    return Object.entries(value)
      .map(([name, item]) => `${name} ${codeIn('', item)}`)
      .join(' ');
  }
  const text = String(value);
  return key === 'message' || key === 'fix' ? (text.match(/\{[^{}]*\}/g) ?? []).join(' ') : text;
}
