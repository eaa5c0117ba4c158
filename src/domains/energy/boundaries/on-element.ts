import {
  flawOfFrame,
  frameOutline,
  isAnyOf,
  isRectangle,
  outlineOf,
  outside,
  withoutStrips,
} from '../../../public/building.js';
import { Missing, openingsOf, phrase, Unknown, type Instance } from '../../../public/core.js';
import {
  boxesMeet,
  faceIn,
  outsideShadow,
  Region,
  shapesOf,
  surfaceOfBoundary,
  withWholes,
  type Face,
  type Frame,
  type Point2,
  type Shapes,
  type Vector,
} from '../../../public/geometry.js';
import type { Seat } from './seats.js';
import {
  elementOf,
  isLoadedOnDemand,
  ofRelated,
  openingFilledBy,
  spaceOf,
  type PlacedPatch,
  type Survey,
} from './survey.js';

/** The shapes of the doors and windows whose boundaries reach beyond their openings. `partsOffElement` needs no others. */
export async function shapesOfFillings(survey: Survey): Promise<Shapes> {
  const needed = survey.boundaries.flatMap((boundary) => {
    const element = elementOf(boundary);
    if (!element || !isLoadedOnDemand(element, survey.settings)) return [];
    return facesOf(boundary, survey).every((face) => besideOpening(face, element, survey).isEmpty) ? [] : element;
  });
  return shapesOf(needed, 'gross', survey.settings);
}

/**
 * The parts of a boundary that neither lie on or in its element, nor have it among the layers behind them.
 * What overhangs the space is left out, since centre-line boundaries end in the neighbouring walls.
 */
export function partsOffElement(boundary: Instance, fillings: Shapes, survey: Survey): Face[] | Unknown {
  const [whole, element] = [surfaceOfBoundary(boundary), elementOf(boundary)];
  if (whole instanceof Unknown) return whole;
  if (!element) return new Missing(phrase`it names no element`);
  const { tolerance, narrowest } = survey.settings;
  const space = spaceOf(boundary);
  const shapes = isLoadedOnDemand(element, survey.settings) ? fillings : survey.shapes;
  const patches = survey.patchesOf(boundary);
  const layered = patches instanceof Unknown ? [] : patches.filter((patch) => isAmongLayers(patch, element, tolerance));
  if (!(patches instanceof Unknown) && patches.length > 0 && layered.length === patches.length) return [];

  const faulty = facesOf(boundary, survey).flatMap((face) => {
    let rest = beside(face, element, shapes, survey);
    if (rest.isEmpty) return [];
    rest = outside(
      rest,
      layered.map(({ plane, region }) => outlineOf(faceIn(plane, region), face.plane)),
    );
    // On a centre line, the boundary runs on into the wall that its element butts against.
    if (space && !rest.isEmpty)
      rest = rest.minus(
        widened(faceIn(face.plane, face.region.minus(rest)), survey.overhangIn(space), tolerance).region,
      );
    rest = withoutStrips(rest, narrowest);
    return rest.isEmpty ? [] : faceIn(face.plane, rest);
  });
  if (faulty.length === 0) return faulty;
  const flaw = isFramed(element, survey) ? flawOfFrame(element, shapes) : shapes.solid(element);
  return flaw instanceof Unknown ? ofRelated('element', flaw) : faulty;
}

/** The parts of a boundary that lie on its space, or else all of it. */
function facesOf(boundary: Instance, survey: Survey): readonly Face[] {
  const [seats, whole] = [survey.seatsOf(boundary), surfaceOfBoundary(boundary)];
  if (!(seats instanceof Unknown) && seats.length > 0) return seats.map((seat) => seat.face);
  return whole instanceof Unknown ? [] : whole;
}

function isFramed(element: Instance, { settings, isFilling }: Survey): boolean {
  return isFilling(element) || isAnyOf(element, ['IfcOpeningElement', ...settings.framed]);
}

/** The part of a face that is neither on or in an element, nor before an opening that it has or fills. */
function beside(face: Face, element: Instance, shapes: Shapes, survey: Survey): Region {
  const { plane, box } = face;
  const { settings, surroundings } = survey;
  const { tolerance, standoff } = settings;
  if (isFramed(element, survey)) {
    const rest = besideOpening(face, element, survey);
    return rest.isEmpty ? rest : besideFrames([element], shapes, plane, rest, survey);
  }
  const solid = shapes.solid(element);
  if (solid instanceof Unknown) return face.region;
  const rest = outsideShadow(face, solid.pieces, [-tolerance, tolerance]);
  if (rest.isEmpty) return rest;
  // Some exporters cut the holes into a wall's body and write no openings.
  const inHoles = surroundings.inserts
    .near(box, standoff)
    .filter((body) => surroundings.loose.includes(body) && boxesMeet(body.solid.box, solid.box))
    .map((body) => body.product);
  return besideFrames([...withWholes(element).flatMap(openingsOf), ...inHoles], survey.shapes, plane, rest, survey);
}

function besideOpening({ plane, region }: Face, filling: Instance, survey: Survey): Region {
  const opening = openingFilledBy(filling);
  return besideFrames(opening ? [opening] : [], survey.shapes, plane, region, survey);
}

function besideFrames(
  products: readonly Instance[],
  shapes: Shapes,
  plane: Frame,
  region: Region,
  { settings }: Survey,
): Region {
  const outlines = products.map((product) => frameOutline(product, shapes, plane, settings.standoff));
  return withoutStrips(outside(region, outlines), settings.narrowest);
}

/** Whether the boundary lies within a construction that the element is a layer of. */
function isAmongLayers({ through, standoff, distance }: PlacedPatch, element: Instance, tolerance: number): boolean {
  return standoff <= distance + tolerance && through.some((layer) => withWholes(layer).includes(element));
}

/**
 * Boundaries on the centre lines of walls meet beyond the corners of their space. So each may overhang its face, or
 * stop short at an inner corner, by as much as the space's boundaries stand off in that direction.
 */
export interface Overhang {
  readonly sideways: number;
  readonly upright: number;
}

export function overhangOf(seats: readonly Seat[]): Overhang {
  const most = (share: (normal: Vector) => number): number =>
    seats.reduce((found, { face, standoff }) => Math.max(found, standoff * share(face.plane.z)), 0);
  return { sideways: most(([x, y]) => Math.hypot(x, y)), upright: most(([, , z]) => Math.abs(z)) };
}

/** A face made larger by an overhang and a margin, which must be above zero. */
export function widened({ plane, region }: Face, { sideways, upright }: Overhang, margin: number): Face {
  const [wide, high] = [plane.x, plane.y].map(
    ([x, y, z]) => margin + sideways * Math.hypot(x, y) + upright * Math.abs(z),
  );
  if (isRectangle(region)) {
    const { minX, minY, maxX, maxY } = region.bounds;
    const [left, right, bottom, top] = [minX - wide, maxX + wide, minY - high, maxY + high];
    return faceIn(
      plane,
      Region.of([
        [
          [left, bottom],
          [right, bottom],
          [right, top],
          [left, top],
        ],
      ]),
    );
  }
  if (Math.abs(wide - high) < 1e-3) return faceIn(plane, region.grown(wide));
  return faceIn(plane, stretched(stretched(region, wide / high).grown(wide), high / wide));
}

function stretched(region: Region, factor: number): Region {
  return Region.of(region.rings.map((ring) => ring.map(([x, y]): Point2 => [x, y * factor])));
}
