import { Region } from '../../geometry/math/region.js';
import { extentIn } from '../../geometry/math/transform.js';
import { withWholes } from '../../geometry/shape.js';
import { outsideShadow, shadowOnFace, type Band } from '../../geometry/solid/cover.js';
import { faceIn, type Face } from '../../geometry/solid/faces.js';
import { Solid } from '../../geometry/solid/solid.js';
import type { Instance } from '../../ifc/instance.js';
import type { Insert } from '../fabric.js';
import { prismOver } from '../sight/crossings.js';
import { withoutStrips } from '../sight/outline.js';
import type { Enclosure } from './index.js';
import { isVirtual, type Part } from './part.js';

/** A door, window or panel, with the region that it takes up in a part. */
export interface Filling extends Insert {
  readonly filling: Instance;
  readonly region: Region;
}

/**
 * The doors, windows and panels in a part, which runs on over them. Each place counts once, though two leaves of a
 * wall each have a door there. Without `isThrough`, only those in its own element: others may be seen from their ends.
 */
export function fillingsIn(
  part: Part,
  { inserts, settings }: Enclosure,
  isThrough = part.beyond !== 'nothing',
): Filling[] {
  if (!part.element || isVirtual(part)) return [];
  const hosts = new Set((isThrough ? part.through : [part.element]).flatMap(withWholes));
  const band: Band = [-settings.tolerance, isThrough ? part.distance : settings.cavity];
  let rest = faceIn(part.plane, part.region);
  return inserts.near(prismOver(rest, band)).flatMap(({ filling, ...insert }) => {
    if (!filling || !hosts.has(insert.host) || rest.region.isEmpty) return [];
    const region = withoutStrips(shadowOnFace(rest, insert.solid.pieces, band), settings.narrowest);
    rest = { ...rest, region: rest.region.minus(region) };
    return region.isEmpty ? [] : { ...insert, filling, region };
  });
}

/** Cuts the empty openings from a part. Nothing is there, so each is a part of its own. */
export function splitAtHoles(part: Part, enclosure: Enclosure): Part[] {
  const { plane, through, beyond, distance } = part;
  if (!part.element || (beyond !== 'room' && beyond !== 'air')) return [part];
  const hosts = through.flatMap(withWholes);
  const band: Band = [0, distance];
  const holes: Part[] = [];
  let rest = faceIn(plane, part.region);
  for (const insert of enclosure.inserts.near(prismOver(rest, band))) {
    if (insert.filling || !hosts.includes(insert.host) || rest.region.isEmpty) continue;
    const shadow = withoutStrips(shadowOnFace(rest, insert.solid.pieces, band), enclosure.settings.narrowest);
    const region = shadow.isEmpty ? shadow : clearPart(insert, faceIn(plane, shadow), distance, enclosure);
    if (region.isEmpty) continue;
    holes.push({ ...part, region, element: insert.product, isOpen: beyond === 'air' });
    rest = { ...rest, region: rest.region.minus(region) };
  }
  return rest.region.isEmpty ? holes : [{ ...part, region: rest.region }, ...holes];
}

/** The part of an empty opening that one can see through: no niche, and no notch that another element fills. */
function clearPart({ host, solid }: Insert, face: Face, distance: number, enclosure: Enclosure): Region {
  const { tolerance, narrowest, cavity } = enclosure.settings;
  const hostSolid = enclosure.shapes.solid(host);
  if (!(hostSolid instanceof Solid)) return Region.EMPTY;
  const [hole, body] = [extentIn(face.plane, solid.points), extentIn(face.plane, hostSolid.points)];
  if (hole.minZ > Math.max(body.minZ, 0) + tolerance || hole.maxZ < Math.min(body.maxZ, distance) - tolerance)
    return Region.EMPTY;
  const band: Band = [0, distance];
  const prism = prismOver(face, band);
  const inserts = enclosure.inserts.near(prism, tolerance);
  const holes = inserts.filter(({ filling }) => !filling);
  const blocked = enclosure.elements.near(prism, -tolerance / 10).map(({ product, solid: { pieces } }) => {
    const wholes = withWholes(product);
    const cut = holes.filter((other) => wholes.includes(other.host)).flatMap((other) => other.solid.pieces);
    return shadowOnFace({ ...face, region: outsideShadow(face, cut, band) }, pieces, band);
  });
  // A door that the file does not relate to its opening closes that all the same, frame or no frame.
  const closed = inserts
    .filter(({ filling, product }) => filling === product)
    .map((insert) => shadowOnFace(face, insert.solid.pieces, [-tolerance, distance + tolerance]))
    .map((shadow) => withoutStrips(shadow, narrowest).grown(cavity));
  return withoutStrips(face.region.minus(Region.union([...blocked, ...closed])), narrowest);
}
