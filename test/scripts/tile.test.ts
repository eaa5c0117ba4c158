import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { tile } from '../../bench/tile.js';
import { packagePath } from '../../engine/index.js';
import { parseModel } from '../../src/ifc/model.js';
import { check } from '../../src/index.js';

test('three tiles are a valid model with three times the junctions, and no clash between them', async () => {
  const original = readFileSync(packagePath('fixtures', 'sample-apartments.ifc'));
  const content = tile(parseModel(original, 'one.ifc'), 3);
  const sources = [
    { file: 'one.ifc', content: original },
    { file: 'three.ifc', content },
  ];
  const [one, three] = (await check(sources, { rulesets: ['schema', 'junctions', 'beps-geometry'] })).models;
  assert.is(three.derived.junctions.length, 3 * one.derived.junctions.length);
  assert.is(three.findings.length, 3 * one.findings.length);
  assert.is(parseModel(content, 'three.ifc').ofClass('IfcProject').length, 1);
});

test.run();
