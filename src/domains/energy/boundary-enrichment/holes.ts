import { prismOver } from '../../../building/sight/crossings.js';
import { withoutStrips } from '../../../building/sight/outline.js';
import { Region } from '../../../geometry/math/region.js';
import { extentIn } from '../../../geometry/math/transform.js';
import { withWholes } from '../../../geometry/shape.js';
import { outsideShadow, shadowOnFace, type Band } from '../../../geometry/solid/cover.js';
import { faceIn, type Face } from '../../../geometry/solid/faces.js';
import { Solid } from '../../../geometry/solid/solid.js';
import type { Fabric, Insert } from './fabric.js';
import type { Part } from './part.js';

/** Cuts the empty openings from a part. Nothing is there to pass heat, so each is a part of its own, not a child. */
export function splitAtHoles(part: Part, fabric: Fabric): Part[] {
  const { plane, layers, side, neighbour, distance } = part;
  if (!part.element || !(neighbour || side === 'EXTERNAL')) return [part];
  const hosts = layers.flatMap(withWholes);
  const band: Band = [0, distance];
  const holes: Part[] = [];
  let rest = faceIn(plane, part.region);
  for (const insert of fabric.inserts.near(prismOver(rest, band))) {
    if (insert.filling || !hosts.includes(insert.host) || rest.region.isEmpty) continue;
    const shadow = withoutStrips(shadowOnFace(rest, insert.solid.pieces, band), fabric.settings.narrowest);
    const region = shadow.isEmpty ? shadow : clearPart(insert, faceIn(plane, shadow), part, fabric);
    if (region.isEmpty) continue;
    holes.push({ ...part, region, element: insert.product, layers: [], isOpen: !neighbour });
    rest = { ...rest, region: rest.region.minus(region) };
  }
  return [{ ...part, region: rest.region }, ...holes];
}

/** The part of an empty opening that one can see through: no niche, and no notch that another element fills. */
function clearPart({ host, solid }: Insert, face: Face, { distance }: Part, fabric: Fabric): Region {
  const { tolerance, narrowest } = fabric.settings;
  const hostSolid = fabric.shapes.solid(host);
  if (!(hostSolid instanceof Solid)) return Region.EMPTY;
  const [hole, body] = [extentIn(face.plane, solid.points), extentIn(face.plane, hostSolid.points)];
  if (hole.minZ > Math.max(body.minZ, 0) + tolerance || hole.maxZ < Math.min(body.maxZ, distance) - tolerance)
    return Region.EMPTY;
  const band: Band = [0, distance];
  const prism = prismOver(face, band);
  const holes = fabric.inserts.near(prism).filter(({ filling }) => !filling);
  const blocked = fabric.elements.near(prism, -tolerance / 10).map(({ product, solid: { pieces } }) => {
    const wholes = withWholes(product);
    const cut = holes.filter((other) => wholes.includes(other.host)).flatMap((other) => other.solid.pieces);
    return shadowOnFace({ ...face, region: outsideShadow(face, cut, band) }, pieces, band);
  });
  return withoutStrips(face.region.minus(Region.union(blocked)), narrowest);
}
