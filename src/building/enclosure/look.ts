import { along } from '../../geometry/math/vector.js';
import type { Body } from '../../geometry/scene.js';
import { faceIn, type Face } from '../../geometry/solid/faces.js';
import { Solid } from '../../geometry/solid/solid.js';
import { indexOfSolids } from '../../geometry/spatial-index.js';
import type { Instance } from '../../ifc/instance.js';
import { type Fabric } from '../fabric.js';
import { whatLiesBehind, type Patch, type Probe } from '../sight/behind.js';
import { prismOver } from '../sight/crossings.js';
import { ROUNDING } from '../sight/outline.js';

/**
 * Divides any face by the elements behind it, and the space or air after them. Where it seems to have no element, that
 * may have its holes cut already, so its inserts stand in for it; or it is a thin finish that lies just inside the
 * room, so the look starts from there.
 */
export function lookBehind(face: Face, own: Instance, fabric: Fabric, probe: Probe & { tolerance?: number }): Patch[] {
  const { spaces, elements, inserts, withinHosts } = fabric;
  const { plane } = face;
  const { depth, cavity, clearance = cavity, tolerance = 0 } = probe;
  const look = (from: Face, among = elements): Patch[] =>
    whatLiesBehind(from, own, { spaces, elements: among }, { depth, cavity, clearance });

  return look(face).flatMap((first) => {
    if (first.through.length > 0) return first;
    const bare = faceIn(plane, first.region);
    const plugs = inserts.near(prismOver(bare, [0, clearance])).flatMap(({ product, host, solid }): Body[] => {
      const withinHost = product.isA('IfcOpeningElement') ? withinHosts.solid(product) : solid;
      return withinHost instanceof Solid ? [{ product: host, solid: withinHost }] : [];
    });
    const inset = first.space ? 0 : tolerance;
    if (inset === 0 && plugs.length === 0) return first;
    const start = faceIn({ ...plane, origin: along(plane.origin, plane.z, -inset) }, first.region);
    return look(start, indexOfSolids([...elements.near(prismOver(bare, [-inset, depth])), ...plugs])).map((patch) =>
      // In a sharp corner, the look starts outside the room.
      patch.space === own && patch.distance <= inset + ROUNDING
        ? { ...first, region: patch.region }
        : { ...patch, distance: Math.max(0, patch.distance - inset) },
    );
  });
}
