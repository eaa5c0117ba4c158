import type { Surface } from '../geometry/math/surface.js';
import type { Vector } from '../geometry/math/vector.js';
import { geometryOf } from './finding-geometry.js';
import type { Finding } from './types.js';

export type Line = readonly [start: Vector, end: Vector];

/** What is wrong, as a shape in world coordinates. */
export interface Fault {
  readonly surfaces: readonly Surface[];
  /** Open edges, a junction's line, and the outlines of the surfaces. */
  readonly lines: readonly Line[];
}

const isPoint = (value: unknown): value is Vector =>
  Array.isArray(value) && value.length === 3 && value.every(Number.isFinite);

export function outlineOf({ outer, inner }: Surface): Line[] {
  return [outer, ...inner].flatMap((ring) => ring.map((point, at): Line => [point, ring[(at + 1) % ring.length]]));
}

export function faultOf(finding: Finding): Fault {
  const geometry = geometryOf(finding);
  const surfaces = [...geometry.surfaces, ...geometry.invertedSurfaces].filter(
    ({ outer, inner }) => outer.length >= 3 && outer.every(isPoint) && Array.isArray(inner),
  );
  const segments = [...geometry.isolatedSegments, finding.data].flatMap(({ start, end }): Line[] =>
    isPoint(start) && isPoint(end) ? [[start, end]] : [],
  );
  return { surfaces, lines: [...segments, ...surfaces.flatMap(outlineOf)] };
}
