import { groupBy } from '../../../../engine/index.js';
import { Region } from '../../../geometry/math/region.js';
import { toLocal } from '../../../geometry/math/transform.js';
import { dot } from '../../../geometry/math/vector.js';
import type { Body } from '../../../geometry/scene.js';
import type { Face } from '../../../geometry/solid/faces.js';
import { SpatialIndex } from '../../../geometry/spatial-index.js';
import type { Panel } from '../../junctions/panels/panel.js';
import { centreOfFace, opposite, seenIn, type Side } from './facing.js';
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
  readonly source?: Body;
  readonly receiver?: Body;
  /** Largest first. */
  readonly separators: readonly Separator[];
  /** Where the rooms face each other with no wall or slab in between, in m². */
  readonly openArea: number;
  /** Further walls or slabs that lie between the rooms, behind a separator. */
  readonly further: readonly Panel[];
}

interface Meeting {
  readonly other: Body;
  readonly separators: Separator[];
  readonly openArea: number;
  readonly further: Panel[];
}

/** Narrower strips are the ends of crossing walls, and rounding. */
const NARROWEST = 0.05;
/** Rooms this near each other are parts of one open space, where nothing stands between them. */
const TOUCHING = 0.02;

/** Each pair of rooms that face each other, once. The source is the upper room, or else the larger. */
export function findNeighbours(rooms: readonly Body[], panels: readonly Panel[], settings: PairSettings): Neighbours[] {
  const faces = rooms.flatMap((room) =>
    room.solid.faces.filter((face) => face.region.area >= settings.leastSharedArea / 4).map((face) => ({ room, face })),
  );
  const faceIndex = new SpatialIndex(faces, ({ face }) => face.box);
  const panelIndex = new SpatialIndex(
    panels.filter((panel) => panel.isFlat),
    (panel) => panel.solid.box,
  );
  const order = new Map(rooms.map((room, index) => [room, index]));
  const isLater = (a: Body, b: Body): boolean => (order.get(a) ?? 0) > (order.get(b) ?? 0);

  return [...groupBy(faces, ({ room }) => room)].flatMap(([room, own]) => {
    const meetings = own.flatMap(({ face }) => {
      const ahead = faceIndex
        .near(face.box, settings.greatestSeparation)
        .filter(
          (other) => other.room !== room && dot(other.face.plane.z, face.plane.z) <= -Math.cos(settings.angleTolerance),
        )
        .map((other) => ({ ...other, depth: toLocal(face.plane, centreOfFace(other.face))[2] }))
        .filter(({ depth }) => depth > -TOUCHING && depth <= settings.greatestSeparation)
        .sort((a, b) => a.depth - b.depth);
      if (!ahead.some((other) => isLater(other.room, room))) return [];
      // A nearer room hides what lies behind it.
      let free = face.region;
      return ahead.flatMap(({ room: other, face: otherFace, depth }): Meeting[] => {
        const shared = free.within(seenIn(face.plane, otherFace.plane, otherFace.region));
        if (shared.area < NARROWEST ** 2) return [];
        free = free.minus(shared);
        return isLater(other, room) ? [{ other, ...divide(face, shared, depth, panelIndex, settings) }] : [];
      });
    });
    return [...groupBy(meetings, ({ other }) => other)].flatMap(
      ([other, group]) => pairOf(room, other, group, settings) ?? [],
    );
  });
}

/** Shares out the region between two rooms among the panels that lie there, the thickest core first. */
function divide(
  face: Face,
  shared: Region,
  depth: number,
  index: SpatialIndex<Panel>,
  settings: PairSettings,
): Omit<Meeting, 'other'> {
  const between = index.near(face.box, Math.max(depth, 0) + TOUCHING).filter((panel) => {
    if (Math.abs(dot(panel.plane.z, face.plane.z)) < Math.cos(settings.angleTolerance)) return false;
    const height = -toLocal(panel.plane, centreOfFace(face))[2] * Math.sign(dot(panel.plane.z, face.plane.z));
    return height > -panel.coreThickness / 2 - TOUCHING && height < depth + panel.coreThickness / 2 + TOUCHING;
  });
  const [separators, further]: [Separator[], Panel[]] = [[], []];
  let open = shared;
  for (const panel of between.sort((a, b) => b.coreThickness - a.coreThickness)) {
    const outline = seenIn(face.plane, panel.plane, panel.outline);
    const [covered, taken] = [shared.within(outline), open.within(outline)];
    if (covered.area - taken.area >= settings.leastSharedArea) further.push(panel);
    if (taken.area < NARROWEST ** 2 || taken.withoutSlivers(NARROWEST).isEmpty) continue;
    separators.push({
      panel,
      region: seenIn(panel.plane, face.plane, taken),
      side: dot(panel.plane.z, face.plane.z) < 0 ? 1 : 0,
    });
    open = open.minus(outline);
  }
  // Where rooms reach past the end of a wall, such as over the depth of a slab, a strip is left that is no opening.
  const openArea = open.area < NARROWEST ** 2 ? 0 : open.withoutSlivers(settings.leastLength).area;
  return {
    separators,
    further,
    openArea: depth <= settings.borderZone || Math.abs(face.plane.z[2]) > 0.7 ? openArea : 0,
  };
}

function pairOf(
  room: Body,
  other: Body,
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
