import type { Construction, Sourced, Spectrum } from './construction.js';

/** An element as one room sees it. */
export interface Exposed {
  readonly construction: Construction;
  /** Which of the construction's `sides` faces the room. */
  readonly side: 0 | 1;
  /** The area that faces the room, in m². */
  readonly area: number;
  readonly globalId: string | null;
}

/** An element at a junction. */
export interface JunctionArm extends Exposed {
  /** Its places in the type's name; empty where the junction has no type. */
  readonly slots: readonly number[];
  /** True for a flank in line with the separating element, as where rooms are staggered. */
  readonly continuesSeparator: boolean;
  /** Whether it runs on through the junction. */
  readonly isContinuous: boolean;
  /** Whether an elastic layer lies between it and the rest of the junction. */
  readonly isOnElastic: boolean;
}

/** One junction along the edge of the face that two rooms share. Capitals are in the source room. */
export interface Flank {
  /** Such as Tv2-1-4; undefined where no rule classified it. */
  readonly type: string | undefined;
  /** Tells the flanks of a pair apart in reports. */
  readonly number: number;
  /** Common to both rooms, in m. */
  readonly length: number;
  /** The separating element here, seen from the source room. Seen from the receiving room it has the other side. */
  readonly D: JunctionArm;
  readonly F?: JunctionArm;
  readonly f?: JunctionArm;
  /** Values that the model gives for this junction's paths. They come before any table. */
  readonly given?: Partial<
    Record<'Ff' | 'Fd' | 'Df', { readonly Kij?: Sourced<Spectrum>; readonly Dvij?: Sourced<Spectrum> }>
  >;
}

/** Two rooms and what lies between them: all that a prognosis needs, with no geometry left in it. */
export interface Situation {
  /** `above`: the source room is over the receiving room. */
  readonly layout: 'above' | 'beside';
  /** The separating area Ss in m², doors and windows included. */
  readonly area: number;
  /** In m³; unknown in a model without spaces. */
  readonly sourceVolume?: number;
  readonly receiverVolume?: number;
  /** Walls or slabs, seen from the source room, each with its area less doors, windows and holes. */
  readonly separators: readonly Exposed[];
  readonly fillings: readonly Exposed[];
  /** Openings with nothing in them, in m². */
  readonly holeArea: number;
  readonly flanks: readonly Flank[];
}
