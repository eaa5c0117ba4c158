import { phrase, Unknown } from '../../engine/index.js';
import { placementOf } from '../geometry/ifc/placement.js';
import type { Instance } from '../ifc/instance.js';

export interface StoreyLevel {
  readonly storey: Instance;
  readonly height: number;
}

/** Where storeys are placed, from the lowest up. Elevation will not do, as exporters disagree on its datum. */
export function levelsOf(storeys: readonly Instance[]): StoreyLevel[] | Unknown {
  const levels: StoreyLevel[] = [];
  for (const storey of storeys) {
    const placement = placementOf(storey);
    if (placement instanceof Unknown) return new Unknown(phrase`${storey.label}: ${placement.phrase}`);
    levels.push({ storey, height: placement.origin[2] });
  }
  return levels.sort((a, b) => a.height - b.height);
}
