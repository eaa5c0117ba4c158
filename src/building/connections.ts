import { defineAnalysis, phrase, Unknown, type Unevaluated } from '../../engine/index.js';
import { boxOfPoints, centreOf } from '../geometry/math/box.js';
import type { Region } from '../geometry/math/region.js';
import { UP, type Vector } from '../geometry/math/vector.js';
import { rayHits } from '../geometry/mesh/triangles.js';
import { productsOf, sceneOf } from '../geometry/scene.js';
import { outsideShadow } from '../geometry/solid/cover.js';
import { faceIn, innerPointOf } from '../geometry/solid/faces.js';
import type { Dataset } from '../ifc/dataset.js';
import type { Instance } from '../ifc/instance.js';
import { predefinedTypeOf } from '../ifc/view/index.js';
import { enclosure, type Enclosure } from './enclosure/index.js';
import { fillingsIn } from './enclosure/inserts.js';
import { isVirtual, type Part } from './enclosure/part.js';
import { isLying, type Room } from './fit.js';
import { waysUp } from './flights.js';
import { CONNECTION_SETTINGS, isAnyOf, type ConnectionSettings } from './settings.js';

export const CONNECTION_KINDS = ['door', 'open', 'stair', 'ramp', 'lift'] as const;

/** A way from one room to another, or out of the rooms. */
export interface Connection {
  readonly kind: (typeof CONNECTION_KINDS)[number];
  /** The door, opening, stair, ramp or lift. Absent for an open side. */
  readonly element: Instance | undefined;
  /** One room where it leads outdoors or into a place without a space. Of a stair, ramp or lift, the lower first. */
  readonly rooms: readonly [Instance] | readonly [Instance, Instance];
  readonly leadsOutdoors: boolean;
  /** Where it is, in world coordinates. Absent where only the file's space boundaries tell of it. */
  readonly point?: Vector;
}

export interface Connections {
  readonly all: readonly Connection[];
  /** The rooms, doors and stairs that could not be placed. Ways may be missing there. */
  readonly unevaluated: readonly Unevaluated[];
}

export const connections = defineAnalysis({
  name: 'connections',
  description: 'The doors, open sides, stairs, ramps and lifts that join rooms.',
  settings: [CONNECTION_SETTINGS],
  analyses: [enclosure],
  async compute(dataset: Dataset, settings: ConnectionSettings): Promise<Connections> {
    const building = await enclosure.of(dataset, settings);
    const unevaluated = [...building.lostRooms];
    const orNoted = (thing: Instance, found: Connection[] | Unknown): Connection[] => {
      if (!(found instanceof Unknown)) return found;
      if (!unevaluated.some((known) => known.thing === thing)) unevaluated.push({ thing, reason: found.phrase });
      return [];
    };
    const sides = [...building.rooms.values()].map(
      (room) => [room, building.partsOf(room, (face) => !isLying(face))] as const,
    );
    const isGap = ({ element, distance }: Part): boolean => !element && distance > settings.tolerance;
    // Furniture comes as proxies too, and is slow to mesh.
    const hasGaps = sides.some(([, parts]) => !(parts instanceof Unknown) && parts.some(isGap));
    const barriers = (await sceneOf(hasGaps ? productsOf(dataset, settings.barriers) : [], 'gross', settings)).index;
    const unbarred = (part: Part): Part => {
      if (!isGap(part)) return part;
      const face = faceIn(part.plane, part.region);
      const pieces = barriers.near(face.box, part.distance).flatMap(({ solid }) => solid.pieces);
      return { ...part, region: outsideShadow(face, pieces, [settings.tolerance / 2, part.distance]) };
    };
    const level = sides.flatMap(([room, parts]) =>
      parts instanceof Unknown
        ? orNoted(room.product, parts)
        : parts.flatMap((part) => {
            const ways = waysThrough(unbarred(part), room, building, settings);
            return orNoted(room.product, (ways.length > 0 && building.doubtAbout(part)) || ways);
          }),
    );
    const placed = new Set(level.map(({ element }) => element));
    const stated = productsOf(dataset, settings.doors)
      .filter((door) => !placed.has(door))
      .flatMap((door) => orNoted(door, statedWay(door, building)));

    const climbing = (await waysUp(dataset, building, settings)).flatMap(([flight, way]) => orNoted(flight, way));

    const cars = productsOf(dataset, ['IfcTransportElement']).filter((one) =>
      settings.liftTypes.includes(predefinedTypeOf(one) ?? one.enumeration('OperationType') ?? ''),
    );
    const lifts = await sceneOf(cars, 'gross', settings);
    const riding = lifts.bodies.flatMap(({ product, solid }) => {
      const ways = waysOfLift(product, centreOf(solid.box), building);
      return orNoted(product, ways.length > 0 ? ways : new Unknown(phrase`it begins and ends in no room`));
    });
    return {
      all: withoutRepeats([...level, ...stated, ...climbing, ...riding]),
      unevaluated: [...unevaluated, ...lifts.failed, ...lifts.bodiless],
    };
  },
});

