import type { Instance } from '../../../public/core.js';
import {
  apply,
  dot,
  faceIn,
  outsideShadow,
  Region,
  scale,
  shadowOnFace,
  toLocal,
  UP,
  type Body,
  type Face,
  type Frame,
} from '../../../public/geometry.js';
import { isAnyOf } from '../../../public/building.js';
import { piecesOf, type Level, type OpenRooms } from './open-faces.js';
import type { Prism } from './guess.js';

export interface SlabPlan extends Prism {
  readonly rooms: readonly Instance[];
  /** Whether the thickness is the distance to the rooms below, and not the one that the rule assumes. */
  readonly isMeasured: boolean;
}

interface Tier {
  readonly plane: Frame;
  readonly patches: { readonly room: Body; readonly region: Region }[];
}

const TOLERANCE = 0.005;

/** One slab for each connected area that the rooms leave open in one plane. `stairs` keep their way free. */
export function planSlabs(
  rooms: readonly Body[],
  level: Level,
  fabric: OpenRooms,
  { thickness, stairs }: { readonly thickness: number; readonly stairs: readonly Body[] },
): SlabPlan[] {
  const { uprights, thickestWall, wallEnd, widestJoint, stairReach, flightAbove, flightBelow, leastPatch } =
    fabric.settings;
  return tiersOf(rooms, level, fabric).flatMap(({ plane, patches }) => {
    const open = faceIn(plane, Region.union(patches.map(({ region }) => region)));
    const measured = level === 'floor' ? distanceToRoomsBelow(open, fabric) : undefined;
    const depth = measured ?? thickness;
    const reach = faceIn(plane, open.region.grown(thickestWall));
    const near = fabric.elements.near(reach.box, depth);
    const walls = near.filter(({ product }) => isAnyOf(product, uprights));
    const outline = Region.union([open.region, shadowOnFace(reach, piecesOf(walls), [-wallEnd, -TOLERANCE])])
      .grown(widestJoint / 2)
      .grown(-widestJoint / 2);
    const solid = [...near, ...fabric.spaces.near(reach.box, depth)];
    const free = outsideShadow(faceIn(plane, outline), piecesOf(solid), [TOLERANCE, depth - TOLERANCE]);
    const climbing = stairs.filter(
      ({ solid: { box } }) => box.minZ < open.box.minZ - depth - stairReach && box.maxZ > open.box.minZ - stairReach,
    );
    // Headroom is needed over the whole of a flight that arrives here.
    const region =
      level === 'floor' ? outsideShadow(faceIn(plane, free), piecesOf(climbing), [-flightAbove, flightBelow]) : free;
    // Drawn out vertically, the slabs of a pitched roof meet at the ridge.
    const direction = toLocal({ ...plane, origin: [0, 0, 0] }, scale(UP, Math.sign(plane.z[2])));
    return region
      .withoutSlivers(widestJoint)
      .simplified(2e-4)
      .parts()
      .map((part) => ({
        plane,
        region: part,
        direction,
        depth: depth / direction[2],
        isMeasured: measured !== undefined,
        rooms: patches.filter((patch) => patch.region.within(part).area > leastPatch).map(({ room }) => room.product),
      }))
      .filter((plan) => plan.rooms.length > 0);
  });
}

function tiersOf(rooms: readonly Body[], level: Level, fabric: OpenRooms): Tier[] {
  const tiers: Tier[] = [];
  for (const room of rooms) {
    for (const face of fabric.openFacesOf(room)[level]) {
      const isSame = ({ plane }: Tier): boolean =>
        dot(plane.z, face.plane.z) > 1 - 1e-6 && Math.abs(toLocal(plane, face.plane.origin)[2]) < TOLERANCE / 2;
      const tier = tiers.find(isSame) ?? { plane: face.plane, patches: [] };
      if (tier.patches.length === 0) tiers.push(tier);
      const rings = face.region.rings.map((ring) =>
        ring.map(([x, y]) => toLocal(tier.plane, apply(face.plane, [x, y, 0]))),
      );
      tier.patches.push({ room, region: Region.of(rings) });
    }
  }
  return tiers;
}

function distanceToRoomsBelow(floor: Face, { spaces, settings }: OpenRooms): number | undefined {
  const { thinnestSlab, thickestSlab, leastPatch } = settings;
  const distances = spaces
    .near(floor.box, thickestSlab)
    .filter((room) => shadowOnFace(floor, room.solid.pieces, [thinnestSlab, thickestSlab]).area > leastPatch)
    .map(({ solid }) => floor.box.minZ - solid.box.maxZ)
    .filter((distance) => distance >= thinnestSlab);
  return distances.length > 0 ? Math.min(...distances) : undefined;
}
