import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { check } from '../../../src/index.js';
import { readModel } from '../../../src/ifc/model.js';
import { instancesOf } from '../../../src/ifc/view/index.js';
import { buildingIndex, corpusPath, corpusTest } from '../../support/corpus.js';
import { enriched, only, valueOf } from './support.js';

const open = (name) =>
  readModel(corpusPath('buildings', buildingIndex().find(({ file }) => file.startsWith(`${name}.`)).file));

/** A file without IsExternal tells it through its boundaries. */
function exportersValue(wall) {
  const sides = wall.many('ProvidesBoundaries').map((boundary) => boundary.enumeration('InternalOrExternalBoundary'));
  const stated = valueOf(wall, 'IsExternal');
  return stated ?? (sides.length > 0 ? sides.some((side) => side.startsWith('EXTERNAL')) : undefined);
}

for (const name of ['fzk-haus-archicad', 'kit-institute-archicad', 'multizone-archicad']) {
  corpusTest(test, `${name}: at least 95 % of walls get the exporter's IsExternal back`, async () => {
    const original = await open(name);
    const stripped = original.step.bytes.toString('latin1').replaceAll("'IsExternal'", "'Stripped'");
    const { model } = await enriched(Buffer.from(stripped, 'latin1'), { ruleset: only('external') });
    const walls = instancesOf(original, 'IfcWall').filter((wall) => exportersValue(wall) !== undefined);
    const others = walls.filter((wall) => valueOf(model.byId(wall.id), 'IsExternal') !== exportersValue(wall));
    console.log(`${name}: ${walls.length - others.length} of ${walls.length} walls agree`);
    assert.ok(walls.length > 0 && others.length <= 0.05 * walls.length, others.map(({ label }) => label).join('\n'));
  });
}

for (const name of [
  'fzk-haus-archicad',
  'duplex-revit2011',
  'restaurant-revit-feet',
  'pcert-house-sketchup-ifc4x3',
  'smiley-west-archicad',
]) {
  corpusTest(test, `${name}: no new schema finding, and a second run changes nothing`, async () => {
    const { bytes } = (await open(name)).step;
    const { content } = await enriched(bytes);
    const faultsIn = async (text) =>
      (await check([{ file: 'test.ifc', content: text }], { rulesets: ['schema'] })).models[0].findings.map(
        ({ rule, message, elements }) => `${rule} #${elements[0]?.id} ${message}`,
      );
    const before = new Set(await faultsIn(bytes));
    assert.equal(
      (await faultsIn(content)).filter((fault) => !before.has(fault)),
      [],
    );
    assert.ok(Buffer.from((await enriched(content)).content).equals(content));
  });
}

test.run();
