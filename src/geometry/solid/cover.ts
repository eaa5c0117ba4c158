import { boxesMeet, type Box } from '../math/box.js';
import { atHeight, clippedToBand } from '../math/clip.js';
import { flatMapped } from '../math/lists.js';
import { Region, RESOLUTION, type Ring } from '../math/region.js';
import { toLocal, type Frame } from '../math/transform.js';
import { dot, type Vector } from '../math/vector.js';
import { areaOfTriangle, heightsOf, pointIn, type Mesh, type Triangle } from '../mesh/mesh.js';
import { loopsOf, rimOf } from '../mesh/rim.js';
import { faceIn, type Face } from './faces.js';
import { extentOfPiece, type Piece, type Solid } from './solid.js';

/** A range of heights above a plane. */
export type Band = readonly [low: number, high: number];

/** The part of a plane above which a piece has material or surface, somewhere within a band. */
export function shadowOf(piece: Piece, plane: Frame, band: Band): Region {
  return Region.of(shadowRings(piece, plane, band));
}

/** The same for several pieces, and only on a face. One polygon operation serves them all. */
export function shadowOnFace(face: Face, pieces: readonly Piece[], band: Band): Region {
  return face.region.withinRings(ringsOver(face.region, face.plane, shadersOf(face, pieces, band), band));
}

/** The rest of the face. A few large pieces mostly cover it, so they go first, and the details may not be needed. */
export function outsideShadow(face: Face, pieces: readonly Piece[], band: Band): Region {
  const shaders = shadersOf(face, pieces, band).sort((a, b) => b.share - a.share);
  let rest = face.region;
  for (let start = 0, end = 1; start < shaders.length && !rest.isEmpty; start = end, end *= 4)
    rest = rest.minusRings(ringsOver(rest, face.plane, shaders.slice(start, end), band));
  return rest;
}

/** A piece that reaches into a band over a face. */
interface Shader {
  readonly piece: Piece;
  /** In the coordinates of the face. */
  readonly extent: Box;
  /** The area that this has in common with the bounds of the face. */
  readonly share: number;
}

function shadersOf({ plane, box, region }: Face, pieces: readonly Piece[], band: Band): Shader[] {
  const reach = Math.max(-band[0], band[1]);
  const shaders: Shader[] = [];
  for (const piece of pieces) {
    if (!boxesMeet(piece.box, box, reach)) continue;
    const extent = extentOfPiece(piece, plane);
    const share = commonArea(extent, region.bounds);
    if (share > 0 && extent.maxZ >= band[0] && extent.minZ <= band[1]) shaders.push({ piece, extent, share });
  }
  return shaders;
}

/** In X and Y. Most neighbours of a face end flush with its edge, to within the grid of a region, and have none. */
function commonArea(a: Box, b: Box): number {
  if (Math.min(a.maxX - b.minX, b.maxX - a.minX, a.maxY - b.minY, b.maxY - a.minY) <= RESOLUTION) return 0;
  return (Math.min(a.maxX, b.maxX) - Math.max(a.minX, b.minX)) * (Math.min(a.maxY, b.maxY) - Math.max(a.minY, b.minY));
}

function ringsOver(region: Region, plane: Frame, shaders: readonly Shader[], band: Band): Ring[] {
  const over = shaders.filter(({ extent }) => commonArea(extent, region.bounds) > 0);
  return region.ringsNear(flatMapped(over, ({ piece }) => shadowRings(piece, plane, band)));
}

function shadowRings({ mesh, isClosed }: Piece, plane: Frame, band: Band): Ring[] {
  const { indices } = mesh;
  const { 0: low, 1: high } = band;
  const inPlane = (loop: readonly number[]): Vector[] => loop.map((index) => toLocal(plane, pointIn(mesh, index)));
  // Few of a large piece's points are in the band, so only their heights are worked out for all.
  const heights = heightsOf(mesh, plane.z, plane.origin);
  // Material in the band either reaches its top, or ends below that at a face that looks up.
  const rings: Ring[] =
    isClosed && heights.some((height) => height > high) ? sectionRings(mesh, plane, heights, high) : [];
  const whole: Triangle[] = [];
  for (let at = 0; at < indices.length; at += 3) {
    const i = indices[at];
    const j = indices[at + 1];
    const k = indices[at + 2];
    const lowest = Math.min(heights[i], heights[j], heights[k]);
    const highest = Math.max(heights[i], heights[j], heights[k]);
    if (highest < low || lowest > high) continue;
    const upwardArea = 2 * dot(areaOfTriangle(mesh, at / 3), plane.z);
    if (Math.abs(upwardArea) < 1e-9 || (isClosed && upwardArea < 0)) continue;
    const upward: Triangle = upwardArea > 0 ? [i, j, k] : [i, k, j];
    if (lowest >= low && highest <= high) whole.push(upward);
    else rings.push(clippedToBand(inPlane(upward), low, high));
  }
  // Without the edges between the triangles, most outlines run along the axes.
  if (whole.length > 0) for (const loop of rimOf(whole, heights.length)) rings.push(inPlane(loop));
  return rings;
}

/** The part of a face that a solid comes within `reach` of, in front of it or through it. */
export function coverOf(face: Face, solid: Solid, reach: number): Region {
  return shadowOnFace(face, solid.pieces, [-reach, reach]);
}

/**
 * The parts of one solid's surface that lie against or inside another. A face that merely ends at the other solid
 * is near it along a strip as wide as the tolerance, which is no contact.
 */
export function contactFaces(solid: Solid, other: Solid, tolerance: number): Face[] {
  return solid.faces.flatMap((face) => {
    if (!boxesMeet(face.box, other.box, tolerance)) return [];
    const region = coverOf(face, other, tolerance).withoutSlivers(tolerance);
    return region.isEmpty ? [] : faceIn(face.plane, region);
  });
}

/** The outline that a solid shows when seen along a plane's normal. */
export function silhouetteOf(solid: Solid, plane: Frame): Region {
  return Region.union(solid.pieces.map((piece) => shadowOf(piece, plane, [-Infinity, Infinity])));
}

/** Where a closed mesh crosses a height: outlines anticlockwise, holes clockwise. */
function sectionRings(mesh: Mesh, plane: Frame, heights: readonly number[], height: number): Ring[] {
  const keyOf = (a: number, b: number): number => Math.min(a, b) * heights.length + Math.max(a, b);
  const segments: [number, number][] = [];
  const { indices } = mesh;
  for (let at = 0; at < indices.length; at += 3) {
    const isAbove = heights[indices[at]] > height;
    if (isAbove === heights[indices[at + 1]] > height && isAbove === heights[indices[at + 2]] > height) continue;
    let down = -1;
    let up = -1;
    for (let corner = 0; corner < 3; corner++) {
      const from = indices[at + corner];
      const to = indices[at + ((corner + 1) % 3)];
      if (heights[from] > height && heights[to] <= height) down = keyOf(from, to);
      if (heights[from] <= height && heights[to] > height) up = keyOf(from, to);
    }
    segments.push([down, up]);
  }
  return loopsOf(segments).map((loop) =>
    loop.map((key) =>
      atHeight(
        toLocal(plane, pointIn(mesh, Math.floor(key / heights.length))),
        toLocal(plane, pointIn(mesh, key % heights.length)),
        height,
      ),
    ),
  );
}
