import { Region } from '../../../geometry/math/region.js';
import { apply, toLocal, type Frame } from '../../../geometry/math/transform.js';
import { dot, scale, UP } from '../../../geometry/math/vector.js';
import type { Body } from '../../../geometry/scene.js';
import { outsideShadow, shadowOnFace } from '../../../geometry/solid/cover.js';
import { faceIn, type Face } from '../../../geometry/solid/faces.js';
import type { Instance } from '../../../ifc/instance.js';
import type { Fabric } from '../envelope/fabric.js';
import { openFacesOf, piecesOf, type Level } from './open-faces.js';
import type { Prism } from './prism.js';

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
/** Gaps up to twice this, between rooms and their walls, are closed. */
const JOINT = 0.03;
/** How far a slab reaches under or over the walls round its rooms. */
const THICKEST_WALL = 0.7;
const [THINNEST_SLAB, THICKEST_SLAB] = [0.05, 0.8];

/** One slab for each connected area that the rooms leave open in one plane. `stairs` keep their way free. */
export function planSlabs(
  rooms: readonly Body[],
  level: Level,
  fabric: Fabric,
  { thickness, stairs }: { readonly thickness: number; readonly stairs: readonly Body[] },
): SlabPlan[] {
  return tiersOf(rooms, level, fabric).flatMap(({ plane, patches }) => {
    const open = faceIn(plane, Region.union(patches.map(({ region }) => region)));
    const measured = level === 'floor' ? distanceToRoomsBelow(open, fabric) : undefined;
    const depth = measured ?? thickness;
    const reach = faceIn(plane, open.region.grown(THICKEST_WALL));
    const near = fabric.elements.near(reach.box, depth);
    const walls = near.filter(({ product }) => product.isA('IfcWall') || product.isA('IfcColumn'));
    const outline = Region.union([open.region, shadowOnFace(reach, piecesOf(walls), [-0.1, -TOLERANCE])])
      .grown(JOINT)
      .grown(-JOINT);
    const solid = [...near, ...fabric.spaces.near(reach.box, depth)];
    const free = outsideShadow(faceIn(plane, outline), piecesOf(solid), [TOLERANCE, depth - TOLERANCE]);
    const climbing = stairs.filter(
      ({ solid: { box } }) => box.minZ < open.box.minZ - depth - 0.5 && box.maxZ > open.box.minZ - 0.5,
    );
    // Headroom is needed over the whole of a flight that arrives here.
    const region = level === 'floor' ? outsideShadow(faceIn(plane, free), piecesOf(climbing), [-1, 10]) : free;
    // Drawn out vertically, the slabs of a pitched roof meet at the ridge.
    const direction = toLocal({ ...plane, origin: [0, 0, 0] }, scale(UP, Math.sign(plane.z[2])));
    return region
      .withoutSlivers(2 * JOINT)
      .simplified(2e-4)
      .parts()
      .map((part) => ({
        plane,
        region: part,
        direction,
        depth: depth / direction[2],
        isMeasured: measured !== undefined,
        rooms: patches.filter((patch) => patch.region.within(part).area > 0.1).map(({ room }) => room.product),
      }))
      .filter((plan) => plan.rooms.length > 0);
  });
}

function tiersOf(rooms: readonly Body[], level: Level, fabric: Fabric): Tier[] {
  const tiers: Tier[] = [];
  for (const room of rooms) {
    for (const face of openFacesOf(room, level, fabric)) {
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

function distanceToRoomsBelow(floor: Face, { spaces }: Fabric): number | undefined {
  const distances = spaces
    .near(floor.box, THICKEST_SLAB)
    .filter((room) => shadowOnFace(floor, room.solid.pieces, [THINNEST_SLAB, THICKEST_SLAB]).area > 0.1)
    .map(({ solid }) => floor.box.minZ - solid.box.maxZ)
    .filter((distance) => distance >= THINNEST_SLAB);
  return distances.length > 0 ? Math.min(...distances) : undefined;
}
