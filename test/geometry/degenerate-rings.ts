// Run by regions.test.ts under a time limit.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { loadBooleans } from '../../src/geometry/manifold.js';
import { polygonBoolean, areaOfPath } from '../../src/geometry/math/polygons.js';
import { Region, RESOLUTION } from '../../src/geometry/math/region.js';

await loadBooleans();

// A strip of 2.2 mm by 1.83 m, whose ends run to and fro along themselves.
const [low, high] = [-251400, -68400];
const toAndFro = [
  ...[-313762, -317156, -323570, -329983, -303360].map((x) => ({ x, y: low })),
  ...[-303360, -329983, -317156, -303580].map((x) => ({ x, y: high })),
  ...[-303580, -306974, -310368].map((x) => ({ x, y: low })),
];
assert.deepEqual(polygonBoolean('union', [toAndFro], []).map(areaOfPath), [220 * 183000]);

// Corners on a coarse lattice, some a step off it: repeated, collinear, spiked and self-crossing.
const coordinate = fc
  .tuple(fc.nat(3), fc.constantFrom(0, 0, 0, 1, -1, 220))
  .map(([cell, steps]) => cell + steps * RESOLUTION);
const rings = fc.array(fc.array(fc.tuple(coordinate, coordinate), { maxLength: 12 }), { maxLength: 3 });

fc.assert(
  fc.property(rings, rings, (some, others) => {
    const [a, b] = [Region.of(some), Region.of(others)];
    const same = (actual, expected) => assert.ok(Math.abs(actual - expected) < 1e-3, `${actual} is not ${expected}`);
    same(a.within(b).area + a.minus(b).area, a.area);
    same(Region.union([a, b]).area, a.area + b.minus(a).area);
    same(
      a.parts().reduce((sum, part) => sum + part.area, 0),
      a.area,
    );
    same(a.simplified(RESOLUTION).area, a.area);
    assert.ok(a.withoutSlivers(0.01).area < a.area + 1e-3);
  }),
  { numRuns: 2000, seed: 14 },
);
