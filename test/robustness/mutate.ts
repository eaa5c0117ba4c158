import fc from 'fast-check';

/** IFCRULES_MUTATIONS=100 runs a hundred times as many cases, on other seeds. */
const FACTOR = Number(process.env.IFCRULES_MUTATIONS ?? 1);
export const runs = (count: number) => ({ seed: FACTOR, numRuns: count * FACTOR });

/** The original with up to three places cut out, overwritten, repeated or added to. */
export function mutantsOf(original: string, pieces: readonly string[]) {
  const place = fc.noBias(fc.nat(original.length - 1));
  const copied = fc.tuple(place, fc.nat(30)).map(([at, length]) => original.slice(at, at + length));
  const edit = fc.tuple(place, fc.nat(3), fc.oneof({ arbitrary: fc.constantFrom('', ...pieces), weight: 4 }, copied));
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), original),
    );
}

/** The result, or undefined for a refusal of the expected class. Anything else that is thrown is a crash. */
export function unlessRefused<T>(refusal, job: () => T): T | undefined {
  try {
    return job();
  } catch (error) {
    if (error instanceof refusal) return undefined;
    throw error;
  }
}
