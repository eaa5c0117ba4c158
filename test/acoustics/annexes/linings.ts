// Linings and floating floors, after ISO 12354-1 Annex D and -2 Annex C. Masses in kg/m², stiffness s' in MN/m³.
import { BANDS, type Spectrum } from '../../../src/domains/acoustics/construction.js';
import { lg } from '../../../src/domains/acoustics/formulas/decibels.js';

/** `wet` is cement or calcium sulphate; `dry` is boards or asphalt. */
export type ScreedKind = 'wet' | 'dry';

/** ΔRw by resonance frequency, where the lining makes matters worse. */
const LOSSES = [
  [200, -1],
  [250, -3],
  [315, -5],
  [400, -7],
  [500, -9],
  [630, -10],
  [1600, -10],
] as const;
const LOSS_ABOVE_TABLE = -5;

/** In Hz. Without `baseMass` the base counts as immovable, as under a floating floor. */
export function resonanceFrequency(stiffness: number, liningMass: number, baseMass = Infinity): number {
  return 160 * Math.sqrt(stiffness * (1 / liningMass + 1 / baseMass));
}

/** ΔRw of a lining with the resonance `f0`. Undefined below 30 Hz, where the table does not reach. */
export function liningImprovement(f0: number, bareRw: number): number | undefined {
  if (!(f0 >= 30)) return undefined;
  const gainAt = (frequency: number): number => Math.max(0, 74.4 - 20 * lg(frequency) - bareRw / 2);
  if (f0 <= 160) return gainAt(f0);
  const points = [[160, gainAt(160)], ...LOSSES];
  const next = points.findIndex(([frequency]) => frequency >= f0);
  if (next < 0) return LOSS_ABOVE_TABLE;
  const [[low, atLow], [high, atHigh]] = [points[next - 1], points[next]];
  return atLow + ((atHigh - atLow) * (f0 - low)) / (high - low);
}

/** ΔLw of a floating floor. It holds on concrete; on timber it is far too high. */
export function floatingFloorImprovement(kind: ScreedKind, mass: number, stiffness: number): number {
  return kind === 'wet'
    ? 13 * lg(mass) - 14.2 * lg(stiffness) + 20.8
    : (-0.21 * mass - 5.45) * lg(stiffness) + 0.46 * mass + 23.8;
}

/** ΔL of a floating floor in each band. It holds on concrete; on timber it is far too high. */
export function floatingFloorSpectrum(kind: ScreedKind, f0: number): Spectrum {
  return BANDS.map((frequency) => Math.max(0, (kind === 'wet' ? 30 : 40) * lg(frequency / f0)));
}
