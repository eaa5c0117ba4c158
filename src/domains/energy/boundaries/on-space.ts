import { cached, Unknown, type Instance } from '../../../public/core.js';
import {
  apply,
  areaOfFaces,
  boxesMeet,
  dot,
  faceIn,
  Region,
  shadowOf,
  surfaceOfBoundary,
  type Face,
} from '../../../public/geometry.js';
import { middleOf, outlineOf, outside, withoutStrips } from '../../../public/building.js';
import { widened } from './on-element.js';
import { ALIGNED } from './seats.js';
import { spaceOf, type Survey } from './survey.js';

const widenedFaces = cached<Survey, WeakMap<Face, Face>>(() => new WeakMap());

/** The parts of a boundary that lie neither on its space nor just behind it. */
export function partsOffSpace(boundary: Instance, survey: Survey): Face[] | Unknown {
  const [seats, faces, space] = [survey.seatsOf(boundary), surfaceOfBoundary(boundary), spaceOf(boundary)];
  if (seats instanceof Unknown) return seats;
  if (faces instanceof Unknown) return faces;
  const hull = space ? survey.hullOf(space) : [];
  if (!space || hull instanceof Unknown) return faces;
  const { tolerance, standoff, narrowest } = survey.settings;
  if (seats.length === 1 && areaOfFaces(faces) - seats[0].face.region.area < narrowest ** 2) return [];

  const wide = (spaceFace: Face): Face => {
    const known = widenedFaces(survey);
    const face = known.get(spaceFace) ?? widened(spaceFace, survey.overhangIn(space), tolerance);
    known.set(spaceFace, face);
    return face;
  };
  return faces.flatMap(({ plane, region, box }) => {
    const outlines = hull.flatMap((spaceFace) => {
      const cosine = dot(spaceFace.plane.z, plane.z);
      if (Math.abs(cosine) < ALIGNED || !boxesMeet(spaceFace.box, box, standoff + tolerance)) return [];
      return [outlineOf(wide(spaceFace), plane, cosine > 0 ? [-standoff, tolerance] : [-tolerance, standoff])];
    });
    const stray = withoutStrips(outside(region, outlines), narrowest);
    if (stray.isEmpty) return [];
    const face = faceIn(plane, stray);
    return withoutStrips(region, standoff + tolerance).isEmpty && linesSpace(face, space, survey) ? [] : face;
  });
}

/** Whether a boundary is in its place though over no face of its space: a reveal, or a step between centre lines. */
export function isReveal(boundary: Instance, survey: Survey): boolean {
  const seats = survey.seatsOf(boundary);
  if (seats instanceof Unknown || seats.length > 0) return false;
  const stray = partsOffSpace(boundary, survey);
  return !(stray instanceof Unknown) && stray.length === 0;
}

/** Whether a narrow face lies outside a space, and all of it within the standoff. */
function linesSpace({ plane, region }: Face, space: Instance, { settings, shapes }: Survey): boolean {
  const { tolerance, standoff } = settings;
  const solid = shapes.solid(space);
  if (solid instanceof Unknown) return false;
  const middle = middleOf(region.corners);
  const isInside = [-tolerance, tolerance].every((height) =>
    solid.encloses(apply(plane, [middle[0], middle[1], height])),
  );
  const shadow = Region.union(solid.pieces.map((piece) => shadowOf(piece, plane, [-standoff, standoff])));
  return !isInside && region.minus(shadow.grown(standoff + tolerance)).isEmpty;
}
