import { Unknown } from '../../../engine/index.js';
import { placementOf } from '../../geometry/ifc/placement.js';
import { grown } from '../../geometry/math/box.js';
import { clippedToBand } from '../../geometry/math/clip.js';
import { pointAt, toLocal } from '../../geometry/math/transform.js';
import type { Vector } from '../../geometry/math/vector.js';
import { faceIn, type Face } from '../../geometry/solid/faces.js';
import type { IfcModel } from '../../ifc/model.js';
import { cached } from '../../ifc/view/cache.js';
import { instancesOf } from '../../ifc/view/index.js';
import { split } from '../sight/outline.js';
import type { Enclosure } from './index.js';
import type { Part } from './part.js';

/** The cosine of 25°. Flatter faces lie in the earth as a whole or not at all. */
const LEVEL = 0.9;

/** Divides a part before open air into what lies above the ground and what lies in it. */
export function splitAtGround(part: Part, { settings }: Enclosure): Part[] {
  if (part.beyond !== 'air' || part.isOpen) return [part];
  const ground = groundStoreyHeight(part.room.model) + settings.groundLevel;
  const { plane, region, distance } = part;
  const buried: Part = { ...part, beyond: 'earth' };
  const face = faceIn(plane, region);
  const { minZ, maxZ } = face.box;
  const rise = plane.z[2];
  // What counts is the outer side of a slab. A floor that rests on the ground touches it; a roof must lie below it.
  if (rise < -LEVEL) return [minZ + rise * distance <= ground + settings.cavity ? buried : part];
  if (rise > LEVEL) return [maxZ + rise * distance < ground - settings.cavity ? buried : part];
  if (minZ > ground - settings.narrowest) return [part];
  if (maxZ < ground + settings.narrowest) return [buried];
  const [below, above] = split(region, [halfPlaneBelow(face, ground)]);
  return [
    { ...buried, region: below },
    { ...part, region: above },
  ];
}

/** The bounds of a face as far up as a height, in its own plane. */
function halfPlaneBelow({ plane, region }: Face, height: number): Vector[] {
  const { minX, minY, maxX, maxY } = grown(region.bounds, 1);
  const corners = [
    pointAt(plane, minX, minY, 0),
    pointAt(plane, maxX, minY, 0),
    pointAt(plane, maxX, maxY, 0),
    pointAt(plane, minX, maxY, 0),
  ];
  return clippedToBand(corners, -Infinity, height).map((corner) => toLocal(plane, corner));
}

const groundStoreyHeight = cached((model: IfcModel): number => {
  const levels = instancesOf(model, 'IfcBuildingStorey').flatMap((storey) => {
    const placement = placementOf(storey);
    if (placement instanceof Unknown) return [];
    return { height: placement.origin[2], offZero: Math.abs(storey.number('Elevation') ?? Infinity) };
  });
  levels.sort((a, b) => a.offZero - b.offZero || Math.abs(a.height) - Math.abs(b.height));
  return levels[0]?.height ?? 0;
});
