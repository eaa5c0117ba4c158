import { boxOfPoints, type Box } from '../../geometry/math/box.js';
import { flattened } from '../../geometry/math/lists.js';
import { apply } from '../../geometry/math/transform.js';
import { norm, positionAlong, scale, type Vector } from '../../geometry/math/vector.js';
import {
  areaOfTriangle,
  pointsOf,
  triangleCountOf,
  triangleIn,
  type DraftMesh,
  type Triangle,
} from '../../geometry/mesh/mesh.js';
import { rimOf } from '../../geometry/mesh/rim.js';
import type { Face } from '../../geometry/solid/faces.js';
import type { Piece } from '../../geometry/solid/solid.js';
import { cached } from '../../ifc/view/cache.js';

/** A flat patch as rings in world coordinates. Unlike a Face, it takes no polygon operation to make. */
export interface Sheet {
  readonly normal: Vector;
  /** Outlines anticlockwise about the normal, holes clockwise. */
  readonly rings: readonly (readonly Vector[])[];
  readonly box: Box;
}

export const sheetOf = cached(({ plane, region, box }: Face): Sheet => ({
  normal: plane.z,
  rings: region.rings.map((ring) => ring.map(([x, y]) => apply(plane, [x, y, 0]))),
  box,
}));

const step = (value: number): number => Math.round(value * 997);

/** Triangles in one plane. Few of a piece's sheets are ever looked at, so their rims are traced only then. */
class JoinedTriangles implements Sheet {
  readonly box: Box;
  #rings?: Vector[][];

  constructor(
    readonly normal: Vector,
    private readonly mesh: DraftMesh,
  ) {
    this.box = boxOfPoints(flattened(mesh.triangles).map((index) => mesh.points[index]));
  }

  get rings(): Vector[][] {
    const { points, triangles } = this.mesh;
    return (this.#rings ??= rimOf(triangles, points.length).map((loop) => loop.map((index) => points[index])));
  }
}

/** Triangles are joined where their planes round alike. A face that rounding parts in two is still all there. */
export const sheetsOf = cached(({ mesh }: Piece): Sheet[] => {
  const points = pointsOf(mesh);
  const groups: { normal: Vector; triangles: Triangle[] }[] = [];
  const byPlane = new Map<number, Map<number, Triangle[]>>();
  for (let number = 0; number < triangleCountOf(mesh); number++) {
    const triangle = triangleIn(mesh, number);
    const vector = areaOfTriangle(mesh, number);
    const area = norm(vector);
    if (area < 1e-10) continue;
    const normal = scale(vector, 1 / area);
    const direction = (step(normal[0]) * 2000 + step(normal[1])) * 2000 + step(normal[2]);
    const offset = step(positionAlong(points[triangle[0]], normal, points[0]));
    let parallel = byPlane.get(direction);
    if (!parallel) byPlane.set(direction, (parallel = new Map()));
    let triangles = parallel.get(offset);
    if (!triangles) {
      parallel.set(offset, (triangles = []));
      groups.push({ normal, triangles });
    }
    triangles.push(triangle);
  }
  return groups.map(({ normal, triangles }) => new JoinedTriangles(normal, { points, triangles }));
});
