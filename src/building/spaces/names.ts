import { fitsWildcard } from '../../../engine/index.js';
import { cached } from '../../ifc/view/cache.js';
import type { SpaceSettings, UseRow } from './settings.js';

const PLAIN: Record<string, string> = { ø: 'o', æ: 'ae', œ: 'oe', ß: 'ss', ð: 'd', þ: 'th' };
const SPELT_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };

/** Letters between numbers, again and again: an identifier, in which any short word may occur by chance. */
const IDENTIFIER = /(\d[^\d]+){3}\d/;

function plainWords(text: string): string[] {
  const plain = text
    .toLowerCase()
    .replace(/[øæœßðþ]/g, (letter) => PLAIN[letter])
    .normalize('NFD')
    .replace(/\p{M}/gu, '');
  return plain.match(/[\p{L}*]+/gu) ?? [];
}

function wordsOf(name: string): string[] {
  const chunks = name.split(/\s+/).filter((chunk) => !(chunk.length > 20 && IDENTIFIER.test(chunk)));
  return plainWords(chunks.join(' ').replace(/(?<=\p{Ll}{2})(?=\p{Lu})|\*/gu, ' '));
}

/** Each entry as its words. Büro is typed as Buro and as Buero. */
const phrasesOf = cached((entries: readonly string[]): string[][] =>
  entries
    .map((entry) => entry.normalize().toLowerCase())
    .flatMap((entry) => [...new Set([entry, entry.replace(/[äöüøå]/g, (letter) => SPELT_OUT[letter])])])
    .map(plainWords)
    .filter((phrase) => phrase.length > 0),
);

const fitsAt = (words: readonly string[], phrase: readonly string[], start: number): boolean =>
  start + phrase.length <= words.length && phrase.every((word, index) => fitsWildcard(words[start + index], word));

const holds = (words: readonly string[], entries: readonly string[]): boolean =>
  phrasesOf(entries).some((phrase) => words.some((_, start) => fitsAt(words, phrase, start)));

/** Whether a name has one of these words or phrases, whatever its case, accents and numbers. */
export const hasWord = (name: string, entries: readonly string[]): boolean => holds(wordsOf(name), entries);

/** The words of each use that a name lists, as "Living / dining" does. */
function listedIn(name: string, { andWords, withWords }: SpaceSettings): string[][] {
  return name.split(/[/,;+&]/).flatMap((part) => {
    const words = wordsOf(part);
    const listed: string[][] = [[]];
    for (const [index, word] of words.entries()) {
      const isBetween = index > 0 && index < words.length - 1;
      if (isBetween && holds([word], withWords)) break;
      if (isBetween && holds([word], andWords)) listed.push([]);
      else listed[listed.length - 1].push(word);
    }
    return listed;
  });
}

/** Rooms share a few names but for their numbers, and each costs a search of the whole table. */
const usesByWords = cached<SpaceSettings, Map<string, string | undefined>>(() => new Map());

function useOfWords(words: readonly string[], settings: SpaceSettings, isNumber: boolean): string | undefined {
  const [known, key] = [usesByWords(settings), `${isNumber} ${words.join(' ')}`];
  if (known.has(key)) return known.get(key);
  // A single letter beside a word numbers the room, as in "Hall B".
  const wholes = isNumber ? [] : [words, words.filter((word) => word.length > 1)];
  const isAlone = ({ alone }: UseRow): boolean =>
    phrasesOf(alone).some((phrase) => wholes.some((all) => all.length === phrase.length && fitsAt(all, phrase, 0)));
  known.set(key, [...settings.ownUses, ...settings.uses].find((row) => holds(words, row.words) || isAlone(row))?.use);
  return known.get(key);
}

/** The use that a name tells, if any. In a room's number, what counts only `alone` would be found by chance. */
export function useInName(name: string, settings: SpaceSettings, isNumber = false): string | undefined {
  const found = listedIn(name, settings).flatMap((words) => useOfWords(words, settings, isNumber) ?? []);
  return settings.mainUses.find((use) => found.includes(use)) ?? found[0];
}

export const usesIn = ({ ownUses, uses }: SpaceSettings): string[] => [
  ...new Set([...ownUses, ...uses].map(({ use }) => use)),
];
