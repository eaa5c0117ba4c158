/**
 * A building as boxes in whole millimetres, before it is turned and moved. The origin is the inner south-west corner
 * on the lowest floor. Each storey is a row of bays from west to east: a wing, a core that holds the stair, and mostly
 * a second wing. Slabs reach the outer face of the walls, and walls stand between slabs.
 */
import type { Dice, Features } from './features.js';

export type Span = readonly [from: number, to: number];
export type Box = readonly [x: Span, y: Span, z: Span];
export type Axis = 0 | 1 | 2;

export interface Space {
  readonly name: string;
  readonly storey: number;
  /** One box, or the southern and northern box of an L. In an attic they reach the ridge and the roof cuts them. */
  readonly boxes: readonly Box[];
  readonly outdoor?: boolean;
  readonly longName?: string;
  readonly use?: string;
  readonly dwelling?: string;
}

export interface Element {
  readonly name: string;
  readonly kind: 'wall' | 'slab' | 'roof' | 'door' | 'window' | 'column' | 'stair';
  readonly storey: number;
  readonly box: Box;
  /** The axis along which one passes through it. */
  readonly across: Axis;
  readonly external?: boolean;
  /** For a stair, whether it rises southwards. */
  readonly reversed?: boolean;
}

export interface Opening {
  readonly host: Element;
  readonly box: Box;
  /** What is related to it as its filling. */
  readonly filling?: Element;
}

/** The ridge runs from west to east, halfway through the depth. */
export interface Pitch {
  readonly ridge: number;
  readonly slope: number;
  /** The height of the roof's underside at the inner face of the knee walls. */
  readonly knee: number;
  /** Measured vertically. */
  readonly thickness: number;
  readonly south: Element;
  readonly north: Element;
}

export interface Link {
  readonly by: 'door' | 'open' | 'stair';
  readonly from: Space;
  /** Nothing for a door that leads straight outdoors. */
  readonly to?: Space;
  readonly element?: Element;
}

export interface Plan {
  readonly elevations: readonly number[];
  readonly spaces: readonly Space[];
  readonly elements: readonly Element[];
  readonly openings: readonly Opening[];
  readonly links: readonly Link[];
  /** The air between the leaves of each party wall. */
  readonly joints: readonly Box[];
  readonly pitch?: Pitch;
}

export const undersideAt = ({ knee, slope, ridge }: Omit<Pitch, 'south' | 'north'>, y: number): number =>
  knee + slope * (ridge - Math.abs(y - ridge));
export const lengthOf = ([from, to]: Span): number => to - from;
export const middleOf = ([from, to]: Span): number => (from + to) / 2;
const around = (middle: number, length: number): Span => [middle - length / 2, middle + length / 2];
const withSpan = ([x, y, z]: Box, axis: Axis, span: Span): Box => [
  axis === 0 ? span : x,
  axis === 1 ? span : y,
  axis === 2 ? span : z,
];

/** One room; a southern and a northern one with or without a wall; or an L around a corner room. */
type Bay = 'single' | 'split' | 'open' | 'ell';
type Side = 'west' | 'east';
/** The bays of each wing, from the core outwards. */
type Wings = Record<Side, Bay[]>;
/** The rooms that lie along a side of a bay. They are the same room unless the bay is divided there. */
type Front = Record<'south' | 'north', Space>;

const NAMES = {
  living: { en: 'Living room', de: 'Wohnzimmer' },
  bedroom: { en: 'Bedroom', de: 'Schlafzimmer' },
  kitchen: { en: 'Kitchen', de: 'Küche' },
  bathroom: { en: 'Bathroom', de: 'Bad' },
  stair: { en: 'Stairwell', de: 'Treppenhaus' },
  hall: { en: 'Common hall', de: 'Hausflur' },
  balcony: { en: 'Balcony', de: 'Balkon' },
};
const FLAT_USES = ['living', 'bedroom', 'kitchen', 'bathroom'] as const;
const MOST_ROOMS = 12;
const DOOR = { width: 800, height: 2000 };
const FLIGHT = { width: 900, length: 3600 };

