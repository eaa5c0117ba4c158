import { ROUNDING } from '../../../building/sight/outline.js';
import type { Region } from '../../../geometry/math/region.js';
import type { Frame } from '../../../geometry/math/transform.js';
import type { Instance } from '../../../ifc/instance.js';

export type Side = 'INTERNAL' | 'EXTERNAL' | 'EXTERNAL_EARTH';

/** A part of a room's hull with one element before it and one thing beyond that. */
export interface Part {
  readonly space: Instance;
  /** Its normal points out of the room. */
  readonly plane: Frame;
  readonly region: Region;
  /** Absent, or an empty opening, where the boundary is virtual. */
  readonly element: Instance | undefined;
  /** All the elements on the way, nearest first. */
  readonly layers: readonly Instance[];
  readonly side: Side;
  readonly neighbour: Instance | undefined;
  /** How far away the neighbour or the air begins. */
  readonly distance: number;
  /** Whether neither an element nor a room closes the room here. */
  readonly isOpen: boolean;
}

/** A connected part, as it is written. */
export interface Boundary extends Part {
  partner?: Boundary;
  readonly parent?: Boundary;
}

/** Heat passes to the outside or to a partner; anything else is of type 2b. */
export const typeOf = ({ side, partner }: Boundary): '2a' | '2b' => (side !== 'INTERNAL' || partner ? '2a' : '2b');

export const isVirtual = ({ element }: Part): boolean => !element || element.isA('IfcOpeningElement');

/** Twice the area over the perimeter, which for a strip is its width. */
export function widthOf(region: Region): number {
  let perimeter = 0;
  for (const ring of region.rings) {
    ring.forEach(([x, y], index) => {
      const next = ring[(index + 1) % ring.length];
      perimeter += Math.hypot(next[0] - x, next[1] - y);
    });
  }
  return perimeter > 0 ? (2 * region.area) / perimeter : 0;
}

/** The connected pieces of a region, without the hairlines that rounding leaves on and beside them. */
export function piecesOf(region: Region): Region[] {
  if (region.isEmpty) return [];
  const clean =
    region.corners.length > 4
      ? region
          .grown(ROUNDING)
          .grown(-2 * ROUNDING)
          .grown(ROUNDING)
      : region;
  return (clean === region ? [region] : clean.simplified(ROUNDING / 2).parts()).filter(
    (piece) => widthOf(piece) > 2 * ROUNDING,
  );
}
