import { phrase, Unknown } from '../../engine/index.js';
import { boxOfPoints } from '../geometry/math/box.js';
import { along, areaVector, between, distance, norm, UP, type Vector } from '../geometry/math/vector.js';
import { cornersOf, mapTriangles, type Corners } from '../geometry/mesh/mesh.js';
import { pointDistance } from '../geometry/mesh/triangles.js';
import { productsOf } from '../geometry/scene.js';
import { carriersOf, shapesOf, withWholes, type Shapes } from '../geometry/shape.js';
import type { Dataset } from '../ifc/dataset.js';
import type { Instance } from '../ifc/instance.js';
import type { Connection } from './connections.js';
import type { Enclosure } from './enclosure/index.js';
import { isAnyOf, type ConnectionSettings } from './settings.js';

interface End {
  readonly point: Vector;
  readonly room: Instance | undefined;
}

/** A stair or ramp, by its lowest and highest tread. */
type Ends = readonly [foot: End, head: End];

/** For each stair and ramp, the way that it gives. Within one room it gives none. */
export async function waysUp(
  dataset: Dataset,
  building: Enclosure,
  settings: ConnectionSettings,
): Promise<[flight: Instance, Connection[] | Unknown][]> {
  const classes = [...settings.stairs, ...settings.ramps];
  const flights = productsOf(dataset, classes).filter((flight) =>
    withWholes(flight).every((whole) => whole === flight || !isAnyOf(whole, classes)),
  );
  const shapes = await shapesOf(
    flights.flatMap((flight) => walkedOn(flight, settings)),
    'gross',
    settings,
  );
  const measured = flights.map((flight) => endsOf(flight, shapes, building, settings));
  const all = measured.filter((ends): ends is Ends => !(ends instanceof Unknown));

  /** The room that one comes to downwards (0) or upwards (1), by further flights where the landing has no space. */
  const roomFrom = (first: Ends, way: 0 | 1): Instance | undefined => {
    const walked = new Set([first]);
    for (const { [way]: end } of walked) {
      if (end.room) return end.room;
      const gapTo = (other: Ends): number => distance(other[1 - way].point, end.point);
      const [next] = all
        .filter((other) => Math.abs(other[1 - way].point[2] - end.point[2]) <= settings.highestSill)
        .filter((other) => !walked.has(other) && gapTo(other) <= settings.longestLanding)
        .sort((a, b) => gapTo(a) - gapTo(b));
      if (next) walked.add(next);
    }
    return undefined;
  };
  const wayOf = (element: Instance, ends: Ends): Connection[] | Unknown => {
    const [foot, head] = [roomFrom(ends, 0), roomFrom(ends, 1)];
    const first = foot ?? head;
    if (!first) return new Unknown(phrase`it begins and ends in no room`);
    const kind = isAnyOf(element, settings.ramps) ? 'ramp' : 'stair';
    const rooms = foot && head ? ([foot, head] as const) : ([first] as const);
    return foot === head ? [] : [{ kind, element, rooms, leadsOutdoors: false, point: ends[0].point }];
  };
  return measured.map((ends, at) => [flights[at], ends instanceof Unknown ? ends : wayOf(flights[at], ends)]);
}

const walkedOn = (flight: Instance, { notWalkedOn }: ConnectionSettings): Instance[] =>
  carriersOf(flight).filter((carrier) => !isAnyOf(carrier, notWalkedOn));

function endsOf(flight: Instance, shapes: Shapes, building: Enclosure, settings: ConnectionSettings): Ends | Unknown {
  const solids = walkedOn(flight, settings).map((carrier) => shapes.solid(carrier));
  const flaw = solids.find((solid) => solid instanceof Unknown);
  if (flaw) return flaw;
  const ends = solids
    .flatMap((solid) => (solid instanceof Unknown ? [] : solid.pieces))
    .flatMap(({ mesh }) => mapTriangles(mesh, cornersOf).filter((corners) => isTread(corners, settings)))
    .flatMap((corners) => {
      const middle = between(between(corners[0], corners[1], 1 / 2), corners[2], 1 / 3);
      // A ramp ends at the edge of its surface.
      return corners.map((corner) => between(middle, corner, Math.min(0.9, Math.abs(corner[2] - middle[2]) * 100)));
    })
    .sort((a, b) => a[2] - b[2]);
  if (ends.length === 0) return new Unknown(phrase`it has no surface to walk on`);
  const endAt = (point: Vector): End => ({
    point,
    room: roomAt(along(point, UP, settings.leastPassageHeight / 2), building, settings.landingReach),
  });
  return [endAt(ends[0]), endAt(ends[ends.length - 1])];
}

function isTread(corners: Corners, { narrowestTread }: ConnectionSettings): boolean {
  const normal = areaVector(corners);
  const longest = Math.max(...corners.map((corner, at) => distance(corner, corners[(at + 1) % 3])));
  return normal[2] > 0.9 * norm(normal) && (2 * norm(normal)) / longest >= narrowestTread;
}

/** The room that holds a point, or else the nearest at its height: a stairwell often has no space. */
function roomAt(point: Vector, { spaces }: Enclosure, reach: number): Instance | undefined {
  return spaces
    .near(boxOfPoints([point]), reach)
    .filter(({ solid: { box } }) => box.minZ <= point[2] && point[2] <= box.maxZ)
    .map(({ product, solid }) => {
      const facets = solid.encloses(point) ? [] : solid.pieces.flatMap(({ mesh }) => mapTriangles(mesh, cornersOf));
      const gaps = facets.map((corners) => pointDistance(point, corners));
      return { product, gap: gaps.reduce((a, b) => Math.min(a, b), gaps.length > 0 ? Infinity : 0) };
    })
    .filter(({ gap }) => gap <= reach)
    .sort((a, b) => a.gap - b.gap)[0]?.product;
}