function chooseBays(dice: Dice, features: Features): Wings[] {
  const { storeys, plansDiffer, tJunction, lShape, openSide, flats } = features;
  const wanted = ([tJunction && 'split', lShape && 'ell', openSide && 'open'] as const).filter((bay) => bay !== false);
  const count = plansDiffer ? storeys : 1;
  const twoWings = flats || wanted.length > count || dice.chance('two wings', 50);
  const plans = Array.from({ length: count }, (): Wings => ({ west: ['single'], east: twoWings ? ['single'] : [] }));
  const wings = plans
    .flatMap(({ west, east }) => [west, east])
    .map((wing, index) => ({ wing, order: dice.between(`wing ${index}`, 0, 1e6) }))
    .sort((a, b) => a.order - b.order)
    .flatMap(({ wing }) => (wing.length > 0 ? [wing] : []));
  // A third kind goes inside the L, whose corner room must stay in a corner of the building.
  wanted.forEach((bay, index) => (index < wings.length ? (wings[index][0] = bay) : wings[1].unshift(bay)));
  const repeats = storeys / count;
  let rooms = repeats * (count + wings.length + wanted.length);
  for (const [index, wing] of wings.slice(wanted.length).entries()) {
    if (wanted.length === 0 || rooms + repeats > MOST_ROOMS || dice.chance(`plain ${index}`, 60)) continue;
    wing[0] = dice.pick(`bay ${index}`, wanted);
    rooms += repeats;
  }
  return Array.from({ length: storeys }, (_, storey) => plans[storey % count]);
}

export class Planner implements Plan {
  readonly elevations: number[] = [];
  readonly spaces: Space[] = [];
  readonly elements: Element[] = [];
  readonly openings: Opening[] = [];
  readonly links: Link[] = [];
  readonly joints: Box[] = [];
  pitch?: Pitch;

  private readonly width: number;
  private readonly depth: number;
  private readonly outerWall: number;
  /** The strip that lies in the core on every storey. */
  private readonly shaft: Span;
  private looseDoorIsDue: boolean;
  // The storey being laid out.
  private storey = 0;
  private wallHeight: Span = [0, 0];
  private roomHeight: Span = [0, 0];

  constructor(
    private readonly dice: Dice,
    private readonly features: Features,
  ) {
    const bays = chooseBays(dice, features);
    const reach = (side: Side): number =>
      [1200, 6800, 10_400][Math.max(...bays.map((wings) => wings[side].length))] + dice.between(side, 0, 800);
    this.shaft = [reach('west'), reach('west') + (features.storeys === 3 ? 2000 : 1000)];
    this.width = this.shaft[1] + reach('east');
    this.depth = dice.between('depth', 8000, 10_000, 20);
    this.outerWall = dice.between('outer wall', 200, 500);
    this.looseDoorIsDue = features.looseDoor;

    let floor = this.addSlab('slab', [-dice.between('base slab', 150, 400), 0], true);
    let below: Space | undefined;
    for (const [storey, wings] of bays.entries()) {
      this.storey = storey;
      const level = floor.box[2][1];
      const isTop = storey === bays.length - 1;
      const ceiling = level + dice.between(this.key('height', storey), 2500, 3200);
      const slab: Span = [ceiling, ceiling + dice.between(this.key('slab', storey), 160, 350)];
      if (isTop && features.roof === 'pitched') this.addPitchedRoof(level);
      this.wallHeight = [level, this.pitch ? undersideAt(this.pitch, this.pitch.ridge) : ceiling];
      this.roomHeight = this.pitch ? this.wallHeight : [level, this.roomTopUnder(slab)];
      this.elevations.push(level);
      const core = this.addStorey(wings, floor);
      if (below && features.stair) this.addStair(below, core, floor);
      if (storey === 1 && features.column) this.addColumn(floor);
      below = core;
      if (!isTop) this.storey++;
      if (!this.pitch) floor = this.addSlab(isTop ? 'roof' : 'slab', slab, isTop);
    }
  }

  /** A key for the dice that is the same on all storeys if they share a plan. */
  private key(name: string, storey = this.features.plansDiffer ? this.storey : 0): string {
    return `${name} ${storey}`;
  }

