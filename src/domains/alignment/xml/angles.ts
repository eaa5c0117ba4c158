import { phrase } from '../../../../engine/index.js';
import { signedAngle } from '../../../geometry/math/vector.js';

export const GON = Math.PI / 200;

/** An angle as the file states it, and the direction that the coordinates give at the same place. */
export interface StatedDirection {
  readonly stated: number;
  readonly direction: number;
}

/** Whether the stated angles fit in this unit, counted either way round from any point of the compass. */
function fitIn(unit: number, angles: readonly StatedDirection[]): boolean {
  return [1, -1].some((sense) =>
    [0, 1, 2, 3].some((quarters) =>
      angles.every(
        ({ stated, direction }) =>
          Math.abs(signedAngle(sense * stated * unit + quarters * 100 * GON - direction)) < 1e-3,
      ),
    ),
  );
}

export const areRadiansNotGon = (angles: readonly StatedDirection[]): boolean =>
  fitIn(1, angles) && !fitIn(GON, angles);

export const RADIANS_AS_GON = phrase`Directions are declared in gon but written in radians; they are taken from the coordinates instead`;
