/** The known answers, in metres, m² and m³. They come from the plan by arithmetic and from no code of the product. */
import { areaUnder, piecesOf, type Piece } from './faces.js';
import { lengthOf, type Box, type Element, type Plan, type Space } from './plan.js';

/** Names are unique in a building. Each is the `Name` in the file. */
export interface Named {
  readonly globalId: string;
  readonly name: string;
}

export interface KnownElement extends Named {
  /** A roof is an IfcSlab of type ROOF. */
  readonly kind: Element['kind'];
  /** Whether it is in the outer shell. The file does not say so. */
  readonly external: boolean;
  /** Without its openings. Not given for a stair. */
  readonly volume?: number;
}

/**
 * All points of one side of a room that have the same things behind them. The faces are those of the IfcSpace as it is
 * modelled, also where it stops short of the slab or reaches into it, and the parts cover them exactly once.
 *
 * From each point a line runs outwards, perpendicular to the face, however far. It passes through air, the joint of a
 * party wall, empty openings and stairs without listing them. A door or window stands in place of its wall, and the
 * column in place of the slab. A slab that a room reaches into is listed behind its ceiling, even if the room reaches
 * its top. The line ends at the first of these:
 *
 * - `room`: it enters another room. With no elements, the part is open: an open side or the stair's opening.
 * - `outdoors`: it meets an outer wall, a door or window in one, or (from a ceiling or slope) the roof. That is its last
 *   element: eaves beyond a knee wall are not listed. A balcony is outdoors.
 * - `ground`: it meets the lowest slab. The file has no terrain.
 * - `junction`: it meets an element edgewise, which is its last element. Such a strip counts for no pair of rooms and
 *   not as outdoors. These are the strip behind which a partition abuts, the end of a wall at the inner corner of an
 *   L, the strip of a floor or ceiling with a wall beyond the slab, the strip of a side that lies inside the slab
 *   above, and in an attic the top strip of a partition along the ridge, where the roof comes before the next room.
 *   The joint of a party wall beyond a slab counts likewise, with the slab as the last element.
 */
export interface FacePart {
  /** As in the plan, before the building is turned. */
  readonly side: Piece['side'];
  readonly area: number;
  readonly behind: Piece['behind'];
  /** In order from the room outwards. */
  readonly elements: readonly KnownElement[];
  /** The room behind, or the balcony if the line goes on into it. */
  readonly space?: Named;
}

export interface KnownSpace extends Named {
  /** False for the balcony alone. */
  readonly isRoom: boolean;
  /** The lowest is 0. */
  readonly storey: number;
  readonly longName?: string;
  /** What the LongName means: living, bedroom, kitchen, bathroom, stair, hall or balcony. */
  readonly use?: string;
  /** The whole outline, with nothing taken off for a stair, its opening, a column or low headroom. */
  readonly floorArea: number;
  /** Of the IfcSpace as it is modelled. */
  readonly volume: number;
}

export interface KnownRoom extends KnownSpace {
  readonly parts: readonly FacePart[];
  /** The `outdoors` parts, summed by element. A wall's area is without its doors and windows; a roof's is on the slope. */
  readonly outdoors: readonly { readonly element: KnownElement; readonly area: number }[];
  /** The area of the `ground` parts: the floor area on the lowest storey, else 0. */
  readonly groundArea: number;
  /** The area of the `junction` parts. */
  readonly junctionArea: number;
}

/** Two rooms that face each other: the parts of `a` that have `b` behind them. From `b` the areas are the same. */
export interface KnownPair {
  /** The lower room, if they are on different storeys. */
  readonly a: Named;
  readonly b: Named;
  readonly stacked: boolean;
  /** With the doors and open parts. */
  readonly area: number;
  readonly doorArea: number;
  readonly openArea: number;
  /** `area`, divided by the elements that lie between, in order from `a` to `b`. */
  readonly between: readonly { readonly elements: readonly KnownElement[]; readonly area: number }[];
}

/** A way between two spaces. There is one for each door, open side and stair, so two rooms may have several. */
export interface KnownConnection {
  readonly by: 'door' | 'open' | 'stair';
  /** Always a room; for a stair, the lower one. */
  readonly from: Named;
  /** A room or the balcony. Nothing for the entrance, which leads straight outdoors. */
  readonly to?: Named;
  /** The door or stair. */
  readonly element?: KnownElement;
}

