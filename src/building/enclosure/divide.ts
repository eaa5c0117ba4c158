import { groupBy } from '../../../engine/index.js';
import { Region } from '../../geometry/math/region.js';
import { along } from '../../geometry/math/vector.js';
import { withWholes } from '../../geometry/shape.js';
import { faceIn, innerPointOf, type Face } from '../../geometry/solid/faces.js';
import type { Instance } from '../../ifc/instance.js';
import { isLying } from '../fit.js';
import { isOutdoors } from '../outdoors.js';
import { isAnyOf } from '../settings.js';
import { whatLiesBehind, type Patch } from '../sight/behind.js';
import { splitAtGround } from './ground.js';
import type { Enclosure } from './index.js';
import { splitAtHoles } from './inserts.js';
import { lookBehind } from './look.js';
import { piecesOf, widthOf, type Part } from './part.js';

type Seen = Part & Pick<Patch, 'isAslant'>;

/** Divides a face of a room wherever its element, or what lies beyond that, changes. */
export function partsOfFace(face: Face, room: Instance, enclosure: Enclosure): Part[] {
  const { plane } = face;
  const { settings } = enclosure;
  const clearance = isLying(face) ? settings.ceilingClearance : settings.wallClearance;
  const partOf = ({ space, ...patch }: Patch, isShort: boolean): Seen => {
    const element = elementAmong(patch.through, enclosure);
    const beyond = space ? 'room' : 'nothing';
    return { ...patch, room, plane, element, beyond, neighbour: space, isOpen: false, isShort };
  };
  const finish = (patch: Patch, isShort = false): Seen[] =>
    patch.beyond === 'air'
      ? piecesOf(patch.region).flatMap((region) => beforeAir({ ...partOf(patch, isShort), region }, enclosure))
      : [partOf(patch, isShort)];

  const isBare = ({ beyond, through }: Patch): boolean => beyond === 'air' && through.length === 0;
  const across = (region: Region, gap: number): Patch[] =>
    lookBehind(faceIn(plane, region), room, enclosure, { ...settings, depth: settings.depth + gap, clearance: gap });
  // A room may stop short of its wall or slab, and far below a pitched roof.
  const underRoof = (bare: Patch): Seen[] =>
    across(bare.region, settings.roofClearance).flatMap((patch) => {
      const found = patch.through.length > 0 && !patch.space ? finish(patch, true) : [];
      return found.some(({ beyond }) => beyond === 'air') ? found : finish({ ...bare, region: patch.region });
    });
  const acrossGap = (bare: Patch): Seen[] =>
    across(bare.region, Math.max(clearance, settings.cavity)).flatMap((patch) => {
      if (patch.through.length > 0) return finish(patch, true);
      return (isLying(face) && plane.z[2] > 0 ? underRoof : finish)({ ...bare, region: patch.region });
    });

  const parts = lookBehind(face, room, enclosure, settings).flatMap((patch) =>
    isBare(patch) ? acrossGap(patch) : finish(patch),
  );
  const settled = isLying(face) ? parts : withoutSideExits(parts);
  return merged(settled.flatMap((part) => splitAtGround(part, enclosure))).flatMap((part) =>
    splitAtHoles(part, enclosure),
  );
}

/** The wall, slab or roof, even behind a lining; a layer that is modelled as a part gives its whole. */
function elementAmong(through: readonly Instance[], { settings }: Enclosure): Instance | undefined {
  return through.flatMap(withWholes).find((layer) => isAnyOf(layer, settings.separating)) ?? through[0];
}

/** The air is outdoors, or else a void that may have a room or the outdoors on its other side. */
function beforeAir(given: Seen, enclosure: Enclosure): Seen[] {
  const { room, plane, region, element, distance } = given;
  const { narrowest, depth, tolerance, outlook } = enclosure.settings;
  if (!element && widthOf(region) < narrowest) return [given];
  const isOutside = (some: Region, from: number): boolean => {
    const [piece] = piecesOf(some);
    if (!piece || outlook === Infinity) return false;
    return isOutdoors(along(innerPointOf(faceIn(plane, piece)), plane.z, from + tolerance), plane, enclosure, outlook);
  };
  const part = { ...given, isOpen: !element };
  if (isOutside(region, distance)) return [{ ...part, beyond: 'air' }];
  return whatLiesBehind(faceIn(plane, region), room, enclosure, { depth, cavity: depth }).map((patch): Seen => {
    const own = { ...part, region: patch.region };
    if (patch.distance <= distance || patch.beyond === 'element') return own;
    const across = { ...own, through: [...new Set([...own.through, ...patch.through])], distance: patch.distance };
    if (patch.space) return { ...across, beyond: 'room', neighbour: patch.space };
    return isOutside(patch.region, patch.distance) ? { ...across, beyond: 'air' } : across;
  });
}

/** Straight through the top of an attic's partition, one comes out by the roof. That makes it no outer wall. */
function withoutSideExits(parts: readonly Seen[]): Part[] {
  return [...groupBy(parts, ({ element }) => element).values()].flatMap((own) => {
    const square = own.filter(({ isAslant }) => !isAslant);
    if (square.length === 0 || square.some(({ beyond }) => beyond === 'air')) return own;
    return own.map((part): Part => (part.beyond === 'air' ? { ...part, beyond: 'nothing' } : part));
  });
}

function merged(parts: readonly Part[]): Part[] {
  const numbers = new Map<Instance | undefined, number>();
  // The ids of instances repeat between the models of a federation.
  const numberOf = (one: Instance | undefined): number => numbers.get(one) ?? numbers.set(one, numbers.size).size - 1;
  const keyOf = ({ element, neighbour, beyond, isOpen }: Part): string =>
    `${numberOf(element)} ${numberOf(neighbour)} ${beyond} ${isOpen}`;
  return [...groupBy(parts, keyOf).values()].map((alike) => {
    const largest = alike.toSorted((a, b) => b.region.area - a.region.area);
    return {
      ...largest[0],
      region: Region.union(alike.map(({ region }) => region)),
      through: [...new Set(largest.flatMap(({ through }) => through))],
      distance: Math.max(...alike.map(({ distance }) => distance)),
    };
  });
}