function waysThrough(part: Part, room: Room, building: Enclosure, settings: ConnectionSettings): Connection[] {
  const { plane, element, neighbour, beyond } = part;
  // A room that ends far short of its wall has no element there, and yet is not open to the room behind that wall.
  if (neighbour === part.room || (!element && part.through.length > 0)) return [];
  const rooms = neighbour ? ([part.room, neighbour] as const) : ([part.room] as const);
  const way = (kind: 'door' | 'open', by: Instance | undefined, region: Region): Connection => {
    const point = innerPointOf(faceIn(plane, region));
    return { kind, element: by, rooms, leadsOutdoors: beyond === 'air' || beyond === 'earth', point };
  };
  const floors = [room, neighbour && building.rooms.get(neighbour)].map((one) => one?.solid.box.minZ ?? -Infinity);
  const passable = (region: Region): Region[] =>
    region
      .withoutSlivers(settings.leastPassageWidth)
      .parts()
      .filter((piece) => {
        const { minZ, maxZ } = faceIn(plane, piece).box;
        return maxZ - minZ >= settings.leastPassageHeight && minZ <= Math.max(...floors) + settings.highestSill;
      });
  if (isVirtual(part)) return passable(part.region).map((region) => way('open', element, region));
  const doors = element && isAnyOf(element, settings.doors) ? [{ filling: element, region: part.region }] : [];
  return [...doors, ...fillingsIn(part, building)]
    .filter(({ filling }) => isAnyOf(filling, settings.doors))
    .flatMap(({ filling, region }) => {
      // The room next door may reach a strip of the opening.
      const clear = region.withoutSlivers(settings.leastPassageWidth / 2);
      return clear.isEmpty ? [] : way('door', filling, clear);
    });
}

function statedWay(door: Instance, { rooms }: Enclosure): Connection[] | Unknown {
  const boundaries = door.many('ProvidesBoundaries');
  const spaces = new Set(boundaries.flatMap((boundary) => boundary.one('RelatingSpace') ?? []));
  const [first, second, third] = [...spaces].filter((space) => rooms.has(space));
  if (!first || third) return new Unknown(phrase`it lies in the wall of no room`);
  const leadsOutdoors =
    !second && boundaries.some((one) => one.enumeration('InternalOrExternalBoundary') === 'EXTERNAL');
  return [{ kind: 'door', element: door, rooms: second ? [first, second] : [first], leadsOutdoors }];
}

/** Joins the rooms of its shaft, which follow one another above and below it with no slab in between. */
function waysOfLift(lift: Instance, point: Vector, building: Enclosure): Connection[] {
  const line = { ...boxOfPoints([point]), minZ: -Infinity, maxZ: Infinity };
  const stack = building.spaces
    .near(line)
    .filter(({ solid }) =>
      solid.skin.some((mesh) => rayHits(mesh, [point[0], point[1], solid.box.minZ - 1], UP).length),
    )
    .sort((a, b) => a.solid.box.minZ - b.solid.box.minZ);
  return stack.slice(1).flatMap(({ product: upper }, at): Connection[] => {
    const lower = building.rooms.get(stack[at].product);
    const parts = lower ? building.partsOf(lower, (face) => face.plane.z[2] > 0 && isLying(face)) : [];
    const isOpen = !(parts instanceof Unknown) && parts.some((part) => part.neighbour === upper && isVirtual(part));
    return lower && isOpen
      ? [{ kind: 'lift', element: lift, rooms: [lower.product, upper], leadsOutdoors: false, point }]
      : [];
  });
}

/** Both rooms find the way between them. A door that joins two rooms leads nowhere else. */
function withoutRepeats(found: readonly Connection[]): Connection[] {
  const kept = new Map<Instance, Connection[]>();
  const isIn = ({ kind, element, rooms }: Connection, other: Connection): boolean =>
    kind === other.kind &&
    element === other.element &&
    (element !== undefined || rooms.length === other.rooms.length) &&
    rooms.every((room) => other.rooms.includes(room));
  return found
    .toSorted((a, b) => b.rooms.length - a.rooms.length || Number(b.leadsOutdoors) - Number(a.leadsOutdoors))
    .filter((way) => {
      if (kept.get(way.rooms[0])?.some((other) => isIn(way, other))) return false;
      for (const room of way.rooms) kept.set(room, [...(kept.get(room) ?? []), way]);
      return true;
    });
}
