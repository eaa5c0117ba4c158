import { groupBy } from '../../../engine/index.js';
import type { Role } from './settings.js';

/** A way between two rooms. Without a door, as by an open side or a flight of stairs, it cannot be an entrance. */
export interface Way<Room> {
  readonly ends: readonly [Room, Room];
  readonly hasDoor: boolean;
}

const PRIVATE: readonly Role[] = ['living', 'cooking', 'sleeping', 'washing'];

/**
 * The rooms of each dwelling. A name does not tell a flat's hall from the common one, so the layout must: private
 * rooms take in the halls and stairs that they need to become a dwelling, and what lies between dwellings is common.
 */
export function dwellingsByDoors<Room>(
  roles: ReadonlyMap<Room, Role | undefined>,
  allWays: readonly Way<Room>[],
  mostBedrooms: number,
): Room[][] {
  const count = (rooms: readonly Room[], ...wanted: Role[]): number =>
    rooms.filter((room) => wanted.some((role) => roles.get(room) === role)).length;
  const isPrivate = (rooms: readonly Room[]): boolean => count(rooms, ...PRIVATE) > 0;
  const isComplete = (rooms: readonly Room[]): boolean =>
    count(rooms, 'living', 'cooking') > 0 &&
    count(rooms, 'living', 'sleeping') > 0 &&
    PRIVATE.filter((role) => count(rooms, role) > 0).length > 1;
  const isWorkplace = (rooms: readonly Room[]): boolean => count(rooms, 'working') > count(rooms, 'living', 'sleeping');
  const having = (groups: readonly Room[][], role: Role): number => groups.filter((it) => count(it, role) > 0).length;

  const rooms = [...roles.keys()].filter((room) => roles.get(room) !== 'common');
  const ways = allWays.filter(({ ends }) => ends.every((room) => roles.has(room) && roles.get(room) !== 'common'));
  const groups = new Groups(rooms, ways);
  for (const { ends, hasDoor } of ways) if (!hasDoor) groups.join(ends);
  for (const { ends } of ways) if (ends.every((room) => isPrivate(groups.of(room)))) groups.join(ends);

  /** In rounds, so that each flat has taken in its own hall before any reaches for the stair. */
  const takeIn = (isOwn: (hall: Room[], around: Room[][]) => boolean): boolean => {
    const around = (hall: Room[]): Room[][] => groups.around(hall).filter(isPrivate);
    const fits = (hall: Room[]): boolean =>
      !isPrivate(groups.of(hall[0])) &&
      isOwn(hall, around(hall)) &&
      !isWorkplace([hall, ...groups.around(hall)].flat());
    const taken = groups.all().filter(fits);
    for (const hall of taken) if (fits(hall)) groups.join([hall[0], ...around(hall).map(([room]) => room)]);
    return taken.length > 0;
  };
  const completesOne = (_: Room[], around: Room[][]): boolean =>
    having(around, 'living') < 2 && having(around, 'cooking') < 2 && !around.every(isComplete);
  // A house may have two living rooms. A bedroom or kitchen by itself shows that the hall is a private one.
  const joinsOneHouse = (_: Room[], around: Room[][]): boolean =>
    around.some((group) => count(group, 'living') === 0 && !isComplete(group)) &&
    around.filter(isComplete).length < 2 &&
    having(around, 'cooking') < 2;
  // A flat that has all it needs may still have an entrance hall, which opens straight into its rooms.
  const isEntrance = (hall: Room[], around: Room[][]): boolean =>
    around.length === 1 && count(hall, 'stair') === 0 && count(around[0], 'passing', 'stair') === 0;
  while (takeIn(completesOne) || takeIn(joinsOneHouse) || takeIn(isEntrance));

  // What is left, and can be reached from one dwelling alone, belongs to it: its cellar, its garage.
  for (const { ends } of ways) if (!ends.some((room) => isPrivate(groups.of(room)))) groups.join(ends);
  const bordersCommon = new Set(
    allWays.flatMap(({ ends }) => (ends.some((room) => roles.get(room) === 'common') ? ends : [])),
  );
  takeIn((rest, around) => around.length === 1 && !rest.some((room) => bordersCommon.has(room)));

  const buildings = new Groups([...roles.keys()], []);
  for (const { ends } of allWays) if (ends.every((room) => roles.has(room))) buildings.join(ends);
  return groups.all().filter((group) => {
    // A lounge in an office is no home, whatever lies behind its door.
    const judged = count(group, 'sleeping') > 0 ? group : buildings.of(group[0]);
    // Where entrance doors are not modelled, several flats run into one. Without a kitchen, each living room has its own.
    const kitchens = count(group, 'cooking') || count(group, 'living');
    const isSeveral = count(group, 'sleeping') > mostBedrooms || Math.min(count(group, 'living'), kitchens) > 1;
    const isStudio = count(group, 'living') > 0 && buildings.of(group[0]).length > group.length;
    return (isComplete(group) || isStudio) && !isWorkplace(judged) && !isSeveral;
  });
}

/** Rooms in groups that only ever grow. */
class Groups<Room> {
  private readonly groups: Map<Room, Room[]>;
  private readonly ways: Map<Room, { from: Room; to: Room }[]>;

  constructor(rooms: readonly Room[], ways: readonly Way<Room>[]) {
    this.groups = new Map(rooms.map((room) => [room, [room]]));
    const bothWays = ways.flatMap(({ ends: [a, b] }) => [
      { from: a, to: b },
      { from: b, to: a },
    ]);
    this.ways = groupBy(bothWays, ({ from }) => from);
  }

  of(room: Room): Room[] {
    return this.groups.get(room) ?? [];
  }

  all(): Room[][] {
    return [...new Set(this.groups.values())];
  }

  around(group: readonly Room[]): Room[][] {
    const others = group.flatMap((room) => this.ways.get(room) ?? []).map(({ to }) => this.of(to));
    return [...new Set(others)].filter((other) => other !== group);
  }

  join(rooms: readonly Room[]): void {
    const joined = [...new Set(rooms.map((room) => this.of(room)))].flat();
    for (const room of joined) this.groups.set(room, joined);
  }
}
