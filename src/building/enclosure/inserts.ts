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

/** A region, and the elements that lie behind it within a distance. Every part is one. */
export type Stretch = Pick<Part, 'plane' | 'region' | 'through' | 'distance'>;

/** An opening, door, window or panel, with the region that it takes up. */
export interface PlacedInsert extends Insert {
  readonly region: Region;
}

export interface Filling extends PlacedInsert {
  readonly filling: Instance;
}

/** The doors, windows and panels in a part, which runs on over them. */
export function fillingsIn(part: Part, enclosure: Enclosure, isThrough = part.beyond !== 'nothing'): Filling[] {
  if (!part.element || isVirtual(part)) return [];
  // Where nothing follows, further elements may be seen from their ends, and so are their doors.
  const own = { ...part, through: [part.element], distance: enclosure.settings.cavity };
  return fillingsAcross(isThrough ? part : own, enclosure);
}

export function fillingsAcross(stretch: Stretch, enclosure: Enclosure): Filling[] {
  const { tolerance, narrowest } = enclosure.settings;
  const band: Band = [-tolerance, stretch.distance];
  const regionOf = ({ filling, solid }: Insert, face: Face): Region =>
    filling ? withoutStrips(shadowOnFace(face, solid.pieces, band), narrowest) : Region.EMPTY;
  return placed(stretch, band, enclosure, regionOf) as Filling[];
}

/** The empty openings, as far as one can see through them. */
export function holesAcross(stretch: Stretch, enclosure: Enclosure): PlacedInsert[] {
  const { plane, distance } = stretch;
  return placed(stretch, [0, distance], enclosure, (insert, face) => {
    if (insert.filling) return Region.EMPTY;
    const shadow = withoutStrips(shadowOnFace(face, insert.solid.pieces, [0, distance]), enclosure.settings.narrowest);
    return shadow.isEmpty ? shadow : clearPart(insert, faceIn(plane, shadow), distance, enclosure);
  });
}

/** Each place counts once, though two leaves of a wall each have an opening there. */
function placed(
  { plane, region, through }: Stretch,
  band: Band,
  { inserts }: Enclosure,
  regionOf: (insert: Insert, face: Face) => Region,
): PlacedInsert[] {
  const hosts = new Set(through.flatMap(withWholes));
  let rest = faceIn(plane, region);
  return inserts.near(prismOver(rest, band)).flatMap((insert) => {
    const own = hosts.has(insert.host) && !rest.region.isEmpty ? regionOf(insert, rest) : Region.EMPTY;
    rest = { ...rest, region: rest.region.minus(own) };
    return own.isEmpty ? [] : { ...insert, region: own };
  });
}

/** Cuts the empty openings from a part. Nothing is there, so each is a part of its own. */
export function splitAtHoles(part: Part, enclosure: Enclosure): Part[] {
  const holes = part.element && ['room', 'air'].includes(part.beyond) ? holesAcross(part, enclosure) : [];
  return [
    { ...part, region: holes.reduce((rest, { region }) => rest.minus(region), part.region) },
    ...holes.map(({ product, region }) => ({ ...part, region, element: product, isOpen: part.beyond === 'air' })),
  ].filter(({ region }) => !region.isEmpty);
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
