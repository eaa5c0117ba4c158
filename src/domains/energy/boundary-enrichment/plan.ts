import {
  defineAnalysis,
  groupBy,
  Missing,
  phrase,
  Unknown,
  type Dataset,
  type Instance,
} from '../../../public/core.js';
import { along, extentIn } from '../../../public/geometry.js';
import {
  enclosure,
  fillingsIn,
  flawOfSettings,
  isAnyOf,
  isVirtual,
  piecesOf,
  type Enclosure,
} from '../../../public/building.js';
import { facing, paired } from './pair.js';
import { sideOf, typeOf, type Boundary } from './part.js';
import { SETTINGS, type Settings } from './settings.js';

/** The boundaries that the geometry gives a room, parents before their children. None where it has no closed body. */
export async function plannedFor(
  space: Instance,
  dataset: Dataset,
  settings: Settings,
): Promise<readonly Boundary[] | Unknown> {
  const flaw = flawOfSettings(settings, 'pairShare');
  return flaw ?? (await boundaryPlan.of(dataset, settings)).get(space) ?? new Unknown(phrase`it is no room`);
}

export const boundaryPlan = defineAnalysis({
  name: 'boundaryPlan',
  description: 'The second-level space boundaries of all rooms, with their partners.',
  settings: [SETTINGS],
  analyses: [enclosure],
  async compute(dataset: Dataset, settings: Settings): Promise<ReadonlyMap<Instance, readonly Boundary[] | Unknown>> {
    const building = await enclosure.of(dataset, settings);
    const rooms = [...building.rooms.values()];
    const divided = rooms.map((room) => (room.solid.isClosed ? building.partsOf(room) : []));
    const outer = paired(
      divided.flatMap((parts) => (parts instanceof Unknown ? [] : parts)),
      settings,
    );
    const done = new Set<Boundary>();
    const inner = outer.flatMap((boundary) => {
      if (boundary.partner && done.has(boundary.partner)) return [];
      if (!isVirtual(boundary)) done.add(boundary);
      return innerBoundaries(boundary, building);
    });
    const byRoom = groupBy([...outer, ...inner], ({ room }) => room);
    const plan = new Map<Instance, readonly Boundary[] | Unknown>();
    for (const [at, { product }] of rooms.entries())
      plan.set(product, divided[at] instanceof Unknown ? divided[at] : (byRoom.get(product) ?? []));
    // A room without a body is a finding; any other that is lost is not evaluated.
    for (const { thing, reason } of building.lostRooms) {
      const room = thing as Instance;
      plan.set(room, building.shapes.solid(room) instanceof Missing ? [] : new Unknown(reason));
    }
    return plan;
  },
});

/** The boundaries of the doors, windows and panels in a boundary, and in its partner. The parent runs on over them. */
function innerBoundaries(parent: Boundary, building: Enclosure): Boundary[] {
  const { partner, plane } = parent;
  const { settings } = building;
  return fillingsIn(parent, building, typeOf(parent) === '2a').flatMap(({ filling, solid, region }) => {
    const isPanel = isAnyOf(filling, settings.panels);
    if (isPanel && sideOf(parent) === 'INTERNAL') return [];
    // A panel has no opening that reaches the room, so its boundary goes back to where it is.
    const setback = isPanel ? extentIn(plane, solid.points).minZ : 0;
    const seat = setback > settings.tolerance ? { ...plane, origin: along(plane.origin, plane.z, setback) } : plane;
    // A window below the ground has a light well.
    const shared = { element: filling, beyond: parent.beyond === 'earth' ? 'air' : parent.beyond } as const;
    return piecesOf(region).flatMap((piece) => {
      const own: Boundary = { ...parent, ...shared, plane: seat, region: piece, parent, partner: undefined };
      const [opposite] = partner ? piecesOf(facing(partner, partner.region, own, piece, settings)[0]) : [];
      if (!partner || !opposite || isVirtual(partner)) return [own];
      own.partner = { ...partner, ...shared, region: opposite, parent: partner, partner: own };
      return [own, own.partner];
    });
  });
}
