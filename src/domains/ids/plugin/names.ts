import { joined, phrase, ReasonError, types, Unknown, type OptionSpec, type Text } from '../../../public/core.js';
import { matchesPattern, mistakeInPattern } from '../pattern.js';

type Texts = readonly string[] | undefined;

export const textsOption = (description: string): OptionSpec => ({
  type: types.listOf(types.text),
  optional: true,
  description,
});

/** Whether a name is among some names or matches one of some patterns. With neither, every name does. */
export function isNamed(name: string | undefined, names: Texts, patterns: Texts): boolean {
  if (!names && !patterns) return true;
  if (name === undefined) return false;
  const verdict = names?.includes(name) || matchesPattern(name, patterns ?? []);
  if (verdict instanceof Unknown) throw new ReasonError(phrase`"${name}" ${verdict.phrase}`);
  return verdict;
}

/** How messages show what `isNamed` looks for. */
export const namesLabel = (names: Texts, patterns: Texts): Text => {
  const all = [...(names ?? []), ...(patterns ?? []).map((pattern) => `/${pattern}/`)];
  return all.length > 1 ? joined(all, 'or') : all.join();
};

export const mistakeInPatterns = (...lists: Texts[]): string | undefined =>
  lists.flatMap((patterns) => (patterns ?? []).map(mistakeInPattern)).find(Boolean);
