import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { escapes, isOpenAt } from '../../src/building/outdoors.js';
import { indexOfSolids } from '../../src/geometry/spatial-index.js';
import { unit } from '../../src/geometry/math/vector.js';
import { meshOf } from '../../src/geometry/mesh/mesh.js';
import { rayHits } from '../../src/geometry/mesh/triangles.js';
import type { Body } from '../../src/geometry/scene.js';
import { pieceOf, Solid } from '../../src/geometry/solid/solid.js';

const sheet = (points) => pieceOf(meshOf({ points, triangles: [[0, 1, 2]] }), false);
const obstaclesOf = (pieces) => ({
  elements: indexOfSolids([{ product: {}, solid: new Solid(pieces) } as Body]),
  spaces: indexOfSolids([]),
  inserts: indexOfSolids([]),
});

test('a ray escapes exactly where it hits no triangle', () => {
  const within = (limit) => fc.tuple(...[0, 1, 2].map(() => fc.integer({ min: -limit, max: limit })));
  const sheets = fc.array(fc.tuple(within(40), within(40), within(40)).map(sheet), { minLength: 1, maxLength: 30 });
  const directions = within(2).filter((step) => step.some(Boolean));
  const property = fc.property(sheets, within(40), directions, (pieces, [x, y, z], [a, b, c]) => {
    const direction = unit([a, b, c]);
    const isHit = pieces.some(({ mesh }) => rayHits(mesh, [x + 0.1, y + 0.2, z + 0.3], direction).length > 0);
    return escapes([x + 0.1, y + 0.2, z + 0.3], direction, obstaclesOf(pieces), 300) === !isHit;
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a point before a long wall is open on half of its sides', () => {
  const wall = sheet([
    [-200, 1, -5],
    [200, 1, -5],
    [0, 1, 50],
  ]);
  assert.equal(
    [0, 0.5, 0.51, 1].map((share) => isOpenAt([0, 0, 0], share, obstaclesOf([wall]), 300)),
    [true, true, false, false],
  );
});

test.run();
