import { fillingsOf, groupBy, openingsOf, phrase, Unknown, type Instance } from '../../../public/core.js';
import { boxesMeet, dot, faceIn, Region, type Face } from '../../../public/geometry.js';
import { frameOutline, lookBehind, outlineOf, outside, split, withoutStrips } from '../../../public/building.js';
import { widened } from './on-element.js';
import type { Seat } from './seats.js';
import { elementOf, type Survey } from './survey.js';

export interface Enclosure {
  /** The parts of the space's hull that no boundary covers, and those before the `others`. */
  readonly faces: Face[];
  /** Doors and windows that a wall's boundary runs over, without a boundary of their own. */
  readonly others: Instance[];
  /** The area of the gaps behind which elements go on beyond the depth. */
  areaBeforeElements(): number;
}

export function gapsIn(space: Instance, boundaries: readonly Instance[], survey: Survey): Enclosure | Unknown {
  const hull = survey.hullOf(space);
  if (hull instanceof Unknown) return hull;
  const known = boundaries.flatMap((boundary) => {
    const seats = survey.seatsOf(boundary);
    return seats instanceof Unknown ? [] : { element: elementOf(boundary), seats };
  });
  const seatsByFace = groupBy(
    known.flatMap(({ seats }) => seats),
    (seat) => seat.spaceFace,
  );
  const open = hull.flatMap((face) => uncovered(face, seatsByFace.get(face) ?? [], space, survey));
  const unread = boundaries.find((boundary) => survey.seatsOf(boundary) instanceof Unknown);
  if (unread && open.length > 0) return new Unknown(phrase`its boundary #${unread.id} has no usable surface`);

  const named = new Set(boundaries.map(elementOf));
  const overrun = known.flatMap(({ element, seats }) =>
    (element ? openingsOf(element) : [])
      .filter((opening) => !named.has(opening) && !fillingsOf(opening).some((filling) => named.has(filling)))
      .flatMap((opening) =>
        overrunParts(
          opening,
          seats.filter((seat) => !isOnEdgeOf(element, seat, survey)),
          survey,
        ),
      ),
  );
  return {
    faces: [...open, ...overrun.map(({ face }) => face)],
    others: [...new Set(overrun.flatMap(({ fillings }) => fillings))],
    areaBeforeElements: () =>
      open
        .flatMap((face) => lookBehind(face, space, survey.surroundings, survey.settings))
        .reduce((sum, { beyond, region }) => (beyond === 'element' ? sum + region.area : sum), 0),
  };
}

function uncovered(face: Face, seats: readonly Seat[], space: Instance, survey: Survey): Face[] {
  const { plane, region } = face;
  const { tolerance, narrowest } = survey.settings;
  const overhang = survey.overhangIn(space);
  const standoff = Math.max(overhang.sideways, overhang.upright);
  if (seats.length === 0) {
    // A bare face counts however narrow, since it may be a facet of a curved wall. But centre lines pass by wall ends.
    return standoff > tolerance && withoutStrips(region, 2 * standoff + tolerance).isEmpty ? [] : [face];
  }
  const outlines = seats.map((seat) => outlineOf(seat.face, plane));
  let rest = withoutStrips(outside(region, outlines), narrowest);
  if (!rest.isEmpty && standoff > tolerance) {
    const covered = widened(faceIn(plane, Region.of(outlines.flat())), overhang, tolerance);
    rest = withoutStrips(rest.minus(covered.region), narrowest);
  }
  return rest.isEmpty ? [] : [faceIn(plane, rest)];
}

/** From the end or top of a flat wall, its doors and windows are seen edge-on, and need no boundary. */
function isOnEdgeOf(element: Instance | undefined, { face }: Seat, survey: Survey): boolean {
  const solid = element && survey.shapes.solid(element);
  if (!solid || solid instanceof Unknown) return false;
  const { frame, size } = solid.orientedBox;
  const [thin, next] = [0, 1, 2].sort((a, b) => size[a] - size[b]);
  return size[thin] < size[next] / 3 && Math.abs(dot([frame.x, frame.y, frame.z][thin], face.plane.z)) < 0.1;
}

function overrunParts(
  opening: Instance,
  seats: readonly Seat[],
  survey: Survey,
): { face: Face; fillings: Instance[] }[] {
  const { standoff, narrowest } = survey.settings;
  const fillings = fillingsOf(opening);
  const solid = fillings.length > 0 ? survey.shapes.solid(opening) : undefined;
  if (!solid || solid instanceof Unknown) return [];
  return seats.flatMap(({ face: { plane, region, box } }) => {
    if (!boxesMeet(solid.box, box, standoff)) return [];
    const part = withoutStrips(split(region, frameOutline(opening, survey.shapes, plane, standoff))[0], narrowest);
    return part.isEmpty ? [] : { face: faceIn(plane, part), fillings };
  });
}
