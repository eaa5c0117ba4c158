import { distance, dot, subtract, unit } from '../../../public/geometry.js';
import type { Room } from '../../../public/building.js';
import {
  areParallel,
  bandAlong,
  common,
  Profile,
  unite,
  type Junction,
  type JunctionElement,
} from '../../junctions/index.js';
import { opposite, type PanelView, type Side } from './facing.js';
import type { Neighbours, Separator } from './neighbours.js';
import type { PairSettings } from './settings.js';

/** A junction's element with the side and the area that it shows to a room. */
export interface FacingMember {
  readonly member: JunctionElement;
  readonly side: Side;
  readonly area: number;
  readonly continuesSeparator: boolean;
}

/** A junction along the edge of the face that two rooms share. */
export interface PairFlank {
  readonly junction: Junction;
  readonly length: number;
  readonly D: FacingMember;
  readonly F?: FacingMember;
  readonly f?: FacingMember;
}

export function flanksOf(
  pair: Neighbours,
  junctionsOf: (separator: Separator) => readonly Junction[],
  view: PanelView,
  settings: PairSettings,
): PairFlank[] {
  return pair.separators.flatMap((separator) =>
    junctionsOf(separator).flatMap((junction) => flanksAt(junction, separator, pair, view, settings)),
  );
}

/** A junction can flank a continuous separator on either side, where a room reaches round a wall. */
function flanksAt(
  junction: Junction,
  separator: Separator,
  pair: Neighbours,
  view: PanelView,
  settings: PairSettings,
): PairFlank[] {
  const { panel, region, side } = separator;
  const member = junction.members.find(({ arm }) => arm.panel === panel);
  const crossing = junction.members.filter(({ arm }) => !areParallel(arm.panel, panel, settings));
  // Without rooms, only the element's own edges are known to bound them.
  if (!member || crossing.length === 0 || (!pair.source && member.arm.isContinuous)) return [];

  const { start, end } = junction.stretch;
  const profile = new Profile(
    { plane: panel.plane, outline: region },
    { origin: start, direction: unit(subtract(end, start)) },
  );
  const faces = crossing.flatMap(({ arm }) => bandAlong(arm.panel, arm.panel.reach, start, profile.across));
  const clearance = Math.max(
    ...crossing.map(({ arm }) => (arm.panel.kind === 'slab' ? settings.ceilingClearance : settings.wallClearance)),
  );
  const ways = member.arm.isContinuous ? [1, -1] : [Math.sign(dot(member.arm.direction, profile.across))];

  return ways.flatMap((way) => {
    const face = way > 0 ? Math.max(...faces) : Math.min(...faces);
    const present = unite(
      [0.01, clearance / 3, (2 * clearance) / 3, clearance].flatMap((beyond) => profile.presentAt(face + way * beyond)),
    );
    const length = common(present, [[0, distance(start, end)]]).reduce((sum, [from, to]) => sum + to - from, 0);
    if (length <= settings.leastLength) return [];

    const inRoom = (room: Room | undefined, roomSide: Side): FacingMember | undefined => {
      const facing = (flank: JunctionElement, own: Side, shared?: number): FacingMember | undefined => {
        const area =
          (room ? view.areaFacing(room, flank.arm.panel, own) : flank.arm.panel.outline.area) - (shared ?? 0);
        const continuesSeparator = shared !== undefined;
        return area > settings.leastLength ** 2 ? { member: flank, side: own, area, continuesSeparator } : undefined;
      };
      const outwards = roomSide === 1 ? 1 : -1;
      const rising = crossing.find(({ arm }) => arm.isContinuous || dot(arm.direction, panel.plane.z) * outwards > 0);
      if (rising) return facing(rising, dot(rising.arm.panel.plane.z, profile.across) * way > 0 ? 1 : 0);
      // Where rooms are staggered, the separator's continuation is the flank.
      const onward = member.arm.isContinuous
        ? member
        : junction.members.find((other) => other !== member && !crossing.includes(other));
      if (!onward) return undefined;
      const sameWay = dot(onward.arm.panel.plane.z, panel.plane.z) > 0;
      const shared = pair.separators.find((other) => other.panel === onward.arm.panel)?.region.area ?? 0;
      return facing(onward, sameWay ? roomSide : opposite(roomSide), shared);
    };
    const [F, f] = [inRoom(pair.source, side), inRoom(pair.receiver, opposite(side))];
    // A wall that neither room faces stands elsewhere, and only passes near the shared face.
    if (![F, f].some((flank) => flank && !flank.continuesSeparator)) return [];
    return { junction, length, F, f, D: { member, side, area: region.area, continuesSeparator: false } };
  });
}
