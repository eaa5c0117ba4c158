// Impact flanking of timber floors in single numbers, after DIN 4109-2 and Rabold.
import { lg, sumLevels } from './decibels.js';

/** K2, in whole dB as DIN 4109-2 tabulates it. */
export function screedPathCorrection(Lnw: number, K1: number, LnDFfLab: number): number {
  return Math.round(sumLevels([Lnw + K1, LnDFfLab]) - Lnw - K1);
}

/** Ln,Df,w or Ln,DFf,w of one wall. `improvement` is ΔKij plus the linings' ΔRw. */
export function wallImpactLevel(labLevel: number, improvement: number, floorArea: number, length: number): number {
  return labLevel - improvement - 10 * lg(floorArea / length);
}
