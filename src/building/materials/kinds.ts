import { readFileSync } from 'node:fs';
import { packagePath, parseYaml } from '../../../engine/index.js';
import { cached } from '../../ifc/view/cache.js';

export const KINDS_FILE = packagePath('rulesets', 'parts', 'material-kinds.yaml');

export interface NameRow {
  readonly kind: string;
  readonly words: readonly string[];
  readonly with?: readonly string[];
  readonly unless?: readonly string[];
}

interface Table {
  /** Each kind, with the wider kinds that it belongs to. */
  readonly kinds: Readonly<Record<string, readonly string[]>>;
  readonly names: readonly NameRow[];
}

export const TABLE = parseYaml(readFileSync(KINDS_FILE, 'utf8'), KINDS_FILE).value as Table;

/** A kind, and then all the wider ones that it belongs to. */
export const lineageOf = (kind: string): string[] => [...new Set([kind, ...TABLE.kinds[kind].flatMap(lineageOf)])];

/** One spelling for Dämmung, DAEMMUNG and Dammung, with a space for all that is no letter. */
const folded = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/ß/g, 'ss')
    .replace(/æ|ae/g, 'a')
    .replace(/[øœ]|oe/g, 'o')
    .replace(/ue/g, 'u')
    .replace(/[^\p{L}*]+/gu, ' ')
    .trim();

const expressionOf = cached((words: readonly string[]): RegExp => {
  const alternatives = words
    .map(folded)
    .filter((word) => /\p{L}/u.test(word))
    .map((word) => ` ${word.replaceAll(' ', ' ?')} `.replace(/^ \*+|\*+ $/g, '').replace(/\*+/g, '[^ ]*'));
  return new RegExp(alternatives.join('|') || '$.');
});

const answersOf = cached<readonly NameRow[], Map<string, string | undefined>>(() => new Map());

/** The kind of the first row that fits a name. */
export function kindInName(name: string, rows = TABLE.names): string | undefined {
  const answers = answersOf(rows);
  if (!answers.has(name)) {
    // "WoodStacked" is two words, and "StahlBeton" one.
    const spellings = [name, name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')];
    const text = ` ${spellings.map((one) => folded(one.replaceAll('*', ' '))).join(' | ')} `;
    const has = (words?: readonly string[]): boolean | undefined => words && expressionOf(words).test(text);
    answers.set(name, rows.find((row) => has(row.words) && has(row.with) !== false && !has(row.unless))?.kind);
  }
  return answers.get(name);
}
