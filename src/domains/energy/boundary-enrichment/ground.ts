import { split } from '../../../building/sight/outline.js';
import { grown } from '../../../geometry/math/box.js';
import { clippedToBand } from '../../../geometry/math/clip.js';
import { pointAt, toLocal } from '../../../geometry/math/transform.js';
import type { Vector } from '../../../geometry/math/vector.js';
import { faceIn, type Face } from '../../../geometry/solid/faces.js';
import type { Fabric } from './fabric.js';
import type { Part } from './part.js';

/** The cosine of 25°. Flatter faces lie in the earth as a whole or not at all. */
const LEVEL = 0.9;

/** Divides an external part into what lies above the ground and what lies in it. */
export function splitAtGround(part: Part, { ground, settings }: Fabric): Part[] {
  if (part.side !== 'EXTERNAL' || part.isOpen) return [part];
  const { plane, region, distance } = part;
  const buried: Part = { ...part, side: 'EXTERNAL_EARTH' };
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
