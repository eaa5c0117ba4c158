import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../package-path.js';
import { parseYaml } from '../ruleset/parse.js';
import { Source } from '../ruleset/source.js';
import { slotsOf } from './patterns.js';
import { ENGLISH, Phrasebook, type Phrases } from './phrasebook.js';

const loaded = new Map<string, Source[]>();

/** `de_AT.UTF-8` and `DE-at` are both `de-at`. */
export function languageTag(language: string): string {
  return language.trim().toLowerCase().replace(/\..*/, '').replaceAll('_', '-');
}

/** The tags to try, most exact first: `de-at`, `de`. */
export function fallbacksOf(language: string | undefined): string[] {
  const parts = language === undefined ? [] : languageTag(language).split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}

export function shippedLanguages(): string[] {
  return readdirSync(packagePath('rulesets', 'translations')).filter((name) => !name.includes('.'));
}

/** The content of each file in `rulesets/translations/TAG`. */
export function shippedTranslations(tag: string): Source[] {
  let roots = loaded.get(tag);
  if (!roots) {
    const folder = ['rulesets', 'translations', tag];
    const names = shippedLanguages().includes(tag) ? readdirSync(packagePath(...folder)).sort() : [];
    const files = names.filter((name) => name.endsWith('.yaml')).map((name) => packagePath(...folder, name));
    loaded.set(tag, (roots = files.map((file) => parseYaml(readFileSync(file, 'utf8'), file))));
  }
  return roots;
}

/** The phrases of a translation by key, those under a topic included. */
export function phraseEntries(translation: Source): [key: string, phrase: Source][] {
  return (translation.get('phrases')?.entries() ?? []).flatMap(([key, source]): [string, Source][] =>
    source.isMap ? source.entries().map(([english, phrase]) => [`${key}|${english}`, phrase]) : [[key, source]],
  );
}

/** The phrases of several translations; a later one wins. */
export function phrasesIn(translations: readonly Source[]): Phrases {
  return Object.fromEntries(translations.flatMap(phraseEntries).map(([key, phrase]) => [key, phrase.text]));
}

/** The same for what a plugin gives, which no schema has seen. Throws if it cannot be used. */
export function checkedPhrases(phrases: unknown): Phrases {
  const root = Source.from('plugin', { phrases });
  if (!root.get('phrases')?.isMap) throw new Error('Translations are an object, with the English phrases as its keys.');
  for (const [key, { value }] of phraseEntries(root)) {
    if (typeof value !== 'string') throw new Error(`The translation of "${key}" is not a text.`);
    const stray = slotsOf(value).find((name) => !slotsOf(key).includes(name));
    if (stray) throw new Error(`The translation of "${key}" has {${stray}}, which its English lacks.`);
  }
  return phrasesIn([root]);
}

/** The shipped phrases of a language, with those that rulesets add. Without a language, no file is read. */
export function phrasebookFor(language: string | undefined, own?: Phrases): Phrasebook {
  if (language === undefined) return ENGLISH;
  return new Phrasebook(phrasesFor(language), languageTag(language), own);
}

/** What a page needs to make the same phrasebook. */
export function phrasesFor(language: string | undefined, own?: Phrases): Phrases {
  return { ...phrasesIn(fallbacksOf(language).reverse().flatMap(shippedTranslations)), ...own };
}