export interface Answers {
  readonly spaces: readonly KnownSpace[];
  readonly rooms: readonly KnownRoom[];
  /** Everything but spaces and openings. */
  readonly elements: readonly KnownElement[];
  /** Each pair once. */
  readonly pairs: readonly KnownPair[];
  readonly connections: readonly KnownConnection[];
  /**
   * The rooms of each flat: those reached from each other without crossing the common hall or stair, which is in none.
   * The balcony is no room and is not listed. Empty without `flats`, where nothing is claimed about dwellings.
   */
  readonly dwellings: readonly (readonly Named[])[];
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const areaOf = (parts: readonly { area: number }[]): number => sum(parts.map(({ area }) => area));
const namesOf = (things: readonly { name: string }[]): string => things.map(({ name }) => name).join();

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

export function answersOf(plan: Plan, globalIdOf: (name: string) => string): Answers {
  const { pitch } = plan;
  const named = ({ name }: Space | Element): Named => ({ globalId: globalIdOf(name), name });
  const inAttic = ({ storey }: Space | Element): boolean => storey === plan.elevations.length - 1;

  function volumeOf([x, y, z]: Box, underRoof = false): number {
    if (!pitch || !underRoof) return (lengthOf(x) * lengthOf(y) * lengthOf(z)) / 1e9;
    const ridge = Math.min(Math.max(pitch.ridge, y[0]), y[1]);
    return (lengthOf(x) * (areaUnder(pitch, [y[0], ridge], z) + areaUnder(pitch, [ridge, y[1]], z))) / 1e9;
  }

  function netVolumeOf(element: Element): number | undefined {
    const { kind, box } = element;
    if (kind === 'stair') return undefined;
    if (kind === 'roof' && pitch) return volumeOf([box[0], box[1], [0, pitch.thickness]]);
    const holes = plan.openings.filter(({ host }) => host === element);
    return volumeOf(box, kind === 'wall' && inAttic(element)) - sum(holes.map((hole) => volumeOf(hole.box)));
  }

  const elements = plan.elements.map((element) => ({
    ...named(element),
    kind: element.kind,
    external: element.external ?? false,
    volume: netVolumeOf(element),
  }));
  const known = (element: Element): KnownElement => elements[plan.elements.indexOf(element)];

  const spaceOf = (space: Space): KnownSpace => ({
    ...named(space),
    isRoom: !space.outdoor,
    storey: space.storey,
    longName: space.longName,
    use: space.use,
    floorArea: sum(space.boxes.map(([x, y]) => lengthOf(x) * lengthOf(y))) / 1e6,
    volume: sum(space.boxes.map((box) => volumeOf(box, inAttic(space) && !space.outdoor))),
  });

  function roomOf(room: Space): KnownRoom {
    const alike = groupBy(piecesOf(plan, room), (piece) =>
      [piece.side, piece.behind, piece.space?.name, namesOf(piece.elements)].join(),
    );
    const parts = alike.map((pieces): FacePart => {
      const [{ side, behind, space, elements: crossed }] = pieces;
      return { side, area: areaOf(pieces) / 1e6, behind, elements: crossed.map(known), space: space && named(space) };
    });
    const towards = (behind: FacePart['behind']): FacePart[] => parts.filter((part) => part.behind === behind);
    return {
      ...spaceOf(room),
      parts,
      outdoors: groupBy(towards('outdoors'), (part) => part.elements[0]).map((same) => ({
        element: same[0].elements[0],
        area: areaOf(same),
      })),
      groundArea: areaOf(towards('ground')),
      junctionArea: areaOf(towards('junction')),
    };
  }

  const rooms = plan.spaces.filter((space) => !space.outdoor).map(roomOf);
  const inFlats = plan.spaces.filter((space) => space.dwelling);
  return {
    spaces: plan.spaces.map(spaceOf),
    rooms,
    elements,
    pairs: rooms.flatMap((a, index) => rooms.slice(index + 1).flatMap((b) => pairOf(a, b) ?? [])),
    connections: plan.links.map(({ by, from, to, element }) => ({
      by,
      from: named(from),
      to: to && named(to),
      element: element && known(element),
    })),
    dwellings: groupBy(inFlats, (room) => room.dwelling).map((flat) => flat.map(named)),
  };
}

function pairOf(a: KnownRoom, b: KnownRoom): KnownPair | undefined {
  const parts = a.parts.filter(({ space }) => space?.name === b.name);
  if (parts.length === 0) return undefined;
  return {
    a: { globalId: a.globalId, name: a.name },
    b: { globalId: b.globalId, name: b.name },
    stacked: a.storey !== b.storey,
    area: areaOf(parts),
    doorArea: areaOf(parts.filter(({ elements }) => elements.some(({ kind }) => kind === 'door'))),
    openArea: areaOf(parts.filter(({ elements }) => elements.length === 0)),
    between: groupBy(parts, ({ elements }) => namesOf(elements)).map((same) => ({
      elements: same[0].elements,
      area: areaOf(same),
    })),
  };
}
