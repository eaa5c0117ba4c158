import earcut from 'earcut';
import type { DraftMesh, Triangle } from '../mesh/mesh.js';
import { frameFrom, toLocal } from './transform.js';
import { areaVector, type Vector } from './vector.js';

/** A flat polygon with holes, in world coordinates. This is how findings carry surfaces. */
export interface Surface {
  readonly outer: readonly Vector[];
  readonly inner: readonly (readonly Vector[])[];
}

/** To the micrometre, which keeps reports short and free of rounding noise. */
export function rounded(value: number): number {
  return Math.round(value * 1e6) / 1e6 + 0;
}

export function roundedPoint([x, y, z]: Vector): Vector {
  return [rounded(x), rounded(y), rounded(z)];
}

/** Triangles that cover a surface and face the same way as its outline. */
export function triangulated({ outer, inner }: Surface): DraftMesh {
  const plane = frameFrom(outer[0], areaVector(outer));
  const points = [outer, ...inner].flat();
  let end = outer.length;
  const holeStarts = inner.map((hole) => (end += hole.length) - hole.length);
  const indices = earcut(
    points.flatMap((point) => toLocal(plane, point)),
    holeStarts,
    3,
  );
  const triangles: Triangle[] = [];
  for (let at = 0; at < indices.length; at += 3) triangles.push([indices[at], indices[at + 1], indices[at + 2]]);
  return { points, triangles };
}
