import type { CantSegment, PlanSegment } from '../model.js';

/** The `spiType` written for each kind of transition. */
export const SPIRAL_TYPES = {
  clothoid: 'clothoid',
  bloss: 'bloss',
  cosine: 'cosine',
  sine: 'sinusoid',
  helmert: 'biquadratic',
  cubic: 'cubicParabola',
  viennese: 'weinerBogen',
} as const satisfies Partial<Record<PlanSegment['kind'], string>>;

export type SpiralKind = keyof typeof SPIRAL_TYPES;

export const SPIRAL_KINDS: ReadonlyMap<string, SpiralKind> = new Map([
  ...(Object.keys(SPIRAL_TYPES) as SpiralKind[]).map((kind): [string, SpiralKind] => [SPIRAL_TYPES[kind], kind]),
  ['cubic', 'cubic'],
  ['biquadraticParabola', 'helmert'],
]);

/** Cant ramps are named after the spiral that they accompany. */
export const rampOf = (kind: SpiralKind): CantSegment['kind'] =>
  kind === 'clothoid' || kind === 'cubic' ? 'linear' : kind;

/** For each `rotationPoint`, how far the left rail is raised when the right one lies `cant` above it. */
export const LEFT_RAIL: ReadonlyMap<string, (cant: number) => number> = new Map([
  ['insideRail', (cant: number) => Math.max(0, -cant)],
  ['center', (cant: number) => 0 - cant / 2],
  ['outsideRail', (cant: number) => Math.min(0, 0 - cant)],
  ['leftRail', () => 0],
  ['rightRail', (cant: number) => 0 - cant],
]);
