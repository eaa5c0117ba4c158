import { phrase, ReasonError, type Text } from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import { pointOf } from '../ifc/placement.js';
import { add, areaVector, dot, type Vector } from '../math/vector.js';

/** Loops of indexes into the shell's points. The outer one runs anticlockwise about the normal, holes clockwise. */
export interface ShellFace {
  readonly outer: number[];
  readonly inner: number[][];
  /** The holes as the file winds them, where that differs. */
  readonly writtenInner?: number[][];
}

/** A set of faces as the file has it: nothing is welded, closed or turned outwards. */
export interface Shell {
  /** In metres, in the coordinates of the item. */
  readonly points: Vector[];
  readonly faces: ShellFace[];
  readonly claimsClosed: boolean;
  /** It bounds a cavity, so its normals should point inwards. */
  readonly isVoid: boolean;
  /** False where the file gives a curved surface or edge. The loops then only trace the edges of the faces. */
  readonly isFlat: boolean;
}

/** Thrown while reading an item; the message completes "not evaluated, because". */
export class UnreadableShell extends ReasonError {}

export const loopsOf = (face: ShellFace): number[][] => [face.outer, ...face.inner];

export function loopVector(points: readonly Vector[], loop: readonly number[]): Vector {
  return areaVector(loop.map((index) => points[index]));
}

/** A face's normal, as long as its area without the holes. */
export function faceVector(points: readonly Vector[], { outer, inner }: ShellFace): Vector {
  return inner.reduce((sum, loop) => add(sum, loopVector(points, loop)), loopVector(points, outer));
}

/** Exporters wind holes either way. Only the outer loop gives the normal, so holes are made to run against it. */
export function flatFace(points: readonly Vector[], outer: number[], holes: number[][]): ShellFace {
  if (holes.length === 0) return { outer, inner: holes };
  const normal = loopVector(points, outer);
  const inner = holes.map((hole) => (dot(loopVector(points, hole), normal) > 0 ? hole.toReversed() : hole));
  return inner.every((hole, index) => hole === holes[index]) ? { outer, inner } : { outer, inner, writtenInner: holes };
}

export function unreadable(holder: Instance, attribute: Text): UnreadableShell {
  return new UnreadableShell(phrase`the ${attribute} of ${holder.label} in its shape cannot be read`);
}

export function requiredOne(holder: Instance, attribute: string): Instance {
  const found = holder.one(attribute);
  if (!found) throw unreadable(holder, attribute);
  return found;
}

/** Refuses a list with a dangling reference: reading the rest would show a hole that the modeller never made. */
export function requiredMany(holder: Instance, attribute: string): readonly Instance[] {
  const [written, found] = [holder.raw(attribute), holder.many(attribute)];
  if (!Array.isArray(written) || written.length !== found.length || found.length === 0)
    throw unreadable(holder, attribute);
  return found;
}

export function requiredList(holder: Instance, attribute: string): readonly unknown[] {
  const written = holder.raw(attribute);
  if (!Array.isArray(written) || written.length === 0) throw unreadable(holder, attribute);
  return written;
}

export function requiredPoint(point: Instance): Vector {
  const position = pointOf(point);
  if (!position?.every(Number.isFinite)) throw unreadable(point, 'Coordinates');
  return position;
}