  private roomTopUnder(slab: Span): number {
    const key = this.key('room top', this.storey);
    if (this.features.roomTop === 'short') return slab[0] - this.dice.between(key, 50, 400);
    if (this.features.roomTop === 'exact') return slab[0];
    return this.dice.chance(`${key} through`, 30) ? slab[1] : this.dice.between(key, slab[0] + 20, slab[1] - 20);
  }

  private partition(name: string): number {
    const { partitions } = this.features;
    if (partitions !== 'mixed') return partitions;
    const key = this.key(name);
    return this.dice.pick(`${key} kind`, [50, 600, this.dice.between(key, 50, 250), this.dice.between(key, 50, 600)]);
  }

  /** Where doors and windows go in a wall that runs north: clear of any partition, and high enough in an attic. */
  private slot(half: keyof Front): Span {
    return around(this.depth / 2 + (half === 'south' ? -1300 : 1300), DOOR.width);
  }

  private add(kind: Element['kind'], label: string, box: Box, across: Axis, more: Partial<Element> = {}): Element {
    const element = { name: `${kind} ${this.storey} ${label}`.trim(), kind, storey: this.storey, box, across, ...more };
    this.elements.push(element);
    return element;
  }

  private addWall(label: string, x: Span, y: Span, across: Axis, external = false): Element {
    return this.add('wall', label, [x, y, this.wallHeight], across, { external });
  }

  private addSlab(kind: 'slab' | 'roof', z: Span, external: boolean): Element {
    const { outerWall, width, depth } = this;
    return this.add(kind, '', [[-outerWall, width + outerWall], [-outerWall, depth + outerWall], z], 2, { external });
  }

  private addPitchedRoof(level: number): void {
    const { dice, width, depth } = this;
    const [ridge, eaves] = [depth / 2, this.outerWall + 300];
    const shape = {
      ridge,
      slope: Math.tan((dice.between('pitch', 30, 50, 1) * Math.PI) / 180),
      knee: level + dice.between('knee', 800, 1400),
      thickness: dice.between('roof thickness', 250, 450),
    };
    const z: Span = [undersideAt(shape, -eaves), undersideAt(shape, ridge) + shape.thickness];
    const half = (label: string, y: Span): Element =>
      this.add('roof', label, [[-eaves, width + eaves], y, z], 2, { external: true });
    this.pitch = { ...shape, south: half('south', [-eaves, ridge]), north: half('north', [ridge, depth + eaves]) };
  }

  private addRoom(wing: Side | 'core', ...areas: (readonly [Span, Span])[]): Space {
    const { storey } = this;
    const place = `${storey} ${wing}`;
    const count = this.spaces.filter(({ name }) => name.startsWith(`room ${place}`)).length;
    const isCore = wing === 'core';
    const room = {
      name: isCore ? `room ${place}` : `room ${place} ${count + 1}`,
      storey,
      boxes: areas.map(([x, y]): Box => [x, y, this.roomHeight]),
      ...this.named(isCore ? (this.features.stair ? 'stair' : 'hall') : FLAT_USES[count]),
      dwelling: this.features.flats && !isCore ? `flat ${place}` : undefined,
    };
    this.spaces.push(room);
    return room;
  }

  private named(use: keyof typeof NAMES): Pick<Space, 'use' | 'longName'> {
    return this.features.flats ? { use, longName: NAMES[use][this.features.language] } : {};
  }

  /** Cuts an opening through all leaves of a wall and sets a door or window into the middle of the first. */
  private addFilling(kind: 'door' | 'window', leaves: readonly Element[], along: Span, related = true): Element {
    const [{ across, box, name, external }] = leaves;
    const level = this.wallHeight[0];
    const z: Span = kind === 'door' ? [level, level + DOOR.height] : [level + 900, level + 1900];
    const hole = withSpan([along, along, z], across, box[across]);
    const label = `${name.replace(/^wall \d /, '')} at ${along[0]}`;
    const thin = this.dice.chance(`thin ${kind}s`, 70);
    const body = thin ? withSpan(hole, across, around(middleOf(box[across]), 40)) : hole;
    const filling = this.add(kind, label, body, across, { external });
    for (const host of leaves) {
      const fills = related && host === leaves[0];
      this.openings.push({ host, box: withSpan(hole, across, host.box[across]), filling: fills ? filling : undefined });
    }
    return filling;
  }

