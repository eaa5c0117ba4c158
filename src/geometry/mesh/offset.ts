import { along, dot, norm, scale, unit, type Vector } from '../math/vector.js';
import { areaOfTriangle, meshOf, pointsOf, triangleCountOf, triangleIn, type Mesh } from './mesh.js';

/** The normal of a smaller triangle is mostly rounding. */
const LEAST_AREA = 1e-9;
/** At a spike, the faces would meet very far out. */
const LONGEST_SHIFT = 4;

/** Moves every face outwards by a tiny distance; a negative one shrinks the mesh. */
export function offset(mesh: Mesh, distance: number): Mesh {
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
