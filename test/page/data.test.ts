import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Vector3 } from 'three';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { prepareRulesets } from '../../src/index.js';
import { unpackBodies } from '../../src/page/viewer/bodies.js';
import { groundUnder } from '../../src/domains/alignment/section/axis.js';
import { pageGeometry } from '../../src/report/html/index.js';
import { corpusPath, corpusTest } from '../support/corpus.js';
import { anywhere, assertNear, holds } from '../support/placed.js';
import { folderWith, runCli } from '../support/process.js';
import { checked, modelOf } from './support.js';

const schema = prepareRulesets(['schema']);
const house = packagePath('fixtures', 'sample-house.ifc');

async function drawn(source) {
  const { report, datasets } = await checked([source], { rulesets: schema });
  return (await pageGeometry(report, { datasets, view3d: true })).models[0];
}

function written(...args) {
  const file = join(folderWith(), 'report.html');
  const { status } = runCli(['check', ...args, '-o', file]);
  const html = readFileSync(file, 'utf8');
  const data = JSON.parse(gunzipSync(Buffer.from(/id="data"[^>]*>([^<]*)/.exec(html)[1], 'base64')).toString());
  return { status, html, model: data.geometry.models[0], ...data.findings };
}

test('a wall reaches the page with its corners within a millimetre and its twelve edges, anywhere', () =>
  holds(
    { where: anywhere },
    async ({ where }) => {
      const { scene, elements } = await drawn(
        modelOf({ ...where, elements: [{ class: 'IfcWall', box: [7, 0.3, 3] }] }),
      );
      const [{ shape, matrix }] = unpackBodies(scene, elements)[0].parts;
      const corners = Array.from({ length: shape.points.length / 3 }, (_, index) =>
        new Vector3().fromArray(shape.points, 3 * index).applyMatrix4(matrix),
      );
      assert.equal([corners.length, shape.edges.length / 2], [8, 12]);
      assert.ok(corners.every((corner) => corner.length() < 10));
      const { rotate, at } = where.placement;
      const far = new Vector3(7, 0.3, 3).applyAxisAngle(new Vector3(0, 0, 1), (rotate * Math.PI) / 180);
      far.add(new Vector3(...at)).sub(new Vector3(...scene.origin));
      assertNear(Math.min(...corners.map((corner) => corner.distanceTo(far))), 0, 0.001);
    },
    8,
  ));

test('an opening is cut from its wall, and is not drawn itself', async () => {
  const elements = [
    { class: 'IfcWall', id: 'wall', box: [7, 0.3, 3] },
    { class: 'IfcOpeningElement', voids: 'wall', box: [1, 0.5, 1], at: [2, -0.1, 1] },
  ];
  const model = await drawn(modelOf({ elements }));
  const bodies = unpackBodies(model.scene, model.elements);
  assert.equal(
    bodies.map(({ look, parts }) => [look, parts[0].shape.edges.length / 2]),
    [['wall', 24]],
  );
});

corpusTest(test, 'repeated shapes are stored once', async () => {
  const { scene } = await drawn(corpusPath('buildings', 'fzk-haus-archicad.ifc'));
  const used = scene.bodies.flatMap(({ parts }) => parts.map(([mesh]) => mesh));
  assert.ok(used.length > scene.meshes.length);
  assert.is(new Set(used).size, scene.meshes.length);
});

test('the 3D view is there where rules needed shapes or alignments, unless a flag says otherwise', () => {
  const has3d = (...args) => written(...args).model.scene !== undefined;
  assert.is(has3d(house, '-r', 'schema'), false);
  assert.is(has3d(house, '-r', 'schema', '--3d'), true);
  assert.is(has3d(house, '-r', 'beps-geometry'), true);
  const road = written(packagePath('fixtures', 'alignment', 'sound.xml'), '-r', 'alignment', '--no-3d');
  assert.equal([road.model.scene, road.sections[0][0].rows.length > 0], [undefined, true]);
});

test('the file forbids all loading, carries its licences, and agrees with the exit code', () => {
  const { status, html, report } = written(house, '-r', 'beps-completeness');
  assert.is(report.summary.exitCode, status);
  assert.match(
    html,
    /Content-Security-Policy" content="default-src 'none'; script-src 'sha256-[^']+'; style-src 'sha256-/,
  );
  const licence = readFileSync(packagePath('node_modules', 'three', 'LICENSE'), 'utf8').trim();
  assert.ok(html.includes(licence));
  assert.ok(readFileSync(packagePath('dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8').includes(licence));
});

test('the ground line follows the terrain, and stops where that ends', () => {
  // A plane that rises 1 in 10 towards the east.
  const terrain = { points: Float64Array.of(0, 0, 50, 100, 0, 60, 0, 100, 50), triangles: Uint32Array.of(0, 1, 2) };
  const samples = [-10, 10, 40, 95].map((x) => ({ distance: x + 10, point: [x, 10, 0] }));
  assert.equal(groundUnder(samples, [terrain]), [
    [
      [20, 51],
      [50, 54],
    ],
  ]);
});

test('the section of a wall on a slab has both cores to scale, and the wall on top', async () => {
  const elements = [
    { class: 'IfcSlab', Name: 'slab', box: [6, 6, 0.2] },
    { class: 'IfcWall', Name: 'wall', box: [6, 0.1, 3], at: [0, 3, 0.2] },
  ];
  const { report } = await checked([modelOf({ elements, placement: { rotate: 33 } })], { rulesets: ['junctions'] });
  const extents = report.models[0].derived.junctions[0].elements.map(({ name, section }) => [
    name,
    [0, 1].flatMap((axis) => [Math.min, Math.max].map((end) => end(...section.map((point) => point[axis])))),
  ]);
  assert.equal(Object.fromEntries(extents), { slab: [-0.8, 0.8, -0.1, 0.1], wall: [-0.05, 0.05, 0.1, 0.8] });
});

test.run();
