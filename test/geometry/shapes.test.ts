import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Missing, packagePath } from '../../engine/index.js';
import { meshesOfItem } from '../../src/geometry/tessellation/items.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { parseModel } from '../../src/ifc/model.js';
import { pieceOf } from '../../src/geometry/solid/solid.js';
import { bodyItemsOf, shapesOf, sizesOf, Solid, solidOf } from '../../src/public/geometry.js';
import { assertNear } from '../support/placed.js';
import { folderWith, runCli } from '../support/process.js';

const OPTIONS = { timeLimit: 60 };
const CONTENT = buildModel({
  elements: [
    { class: 'IfcWall', id: 'wall', Name: 'wall', box: [4, 0.2, 3] },
    { class: 'IfcOpeningElement', Name: 'hole', voids: 'wall', box: [1, 0.2, 2], at: [1, 0, 0] },
    { class: 'IfcSlab', Name: 'slab', box: [3.5, 5, 0.25], at: [0, -1, -0.25] },
    { class: 'IfcColumn', Name: 'bare' },
  ],
});

function products() {
  const model = parseModel(CONTENT, 'shapes.ifc');
  return Object.fromEntries(model.ofClass('IfcElement').map((product) => [product.text('Name'), product]));
}

test('a handle gives solids with their openings cut or uncut', async () => {
  const { wall, bare } = products();
  const shapes = await shapesOf([wall, bare], 'net', OPTIONS);
  assertNear(shapes.solid(wall).volume, 2, 1e-4);
  assertNear(shapes.gross.solid(wall).volume, 2.4, 1e-6);
  assert.instance(shapes.solid(bare), Missing);
});

test('a handle refuses other products, meshed or not, and asking does them no harm', async () => {
  const { wall, slab } = products();
  const shapes = await shapesOf([wall], 'gross', OPTIONS);
  assert.throws(() => shapes.solid(slab), /not among the products/);
  assertNear((await solidOf(slab, 'gross', OPTIONS)).volume, 4.375, 1e-6);
  assert.throws(() => shapes.solid(slab), /not among the products/);
});

test('only what is asked for is meshed, and callers that overlap all wait for it', async () => {
  const { wall, hole, slab } = products();
  await solidOf(wall, 'gross', OPTIONS);
  for (const other of [hole, slab])
    assert.throws(() => meshesOfItem(bodyItemsOf(other)[0].item), /before it is meshed/);
  const [first, second] = await Promise.all([solidOf(wall, 'net', OPTIONS), solidOf(wall, 'net', OPTIONS)]);
  assertNear(first.volume, 2, 1e-4);
  assert.is(second, first);
});

test('a mesh gives the same measures after it is cloned for another thread', async () => {
  const solid = await solidOf(products().wall, 'net', OPTIONS);
  const [{ mesh }] = solid.pieces;
  const clone = structuredClone(mesh);
  assert.instance(clone.positions, Float64Array);
  assert.instance(clone.indices, Uint32Array);
  assert.is(clone.id, mesh.id);

  const measures = (of: Solid) => [of.volume, of.surfaceArea, of.box, sizesOf(of), of.faces.map((f) => f.region.area)];
  const copy = new Solid([pieceOf(clone)]);
  assert.equal(measures(copy), measures(solid));
  assertNear(copy.volume, 2, 1e-4);
});

function messagesOf(plugin: string, fact: string): string[] {
  const rules = `rules: [{ id: show, for: IfcWall, require: { fact: ${fact}, below: 0 m2 }, message: "{${fact}}" }]`;
  const folder = folderWith({ 'shapes.ifc': CONTENT, 'plugin.mjs': plugin, 'ifcrules.yaml': rules });
  const { stdout, stderr } = runCli(['check', 'shapes.ifc', '--plugin', 'plugin.mjs', '-f', 'json'], folder);
  assert.ok(stdout, stderr);
  return JSON.parse(stdout).models[0].findings.map(({ message }) => message);
}

test('the plugin in the manual measures a bearing', () => {
  const [, code] = /^## Shapes$.*?^```js\n(.*?)^```/ms.exec(readFileSync(packagePath('docs', 'plugins.md'), 'utf8'));
  // 3.5 m of the wall are over the slab, less a door of 1 m, and it is 0.2 m thick.
  assert.equal(messagesOf(code, 'bearingArea'), ['0.5 m2']);
});

test('a plugin can combine regions before it has asked for any shape', () => {
  const plugin = `import { types } from 'ifcrules';
    import { Region } from 'ifcrules/geometry';
    const { area } = Region.polygon([[0, 0], [4, 0], [0, 4]], [[[1, 1], [2, 1], [1, 2]]]);
    export default { name: 'p', register: (to) => to.addFact({ name: 'f', type: types.quantity('m2'), read: () => area }) };`;
  assert.equal(messagesOf(plugin, 'f'), ['7.5 m2']);
});

test.run();
