import {
  defineAnalysis,
  fitsWildcard,
  groupBy,
  isAbsent,
  phrase,
  Term,
  Unknown,
  type Value,
} from '../../../engine/index.js';
import { matchStart } from '../../../engine/values/pattern.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { readProperty } from '../../ifc/plugin/properties.js';
import { cached } from '../../ifc/view/cache.js';
import { groupsOf } from '../../ifc/view/index.js';
import { connections } from '../connections.js';
import type { ConnectionSettings } from '../settings.js';
import { dwellingsByDoors } from './door-groups.js';
import { assigned, inferred, roomsOf, stated, useOf, type Sourced } from './rooms.js';
import { DWELLING_SETTINGS, SPACE_SETTINGS, type DwellingSettings, type Role } from './settings.js';

const zonesByName = cached(({ models }: Dataset) =>
  groupBy(
    models.flatMap((model) => model.ofClass('IfcZone')),
    (zone) => zone.text('Name')?.trim(),
  ),
);

/** Zones of one name are still different dwellings. */
function nameOfZone(zone: Instance, dataset: Dataset): string {
  const [name, globalId] = [zone.text('Name')?.trim(), zone.text('GlobalId') ?? `#${zone.id}`];
  if (!name) return globalId;
  const isShared = zonesByName(dataset)
    .get(name)
    ?.some((other) => other.text('GlobalId') !== globalId);
  return isShared ? `${name} ${globalId}` : name;
}

function statedDwelling(
  space: Instance,
  dataset: Dataset,
  settings: DwellingSettings,
  given?: readonly Instance[],
): Value {
  const isDwelling = (zone: Instance): boolean =>
    zone.isA('IfcZone') &&
    ['Name', 'LongName', 'ObjectType'].some((attribute) =>
      settings.dwellingZones.some((it) => fitsWildcard((zone.text(attribute) ?? '').toLowerCase(), it.toLowerCase())),
    );
  // Rules that extend the acoustic rulesets, which give the zones, may call a dwelling by its zone's GlobalId.
  const zones =
    given?.map((zone) => new Term(nameOfZone(zone, dataset), [zone.text('GlobalId') ?? `#${zone.id}`])) ??
    groupsOf(space)
      .filter(isDwelling)
      .map((zone) => nameOfZone(zone, dataset));
  if (zones.length > 0) return zones.length === 1 ? zones[0] : zones;
  const property = readProperty(space, settings.dwellingProperty);
  // As text, so that a flat 3 in the model is the flat 3 of a form.
  if (!isAbsent(property)) return typeof property === 'number' ? String(property) : property;
  const match = settings.dwellingPattern ? matchStart(space.text('Name') ?? '', settings.dwellingPattern) : undefined;
  return match instanceof Unknown ? match : (match?.[1] ?? match?.[0]) || undefined;
}

export const dwellingsFromDoors = defineAnalysis({
  name: 'dwellings',
  description: 'The rooms that are reached from each other without crossing a common hall or stair.',
  settings: [SPACE_SETTINGS, DWELLING_SETTINGS],
  analyses: [connections],
  async compute(
    dataset: Dataset,
    settings: DwellingSettings & ConnectionSettings,
  ): Promise<Map<Instance, string | Unknown>> {
    const roleOf = (room: Instance): Role | undefined => {
      const given = assigned(room, 'dwelling', settings);
      if (given && given.value === undefined) return 'common';
      const use = useOf(room, settings)?.value ?? '';
      return Object.entries(settings.dwellingRooms).find(([, uses]) => uses.includes(use))?.[0] as Role | undefined;
    };
    const roles = new Map(roomsOf(dataset, settings).map((room) => [room, roleOf(room)]));
    const isHome = (room: Instance): boolean => ['living', 'sleeping'].includes(roles.get(room) ?? '');
    const found = new Map<Instance, string | Unknown>();
    // Without such a room, no shape is needed to know that there is no dwelling.
    if (![...roles.keys()].some(isHome)) return found;

    const { all, unevaluated } = await connections.of(dataset, settings);
    for (const room of roles.keys()) {
      const reason = unevaluated.find(({ thing }) => thing === room)?.reason;
      if (reason) found.set(room, new Unknown(phrase`the doors of ${room.label} are not known, since ${reason}`));
    }
    const ways = all.flatMap(({ kind, rooms }) =>
      rooms.length === 2 && kind !== 'lift' ? { ends: rooms, hasDoor: kind === 'door' } : [],
    );
    const taken = new Set<string>();
    for (const group of dwellingsByDoors(roles, ways, settings.mostBedrooms)) {
      const rooms = group.toSorted((a, b) => Number(isHome(b)) - Number(isHome(a)) || a.id - b.id);
      const statements = new Set(rooms.flatMap((room) => statedDwelling(room, dataset, settings) ?? []));
      // Where the model puts these rooms in several dwellings, the doors do not tell whose the others are.
      const [name = nameAfter(rooms[0], taken), other] = statements;
      if (typeof name !== 'string' || other !== undefined) continue;
      // A way that is not known may join the whole group to another.
      const doubt = rooms.map((room) => found.get(room)).find((known) => known instanceof Unknown);
      for (const room of rooms) found.set(room, doubt ?? name);
    }
    return found;
  },
});

/** After one of its rooms, since a running number would shift whenever the user corrects another dwelling. */
function nameAfter(room: Instance, taken: Set<string>): string {
  const plain = [...new Set([room.text('Name'), room.text('LongName')])].join(' ').trim() || `#${room.id}`;
  let name = plain;
  for (let count = 2; taken.has(name); count++) name = `${plain} (${count})`;
  taken.add(name);
  return name;
}

/** Undefined for a common room, and where nothing tells. `zones` stand in for those that the settings find. */
export async function dwellingOf(
  space: Instance,
  dataset: Dataset,
  settings: DwellingSettings & ConnectionSettings,
  zones?: readonly Instance[],
): Promise<Sourced<Value> | undefined> {
  const given = assigned(space, 'dwelling', settings);
  if (given) return given;
  const statement = statedDwelling(space, dataset, settings, zones);
  if (statement !== undefined) return stated(statement);
  const name = (await dwellingsFromDoors.of(dataset, settings)).get(space);
  return name === undefined ? undefined : inferred(name);
}
