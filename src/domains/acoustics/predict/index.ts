import { phrase } from '../../../public/core.js';
import type { Spectrum } from '../construction.js';
import { sumInsulation, sumLevels, toTenth } from '../formulas/decibels.js';
import { fitReference, rateAirborne, rateImpact, shiftedReference, type SoundKind } from '../formulas/rating.js';
import { normalizedDifference, standardizedDifference, standardizedImpactLevel } from '../formulas/transmission.js';
import type { AirborneResult, ImpactResult, PathResult, Shortfall } from '../prognosis.js';
import type { Situation } from '../situation.js';
import { airbornePaths } from './airborne-paths.js';
import { effectiveFlanks } from './crossing.js';
import { impactMethodOf, impactPaths, type ImpactMethod } from './impact-paths.js';
import type { PredictionSettings } from './settings.js';
import { Worksheet, type Model, type Path, type Values } from './worksheet.js';

export { PREDICTION_SETTINGS, type PredictionSettings } from './settings.js';

const IMPACT_METHOD_NAMES: Record<ImpactMethod, string> = {
  'flank-by-flank': 'flank by flank after Rabold',
  'din-4109': 'DIN 4109-2 with K1 and K2',
  'iso-12354': 'ISO 12354-2',
  'mass-table': 'EN 12354-2:2000 with K by mass',
};

export function isShortfall(outcome: AirborneResult | ImpactResult | Shortfall): outcome is Shortfall {
  return 'lacking' in outcome;
}

/** The detailed model where it has all its values. What the simplified one lacks is the least that must be supplied. */
function workOut(
  situation: Situation,
  settings: PredictionSettings,
  hasBands: boolean,
  pathsOf: (sheet: Worksheet) => Path[],
): { sheet: Worksheet; paths: Path[] } {
  const attempt = (model: Model): { sheet: Worksheet; paths: Path[] } => {
    const sheet = new Worksheet(model, situation, settings);
    if (!(situation.area > 0)) sheet.obstruct(phrase`the rooms share no area`);
    return { sheet, paths: pathsOf(sheet) };
  };
  const detailed = hasBands ? attempt('detailed') : undefined;
  return detailed && !detailed.sheet.shortfall() ? detailed : attempt('simplified');
}

function remarks(sheet: Worksheet, paths: readonly Path[]): Pick<AirborneResult, 'model' | 'notes' | 'hasEstimates'> {
  if (effectiveFlanks(sheet.situation).every(({ F, f }) => !F && !f)) {
    sheet.note(phrase`No flanking element is known, so the result is that of the direct path and too favourable.`);
  }
  const hasEstimates = paths.some((path) => Object.values(path.inputs).some((input) => input.isEstimate));
  return { model: sheet.model, notes: [...sheet.notes.values()], hasEstimates };
}

const isVolume = (volume: number | undefined): volume is number => volume !== undefined && volume > 0;

export function predictAirborne(situation: Situation, settings: PredictionSettings): AirborneResult | Shortfall {
  const { area, separators, sourceVolume, receiverVolume } = situation;
  const hasBands = separators.some(({ construction }) => construction.complete.R ?? construction.bare.R);
  const { sheet, paths } = workOut(situation, settings, hasBands, airbornePaths);
  const shortfall = sheet.shortfall();
  if (shortfall) return shortfall;

  const apparent = totalOf(sheet, 'airborne', paths);
  const normalized = apparent.map((index) => normalizedDifference(index, area));
  const volumes = [sourceVolume, receiverVolume].filter(isVolume);
  const standardized =
    volumes.length > 0 ? apparent.map((index) => standardizedDifference(index, area, Math.min(...volumes))) : undefined;
  return {
    ...remarks(sheet, paths),
    method: 'ISO 12354-1',
    RwApparent: singleNumber(sheet, 'airborne', apparent),
    Dnw: singleNumber(sheet, 'airborne', normalized),
    DnTw: standardized && singleNumber(sheet, 'airborne', standardized),
    terms: rateAirborne(standardized ?? apparent)?.terms ?? {},
    ...spectrumOf(sheet, apparent),
    paths: weighPaths(sheet, 'airborne', paths).map(({ path, rating }) => ({ ...path, Rw: rating })),
  };
}

/** For a source room above the receiving room. */
export function predictImpact(situation: Situation, settings: PredictionSettings): ImpactResult | Shortfall {
  const { separators, flanks, receiverVolume } = situation;
  const methods = [
    ...new Set([...separators, ...flanks.map(({ D }) => D)].map((floor) => impactMethodOf(floor, settings))),
  ];
  const hasBands = methods.every((method) => method === 'iso-12354');
  const { sheet, paths } = workOut(situation, settings, hasBands, impactPaths);
  const shortfall = sheet.shortfall();
  if (shortfall) return shortfall;

  const apparent = totalOf(sheet, 'impact', paths);
  const standardized = isVolume(receiverVolume)
    ? apparent.map((level) => standardizedImpactLevel(level, receiverVolume))
    : undefined;
  return {
    ...remarks(sheet, paths),
    method: methods.map((method) => IMPACT_METHOD_NAMES[method]).join(' and '),
    LnwApparent: singleNumber(sheet, 'impact', apparent),
    LnTw: standardized && singleNumber(sheet, 'impact', standardized),
    terms: rateImpact(standardized ?? apparent)?.terms ?? {},
    ...spectrumOf(sheet, apparent),
    paths: weighPaths(sheet, 'impact', paths).map(({ path, rating }) => ({ ...path, Lnw: rating })),
  };
}

function totalOf(sheet: Worksheet, kind: SoundKind, paths: readonly Path[]): Values {
  const sum = kind === 'airborne' ? sumInsulation : sumLevels;
  return sheet.each((band) => sum(paths.map((path) => path.values[band])));
}

function singleNumber(sheet: Worksheet, kind: SoundKind, values: Values): number {
  return sheet.model === 'simplified' ? toTenth(values[0]) : (fitReference(kind, values)?.value ?? NaN);
}

function spectrumOf(sheet: Worksheet, values: Values): { spectrum?: Spectrum } {
  return sheet.model === 'detailed' ? { spectrum: values } : {};
}

/** Bands are weighted by the reference curve, so that a path's share tells how much it matters to the rating. */
function weighPaths(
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
