import { groupBy } from '../../../public/core.js';
import { Region, regionSeenIn } from '../../../public/geometry.js';
import type { Part, Room } from '../../../public/building.js';
import type { Panel } from '../../junctions/index.js';
import { opposite, sideSeenFrom, type PanelView, type Side } from './facing.js';
import type { PairSettings } from './settings.js';

/** The part of a wall or slab that lies between two rooms. */
export interface Separator {
  readonly panel: Panel;
  /** In the panel's plane. */
  readonly region: Region;
  /** The side that faces the source room. */
  readonly side: Side;
}

export interface Neighbours {
  /** Absent in a model without spaces. */
  readonly source?: Room;
  readonly receiver?: Room;
  /** Largest first. */
  readonly separators: readonly Separator[];
  /** Where the rooms face each other with no wall or slab in between, in m². */
  readonly openArea: number;
  /** Further walls or slabs that lie between the rooms, behind a separator. */
  readonly further: readonly Panel[];
}

type Meeting = Pick<Neighbours, 'separators' | 'openArea' | 'further'>;

/** Each pair of rooms that face each other, once. The source is the upper room, or else the larger. */
export function findNeighbours(view: PanelView, settings: PairSettings): Neighbours[] {
  const later = new Map([...view.rooms.keys()].map((room) => [room.product, room]));
  return [...view.rooms].flatMap(([room, parts]) => {
    later.delete(room.product);
    const near = parts.filter(({ distance }) => distance <= settings.greatestSeparation);
    return [...groupBy(near, ({ neighbour }) => neighbour && later.get(neighbour))].flatMap(([other, shared]) => {
      if (!other) return [];
      const meetings = [...groupBy(shared, ({ plane }) => plane).values()].map((own) => divide(own, view, settings));
      return pairOf(room, other, meetings, settings) ?? [];
    });
  });
}

/** Shares out the parts of one face that have the same room behind them among the panels, the thickest core first. */
function divide(parts: readonly Part[], view: PanelView, settings: PairSettings): Meeting {
  const [{ plane }] = parts;
  const shared = Region.union(parts.map(({ region }) => region));
  const between = [...new Set(parts.flatMap(view.panelsIn))];
  const [separators, further]: [Separator[], Panel[]] = [[], []];
  let open = shared;
  for (const panel of between.sort((a, b) => b.coreThickness - a.coreThickness)) {
    const outline = regionSeenIn(plane, panel.plane, panel.outline);
    const [covered, taken] = [shared.within(outline), open.within(outline)];
    if (covered.area - taken.area >= settings.leastSharedArea) further.push(panel);
    // Narrower strips are the ends of crossing walls, and rounding.
    if (taken.area < settings.narrowest ** 2 || taken.withoutSlivers(settings.narrowest).isEmpty) continue;
    separators.push({ panel, region: regionSeenIn(panel.plane, plane, taken), side: sideSeenFrom(plane, panel) });
    open = open.minus(outline);
  }
  // Rooms that face each other across a corridor, or past the end of a wall, have no opening between them.
  const adjoining = parts.filter(
    (part) => (part.distance <= settings.borderZone || Math.abs(plane.z[2]) > 0.7) && !view.isAskew(part),
  );
  open = open.within(Region.union(adjoining.map(({ region }) => region)));
  return { separators, further, openArea: open.withoutSlivers(settings.leastLength).area };
}

function pairOf(
  room: Room,
  other: Room,
  meetings: readonly Meeting[],
  { leastSharedArea }: PairSettings,
): Neighbours | undefined {
  const merged = [
    ...groupBy(
      meetings.flatMap((meeting) => meeting.separators),
      ({ panel }) => panel,
    ),
  ]
    .map(([panel, parts]) => ({ panel, side: parts[0].side, region: Region.union(parts.map((part) => part.region)) }))
    .sort((a, b) => b.region.area - a.region.area);
  const openArea = meetings.reduce((sum, meeting) => sum + meeting.openArea, 0);
  if (merged.reduce((sum, { region }) => sum + region.area, openArea) < leastSharedArea) return undefined;

  const main = merged.at(0);
  const rise = main?.panel.kind === 'slab' ? main.panel.plane.z[2] * (main.side === 1 ? 1 : -1) : 0;
  const isSource = rise !== 0 ? rise > 0 : room.solid.volume >= other.solid.volume - 1e-3;
  return {
    source: isSource ? room : other,
    receiver: isSource ? other : room,
    separators: isSource ? merged : merged.map((separator) => ({ ...separator, side: opposite(separator.side) })),
    openArea,
    further: [...new Set(meetings.flatMap((meeting) => meeting.further))],
  };
}

/** Without spaces, each wall and slab stands for a pair of rooms of its own size, the source above or in front. */
export function assumeNeighbours(panels: readonly Panel[], { leastSharedArea }: PairSettings): Neighbours[] {
  return panels
    .filter((panel) => panel.isFlat && panel.outline.area >= leastSharedArea)
    .map((panel) => ({
      separators: [{ panel, region: panel.outline, side: panel.kind === 'slab' && panel.plane.z[2] < 0 ? 0 : 1 }],
      openArea: 0,
      further: [],
    }));
}
