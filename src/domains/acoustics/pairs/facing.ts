import { Region } from '../../../geometry/math/region.js';
import { apply, toLocal, type Frame } from '../../../geometry/math/transform.js';
import { dot } from '../../../geometry/math/vector.js';
import type { Body } from '../../../geometry/scene.js';
import { innerPointOf, type Face } from '../../../geometry/solid/faces.js';
import { cached } from '../../../ifc/view/cache.js';
import type { Panel } from '../../junctions/panels/panel.js';
import type { PairSettings } from './settings.js';

/** The back (0) or front (1) of a panel. */
export type Side = 0 | 1;

export const opposite = (side: Side): Side => (side === 0 ? 1 : 0);

/** A region of one plane as seen in another, parallel one. */
export function seenIn(target: Frame, plane: Frame, region: Region): Region {
  return Region.of(region.rings.map((ring) => ring.map(([x, y]) => toLocal(target, apply(plane, [x, y, 0])))));
}

export const centreOfFace = cached(innerPointOf);

export function clearanceOf(panel: Panel, settings: PairSettings): number {
  return panel.kind === 'slab' ? settings.ceilingClearance : settings.wallClearance;
}

/** The side of a panel that a room's face looks at from near enough, if it does. */
export function sideFacedBy(face: Face, panel: Panel, settings: PairSettings): Side | undefined {
  const alignment = dot(face.plane.z, panel.plane.z);
  if (Math.abs(alignment) < Math.cos(settings.angleTolerance)) return undefined;
  const side = alignment < 0 ? 1 : 0;
  const outwards = side === 1 ? 1 : -1;
  const height = toLocal(panel.plane, centreOfFace(face))[2] * outwards;
  // A room may reach into the element, as far as the other side of its core: some are drawn from axis to axis.
  const isNear =
    height >= -panel.coreThickness / 2 - 0.01 && height <= panel.reach[side] * outwards + clearanceOf(panel, settings);
  return isNear ? side : undefined;
}

const regions = cached<Body, Map<Panel, [Region, Region]>>(() => new Map());

/** The part of one side of a panel that faces a room, in the panel's plane. */
export function regionFacing(room: Body, panel: Panel, side: Side, settings: PairSettings): Region {
  let known = regions(room).get(panel);
  if (!known) {
    const on = (wanted: Side): Region =>
      Region.union(
        room.solid.faces
          .filter((face) => sideFacedBy(face, panel, settings) === wanted)
          .map((face) => seenIn(panel.plane, face.plane, face.region)),
      ).within(panel.outline);
    regions(room).set(panel, (known = [on(0), on(1)]));
  }
  return known[side];
}
