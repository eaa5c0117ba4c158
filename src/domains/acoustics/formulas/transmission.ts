// Single paths and room quantities, after ISO 12354-1 and -2. They hold for a band and for single numbers alike.
import { lg } from './decibels.js';

const REFERENCE_AREA = 10;

/** A path from element i over a junction into element j. */
export interface FlankingPath {
  readonly Ri: number;
  readonly Rj: number;
  /** Of the linings that count on this path. */
  readonly deltaR: number;
  readonly Dvij: number;
  readonly areaI: number;
  readonly areaJ: number;
}

/** Rij. */
export function flankingIndex({ Ri, Rj, deltaR, Dvij, areaI, areaJ }: FlankingPath, separatingArea: number): number {
  return (Ri + Rj) / 2 + deltaR + Dvij + 10 * lg(separatingArea / Math.sqrt(areaI * areaJ));
}

/** Ln,ij, from the level `Ln` of the floor with its covering and without its ceiling. */
export function flankingImpactLevel({ Ri, Rj, deltaR, Dvij, areaI, areaJ }: FlankingPath, Ln: number): number {
  return Ln + (Ri - Rj) / 2 - deltaR - Dvij - 5 * lg(areaI / areaJ);
}

/** RFf of a lightweight flank. */
export function indexFromDnf(Dnf: number, labLength: number, length: number, separatingArea: number): number {
  return Dnf + 10 * lg(labLength / length) + 10 * lg(separatingArea / REFERENCE_AREA);
}

/** One part of a composite element, referred to the whole area. The parts' energy sum is the element's R. */
export function partIndex(R: number, area: number, wholeArea: number): number {
  return R + 10 * lg(wholeArea / area);
}

/** Dn from R'. */
export function normalizedDifference(apparentIndex: number, separatingArea: number): number {
  return apparentIndex + 10 * lg(REFERENCE_AREA / separatingArea);
}

/** DnT from R'. */
export function standardizedDifference(apparentIndex: number, separatingArea: number, volume: number): number {
  return apparentIndex + 10 * lg((0.32 * volume) / separatingArea);
}

/** L'nT from L'n. */
export function standardizedImpactLevel(apparentLevel: number, volume: number): number {
  return apparentLevel - 10 * lg(0.032 * volume);
}

/** The single number of two linings on one path: the stronger in full and half of the other. */
export function combineLinings(first: number, second: number): number {
  if (first === 0 || second === 0) return first + second;
  const [low, high] = [Math.min(first, second), Math.max(first, second)];
  return high < 0 ? low + high / 2 : high + low / 2;
}
