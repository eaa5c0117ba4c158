import { distance } from 'fastest-levenshtein';
import { inEnglish } from './language/phrasebook.js';
import { phrase, type Text } from './language/phrase.js';

/** ` Did you mean "x"?` for the candidate nearest to a mistyped word, or '' when none is near. */
export function suggest(word: string, candidates: Iterable<string>): string {
  return inEnglish(suggestion(word, candidates));
}

/** The same for a reason. */
export function suggestion(word: string, candidates: Iterable<string>): Text {
  const typed = word.normalize('NFKC').toLowerCase();
  let best: string | undefined;
  let bestScore = Math.max(2, typed.length / 3) + 0.5;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const isPart = typed.length >= 4 && known.includes(typed);
    const score = Math.min(distance(typed, known), isPart ? 1.5 + known.length / 100 : Infinity);
    if (score < bestScore && score < typed.length) [best, bestScore] = [candidate, score];
  }
  return best === undefined ? '' : phrase` Did you mean "${best}"?`;
}
