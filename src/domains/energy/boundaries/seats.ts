import { along, boxesMeet, dot, faceIn, type Face } from '../../../public/geometry.js';
import { heightOf, middleOf, outlineOf, sheetOf, split, turnedOver } from '../../../public/building.js';
import type { BoundarySettings } from './settings.js';

/** The part of a boundary that lies on one face of its space, or stands off behind it. */
export interface Seat {
  /** In the plane of the boundary, with the normal pointing out of the space. */
  readonly face: Face;
  readonly spaceFace: Face;
  /** How far behind the space's face it lies. */
  readonly standoff: number;
}

/** The cosine of 25°. A curved wall and its boundary are cut into facets at different places. */
export const ALIGNED = 0.9;
const FLUSH = 0.001;

/** Matches one face of a boundary with the nearest faces of its space. */
export function seatsOn(face: Face, hull: readonly Face[], { tolerance, standoff }: BoundarySettings): Seat[] {
  const near = hull.filter((spaceFace) => boxesMeet(spaceFace.box, face.box, standoff + tolerance));
  const sides = [1, -1].map((side): Seat[] => {
    const aligned = near.filter((spaceFace) => side * dot(spaceFace.plane.z, face.plane.z) > ALIGNED);
    if (aligned.length === 0) return [];
    const { plane, region, box } = side > 0 ? face : turnedOver(face);
    const middle = middleOf(region.corners);
    const gap = (spaceFace: Face): number => Math.abs(heightOf(sheetOf(spaceFace), plane, middle));
    const seats: Seat[] = [];
    let rest = region;
    for (const spaceFace of aligned.sort((a, b) => gap(a) - gap(b))) {
      if (rest.isEmpty) break;
      const [inside, others] = split(rest, outlineOf(spaceFace, plane, [-standoff, tolerance]));
      if (inside.isEmpty) continue;
      seats.push({
        face: inside === region ? { plane, region, box } : faceIn(plane, inside),
        spaceFace,
        standoff: -heightOf(sheetOf(spaceFace), plane, middleOf(inside.corners)),
      });
      rest = others;
    }
    return seats;
  });
  // Exporters wind boundaries either way. On the centre line of a wall that juts into a room, both sides are right.
  const least = sides.map((seats) => Math.min(...seats.map((seat) => seat.standoff)));
  // A slice of a room can be thinner than the tolerance. A boundary that lies right on one of its faces belongs there.
  const isFlush = sides.map((seats) => seats.length > 0 && seats.every((seat) => Math.abs(seat.standoff) < FLUSH));
  if (isFlush[0] !== isFlush[1] && Math.abs(least[0] - least[1]) <= tolerance) return sides[isFlush.indexOf(true)];
  return sides.filter((_, side) => least[side] <= least[1 - side] + tolerance).flat();
}

/** The seat moved on to the face of its space, from where the whole construction lies ahead. */
export function onSpace({ face, standoff }: Seat): Face {
  return faceIn({ ...face.plane, origin: along(face.plane.origin, face.plane.z, -standoff) }, face.region);
}
