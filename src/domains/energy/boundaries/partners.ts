import { phrase, Unknown, type Instance } from '../../../public/core.js';
import { boxesMeet, dot, faceIn, surfaceOfBoundary, type Face } from '../../../public/geometry.js';
import { outlineOf, outside, withoutStrips, type Outline } from '../../../public/building.js';
import { widened } from './on-element.js';
import { isOfFirstLevelClass, OFF_SPACE, ofRelated, spaceOf, type Survey } from './survey.js';

export interface Pairing {
  /** The parts of the boundary that no partner faces. */
  readonly faces: Face[];
  /** The spaces behind those parts, where the file names no partner. */
  readonly others: Instance[];
}

/** The cosine of 60°. The two sides of a sloping roof or a tapered wall need not be parallel. */
const OPPOSED = 0.5;

export function unpairedParts(boundary: Instance, survey: Survey): Pairing | Unknown {
  const partner = boundary.one('CorrespondingBoundary');
  if (partner) return againstNamed(boundary, partner, survey);
  if (boundary.raw('CorrespondingBoundary')) return new Unknown(phrase`its partner is not in the file`);
  return againstNeighbours(boundary, survey);
}

function againstNamed(boundary: Instance, partner: Instance, survey: Survey): Pairing | Unknown {
  const [seats, surface] = [survey.seatsOf(boundary), surfaceOfBoundary(partner)];
  if (seats instanceof Unknown) return seats;
  if (seats.length === 0) return OFF_SPACE;
  if (surface instanceof Unknown) return ofRelated('partner', surface);
  // A partner that lies on no room has no outward side to compare. The body of the outdoors may be the building's.
  const opposite = survey.seatsOf(partner);
  const isSeated = spaceOf(partner)?.isA('IfcSpace') && !(opposite instanceof Unknown) && opposite.length > 0;
  const faces = seats.flatMap(({ face, standoff }) => {
    const { plane, region } = face;
    const isOpposed = isSeated ? opposite.some((seat) => areOpposed(seat.face, face)) : partner !== boundary;
    const parallel = surface.filter((other) => isOpposed && Math.abs(dot(other.plane.z, plane.z)) > OPPOSED);
    const band = [-standoff - survey.settings.cavity, survey.settings.depth] as const;
    const rest = outside(
      region,
      parallel.map((other) => outlineOf(other, plane, band)),
    );
    const stray = withoutStrips(rest, survey.settings.narrowest);
    return stray.isEmpty ? [] : faceIn(plane, stray);
  });
  return { faces, others: [] };
}

function againstNeighbours(boundary: Instance, survey: Survey): Pairing | Unknown {
  const patches = survey.patchesOf(boundary);
  if (patches instanceof Unknown) return patches;
  const { tolerance, narrowest, cavity } = survey.settings;
  const pairing: Pairing = { faces: [], others: [] };
  for (const { plane, region, space, distance } of patches) {
    if (!space) continue;
    const own = faceIn(plane, region);
    const candidates = space
      .many('BoundedBy')
      .filter((other) => isOfFirstLevelClass(other) === isOfFirstLevelClass(boundary))
      .map(survey.seatsOf);
    const opposite = candidates
      .flatMap((seats) => (seats instanceof Unknown ? [] : seats.map((seat) => seat.face)))
      .filter((face) => areOpposed(face, own) && boxesMeet(face.box, own.box, distance + cavity));
    const outline = (face: Face): Outline => outlineOf(face, plane, [-survey.settings.standoff, distance + cavity]);
    let rest = withoutStrips(outside(region, opposite.map(outline)), narrowest);
    if (rest.isEmpty) continue;
    const wide = opposite.map((face) => outline(widened(face, survey.overhangIn(space), tolerance)));
    rest = withoutStrips(outside(rest, wide), narrowest);
    if (rest.isEmpty) continue;
    const unread = candidates.find((seats) => seats instanceof Unknown);
    if (unread) return new Unknown(phrase`a boundary of the space behind it cannot be measured: ${unread.phrase}`);
    pairing.faces.push(faceIn(plane, rest));
    if (!pairing.others.includes(space)) pairing.others.push(space);
  }
  return pairing;
}

function areOpposed(a: Face, b: Face): boolean {
  return dot(a.plane.z, b.plane.z) < -OPPOSED;
}
