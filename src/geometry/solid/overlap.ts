import { boxContains, boxDistance, boxesMeet, boxOfPoints, centreOf, grown, type Box } from '../math/box.js';
import { add, along, norm, scale, unit, type Vector } from '../math/vector.js';
import {
  areaOfTriangle,
  boxOfMesh,
  cornersOf,
  mapTriangles,
  pointIn,
  spanOfMesh,
  surfaceAreaOf,
  volumeOf,
  type Mesh,
} from '../mesh/mesh.js';
import { encloses, pointDistance, rayHits } from '../mesh/triangles.js';
import { difference, intersection, NUDGE, union } from './booleans.js';
import { mainDirections } from './oriented-box.js';
import { carved, pieceOf, Solid, type Piece } from './solid.js';

export interface Overlap {
  readonly solid: Solid;
  readonly volume: number;
  /** How far the solids reach into each other: the thickness of what they share, where that is thickest. */
  readonly depth: number;
}

const SAMPLED_TRIANGLES = 48;

/** What two closed solids share outside some cutouts, unless it is nowhere deeper than the tolerance. */
export function overlapOf(a: Solid, b: Solid, tolerance: number, cutouts: readonly Piece[] = []): Overlap | undefined {
  const shared = candidatePairs(a, b, tolerance)
    .flatMap(([first, second]) => intersection(first.mesh, second.mesh, middleOf(first.box, second.box)))
    .flatMap((mesh) => carved(pieceOf(mesh), cutouts).map((piece) => piece.mesh));
  if (shared.length === 0) return undefined;
  // Growing the parts again fuses those of neighbouring layers; they then stand out by what they fell short before.
  const [mesh] = shared.length > 1 ? union(shared, 2 * NUDGE) : shared;
  const shortfall = shared.length > 1 ? -NUDGE : NUDGE;
  const depth = mesh ? thicknessOf(mesh) + 2 * shortfall : 0;
  if (depth <= tolerance + NUDGE) return undefined;
  return { solid: new Solid([pieceOf(mesh)]), volume: volumeOf(mesh) + shortfall * surfaceAreaOf(mesh), depth };
}

/** The pairs of pieces that no face direction separates. This settles most neighbours without a boolean. */
export function candidatePairs(a: Solid, b: Solid, tolerance: number): [Piece, Piece][] {
  return a.pieces
    .filter((first) => boxesMeet(first.box, b.box, -tolerance))
    .flatMap((first) =>
      b.pieces
        .filter((second) => mayOverlap(first, second, tolerance))
        .map((second): [Piece, Piece] => [first, second]),
    );
}

function mayOverlap(a: Piece, b: Piece, tolerance: number): boolean {
  if (!boxesMeet(a.box, b.box, -tolerance)) return false;
  const origin = pointIn(a.mesh, 0);
  const separates = (direction: Vector): boolean => {
    // The boxes have settled the world's axes.
    if (Math.max(Math.abs(direction[0]), Math.abs(direction[1]), Math.abs(direction[2])) === 1) return false;
    const first = spanOfMesh(a.mesh, direction, origin);
    const second = spanOfMesh(b.mesh, direction, origin);
    return Math.min(first[1] - second[0], second[1] - first[0]) <= tolerance;
  };
  return !mainDirections(a.mesh).some(separates) && !mainDirections(b.mesh).some(separates);
}

function middleOf(a: Box, b: Box): Vector {
  return [
    (Math.max(a.minX, b.minX) + Math.min(a.maxX, b.maxX)) / 2,
    (Math.max(a.minY, b.minY) + Math.min(a.maxY, b.maxY)) / 2,
    (Math.max(a.minZ, b.minZ) + Math.min(a.maxZ, b.maxZ)) / 2,
  ];
}

/**
 * The diameter of the largest ball found inside a mesh. Unlike the size of a box round it, this stays small for
 * a thin skin that goes round a corner. Balls are tried at the centre, and halfway through from the largest triangles.
 */
function thicknessOf(mesh: Mesh): number {
  const triangles = mapTriangles(mesh, cornersOf)
    .map((corners, triangle) => {
      const normal = areaOfTriangle(mesh, triangle);
      return { corners, normal, area: norm(normal), box: boxOfPoints(corners) };
    })
    .sort((x, y) => y.area - x.area);
  // The largest triangles may all belong to a skin, so an even sample of the others is tried as well.
  const stride = Math.ceil(triangles.length / SAMPLED_TRIANGLES);
  const centres = triangles
    .filter((_, index) => index < SAMPLED_TRIANGLES / 2 || index % stride === 0)
    .flatMap(({ corners: [a, b, c], normal }) => {
      const inwards = scale(unit(normal), -1);
      const start = along(scale(add(add(a, b), c), 1 / 3), inwards, 1e-7);
      const [through] = rayHits(mesh, start, inwards);
      return through === undefined ? [] : [along(start, inwards, through / 2)];
    });
  const middle = centreOf(boxOfMesh(mesh));
  if (encloses(mesh, middle)) centres.unshift(middle);

  let radius = 0;
  for (const centre of centres) {
    let nearest = Infinity;
    const spot = boxOfPoints([centre]);
    for (const { corners, box } of triangles) {
      if (boxDistance(spot, box) >= nearest) continue;
      nearest = Math.min(nearest, pointDistance(centre, corners));
      if (nearest <= radius) break;
    }
    radius = Math.max(radius, nearest);
  }
  return 2 * radius;
}

/** Whether no part of `inner` that is thicker than the tolerance lies outside `outer`. Both must be closed. */
export function isEnclosedBy(inner: Solid, outer: Solid, tolerance: number): boolean {
  if (!boxContains(grown(outer.box, 2 * tolerance), inner.box)) return false;
  if (!candidatePairs(inner, outer, 0).length) return false;
  const tools = outer.pieces.map((piece) => piece.mesh);
  return inner.pieces.every(({ mesh }) => difference(mesh, tools).every((rest) => thicknessOf(rest) <= tolerance));
}
