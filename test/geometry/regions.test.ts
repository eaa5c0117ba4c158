import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadBooleans } from '../../src/geometry/manifold.js';
import { Region, type Ring } from '../../src/geometry/math/region.js';
import { runNode } from '../support/process.js';

test.before(loadBooleans);

const diamond = (x: number, radius: number): Ring => [
  [x + radius, 0],
  [x, radius],
  [x - radius, 0],
  [x, -radius],
];
const near = (actual: number, expected: number) =>
  assert.ok(Math.abs(actual - expected) < 1e-4, `${actual} is not ${expected}`);

test('slanted outlines have the areas that arithmetic gives, far from the origin too', () => {
  for (const x of [0, 5e6]) {
    const [one, other] = [Region.of([diamond(x, 2)]), Region.of([diamond(x + 2, 2)])];
    near(one.within(other).area, 2);
    near(one.minus(other).area, 6);
    near(Region.union([one, other]).area, 14);
    near(one.grown(0.5).area, (Math.sqrt(8) + 1) ** 2);
  }
});

test('an island in a hole is a part of its own', () => {
  const ring = Region.polygon(diamond(0, 4), [diamond(0, 3)]);
  const parts = Region.union([ring, Region.of([diamond(0, 1)])]).parts();
  assert.equal(parts.map((part) => [part.area, part.rings.length]).sort(), [
    [14, 2],
    [2, 1],
  ]);
});

// A loop inside a library cannot be interrupted, so these rings get a process of their own.
test('degenerate rings end, and their areas add up', () => {
  const { status, stderr } = runNode(['--import', 'tsx', 'test/geometry/degenerate-rings.ts'], { timeout: 300_000 });
  assert.is(status, 0, stderr);
});

test.run();
