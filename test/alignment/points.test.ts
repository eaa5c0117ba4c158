import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readLas } from '../../src/domains/alignment/points/las.js';
import { triangulate } from '../../src/domains/alignment/points/triangulate.js';
import { isXyz, readXyz } from '../../src/domains/alignment/points/xyz.js';
import { corpusPath, corpusTest } from '../support/corpus.js';

const xyz = (text, encoding) => [...readXyz(Buffer.from(text, encoding), 'p.xyz')];

test('XYZ is read however a spreadsheet or surveyor separates it', () => {
  const variants = [
    '1.5 2 3\n4 5 6',
    'X,Y,Z\r\n1.5,2,3\r\n4,5,6\r\n',
    '\ufeff1,5;2;3\n;;\n4;5;6;tree',
    '# c\n1,5\t2\t3\r4\t5\t6',
    '1.5, 2, 3\n\n4, 5, 6',
  ];
  for (const text of variants) assert.equal([isXyz(Buffer.from(text)), xyz(text)], [true, [1.5, 2, 3, 4, 5, 6]], text);
  assert.equal(xyz('\ufeff1 2 3', 'utf16le'), [1, 2, 3]);
  assert.throws(() => xyz('1 2 3\n4 5\n'), /p.xyz:2: this line/);
  assert.not.ok(isXyz(Buffer.from('ISO-10303-21;\nHEADER;')));
});

test('a grid far from the origin is covered once, by counter-clockwise triangles', () => {
  const grid = Array.from({ length: 20 }, (_, index) => [679217 + (index % 5), 5403179 + Math.floor(index / 5), 0]);
  const { triangles } = triangulate('t', Float64Array.from(grid.flat()));
  assert.is(triangles.length / 3, 2 * 4 * 3);
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [...triangles.subarray(at, at + 3)].map((index) => grid[index]);
    assert.is((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]), 1);
  }
});

corpusTest(test, 'LAS points lie within the bounds that their header states, and none is lost unsaid', () => {
  for (const name of ['simple', 'simple1_1', 'autzen', '1_4_w_evlr', 'extrabytes']) {
    const bytes = readFileSync(corpusPath('alignment', 'terrain', `${name}.las`));
    const { points, notes } = readLas(bytes, name);
    const count = bytes.readUInt32LE(107) || Number(bytes.readBigUInt64LE(247));
    assert.is(points.length / 3 + parseInt(notes[0] ?? '0'), count);
    const bound = (axis, isLow) => bytes.readDoubleLE(179 + 16 * axis + 8 * isLow);
    assert.ok(
      points.every((value, at) => value > bound(at % 3, 1) - 0.01 && value < bound(at % 3, 0) + 0.01),
      name,
    );
    assert.throws(() => readLas(bytes.subarray(0, bytes.length / 2), name), /cut off/);
  }
  assert.throws(() => readLas(readFileSync(corpusPath('alignment', 'terrain', 'simple.laz')), 'a.laz'), /Unpack it/);
});

test.run();
