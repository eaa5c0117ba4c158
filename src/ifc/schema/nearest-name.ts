import { distance } from 'fastest-levenshtein';

const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** Two letters that changed places are one slip. */
function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && [...a].sort().join() === [...b].sort().join() ? 1 : edits;
}

/**
 * The known name that a name is probably a slip for. Stricter than the hints on a ruleset's words: most unknown names
 * of sets and properties are someone's own, and standard ones are much alike, as Pset_WallCommon and Pset_SlabCommon.
 */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const typed = plain(name);
  let [best, least]: [string | undefined, number] = [undefined, Math.min(3, (typed.length + 1) / 5)];
  for (const candidate of known) {
    const edits = editsBetween(typed, plain(candidate));
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}
