import { whatLiesBehind, type Patch } from '../../../building/sight/behind.js';
import { prismOver } from '../../../building/sight/crossings.js';
import type { Frame } from '../../../geometry/math/transform.js';
import { along } from '../../../geometry/math/vector.js';
import type { Body } from '../../../geometry/scene.js';
import { faceIn } from '../../../geometry/solid/faces.js';
import { Solid } from '../../../geometry/solid/solid.js';
import type { Instance } from '../../../ifc/instance.js';
import { indexOf, type Fabric } from './fabric.js';

/**
 * For a face that seems to have no element before it. The element may have its holes cut already, so its inserts
 * stand in for it; or it is a thin finish that lies just inside the room, so the look starts from there.
 */
export function secondLook(first: Patch, plane: Frame, space: Instance, fabric: Fabric): Patch[] {
  const { spaces, elements, inserts, settings } = fabric;
  const face = faceIn(plane, first.region);
  const plugs = inserts.near(prismOver(face, [0, settings.cavity])).flatMap(({ product, host, solid }): Body[] => {
    const withinHost = product.isA('IfcOpeningElement') ? fabric.withinHosts.solid(product) : solid;
    return withinHost instanceof Solid ? [{ product: host, solid: withinHost }] : [];
  });
  if (first.space && plugs.length === 0) return [first];
  const inset = first.space ? 0 : settings.tolerance;
  const bodies = indexOf([...elements.near(prismOver(face, [-inset, settings.depth])), ...plugs]);
  const start = faceIn({ ...plane, origin: along(plane.origin, plane.z, -inset) }, first.region);
  return whatLiesBehind(start, space, { spaces, elements: bodies }, settings).map((patch) => ({
    ...patch,
    distance: Math.max(0, patch.distance - inset),
  }));
}
