// Adds paths up, rates them and weighs them against each other.
import type { Spectrum } from '../construction.js';
import { sumInsulation, sumLevels, toTenth } from '../formulas/decibels.js';
import { fitReference, shiftedReference, type SoundKind } from '../formulas/rating.js';
import type { PathResult } from '../prognosis.js';
import type { Path, Values, Worksheet } from './worksheet.js';

export function totalOf(sheet: Worksheet, kind: SoundKind, paths: readonly Path[]): Values {
  const sum = kind === 'airborne' ? sumInsulation : sumLevels;
  return sheet.each((band) => sum(paths.map((path) => path.values[band])));
}

export function singleNumber(sheet: Worksheet, kind: SoundKind, values: Values): number {
  return sheet.model === 'simplified' ? toTenth(values[0]) : (fitReference(kind, values)?.value ?? NaN);
}

export function spectrumOf(sheet: Worksheet, values: Values): { spectrum?: Spectrum } {
  return sheet.model === 'detailed' ? { spectrum: values } : {};
}

/** Bands are weighted by the reference curve, so that a path's share tells how much it matters to the rating. */
export function weighPaths(
  sheet: Worksheet,
  kind: SoundKind,
  paths: readonly Path[],
): { path: PathResult & { spectrum?: Spectrum }; rating: number }[] {
  const curve = sheet.model === 'detailed' ? shiftedReference(kind, 0) : [0];
  const sign = kind === 'airborne' ? -1 : 1;
  const levels = paths.map(({ values }) =>
    sumLevels(curve.flatMap((reference, band) => (Number.isNaN(reference) ? [] : sign * (values[band] - reference)))),
  );
  const total = sumLevels(levels);
  return paths.map(({ values, ...path }, index) => ({
    path: { ...path, share: 10 ** ((levels[index] - total) / 10), ...spectrumOf(sheet, values) },
    rating: singleNumber(sheet, kind, values),
  }));
}
