import type { Surface } from '../geometry/math/surface.js';
import type { Vector } from '../geometry/math/vector.js';
import type { Finding } from './types.js';

export interface Segment {
  readonly start: Vector;
  readonly end: Vector;
  readonly length: number;
}

/** The shapes that a finding's data can hold, in world coordinates. */
export interface FindingGeometry {
  readonly surfaces: readonly Surface[];
  readonly boundarySurfaces: readonly Surface[];
  readonly invertedSurfaces: readonly Surface[];
  readonly isolatedSegments: readonly Segment[];
}

/** A rule's own `data` may use these names for other things, so each item must look the part. */
export function geometryOf({ data }: Finding): FindingGeometry {
  const listOf = <T>(name: string, field: string): T[] => {
    const items: unknown = data[name];
    return Array.isArray(items)
      ? (items.filter((item?: Record<string, unknown>) => Array.isArray(item?.[field])) as T[])
      : [];
  };
  return {
    surfaces: listOf('surfaces', 'outer'),
    boundarySurfaces: listOf('boundarySurfaces', 'outer'),
    invertedSurfaces: listOf('invertedSurfaces', 'outer'),
    isolatedSegments: listOf('isolatedSegments', 'start'),
  };
}

export function hasShape(finding: Finding): boolean {
  const { surfaces, invertedSurfaces, isolatedSegments } = geometryOf(finding);
  return surfaces.length + invertedSurfaces.length + isolatedSegments.length > 0;
}
