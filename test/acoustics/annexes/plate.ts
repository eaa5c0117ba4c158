// A homogeneous, isotropic plate from its material, after ISO 12354-1 Annexes B and C and -2 Annex B. Not for CLT.
import { lg } from '../../../src/domains/acoustics/formulas/decibels.js';
import { SPEED_OF_SOUND as c0 } from '../../../src/domains/acoustics/formulas/junction.js';

const { PI, sqrt, log, min, max } = Math;
const AIR_IMPEDANCE = 1.29 * c0;
const HALF_BAND = 2 ** (1 / 6);

/** In SI units. */
export interface Plate {
  readonly longSide: number;
  readonly shortSide: number;
  readonly mass: number;
  readonly density: number;
  readonly waveSpeed: number;
  readonly criticalFrequency: number;
  readonly internalLoss: number;
  /** The sum of length times absorption coefficient over its edges. */
  readonly edgeAbsorption: number;
}

/** σ of free bending waves. */
export function radiationFactor(plate: Plate, f: number): number {
  const { longSide: l1, shortSide: l2, criticalFrequency: fc } = plate;
  const firstMode = (c0 ** 2 / (4 * fc)) * (1 / l1 ** 2 + 1 / l2 ** 2);
  const aboveCritical = 1 / sqrt(1 - fc / f);
  const asPiston = 4 * l1 * l2 * (f / c0) ** 2;
  if (firstMode > fc / 2) return min(2, f < fc ? asPiston : aboveCritical, sqrt((2 * PI * f * (l1 + l2)) / (16 * c0)));
  if (f >= fc) return min(2, aboveCritical);
  const ratio = sqrt(f / fc);
  const rest = 1 - f / fc;
  const edges = (rest * log((1 + ratio) / (1 - ratio)) + 2 * ratio) / (4 * PI ** 2 * rest ** 1.5);
  const corners = max(0, (8 * c0 ** 2 * (1 - (2 * f) / fc)) / (fc ** 2 * PI ** 4 * l1 * l2 * ratio * sqrt(rest)));
  return min(2, (2 * (l1 + l2) * c0 * edges) / (l1 * l2 * fc) + corners, f < firstMode ? asPiston : Infinity);
}

/** σf of forced waves. */
export function forcedRadiationFactor({ longSide: l1, shortSide: l2 }: Plate, f: number): number {
  const k = (2 * PI * f) / c0;
  const shape =
    -0.964 - (0.5 + l2 / (PI * l1)) * log(l2 / l1) + (5 * l2) / (2 * PI * l1) - 1 / (4 * PI * l1 * l2 * k ** 2);
  return min(2, max(0, (log(k * sqrt(l1 * l2)) - shape) / 2));
}

/** η: internal, radiation and edge losses together. */
export function lossFactor(plate: Plate, f: number): number {
  const area = plate.longSide * plate.shortSide;
  const radiated = (AIR_IMPEDANCE * radiationFactor(plate, f)) / (PI * f * plate.mass);
  const atEdges = (c0 * plate.edgeAbsorption) / (PI ** 2 * area * sqrt(f * plate.criticalFrequency));
  return plate.internalLoss + radiated + atEdges;
}

/** Ts in s. */
export function reverberationTime(plate: Plate, f: number): number {
  return 2.2 / (f * lossFactor(plate, f));
}

/** R in the third-octave band at `f`. */
export function plateIndex(plate: Plate, f: number): number {
  const fc = plate.criticalFrequency;
  const loss = lossFactor(plate, f);
  const holdsCritical = fc >= f / HALF_BAND && fc < f * HALF_BAND;
  const resonant = (PI * (holdsCritical ? 1 : fc / f) * radiationFactor(plate, f) ** 2) / (2 * loss);
  const forced = holdsCritical || f > fc ? 0 : (2 * forcedRadiationFactor(plate, f)) / (1 - (f / fc) ** 2) ** 2;
  const plateau = (((4 * AIR_IMPEDANCE) / (1.1 * plate.density * plate.waveSpeed)) ** 2 * 0.02) / loss;
  return -10 * lg(max((AIR_IMPEDANCE / (PI * f * plate.mass)) ** 2 * (resonant + forced), plateau));
}

/** Ln in the third-octave band at `f`. */
export function plateImpactLevel(plate: Plate, f: number): number {
  return 155 - 30 * lg(plate.mass) + 10 * lg((reverberationTime(plate, f) * radiationFactor(plate, f) * f) / 1000);
}

/** Ln,eq,0,w of a heavy floor of 100 to 600 kg/m². */
export function equivalentImpactLevel(mass: number): number {
  return 164 - 35 * lg(mass);
}
