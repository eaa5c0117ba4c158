import { dot, type Vector } from '../math/vector.js';
import { loopVector, type Face } from './shell.js';

/** Exporters wind holes either way. Only the outer loop gives the normal, so holes are made to run against it. */
export function flatFace(points: readonly Vector[], outer: number[], holes: number[][]): Face {
  if (holes.length === 0) return { outer, inner: holes };
  const normal = loopVector(points, outer);
  const inner = holes.map((hole) => (dot(loopVector(points, hole), normal) > 0 ? hole.toReversed() : hole));
  return inner.every((hole, index) => hole === holes[index]) ? { outer, inner } : { outer, inner, writtenInner: holes };
}
