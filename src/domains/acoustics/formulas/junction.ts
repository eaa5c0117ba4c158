// How vibration crosses a junction, after ISO 12354-1. Lengths in m, areas in m²; the reference length is 1 m.
import { lg } from './decibels.js';

export const SPEED_OF_SOUND = 340;

/** K + perM·M + perAbsM·|M| + perM2·M² + slope·lg(f/500), where M is the logarithm of a mass ratio. */
export interface JunctionFormula {
  readonly K: number;
  readonly perM: number;
  readonly perAbsM: number;
  readonly perM2: number;
  readonly slope: number;
  readonly least?: number;
  readonly most?: number;
}

/** Kij, or Dv,ij,n of a timber frame. */
export function junctionIndex(formula: JunctionFormula, massRatio: number, frequency: number): number {
  const { K, perM, perAbsM, perM2, slope, least = -Infinity, most = Infinity } = formula;
  const M = lg(massRatio);
  const index = K + perM * M + perAbsM * Math.abs(M) + perM2 * M ** 2 + slope * lg(frequency / 500);
  return Math.min(most, Math.max(least, index));
}

/** What one elastic layer adds: `gain`, and `slope` more for each decade above the frequency `from`. */
export interface InterlayerFormula {
  readonly gain: number;
  readonly slope: number;
  readonly from?: number;
}

export function interlayerGain({ gain, slope, from }: InterlayerFormula, frequency: number): number {
  return from === undefined ? gain : gain + slope * Math.max(0, lg(frequency / from));
}

/** Kij,min. */
export function leastJunctionIndex(length: number, areaI: number, areaJ: number): number {
  return 10 * lg(length * (1 / areaI + 1 / areaJ));
}

/** The equivalent absorption length of an element with the structural reverberation time `Ts`. */
export function absorptionLength(area: number, Ts: number, frequency: number): number {
  return (2.2 * Math.PI ** 2 * area * Math.sqrt(1000 / frequency)) / (SPEED_OF_SOUND * Ts);
}

/** Dv,ij in the building. An element without a reverberation time has its area as its absorption length. */
export function velocityLevelDifference(Kij: number, length: number, absorptionI: number, absorptionJ: number): number {
  return Math.max(0, Kij - 10 * lg(length / Math.sqrt(absorptionI * absorptionJ)));
}

/** What the building's damping adds to a laboratory R, and takes off a laboratory Ln. */
export function inSituGain(TsSitu: number, TsLab: number): number {
  return -10 * lg(TsSitu / TsLab);
}
