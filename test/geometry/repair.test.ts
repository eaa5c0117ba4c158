import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { meshOf, volumeOf } from '../../src/geometry/mesh/mesh.js';
import { repaired } from '../../src/geometry/mesh/repair.js';
import { assertNear } from '../support/placed.js';

const points = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0.5, 0, 0],
];
const faces = [
  [0, 2, 1],
  [0, 1, 3],
  [0, 3, 2],
  [1, 2, 3],
];
const reversed = (face) => face.toReversed();

function assertTetrahedron(triangles, fillsHoles = false) {
  // As a tessellator gives them: no point is shared.
  const loose = {
    points: triangles.flat().map((index) => points[index]),
    triangles: triangles.map((_, at) => [3 * at, 3 * at + 1, 3 * at + 2]),
  };
  const { mesh, isClosed } = repaired(meshOf(loose), fillsHoles);
  assert.ok(isClosed);
  assertNear(volumeOf(mesh), 1 / 6, 1e-12);
}

test('welds loose triangles', () => assertTetrahedron(faces));
test('turns an inside-out mesh', () => assertTetrahedron(faces.map(reversed)));
test('turns a single inverted triangle', () => assertTetrahedron(faces.with(3, reversed(faces[3]))));
test('closes a T-junction', () => assertTetrahedron([faces[0], [0, 4, 3], [4, 1, 3], faces[2], faces[3]]));

test('fills a hole only on request', () => {
  assertTetrahedron(faces.slice(1), true);
  assert.not(repaired(meshOf({ points, triangles: faces.slice(1) }), false).isClosed);
});

test.run();
