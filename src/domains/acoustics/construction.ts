/** A value with the words that say where it comes from, such as "catalogue project.yaml:12". */
export interface Sourced<T = number> {
  readonly value: T;
  readonly origin: string;
  /** An estimate, a stand-in or an unconfirmed value; the origin says which. */
  readonly isEstimate?: boolean;
}

/** The third-octave bands, in Hz. */
export const BANDS = [
  50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000,
] as const;

/** One value in dB for each of BANDS; NaN where a band is not known. */
export type Spectrum = readonly number[];

/** Laboratory values of an element. A single number is filled in from its spectrum where only that is given. */
export interface Performance {
  readonly Rw?: Sourced;
  readonly R?: Sourced<Spectrum>;
  readonly Lnw?: Sourced;
  readonly Ln?: Sourced<Spectrum>;
}

/** What a lining, floating floor or suspended ceiling adds to the bare element. */
export interface Improvement {
  readonly deltaRw?: Sourced;
  readonly deltaR?: Sourced<Spectrum>;
  readonly deltaLw?: Sourced;
  readonly deltaL?: Sourced<Spectrum>;
}

export const SYSTEMS = ['solid-timber', 'timber-frame', 'heavy'] as const;
/** What a wall shows to the room, for K1 and K2. */
export const FACINGS = ['gypsum-on-board', 'gypsum-fibre', 'timber'] as const;
export const SCREEDS = ['wet-on-wood-fibre', 'wet-on-mineral-fibre', 'dry'] as const;
/** `rigid` covers open joists, ceilings on battens and solid timber floors. */
export const CEILINGS = ['resilient-two-boards', 'resilient-one-board', 'rigid'] as const;

/** One of an element's two large faces. */
export interface ConstructionSide extends Improvement {
  readonly facing?: Sourced<(typeof FACINGS)[number]>;
}

/** What is known of a wall, slab, door or window, with the linings that are modelled apart from it. */
export interface Construction {
  /** How messages and the catalogue template name it: its type's name, else its layers. */
  readonly name: string;
  readonly kind: 'wall' | 'slab' | 'door' | 'window';
  readonly system?: Sourced<(typeof SYSTEMS)[number]>;
  /** The whole build-up, for the direct path. Where absent, it follows from `bare` and `sides`. */
  readonly complete: Performance;
  /** The core with its directly fixed boards, for flanking paths. Of a double wall, one leaf. */
  readonly bare: Performance;
  /** Of the same as `bare`, in kg/m². */
  readonly mass?: Sourced;
  /** 2 for a double wall. */
  readonly leaves: number;
  /** The back and the front: against and along its panel's normal. */
  readonly sides: readonly [ConstructionSide, ConstructionSide];
  /** The flanking level difference of a frame element. */
  readonly Dnfw?: Sourced;
  readonly Dnf?: Sourced<Spectrum>;
  readonly screed?: Sourced<(typeof SCREEDS)[number]>;
  readonly ceiling?: Sourced<(typeof CEILINGS)[number]>;
  /** Structural reverberation times in s, for the in-situ correction. */
  readonly TsLab?: Sourced<Spectrum>;
  readonly TsSitu?: Sourced<Spectrum>;
}
