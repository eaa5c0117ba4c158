export const lg = Math.log10;

/** The level of several sources together. */
export function sumLevels(levels: readonly number[]): number {
  return 10 * lg(levels.reduce((energy, level) => energy + 10 ** (level / 10), 0));
}

/** The insulation of several paths together. */
export function sumInsulation(indices: readonly number[]): number {
  return -sumLevels(indices.map((index) => -index));
}

export function toTenth(value: number): number {
  return Math.round(value * 10) / 10;
}

/** The level of the path that raises `level` by `correction`. With Ln,w and K1, that is Ln,Df,lab,w. */
export function levelBehindCorrection(level: number, correction: number): number {
  return level + 10 * lg(10 ** (correction / 10) - 1);
}
