import type { Region } from '../../geometry/math/region.js';
import type { Frame } from '../../geometry/math/transform.js';
import type { Instance } from '../../ifc/instance.js';
import { ROUNDING } from '../sight/outline.js';

/** `air` is outdoors. `nothing` is a shaft, a void, a room without a space, or elements that go on beyond the depth. */
export type Beyond = 'room' | 'air' | 'earth' | 'nothing';

/** A part of a room's face with one element before it and one thing beyond that. */
export interface Part {
  readonly room: Instance;
  /** Its normal points out of the room. */
  readonly plane: Frame;
  readonly region: Region;
  /** The wall, slab or roof, even behind a lining. An empty opening where one can see through; absent where open. */
  readonly element: Instance | undefined;
  /** All the elements on the way, nearest first. */
  readonly through: readonly Instance[];
  readonly beyond: Beyond;
  readonly neighbour: Instance | undefined;
  /** How far away the neighbour or the air begins. */
  readonly distance: number;
  /** Whether neither an element nor a room closes the room here. */
  readonly isOpen: boolean;
  /** Whether the room ends short of its element. */
  readonly isShort: boolean;
}

/** Whether nothing stands here: an open side, or an empty opening. */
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
