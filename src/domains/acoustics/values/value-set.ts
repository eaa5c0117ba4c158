import { rateAirborne, rateImpact, rateImpactImprovement } from '../formulas/rating.js';
import type { Sourced, Spectrum } from '../construction.js';

/** What one source says, by the keys of a catalogue entry. */
export type ValueSet = Readonly<Record<string, Sourced<number | string | Spectrum> | undefined>>;

/** The spectra from which a single number follows, with the way to rate them. The single number's key ends in w. */
const RATINGS: Readonly<Record<string, ((spectrum: Spectrum) => number | undefined) | undefined>> = {
  R: (spectrum) => rateAirborne(spectrum)?.value,
  Dnf: (spectrum) => rateAirborne(spectrum)?.value,
  Ln: (spectrum) => rateImpact(spectrum)?.value,
  deltaL: rateImpactImprovement,
};

/** A spectrum that was rounded for print can rate this far from its single number, in dB. */
export const RATING_SLACK = 1;

export const withoutPrefix = (key: string): string => key.slice(key.indexOf('.') + 1);

export function ratingOf(key: string, spectrum: Spectrum): number | undefined {
  return RATINGS[withoutPrefix(key)]?.(spectrum);
}

/** The value from the first source that has it. Loading has made sure of each key's type. */
export function firstOf<T = number>(sources: readonly ValueSet[], key: string): Sourced<T> | undefined {
  return sources.find((source) => source[key])?.[key] as Sourced<T> | undefined;
}

/** A single number and its spectrum. A later source's spectrum counts only where it agrees with the number. */
export function pairOf(
  sources: readonly ValueSet[],
  key: string,
): [Sourced | undefined, Sourced<Spectrum> | undefined] {
  const leading = sources.filter((source) => source[key] ?? source[`${key}w`]).slice(0, 1);
  const [single, own] = [firstOf(leading, `${key}w`), firstOf<Spectrum>(leading, key)];
  if (single) {
    const later = firstOf<Spectrum>(sources, key);
    const agrees = later && Math.abs((ratingOf(key, later.value) ?? NaN) - single.value) <= RATING_SLACK;
    return [single, own ?? (agrees ? later : undefined)];
  }
  const value = own && ratingOf(key, own.value);
  if (!own || value === undefined) return [firstOf(sources, `${key}w`), own];
  return [{ ...own, value, origin: `${own.origin}, rated from its spectrum` }, own];
}

/** The values whose keys start with a prefix, under another prefix. */
export function rekeyed(values: ValueSet, from: string, to: string): ValueSet {
  const chosen = Object.entries(values).filter(([key]) => key === from + withoutPrefix(key));
  return Object.fromEntries(chosen.map(([key, value]) => [to + withoutPrefix(key), value]));
}
