import { resolve } from 'node:path';
import { isShipped } from '../package-path.js';
import type { RulesetFile } from '../ruleset/load.js';
import { parseYaml } from '../ruleset/parse.js';
import type { Problem, Problems } from '../ruleset/problem.js';
import { Source } from '../ruleset/source.js';
import { validateAgainst } from '../ruleset/validate.js';
import { suggest } from '../suggest.js';
import { phraseIn } from './generated.js';
import { shapeOf, slotsOf } from './patterns.js';
import { type Phrasebook, type Phrases } from './phrasebook.js';
import { fallbacksOf, languageTag, phrasebookFor, phrasesIn } from './shipped.js';
import { phraseEntries, shippedLanguages, shippedTranslations } from './shipped.js';

/** Keys of a translation that are not rule ids. */
const RESERVED = ['format', 'phrases'];

/** Something written in one language, and the ruleset whose names its placeholders read. */
export interface Version {
  /** Absent for a text that names no language. */
  readonly tag?: string;
  readonly source: Source;
  readonly file: RulesetFile;
}

/** Where a text stands: in a rule, in one of its cases, or in an override of it. */
export interface TextPlace {
  readonly id: string;
  readonly source: Source;
  readonly file: RulesetFile;
  readonly caseIndex?: number;
  readonly isOverride?: boolean;
}

/** The texts of the rules in every language that rulesets give, and the choice among them. */
export class Translations {
  readonly phrasebook: Phrasebook;
  /** The phrases that plugins and rulesets add for the language, if any. */
  readonly ownPhrases?: Phrases;
  private readonly wanted: readonly string[];
  /** What stands under `translations`, the ruleset that takes precedence first. */
  private readonly given: readonly Version[];
  private readonly met = new Set(['en']);

  constructor(
    files: readonly RulesetFile[],
    private readonly language: string | undefined,
    problems: Problems,
    ofPlugins: ReadonlyMap<string, Phrases>,
  ) {
    this.wanted = fallbacksOf(language);
    this.given = files.toReversed().flatMap((file) =>
      (file.root.get('translations')?.entries() ?? []).flatMap(([tag, written]) => {
        if (!written.isMap && language === undefined) return [];
        const source = written.isMap ? written : problems.attempt(() => file.dataFiles.load(written, read) as Source);
        if (!source) return [];
        mistakesIn(source, file).forEach((mistake) => problems.add(mistake));
        this.met.add(languageTag(tag));
        return { tag: languageTag(tag), source, file };
      }),
    );
    const chosen = this.wanted.flatMap((wanted) => this.given.filter(({ tag }) => tag === wanted));
    for (const tag of ofPlugins.keys()) this.met.add(tag);
    const layers = [
      ...this.wanted.toReversed().map((tag) => ofPlugins.get(tag) ?? {}),
      phrasesIn(chosen.map(({ source }) => source).reverse()),
    ];
    // Two keys can name one template, so an entry of a later layer must be the only one for it.
    const own = layers.reduce((sum, layer) => {
      const shapes = new Set(Object.keys(layer).map(shapeOf));
      return { ...Object.fromEntries(Object.entries(sum).filter(([key]) => !shapes.has(shapeOf(key)))), ...layer };
    });
    if (Object.keys(own).length > 0) this.ownPhrases = own;
    this.phrasebook = phrasebookFor(language, own);
  }

  /** Every version of a text, and the one to show. */
  textOf(place: TextPlace, key: 'description' | 'message' | 'fix'): { all: Version[]; chosen?: Version } {
    const { id, file, caseIndex, isOverride } = place;
    const written = place.source.get(key);
    if (isOverride && !written) return { all: [] };
    const generated = phraseIn(place.source.value, key);
    const own: Version[] = written?.isMap
      ? written.entries().map(([tag, source]) => ({ tag: languageTag(tag), source, file }))
      : (written?.items() ?? []).map((source) => ({
          source: generated ? source.replacedBy(this.phrasebook.words(generated)) : source,
          file,
        }));
    const inside = (translation: Version): Version[] => {
      const texts = RESERVED.includes(id) ? undefined : translation.source.get(id);
      const source = (caseIndex === undefined ? texts : texts?.get('cases')?.get(caseIndex))?.get(key);
      return source ? [{ ...translation, source }] : [];
    };
    // A translation is of the text that its author saw, so it never replaces a later override.
    const given = this.given.filter((translation) => translation.file.lineage.includes(file));
    const shipped = (isOverride ? [] : this.wanted)
      .filter(() => isShipped(resolve(file.file)))
      .flatMap((tag) => shippedTranslations(tag).map((source) => ({ tag, source, file })));
    const all = [...given.flatMap(inside), ...own, ...shipped.flatMap(inside)];
    for (const { tag } of own) if (tag) this.met.add(tag);
    const [inLanguage] = this.wanted.flatMap((wanted): Version[] => all.filter(({ tag }) => tag === wanted));
    return { all, chosen: inLanguage ?? own.find(({ tag }) => tag === 'en') ?? own.at(0) };
  }

  /** To be asked once the rules are compiled. */
  noticeOfUnknownLanguage(): Problem | undefined {
    if (this.language === undefined) return undefined;
    const known = [...new Set([...this.met, ...shippedLanguages()])].sort();
    if (this.wanted.some((tag) => known.includes(tag))) return undefined;
    const message = `No ruleset has texts in "${this.language}", so they stay as written. There are: ${known.join(', ')}.`;
    return { file: `--lang ${this.language}`, message };
  }
}

/** A file holds what could stand under `translations`, so it is validated as if it stood there. */
function read(text: string, file: string): Source {
  const root = parseYaml(text, file);
  if (!root.isMap) throw root.error('A translation lists rule ids, each with its "description", "message" or "fix".');
  const inRuleset = { translations: { en: root.value } };
  validateAgainst('ruleset', new Source(inRuleset, (path, part) => root.locator(path.slice(2), part), file));
  return root;
}

function mistakesIn(translation: Source, file: RulesetFile): Problem[] {
  const rules = file.lineage.flatMap(({ root }) => root.get('rules')?.items() ?? []);
  const byId = new Map(rules.map((rule) => [rule.at('id').text, rule]));
  const inRules = translation.entries().flatMap(([id, texts]) => {
    if (RESERVED.includes(id)) return [];
    const rule = byId.get(id);
    if (!rule) {
      const hint = suggest(id, byId.keys()) || ' Is its ruleset listed under "extends"?';
      return texts.problem(`There is no rule "${id}" to translate.${hint}`, 'key');
    }
    const count = rule.get('cases')?.items().length ?? 0;
    return (
      texts
        .get('cases')
        ?.get(count)
        ?.problem(`"${id}" has no case ${count + 1}. Remove this one.`) ?? []
    );
  });
  const inPhrases = phraseEntries(translation).flatMap(([english, phrase]) => {
    const stray = slotsOf(phrase.text).find((name) => !slotsOf(english).includes(name));
    return stray ? phrase.problem(`The English phrase has no {${stray}}.${suggest(stray, slotsOf(english))}`) : [];
  });
  return [...inRules, ...inPhrases];
}
