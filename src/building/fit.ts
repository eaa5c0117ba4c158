import { Unknown } from '../../engine/index.js';
import { boxesMeet, grown } from '../geometry/math/box.js';
import { triangulated } from '../geometry/math/surface.js';
import type { Vector } from '../geometry/math/vector.js';
import { meshOf, type DraftMesh, type Mesh, type Triangle } from '../geometry/mesh/mesh.js';
import type { Body } from '../geometry/scene.js';
import { unlessBooleanFails, type Shapes } from '../geometry/shape.js';
import { shadowOnFace, type Band } from '../geometry/solid/cover.js';
import { facesOf, surfacesOf, type Face } from '../geometry/solid/faces.js';
import { carved, pieceOf, Solid, type Piece } from '../geometry/solid/solid.js';
import type { SpatialIndex } from '../geometry/spatial-index.js';
import { isAnyOf, type FabricSettings } from './settings.js';
import { prismOver } from './sight/crossings.js';

/** A room's `solid` ends at its floor and ceiling, even where it is drawn on into them. */
export interface Room extends Body {
  readonly drawn: Solid;
}

/** The upward share of the normal from which a face is a floor or ceiling: up to 70° steep. */
const LYING = 0.34;

/** Metres. A room that reaches less far into its ceiling only touches it. */
const GRAZING = 0.002;

export const isLying = ({ plane }: Pick<Face, 'plane'>): boolean => Math.abs(plane.z[2]) > LYING;

/** Cuts off what lies in and beyond the slabs and roofs that a room reaches into. `net` has their openings cut. */
export function fitted(body: Body, elements: SpatialIndex<Body>, net: Shapes, settings: FabricSettings): Room {
  const { product, solid: drawn } = body;
  const decks = elements.near(drawn.box, -GRAZING).filter((deck) => isAnyOf(deck.product, settings.decks));
  const solid = unlessBooleanFails(() => {
    if (!drawn.isClosed || decks.length === 0) return drawn;
    const tools = [1, -1].flatMap((way) => {
      const ends = drawn.faces.filter((face) => way * face.plane.z[2] > LYING);
      return decks
        .filter((deck) => liesAtEnd(deck, drawn, way) && ends.some((end) => cutsOff(deck, end, net, settings)))
        .flatMap((deck) => swept(deck.solid, drawn, way));
    });
    const pieces = drawn.pieces.flatMap((piece) => carved(piece, tools));
    const rest = tools.length > 0 && pieces.length > 0 ? new Solid(pieces) : drawn;
    // Where most of it would go, it is the slab that is out of place.
    return rest.volume > drawn.volume / 2 ? rest : drawn;
  });
  return { product, drawn, solid: solid instanceof Unknown ? drawn : solid };
}

/** Whether an element lies towards the top (1) or bottom (-1) of a room. A roof's eaves may hang down to its floor. */
function liesAtEnd({ solid: { box } }: Body, room: Solid, way: number): boolean {
  return way * (box.maxZ - (room.box.minZ + room.box.maxZ) / 2) > 0;
}

/** A gallery or landing is part of its room, and so is the well of a stair. */
function cutsOff(deck: Body, end: Face, net: Shapes, { tolerance, overreach }: FabricSettings): boolean {
  // A thin floor finish inside a room leaves that as it is.
  const band: Band = [-overreach, end.plane.z[2] < 0 ? -tolerance : -GRAZING];
  if (!boxesMeet(deck.solid.box, prismOver(end, band))) return false;
  const inside = shadowOnFace(end, deck.solid.pieces, band).withoutSlivers(2 * tolerance);
  if (inside.isEmpty) return false;
  const cut = net.solid(deck.product);
  const built = shadowOnFace({ ...end, region: inside }, (cut instanceof Unknown ? deck.solid : cut).pieces, band);
  const meetsEnd = !shadowOnFace({ ...end, region: inside }, deck.solid.pieces, [-tolerance, tolerance]).isEmpty;
  return built.area > (meetsEnd ? inside : end.region).area / 2;
}

/** All that lies from the near side of an element to beyond the top (1) or bottom (-1) of a room. */
function swept({ pieces, box }: Solid, room: Solid, way: number): Piece[] {
  const far = way > 0 ? Math.max(room.box.maxZ, box.maxZ) + 1 : Math.min(room.box.minZ, box.minZ) - 1;
  const column = { ...grown(room.box, 0.01), minZ: -Infinity, maxZ: Infinity };
  return facesOf(pieces.map(({ mesh }) => mesh))
    .filter((face) => -way * face.plane.z[2] > LYING && boxesMeet(face.box, column))
    .flatMap(surfacesOf)
    .map((surface) => pieceOf(prismOf(triangulated(surface), far)));
}

/** One solid for a whole face: a prism for each of its triangles can take the boolean minutes. */
function prismOf({ points, triangles }: DraftMesh, height: number): Mesh {
  const count = points.length;
  const edges = triangles.flatMap((corners) => corners.map((from, at) => [from, corners[(at + 1) % 3]]));
  const present = new Set(edges.map(([from, to]) => from * count + to));
  const sides = edges
    .filter(([from, to]) => !present.has(to * count + from))
    .flatMap(([from, to]): Triangle[] => [
      [to, from, from + count],
      [to, from + count, to + count],
    ]);
  return meshOf({
    points: [...points, ...points.map(([x, y]): Vector => [x, y, height])],
    triangles: [...triangles, ...triangles.map(([a, b, c]): Triangle => [a + count, c + count, b + count]), ...sides],
  });
}