  private addDoor(leaves: readonly Element[], along: Span, from: Space, to?: Space): void {
    if (!this.features.doors) return;
    const loose = this.looseDoorIsDue && !leaves[0].external;
    if (loose) this.looseDoorIsDue = false;
    this.links.push({ by: 'door', from, to, element: this.addFilling('door', leaves, along, !loose) });
  }

  /** Returns the core. */
  private addStorey(wings: Wings, floor: Element): Space {
    const { width, depth, outerWall, features, storey, dice } = this;
    const whole: Span = [-outerWall, width + outerWall];
    const south = this.addWall('south', whole, [-outerWall, 0], 1, true);
    const north = this.addWall('north', whole, [depth, depth + outerWall], 1, true);
    const west = this.addWall('west', [-outerWall, 0], [0, depth], 0, true);
    const east = this.addWall('east', [width, width + outerWall], [0, depth], 0, true);

    const margin = (side: Side): number => dice.between(this.key(`${side} margin`), 900, 1800);
    const coreSpan: Span = [
      this.shaft[0] - margin('west'),
      wings.east.length > 0 ? this.shaft[1] + margin('east') : width,
    ];
    const core = this.addRoom('core', [coreSpan, [0, depth]]);
    const westFront = this.addWing('west', wings.west, core, coreSpan[0]);
    this.addWing('east', wings.east, core, coreSpan[1]);

    const hasBalcony = features.balcony && storey === features.storeys - 1;
    if (hasBalcony) this.addBalcony(west, westFront.south, floor);
    if (storey === 0 && this.pitch) this.addDoor([west], this.slot('north'), westFront.north);
    else if (storey === 0) this.addDoor([south], around(middleOf(coreSpan), 1000), core);
    if (features.windows && this.pitch) {
      for (const half of ['south', 'north'] as const) this.addFilling('window', [east], this.slot(half));
      if (!hasBalcony) this.addFilling('window', [west], this.slot('south'));
    } else if (features.windows) {
      for (const room of this.spaces.filter((space) => space.storey === storey && !space.outdoor)) {
        for (const [x, y] of room.boxes) {
          const along = around(middleOf(x), Math.min(1400, lengthOf(x) - 400));
          if (y[0] === 0 && (room !== core || storey > 0)) this.addFilling('window', [south], along);
          if (y[1] === depth) this.addFilling('window', [north], along);
        }
      }
    }
    return core;
  }

  /** Lays out bays from the core's face at `start` to the gable, and returns the rooms along the gable. */
  private addWing(side: Side, bays: readonly Bay[], core: Space, start: number): Front {
    let at = start;
    const advance = (length: number): Span => {
      const from = at;
      at += side === 'west' ? -length : length;
      return side === 'west' ? [at, from] : [from, at];
    };
    let front: Front = { south: core, north: core };
    for (const [index, bay] of bays.entries()) {
      const label = `${side} ${index + 1}`;
      const wall = (name: string, thickness: number): Element =>
        this.addWall(name, advance(thickness), [0, this.depth], 0);
      const leaves: Element[] = [];
      if (this.features.partyWall && side === 'west' && index === 0) {
        leaves.push(wall('party a', this.dice.between('leaf a', 100, 240)));
        this.joints.push([advance(this.dice.between('joint', 20, 60)), [0, this.depth], this.wallHeight]);
        leaves.push(wall('party b', this.dice.between('leaf b', 100, 240)));
      } else leaves.push(wall(label, this.partition(label)));
      const rest = side === 'west' ? at : this.width - at;
      const [inner, outer] = this.addBay(side, label, bay, advance(index === bays.length - 1 ? rest : 3000));
      this.addDoor(leaves, this.slot('south'), front.south, inner.south);
      // A second door makes a loop. A flat keeps to one entrance.
      if (inner.north !== inner.south && !this.features.flats && this.dice.chance(this.key(`${label} loop`), 40))
        this.addDoor(leaves, this.slot('north'), front.north, inner.north);
      front = outer;
    }
    return front;
  }

