import type { Part } from '../../../public/building.js';

/** A connected part of a room's face, as it is written. */
export interface Boundary extends Part {
  partner?: Boundary;
  readonly parent?: Boundary;
}

const SIDES = { room: 'INTERNAL', nothing: 'INTERNAL', air: 'EXTERNAL', earth: 'EXTERNAL_EARTH' } as const;

export const sideOf = ({ beyond }: Part): (typeof SIDES)[Part['beyond']] => SIDES[beyond];

/** Heat passes to the outside or to a partner; anything else is of type 2b. */
export const typeOf = (boundary: Boundary): '2a' | '2b' =>
  sideOf(boundary) !== 'INTERNAL' || boundary.partner ? '2a' : '2b';
