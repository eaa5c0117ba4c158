import { boxOfPoints, type Box } from '../math/box.js';
import { flatMapped } from '../math/lists.js';
import { Region } from '../math/region.js';
import { roundedPoint, triangulated, type Surface } from '../math/surface.js';
import { apply, frameFrom, toLocal, type Frame } from '../math/transform.js';
import { areaVector, between, dot, norm, positionAlong, type Vector } from '../math/vector.js';
import { cornersOf, mapTriangles, type Corners, type Mesh } from '../mesh/mesh.js';

/** Points this near a plane lie in it. */
const FLATNESS = 2e-4;
/** Smaller triangles are rounding. */
const LEAST_AREA = 1e-8;

/** A flat patch in space: a region in the X and Y of a plane whose Z points outwards. */
export interface Face {
  readonly plane: Frame;
  readonly region: Region;
  readonly box: Box;
}

export function faceIn(plane: Frame, region: Region): Face {
  return { plane, region, box: boxOfPoints(region.corners.map((corner) => apply(plane, corner))) };
}

/** A region of one plane as seen in another that faces the same way or the opposite way. */
export function regionSeenIn(target: Frame, plane: Frame, region: Region): Region {
  return Region.of(region.rings.map((ring) => ring.map(([x, y]) => toLocal(target, apply(plane, [x, y, 0])))));
}

export function areaOfFaces(faces: readonly Face[]): number {
  return faces.reduce((sum, face) => sum + face.region.area, 0);
}

/** Merges the triangles that lie in one plane. The largest face comes first. */
export function facesOf(meshes: readonly Mesh[]): Face[] {
  const triangles = flatMapped(meshes, (mesh) => mapTriangles(mesh, cornersOf))
    .map((corners) => {
      const normal = areaVector(corners);
      return { corners, normal, area: norm(normal) };
    })
    .filter(({ area }) => area > LEAST_AREA)
    .sort((a, b) => b.area - a.area);
  const groups: { plane: Frame; members: Corners[] }[] = [];
  for (const { corners, normal, area } of triangles) {
    const group = groups.find(
      ({ plane }) =>
        dot(plane.z, normal) > 0.9 * area &&
        corners.every((corner) => Math.abs(positionAlong(corner, plane.z, plane.origin)) < FLATNESS),
    );
    if (group) group.members.push(corners);
    else groups.push({ plane: frameFrom(corners[0], normal), members: [corners] });
  }
  return groups
    .map(({ plane, members }) =>
      faceIn(plane, Region.of(members.map((corners) => corners.map((corner) => toLocal(plane, corner))))),
    )
    .filter((face) => !face.region.isEmpty)
    .sort((a, b) => b.region.area - a.region.area);
}

/** The polygons of a face in world coordinates, as findings carry them. */
export function surfacesOf({ plane, region }: Face): Surface[] {
  return region
    .simplified(FLATNESS)
    .parts()
    .map((part) => surfaceOf(plane, part));
}

function surfaceOf(plane: Frame, connected: Region): Surface {
  const [outer, ...inner] = connected.rings.map((ring) => ring.map(([x, y]) => roundedPoint(apply(plane, [x, y, 0]))));
  return { outer, inner };
}

/** A point well inside a face that is not empty, whatever its outline. */
export function innerPointOf({ plane, region }: Face): Vector {
  const largest = region.parts().reduce((a, b) => (b.area > a.area ? b : a));
  const { points, triangles } = triangulated(surfaceOf(plane, largest));
  const candidates = triangles.map((triangle) => triangle.map((corner) => points[corner]));
  const [a, b, c] = candidates.reduce(
    (x, y) => (norm(areaVector(y)) > norm(areaVector(x)) ? y : x),
    [points[0], points[0], points[0]],
  );
  return between(between(a, b, 1 / 2), c, 1 / 3);
}
