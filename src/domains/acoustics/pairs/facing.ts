import { cached, Unknown, type Instance, type Unevaluated } from '../../../public/core.js';
import { dot, Region, regionSeenIn, withWholes, type Frame } from '../../../public/geometry.js';
import type { Enclosure, Part, Room } from '../../../public/building.js';
import type { Panel } from '../../junctions/index.js';
import type { PairSettings } from './settings.js';

/** The back (0) or front (1) of a panel. */
export type Side = 0 | 1;

export const opposite = (side: Side): Side => (side === 0 ? 1 : 0);

/** The side of a panel that a room's face looks at. */
export const sideSeenFrom = (face: Frame, panel: Panel): Side => (dot(face.z, panel.plane.z) < 0 ? 1 : 0);

/** The building's enclosure in terms of the panels that junctions are made of. */
export class PanelView {
  readonly rooms = new Map<Room, readonly Part[]>();
  readonly unevaluated: Unevaluated[] = [];
  readonly #panels: Map<Instance, Panel>;

  constructor(
    building: Enclosure,
    panels: readonly Panel[],
    private readonly settings: PairSettings,
  ) {
    this.#panels = new Map(panels.flatMap((panel) => panel.elements.map((element) => [element, panel])));
    for (const room of building.rooms.values()) {
      const parts = building.partsOf(room, (face) => face.region.area >= settings.leastLength ** 2);
      if (parts instanceof Unknown) this.unevaluated.push({ thing: room.product, reason: parts.phrase });
      else this.rooms.set(room, parts);
    }
  }

  /** The panels behind a part that lie parallel to it. */
  readonly panelsIn = cached((part: Part): Panel[] =>
    this.#crossed(part).filter(
      ({ isFlat, plane }) => isFlat && Math.abs(dot(plane.z, part.plane.z)) >= Math.cos(this.settings.angleTolerance),
    ),
  );

  /** Whether some panel behind a part is curved, sloping or seen from its end. */
  isAskew(part: Part): boolean {
    return this.#crossed(part).length > this.panelsIn(part).length;
  }

  /** The area of one side of a panel that faces a room. */
  areaFacing(room: Room, panel: Panel, side: Side): number {
    const regions = (this.rooms.get(room) ?? [])
      .filter((part) => this.panelsIn(part).includes(panel) && sideSeenFrom(part.plane, panel) === side)
      .map(({ plane, region }) => regionSeenIn(panel.plane, plane, region));
    return Region.union(regions).within(panel.outline).area;
  }

  #crossed({ through }: Part): Panel[] {
    return [...new Set(through.flatMap(withWholes).flatMap((element) => this.#panels.get(element) ?? []))];
  }
}
