import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadBooleans } from '../../src/geometry/manifold.js';
import { areaOfPath, polygonBoolean, type Path } from '../../src/geometry/math/polygons.js';
import { rectilinearBoolean } from '../../src/geometry/math/rectilinear.js';
import { Region, type Ring } from '../../src/geometry/math/region.js';
import type { Vector } from '../../src/geometry/math/vector.js';
import { Hull } from '../../src/geometry/mesh/apart.js';
import { joined, meshOf, type Mesh, type Triangle } from '../../src/geometry/mesh/mesh.js';
import { rimOf } from '../../src/geometry/mesh/rim.js';

const pathOf = (...values: number[]) => values.flatMap((x, at) => (at % 2 ? [] : { x, y: values[at + 1] }));
const rectangle = (x: number, y: number, w: number, h: number) => pathOf(x, y, x + w, y, x + w, y + h, x, y + h);
const ring = (path: Path): Ring => path.map(({ x, y }) => [x, y]);
const WINDOW = { minX: 0, minY: 0, maxX: 12, maxY: 12 };

const rectangles = (least: number, most: number) => {
  const [place, size] = [fc.integer({ min: least, max: most }), fc.integer({ min: 1, max: 6 })];
  const one = fc
    .tuple(place, place, size, size, fc.boolean())
    .map(([x, y, w, h, isHole]) => (isHole ? rectangle(x, y, w, h).reverse() : rectangle(x, y, w, h)));
  return fc.array(one, { minLength: 1, maxLength: 8 });
};

test.before(loadBooleans);

test('operations along the axes give what the general sweep gives', () => {
  const area = (paths) => paths.reduce((sum, path) => sum + areaOfPath(path), 0);
  fc.assert(
    fc.property(rectangles(0, 6), rectangles(-4, 12), (subject, clip) => {
      for (const operation of ['union', 'intersection', 'difference'] as const) {
        const ours = rectilinearBoolean(operation, subject, operation === 'union' ? [] : clip, WINDOW)!;
        const theirs = polygonBoolean(operation, subject, clip);
        assert.is(area(ours), area(theirs));
        if (ours.length > 0) assert.is(area(polygonBoolean('difference', ours, theirs)), 0);
      }
    }),
    { numRuns: 1000, seed: 1 },
  );
});

test('a diagonal between two triangles is no obstacle, but a slanted side is', () => {
  const halves = [pathOf(0, 0, 4, 0, 4, 4), pathOf(0, 0, 4, 4, 0, 4)];
  assert.equal(rectilinearBoolean('union', halves, [], WINDOW), [pathOf(4, 4, 0, 4, 0, 0, 4, 0)]);
  assert.is(rectilinearBoolean('union', [halves[0]], [], WINDOW), undefined);
});

test('slivers along the axes go as they do by shrinking and growing', () => {
  fc.assert(
    fc.property(rectangles(0, 6), fc.constantFrom(0.5, 1.5, 2.5), (paths, width) => {
      const region = Region.of(paths.map(ring));
      const opened = region.grown(-width / 2).grown(width / 2);
      assert.ok(Math.abs(region.withoutSlivers(width).area - opened.within(region).area) < 1e-3);
    }),
    { numRuns: 200, seed: 1 },
  );
});

test('the rim of some triangles keeps the area of one that is there twice', () => {
  const square: Triangle[] = [
    [0, 1, 2],
    [0, 2, 3],
  ];
  const sorted = (loops: (readonly number[])[]) => loops.map((loop) => loop.toSorted().join('')).sort();
  assert.equal(sorted(rimOf([...square, [0, 3, 4]], 8)), ['01234']);
  assert.equal(sorted(rimOf([...square, [5, 6, 7], [5, 6, 7]], 8)), ['0123', '567', '567']);
});

test('squares that meet at a corner are separate parts', () => {
  for (const other of [rectangle(2, 2, 1, 1), rectangle(0, 2, 1, 1)])
    assert.is(Region.of([ring(rectangle(1, 1, 1, 1)), ring(other)]).parts().length, 2);
});

test('holes beside a cut stay as they are', () => {
  const holes = [1, 4, 7].map((x) => ring(rectangle(x, 1, 1, 1)));
  const slab = Region.polygon(ring(rectangle(0, 0, 10, 3)), holes);
  const cut = [ring(rectangle(3, 0, 3, 3))];
  assert.equal([slab.withinRings(cut).area, slab.minusRings(cut).area], [8, 19]);
});

function box(low: Vector, high: Vector): Mesh {
  const corner = (bits: number, axis: number): number => ((bits >> axis) & 1 ? high : low)[axis];
  const sides = ['0231', '4576', '0154', '2673', '0462', '1375'].map((side) => [...side].map(Number));
  return meshOf({
    points: Array.from({ length: 8 }, (_, bits) => [corner(bits, 0), corner(bits, 1), corner(bits, 2)]),
    triangles: sides.flatMap(([a, b, c, d]): Triangle[] => [
      [a, b, c],
      [a, c, d],
    ]),
  });
}

test('meshes are apart only where they share nothing', () => {
  const cube = box([0, 0, 0], [2, 2, 2]);
  const [left, right] = [box([-1, 0, 0], [-1e-5, 2, 2]), box([2.00001, 0, 0], [3, 2, 2])];
  const inner = box([0.5, 0.5, 0.5], [1, 1, 1]);
  const cases: [string, Mesh, boolean][] = [
    ['on both sides', joined([left, right]), true],
    ['the same', cube, false],
    ['inside', inner, false],
    ['with one part inside', joined([left, inner]), false],
    ['right through', box([-1, 0.2, 0.5], [3, 0.4, 0.7]), false],
  ];
  for (const [name, other, isApart] of cases) {
    assert.is(new Hull(cube).isApartFrom(new Hull(other)), isApart, name);
    assert.is(new Hull(other).isApartFrom(new Hull(cube)), isApart, name);
  }
});

test.run();
