import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildModel } from '../../src/ifc/builder/index.js';
import { assertNear } from '../support/placed.js';
import { folderWith, runCli } from '../support/process.js';

const HOSTILE = '</a> & "b"\n\u0001g evil\\';
const points = [
  [20, 0, 0],
  [21, 0, 0],
  [20, 1, 0],
  [20, 0, 1],
];
const faulty = buildModel([
  { class: 'IfcSpace', box: [4, 3, 2.5] },
  { class: 'IfcWall', box: [4, 0.2, 2.5], at: [0, -0.1, 0] },
  { class: 'IfcWall', Name: HOSTILE, box: [1, 0.1, 2], at: [1, 1, 0] },
  {
    class: 'IfcSlab',
    brep: {
      points,
      faces: [
        [0, 2, 1],
        [0, 1, 3],
        [0, 3, 2],
      ],
    },
  },
]);

/** Each element's path, with its attributes. Throws unless the text is well-formed. */
function parseXml(text) {
  const [found, open, parser] = [[], [], new SaxesParser()];
  parser.on(
    'opentag',
    ({ name, attributes }) =>
      found.push({ path: open.concat(name).slice(2).join('/'), ...attributes }) && open.push(name),
  );
  parser.on('closetag', () => open.pop());
  parser.write(text).close();
  return found;
}

test("ged-xml is well-formed and has the paper's element names", () => {
  const { status, stdout } = runCli(
    ['check', 'a.ifc', '-r', 'beps-geometry', '-f', 'ged-xml'],
    folderWith({ 'a.ifc': faulty }),
  );
  const found = parseXml(stdout);
  const at = (path) => found.filter((entry) => entry.path === path);
  assert.is(status, 1);
  assert.is(at('ClashErrors/Wall-Space/ClashError')[0].GID_1.length, 22);
  assert.is(at('ClashErrors/Wall-Space/ClashError/clashErrorSurfaces/surface/outerContour/point3D').length, 24);
  assert.is(at('ClashErrors/Wall-Space/ClashError/spaceBoundaryDuplicationSurfaces/surface').length, 1);
  assert.match(at('ContainmentErrors/Wall-Space/ContainmentError')[0].message, '</a> & "b"');
  assert.is(at('SurfaceErrors/Slab/SurfaceError')[0].NumberOfSurfaces, '3');
  assert.is(at('SurfaceErrors/Slab/SurfaceError/IsolatedSegments/segment3D').length, 3);
  assert.ok(at('SpaceErrors/SpaceError/boundaryRepresentation/surface').length > 0);
  assert.ok(at('NotEvaluated/Reason/Element').length > 0);
});

test('obj has one named group a finding, whose triangles have its area', () => {
  const folder = folderWith({ 'a.ifc': faulty });
  runCli(['check', 'a.ifc', '-r', 'beps-geometry', '-o', 'a.obj', '-o', 'a.json'], folder);
  const { findings } = JSON.parse(readFileSync(join(folder, 'a.json'), 'utf8')).models[0];
  const [vertices, areas] = [[], new Map()];
  let group;
  for (const [kind, ...words] of readFileSync(join(folder, 'a.obj'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' '))) {
    assert.ok(['#', 'g', 'v', 'f', 'l'].includes(kind));
    if (kind === 'g') areas.set((group = words.join(' ')), 0);
    if (kind === 'v') vertices.push(words.map(Number));
    if (kind !== 'f') continue;
    const [a, b, c] = words.map((word) => vertices[Number(word) - 1]);
    const [u, v] = [b, c].map((corner) => corner.map((value, axis) => value - a[axis]));
    areas.set(
      group,
      areas.get(group) +
        Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]) / 2,
    );
  }
  assert.is(areas.size, findings.length);
  const areaOf = (rule) => [...areas].find(([name]) => name.includes(rule))[1];
  assertNear(areaOf('geometry-clash'), 2 * (4 * 2.5 + 4 * 0.1 + 2.5 * 0.1), 1e-3);
  assertNear(areaOf('geometry-space-gap'), findings.find(({ rule }) => rule === 'geometry/space-gap').data.area, 1e-3);
});

const disciplines = {
  'arc.ifc': buildModel({ schema: 'IFC2X3', lengthUnit: 'mm', elements: [{ class: 'IfcWall', box: [4, 0.2, 2.5] }] }),
  'str.ifc': buildModel({ lengthUnit: 'foot', elements: [{ class: 'IfcColumn', box: [0.3, 0.3, 3], at: [1, 0, 0] }] }),
};

test('--federate checks models against each other, whatever their units and schemas', () => {
  const run = (...more) =>
    JSON.parse(
      runCli(['check', 'arc.ifc', 'str.ifc', '-r', 'beps-geometry', '-f', 'json', ...more], folderWith(disciplines))
        .stdout,
    ).models;
  assert.equal(
    run().map(({ findings }) => findings),
    [[], []],
  );
  const [{ files, findings }, ...rest] = run('--federate');
  assert.equal([files, rest], [['arc.ifc', 'str.ifc'], []]);
  assert.equal(
    findings[0].elements.map(({ file }) => file),
    ['arc.ifc', 'str.ifc'],
  );
  assertNear(findings[0].data.volume, 0.3 * 0.2 * 2.5, 1e-5);
});

test('a federation that lacks one of its models is not checked', () => {
  const { status, stdout, stderr } = runCli(['check', 'arc.ifc', 'lost.ifc', '--federate'], folderWith(disciplines));
  assert.equal([status, stdout], [2, '']);
  assert.match(stderr, 'lost.ifc');
});

test('both formats tell that geometry was not looked at', () => {
  const folder = folderWith({ 'a.ifc': faulty });
  const written = (format) => runCli(['check', 'a.ifc', '-r', 'schema', '-f', format], folder).stdout;
  const run = parseXml(written('ged-xml')).filter(({ path }) => path === 'RulesRun/Rule');
  assert.equal([...new Set(run.map(({ id }) => id.split('/')[0]))], ['schema']);
  assert.match(written('obj'), '# Checked against: schema');
});

test.run();
