// Single-number ratings of third-octave spectra, after ISO 717-1 and -2.
import { BANDS, type Spectrum } from '../construction.js';
import type { AirborneResult, ImpactResult } from '../prognosis.js';
import { sumInsulation, sumLevels, toTenth } from './decibels.js';

export type SoundKind = 'airborne' | 'impact';

const from100To3150 = (values: readonly number[]): Spectrum => [NaN, NaN, NaN, ...values, NaN, NaN];
const bandsBetween = (low: number, high: number): number[] =>
  BANDS.flatMap((frequency, band) => (frequency >= low && frequency <= high ? [band] : []));

const RATED_BANDS = bandsBetween(100, 3150);
const BAND_500 = BANDS.indexOf(500);
const MOST_UNFAVOURABLE_TENTHS = 320;

const CURVES: Record<SoundKind, Spectrum> = {
  airborne: from100To3150([33, 36, 39, 42, 45, 48, 51, 52, 53, 54, 55, 56, 56, 56, 56, 56]),
  impact: from100To3150([62, 62, 62, 62, 62, 62, 61, 60, 59, 58, 57, 54, 51, 48, 45, 42]),
};
const HEAVY_FLOOR = from100To3150([67, 67.5, 68, 68.5, 69, 69.5, 70, 70.5, 71, 71.5, 72, 72, 72, 72, 72, 72]);
const HEAVY_FLOOR_RATING = 78;

const PINK_TO_3150 = [-40, -36, -33, -29, -26, -23, -21, -19, -17, -15, -13, -12, -11, -10, -9, -9, -9, -9, -9];
const PINK_TO_5000 = [...PINK_TO_3150.map((level) => level - 1), -10, -10];
const TRAFFIC = [-25, -23, -21, -20, -20, -18, -16, -15, -14, -13, -12, -11, -9, -8, -9, -10, -11, -13, -15, -16, -18];

const AIRBORNE_TERMS = {
  C: { noise: PINK_TO_3150, bands: RATED_BANDS },
  Ctr: { noise: TRAFFIC, bands: RATED_BANDS },
  C50_3150: { noise: PINK_TO_3150, bands: bandsBetween(50, 3150) },
  Ctr50_3150: { noise: TRAFFIC, bands: bandsBetween(50, 3150) },
  C50_5000: { noise: PINK_TO_5000, bands: bandsBetween(50, 5000) },
  Ctr50_5000: { noise: TRAFFIC, bands: bandsBetween(50, 5000) },
  C100_5000: { noise: PINK_TO_5000, bands: bandsBetween(100, 5000) },
  Ctr100_5000: { noise: TRAFFIC, bands: bandsBetween(100, 5000) },
};
export type AirborneTerm = keyof typeof AIRBORNE_TERMS;

const IMPACT_TERMS = { CI: bandsBetween(100, 2500), CI50_2500: bandsBetween(50, 2500) };

/** Whether every band from 100 to 3150 Hz is known. */
export function isRatable(spectrum: Spectrum): boolean {
  return RATED_BANDS.every((band) => Number.isFinite(spectrum[band]));
}

/** The reference curve with `value` at 500 Hz; NaN outside 100 to 3150 Hz. */
export function shiftedReference(kind: SoundKind, value: number): Spectrum {
  return CURVES[kind].map((level) => level - CURVES[kind][BAND_500] + value);
}

/** Moves the reference curve as far as the unfavourable deviations allow, in steps of 1 or 0.1 dB. */
export function fitReference(
  kind: SoundKind,
  spectrum: Spectrum,
  step: 1 | 0.1 = 1,
): { value: number; unfavourableSum: number } | undefined {
  if (!isRatable(spectrum)) return undefined;
  // In whole tenths, so that floating-point noise cannot decide at exactly 32.0 dB. Impact is airborne mirrored.
  const sign = kind === 'airborne' ? 1 : -1;
  const stride = step * 10;
  const curve = shiftedReference(kind, 0);
  const touching = RATED_BANDS.map((band) => sign * (Math.round(spectrum[band] * 10) - curve[band] * 10));
  const unfavourableAt = (at: number): number => touching.reduce((sum, own) => sum + Math.max(0, at - own), 0);
  const start = Math.floor(Math.min(...touching) / stride) * stride;
  let moved = 0;
  while (moved < MOST_UNFAVOURABLE_TENTHS && unfavourableAt(start + moved + stride) <= MOST_UNFAVOURABLE_TENTHS) {
    moved += stride;
  }
  // Adding 0 turns -0 into 0.
  return { value: (sign * (start + moved)) / 10 + 0, unfavourableSum: unfavourableAt(start + moved) / 10 };
}

/** The rating plus an adaptation term, unrounded; NaN where one of the term's bands is not known. */
export function adaptedInsulation(spectrum: Spectrum, term: AirborneTerm): number {
  const { noise, bands } = AIRBORNE_TERMS[term];
  return sumInsulation(bands.map((band) => toTenth(spectrum[band]) - noise[band]));
}

function knownTerms(value: number, adapted: readonly (readonly [string, number])[]): Record<string, number> {
  const known = adapted.filter(([, level]) => Number.isFinite(level));
  return Object.fromEntries(known.map(([term, level]) => [term, Math.round(level) - value]));
}

/** Undefined unless 100 to 3150 Hz are complete. A term is given only where all its bands are known. */
export function rateAirborne(spectrum: Spectrum): { value: number; terms: AirborneResult['terms'] } | undefined {
  const value = fitReference('airborne', spectrum)?.value;
  if (value === undefined) return undefined;
  const names: (keyof AirborneResult['terms'])[] = [
    'C',
    'Ctr',
    'C50_3150',
    'Ctr50_3150',
    'C50_5000',
    'Ctr50_5000',
    'C100_5000',
  ];
  const adapted = names.map((term) => [term, adaptedInsulation(spectrum, term)] as const);
  return { value, terms: knownTerms(value, adapted) };
}

/** Undefined unless 100 to 3150 Hz are complete. A term is given only where all its bands are known. */
export function rateImpact(spectrum: Spectrum): { value: number; terms: ImpactResult['terms'] } | undefined {
  const value = fitReference('impact', spectrum)?.value;
  if (value === undefined) return undefined;
  const adapted = Object.entries(IMPACT_TERMS).map(
    ([term, bands]) => [term, sumLevels(bands.map((band) => toTenth(spectrum[band]))) - 15] as const,
  );
  return { value, terms: knownTerms(value, adapted) };
}

/** ΔLw: what a covering takes off the rating of the heavy reference floor. */
export function rateImpactImprovement(deltaL: Spectrum): number | undefined {
  const covered = fitReference(
    'impact',
    HEAVY_FLOOR.map((level, band) => level - deltaL[band]),
  );
  return covered && HEAVY_FLOOR_RATING - covered.value;
}
