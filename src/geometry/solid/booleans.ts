import type { Manifold, ManifoldToplevel } from 'manifold-3d';
import { phrase, ReasonError } from '../../../engine/index.js';
import { cached } from '../../ifc/view/cache.js';
import { manifold } from '../manifold.js';
import { boxOfPoints, centreOf } from '../math/box.js';
import { IDENTITY } from '../math/transform.js';
import { along, dot, norm, scale, subtract, unit, type Vector } from '../math/vector.js';
import { Hull } from '../mesh/apart.js';
import {
  areaOfTriangle,
  boxOfMesh,
  meshFromVertices,
  meshOf,
  pointsOf,
  transformed,
  triangleCountOf,
  triangleIn,
  type Mesh,
} from '../mesh/mesh.js';

/**
 * Faces that are flush in the file differ by rounding once meshed, and a boolean would leave a skin between them.
 * So operands are grown or shrunk by this much first: more than the rounding, far less than anything built.
 */
export const NUDGE = 1e-5;

export class BooleanFailure extends ReasonError {}

interface Workspace {
  /** A closed mesh as a solid, grown by `nudge`. */
  solid(mesh: Mesh, nudge?: number): Manifold;
  keep(manifold: Manifold): Manifold;
  readonly Manifold: ManifoldToplevel['Manifold'];
}

/** manifold-3d takes single precision and manual memory management, so each job works about its own origin and frees all. */
function work(origin: Vector, job: (workspace: Workspace) => Manifold): Mesh[] {
  const { Manifold, Mesh: ManifoldMesh } = manifold();
  const owned: Manifold[] = [];
  const keep = (made: Manifold): Manifold => owned[owned.push(made) - 1];
  const solid = (mesh: Mesh, nudge = 0): Manifold => {
    const { positions, indices } = nudge === 0 ? mesh : offset(mesh, nudge);
    const vertProperties = new Float32Array(positions.length);
    for (let at = 0; at < positions.length; at++) vertProperties[at] = positions[at] - origin[at % 3];
    try {
      return keep(new Manifold(new ManifoldMesh({ numProp: 3, vertProperties, triVerts: indices })));
    } catch (error) {
      throw new BooleanFailure(phrase`its mesh is not a proper solid (${(error as Error).message.toLowerCase()})`);
    }
  };
  try {
    const result = keep(job({ solid, keep, Manifold }));
    if (result.isEmpty()) return [];
    const { vertProperties, triVerts, numProp } = result.getMesh();
    return [transformed(meshFromVertices(vertProperties, triVerts, numProp), { ...IDENTITY, origin })];
  } finally {
    for (const made of owned) made.delete();
  }
}

const centreOfMesh = (mesh: Mesh): Vector => centreOf(boxOfMesh(mesh));

// Each of these returns one mesh, or none where nothing is left.

export function difference(mesh: Mesh, tools: readonly Mesh[]): Mesh[] {
  return work(centreOfMesh(mesh), ({ solid, Manifold }) =>
    Manifold.difference([solid(mesh), ...tools.map((tool) => solid(tool, 2 * NUDGE))]),
  );
}

/** Joins meshes, those that only touch included. */
export function union(meshes: readonly Mesh[], nudge = NUDGE): Mesh[] {
  return work(centreOfMesh(meshes[0]), ({ solid, Manifold }) =>
    Manifold.union(meshes.map((mesh) => solid(mesh, nudge))),
  );
}

const shrunk = cached((mesh: Mesh) => new Hull(offset(mesh, -NUDGE)));

/** What two meshes share, each of its faces `NUDGE` short. Meshes that only touch share nothing. */
export function intersection(a: Mesh, b: Mesh, near: Vector): Mesh[] {
  const [first, second] = [shrunk(a), shrunk(b)];
  // Most neighbours only touch, and showing that takes far less than handing them to manifold-3d.
  if (first.isApartFrom(second)) return [];
  return work(near, ({ solid }) => solid(first.mesh).intersect(solid(second.mesh)));
}

export function convexHull(points: readonly Vector[]): Mesh[] {
  const origin = centreOf(boxOfPoints(points));
  return work(origin, ({ Manifold }) => Manifold.hull(points.map((point) => [...subtract(point, origin)])));
}

/** The normal of a smaller triangle is mostly rounding. */
const LEAST_AREA = 1e-9;
/** At a spike, the faces would meet very far out. */
const LONGEST_SHIFT = 4;

/** Moves every face outwards by a tiny distance; a negative one shrinks the mesh. */
function offset(mesh: Mesh, distance: number): Mesh {
  const points = pointsOf(mesh);
  const normals = points.map((): Vector[] => []);
  for (let triangle = 0; triangle < triangleCountOf(mesh); triangle++) {
    const area = areaOfTriangle(mesh, triangle);
    if (norm(area) < LEAST_AREA) continue;
    const normal = unit(area);
    for (const index of triangleIn(mesh, triangle)) {
      if (!normals[index].some((known) => dot(known, normal) > 0.999)) normals[index].push(normal);
    }
  }
  const moved = points.map((point, index) => along(point, shiftFor(normals[index]), distance));
  return { ...meshOf({ points: moved, triangles: [] }), indices: mesh.indices };
}

/** The shift that moves each of the faces at a point by 1, found by projecting onto them in turn. */
function shiftFor(normals: readonly Vector[]): Vector {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let round = 0; round < 3; round++) {
    for (const normal of normals) {
      const steps = 1 - (x * normal[0] + y * normal[1] + z * normal[2]);
      x += normal[0] * steps;
      y += normal[1] * steps;
      z += normal[2] * steps;
    }
  }
  const shift: Vector = [x, y, z];
  return norm(shift) > LONGEST_SHIFT ? scale(unit(shift), LONGEST_SHIFT) : shift;
}
