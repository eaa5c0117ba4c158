import { createHash } from 'node:crypto';

/** What a building has. Each is drawn from the seed unless it is overridden. */
export interface Features {
  storeys: 1 | 2 | 3;
  /** Each storey has its own plan, so that a room has several neighbours above. */
  plansDiffer: boolean;
  /** An L-shaped room around a small one. */
  lShape: boolean;
  /** A partition ends on a wall that has one room on its other side. */
  tJunction: boolean;
  /** Two rooms meet without a wall. */
  openSide: boolean;
  /** The thickness of every partition in mm, or each its own from 50 to 600. */
  partitions: number | 'mixed';
  /** One wall on each storey is two walls with a joint between them. Its door sits in one and has an opening in both. */
  partyWall: boolean;
  /** Under a pitched roof, the top storey is an attic with knee walls whose rooms follow the slope exactly. */
  roof: 'flat' | 'pitched';
  /** Rooms end at the slab above, 50 to 400 mm short of it, or inside it (at most at its top). Attics are exact. */
  roomTop: 'exact' | 'short' | 'into';
  doors: boolean;
  /** One door between rooms stands in its opening without an IfcRelFillsElement. */
  looseDoor: boolean;
  windows: boolean;
  /** A straight flight leads through an opening in each slab between storeys. */
  stair: boolean;
  /** A column fills an opening in the slab above the lowest storey. The rooms are not cut around it. */
  column: boolean;
  /** An outdoor space on a slab of its own, against a gable wall of the top storey. */
  balcony: boolean;
  /** Two flats on each storey around a common hall or stair. Only then do spaces have a LongName. */
  flats: boolean;
  language: 'en' | 'de';
  /** Degrees about the vertical. */
  rotate: number;
  /** Where the plan's origin lies, in metres. */
  at: readonly [number, number, number];
  lengthUnit: 'm' | 'cm' | 'mm' | 'foot';
  schema: 'IFC2X3' | 'IFC4' | 'IFC4X3';
}

/** Each draw depends on the seed and its own key alone, so that overriding one feature leaves the other draws. */
export class Dice {
  constructor(private readonly seed: number) {}

  /** From `min` to `max`, both included, in steps. */
  between(key: string, min: number, max: number, step = 10): number {
    const fraction = createHash('sha256').update(`${this.seed} ${key}`).digest().readUInt32BE() / 2 ** 32;
    return min + step * Math.floor(fraction * (Math.floor((max - min) / step) + 1));
  }

  chance(key: string, percent: number): boolean {
    return this.between(key, 0, 99, 1) < percent;
  }

  pick<const Choice>(key: string, choices: readonly Choice[]): Choice {
    return choices[this.between(key, 0, choices.length - 1, 1)];
  }
}

/** A feature that is forced on brings what it needs. Overrides that contradict each other throw. */
export function drawFeatures(dice: Dice, overrides: Partial<Features>): Features {
  const forced: Partial<Features> = Object.fromEntries(Object.entries(overrides).filter(([, to]) => to !== undefined));
  const underPitch = (forced.roof ?? dice.pick('roof', ['flat', 'flat', 'pitched'])) === 'pitched';
  const inexact = forced.roomTop !== undefined && forced.roomTop !== 'exact';
  const needsTwo = forced.stair || forced.column || forced.plansDiffer || (underPitch && inexact);
  const storeys = forced.storeys ?? dice.pick('storeys', needsTwo ? [2, 2, 3] : [1, 2, 2, 3]);
  const roof = forced.roof ?? (underPitch && !(inexact && storeys === 1) ? 'pitched' : 'flat');
  const atticOnly = roof === 'pitched' && storeys === 1;
  const doors = forced.doors ?? (forced.looseDoor || forced.flats || dice.chance('doors', 90));
  const far = (key: string): number => dice.between(key, -5e9, 5e9, 1001) / 1000;
  const near = (key: string): number => dice.between(key, -1e5, 1e5, 1) / 1000;
  const features: Features = {
    storeys,
    plansDiffer: storeys > 1 && dice.chance('plansDiffer', 70),
    lShape: dice.chance('lShape', 40),
    tJunction: dice.chance('tJunction', 50),
    openSide: dice.chance('openSide', 30),
    partitions: 'mixed',
    partyWall: dice.chance('partyWall', 25),
    roof,
    roomTop: atticOnly ? 'exact' : dice.pick('roomTop', ['exact', 'exact', 'short', 'into']),
    doors,
    looseDoor: doors && dice.chance('looseDoor', 25),
    windows: dice.chance('windows', 75),
    stair: storeys > 1 && dice.chance('stair', 70),
    column: storeys > 1 && dice.chance('column', 30),
    balcony: dice.chance('balcony', 30),
    flats: doors && !atticOnly && dice.chance('flats', 35),
    language: dice.pick('language', ['en', 'de']),
    rotate: dice.pick('turned', [0, 90, ...[1, 2, 3].map(() => dice.between('rotate', 0, 359_999, 1) / 1000)]),
    at: dice.pick('moved', [
      [0, 0, 0],
      [near('x'), near('y'), near('z')],
      [far('x'), far('y'), dice.between('z', -100, 3000)],
    ]),
    lengthUnit: dice.pick('lengthUnit', ['m', 'cm', 'mm', 'foot']),
    schema: dice.pick('schema', ['IFC2X3', 'IFC4', 'IFC4X3']),
    ...forced,
  };
  keepSmall(features, forced);
  if (needsTwo && storeys === 1 && (features.stair || features.column || features.plansDiffer || atticOnly))
    throw new Error('A stair, a column, differing plans and inexact rooms under a pitched roof need two storeys.');
  if (!doors && (features.looseDoor || features.flats)) throw new Error('A loose door and flats need doors.');
  return features;
}

/** One plan that repeats holds every kind of room, which would make more than twelve of them. */
function keepSmall(features: Features, forced: Partial<Features>): void {
  const kinds = ['openSide', 'lShape', 'tJunction'] as const;
  const tooMany = (): boolean =>
    !features.plansDiffer && kinds.filter((kind) => features[kind]).length > [3, 2, 1][features.storeys - 1];
  if (tooMany() && forced.plansDiffer === undefined) features.plansDiffer = true;
  for (const kind of kinds) if (tooMany() && !forced[kind]) features[kind] = false;
}

/** One line that names the seed and every feature that the building has, spelt as the overrides are. */
export function describeBuilding(seed: number, features: Features): string {
  const present = Object.entries(features).filter(([, value]) => value !== false);
  return `seed ${seed}: ${present.map(([name, value]) => (value === true ? name : `${name}=${String(value)}`)).join(' ')}`;
}
