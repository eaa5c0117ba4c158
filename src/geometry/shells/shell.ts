import { ReasonError } from '../../../engine/index.js';
import { add, areaVector, type Vector } from '../math/vector.js';

/** Loops of indexes into the shell's points. The outer one runs anticlockwise about the normal, holes clockwise. */
export interface Face {
  readonly outer: number[];
  readonly inner: number[][];
  /** The holes as the file winds them, where that differs. */
  readonly writtenInner?: number[][];
}

/** A set of faces as the file has it: nothing is welded, closed or turned outwards. */
export interface Shell {
  /** In metres, in the coordinates of the item. */
  readonly points: Vector[];
  readonly faces: Face[];
  readonly claimsClosed: boolean;
  /** It bounds a cavity, so its normals should point inwards. */
  readonly isVoid: boolean;
  /** False where the file gives a curved surface or edge. The loops then only trace the edges of the faces. */
  readonly isFlat: boolean;
}

/** Thrown while reading an item; the message completes "not evaluated, because". */
export class UnreadableShell extends ReasonError {}

export const loopsOf = (face: Face): number[][] => [face.outer, ...face.inner];

export function loopVector(points: readonly Vector[], loop: readonly number[]): Vector {
  return areaVector(loop.map((index) => points[index]));
}

/** A face's normal, as long as its area without the holes. */
export function faceVector(points: readonly Vector[], { outer, inner }: Face): Vector {
  return inner.reduce((sum, loop) => add(sum, loopVector(points, loop)), loopVector(points, outer));
}
