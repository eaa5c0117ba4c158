import { answersOf, type Answers } from './answers.js';
import { describeBuilding, Dice, drawFeatures, type Features } from './features.js';
import { Planner } from './plan.js';
import { globalIdOf, writeIfc } from './write.js';

export type * from './answers.js';
export type { Features };

export interface Building extends Answers {
  readonly ifc: string;
  readonly features: Features;
  /** One line for failure messages. */
  readonly description: string;
}

/** Overrides that switch everything off. Add features back one by one to narrow a failure down. */
export const PLAIN = {
  storeys: 1,
  plansDiffer: false,
  lShape: false,
  tJunction: false,
  openSide: false,
  partitions: 100,
  partyWall: false,
  roof: 'flat',
  roomTop: 'exact',
  doors: false,
  looseDoor: false,
  windows: false,
  stair: false,
  column: false,
  balcony: false,
  flats: false,
  language: 'en',
  rotate: 0,
  at: [0, 0, 0],
  lengthUnit: 'm',
  schema: 'IFC4',
} as const satisfies Features;

/**
 * A building and what is known of it; `answers.ts` defines each answer. The same arguments give the same building. It
 * has 2 to 12 rooms, or more if overrides force many kinds of room into one plan that repeats.
 */
export function generateBuilding(seed: number, overrides: Partial<Features> = {}): Building {
  const dice = new Dice(seed);
  const features = drawFeatures(dice, overrides);
  const plan = new Planner(dice, features);
  return {
    ifc: writeIfc(seed, plan, features),
    features,
    description: describeBuilding(seed, features),
    ...answersOf(plan, (name) => globalIdOf(seed, name)),
  };
}