  /** Returns the rooms on the side of the core, and those on the side of the gable. */
  private addBay(side: Side, label: string, bay: Bay, x: Span): [Front, Front] {
    const { depth, dice } = this;
    const alone = (room: Space): Front => ({ south: room, north: room });
    if (bay === 'single') {
      const front = alone(this.addRoom(side, [x, [0, depth]]));
      return [front, front];
    }
    const thickness = bay === 'open' ? 0 : this.partition(`${label} middle`);
    // The odd 3 mm keep both faces off the ridge.
    const from = depth / 2 + 3 + dice.between(this.key(`${label} line`), -400, 400) - 10 * Math.floor(thickness / 20);
    const y: Span = [from, from + thickness];
    const halves: Record<keyof Front, Span> = { south: [0, y[0]], north: [y[1], depth] };
    if (bay !== 'ell') {
      const front = { south: this.addRoom(side, [x, halves.south]), north: this.addRoom(side, [x, halves.north]) };
      if (bay === 'open') this.links.push({ by: 'open', from: front.south, to: front.north });
      else
        this.addDoor(
          [this.addWall(`${label} middle`, x, y, 1)],
          around(middleOf(x), DOOR.width),
          front.south,
          front.north,
        );
      return [front, front];
    }
    const size = dice.between(this.key(`${label} corner`), 1600, 2200);
    const taken = size + this.partition(`${label} corner wall`);
    const [cornerX, wallX, legX]: Span[] =
      side === 'west'
        ? [
            [x[0], x[0] + size],
            [x[0] + size, x[0] + taken],
            [x[0] + taken, x[1]],
          ]
        : [
            [x[1] - size, x[1]],
            [x[1] - taken, x[1] - size],
            [x[0], x[1] - taken],
          ];
    const half = dice.pick(this.key(`${label} half`), ['south', 'north']);
    const legY: Span = half === 'south' ? [0, y[1]] : [y[0], depth];
    const ell =
      half === 'south'
        ? this.addRoom(side, [legX, legY], [x, halves.north])
        : this.addRoom(side, [x, halves.south], [legX, legY]);
    const corner = this.addRoom(side, [cornerX, halves[half]]);
    this.addWall(`${label} corner`, wallX, legY, 0);
    this.addDoor([this.addWall(`${label} middle`, cornerX, y, 1)], around(middleOf(cornerX), DOOR.width), ell, corner);
    return [alone(ell), { ...alone(ell), [half]: corner }];
  }

  private addBalcony(gable: Element, room: Space, floor: Element): void {
    const x: Span = [-this.outerWall - 1500, -this.outerWall];
    const y: Span = [this.depth / 2 - 2000, this.depth / 2 + 500];
    const [level] = this.wallHeight;
    const boxes: Box[] = [[x, y, [level, level + 2300]]];
    const balcony = { name: 'balcony', storey: this.storey, boxes, outdoor: true, ...this.named('balcony') };
    this.spaces.push(balcony);
    this.add('slab', 'balcony', [x, y, floor.box[2]], 2, { external: true });
    this.addDoor([gable], this.slot('south'), room, balcony);
  }

  /** The second flight lies beside the first and runs back. Its top step is level with the floor. */
  private addStair(from: Space, to: Space, slab: Element): void {
    const x = around(this.shaft[0] + 500 + 1000 * from.storey, FLIGHT.width);
    const y = around(this.depth / 2, FLIGHT.length);
    const z: Span = [this.elevations[from.storey], this.elevations[to.storey]];
    const more = { name: `stair ${from.storey}`, storey: from.storey, reversed: from.storey === 1 };
    this.links.push({ by: 'stair', from, to, element: this.add('stair', '', [x, y, z], 2, more) });
    this.openings.push({ host: slab, box: [x, y, slab.box[2]] });
  }

  /** It ends level with the floor, or goes on to the next slab. */
  private addColumn(slab: Element): void {
    const size = this.dice.between('column size', 200, 500, 20);
    const [x, y] = [around(this.shaft[0] + 500, size), around(this.depth - 700, size)];
    const top = this.wallHeight[!this.pitch && this.dice.chance('tall column', 70) ? 1 : 0];
    this.add('column', '', [x, y, [0, top]], 2, { name: 'column', storey: 0 });
    this.openings.push({ host: slab, box: [x, y, slab.box[2]] });
  }
}
