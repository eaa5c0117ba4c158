import {
  along,
  apply,
  contactFaces,
  distance,
  indexOfSolids,
  type Face,
  type Vector,
} from '../../../public/geometry.js';
import type { Panel } from '../panels/panel.js';
import type { JunctionSettings } from '../settings.js';
import type { Stretch } from './stretches.js';
import type { Zone } from './zones.js';

export interface CurvedStretch extends Stretch {
  readonly length: number;
}

/** A curved or folded element has no plane to cut a section through, so each of its contacts is reported as a pair. */
export function curvedStretches(panels: readonly Panel[], settings: JunctionSettings): CurvedStretch[] {
  const index = indexOfSolids(panels);
  const done = new Set<Panel>();
  return panels
    .filter((panel) => !panel.isFlat)
    .flatMap((panel) => {
      done.add(panel);
      return index
        .near(panel.solid.box, settings.contactGap)
        .flatMap((other) => (done.has(other) ? [] : (stretchBetween(panel, other, settings) ?? [])));
    });
}

function stretchBetween(a: Panel, b: Panel, { contactGap, leastLength }: JunctionSettings): CurvedStretch | undefined {
  const [patch] = contactFaces(a.solid, b.solid, contactGap / 2).sort((x, y) => y.region.area - x.region.area);
  if (!patch) return undefined;
  const corners = patch.region.rings.map((ring) => ring.map(([x, y]): Vector => apply(patch.plane, [x, y, 0])));
  const perimeter = corners
    .flatMap((ring) => ring.map((corner, index) => distance(corner, ring[(index + 1) % ring.length])))
    .reduce((sum, side) => sum + side, 0);
  // The longer side of the rectangle with the patch's perimeter and area.
  const length = perimeter / 4 + Math.sqrt(Math.max(0, perimeter ** 2 / 16 - patch.region.area));
  if (length <= leastLength) return undefined;
  const farthestFrom = (point: Vector): Vector =>
    corners.flat().reduce((x, y) => (distance(y, point) > distance(x, point) ? y : x));
  const start = farthestFrom(corners[0][0]);
  const arms = [a, b].map((panel, index) => ({
    panel,
    direction: along([0, 0, 0], patch.plane.z, index === 0 ? -1 : 1),
    isContinuous: false,
    extent: [0, 0] as const,
  }));
  return {
    start,
    end: farthestFrom(start),
    length,
    arms,
    zones: [
      ['none', zoneAt(a, patch, length)],
      [zoneAt(b, patch, length), 'none'],
    ],
  };
}

/** A wall is touched on its edge by a level patch or one no wider than itself. A face's zones cannot be told apart. */
function zoneAt({ kind, solid }: Panel, patch: Face, length: number): Zone {
  const isLevel = Math.abs(patch.plane.z[2]) > 0.7;
  if (kind === 'slab') return isLevel ? 'middle' : 'short';
  const thickness = (2 * solid.volume) / solid.surfaceArea;
  return isLevel || Math.abs(patch.region.area / length - thickness) < thickness / 2 ? 'short' : 'middle';
}
