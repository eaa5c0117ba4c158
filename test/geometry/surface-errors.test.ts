import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check, prepareRulesets } from '../../src/index.js';
import { box, cut, flipped, loosened, triangulated, without } from './shells/meshes.js';
import { corpusPath, corpusTest } from '../support/corpus.js';

const text = `
format: 1
name: surfaces
rules:
  - id: surfaces/error
    description: Bodies are closed and face outwards.
    severity: error
    find: surfaceError
    with: { classes: [IfcWall, IfcRoof, IfcBuildingElementProxy], tolerance: 1 mm }
    message: "{claimsClosed} {isolatedSegments} {isolatedLength} {invertedSurfaces} {invertedArea} {surfaceNorm} {faceCount}"
`;
const rulesets = prepareRulesets([{ text, file: 'surfaces.yaml' }]);

const checked = async (content) => (await check([{ file: 'test.ifc', content }], { rulesets })).models[0];
const checkedElements = (...elements) => checked(buildModel({ elements }));

const between = (least, most) => fc.integer({ min: least * 1000, max: most * 1000 }).map((value) => value / 1000);
const scenes = fc.record({
  size: fc.tuple(between(0.05, 12), between(0.05, 12), between(0.05, 12)),
  face: fc.nat(5),
  share: between(0.1, 0.9),
  at: fc.tuple(between(-5e6, 5e6), between(-5e6, 5e6), between(-100, 3000)),
  rotate: between(0, 360),
  tilt: between(0, 360),
  lengthUnit: fc.constantFrom('m', 'cm', 'mm', 'foot'),
  schema: fc.constantFrom('IFC2X3', 'IFC4', 'IFC4X3'),
  kind: fc.constantFrom('brep', 'faceSet'),
  loose: fc.boolean(),
});

function forAllScenes(meshOf, verify) {
  const property = fc.asyncProperty(scenes, async (scene) => {
    const { at, rotate, tilt, lengthUnit, schema, kind, loose } = scene;
    const mesh = loose ? loosened(meshOf(scene)) : meshOf(scene);
    const elements = [{ class: 'IfcWall', [kind]: mesh, at, rotate, tilt }];
    const { rules, findings } = await checked(buildModel({ schema, lengthUnit, elements }));
    assert.equal([rules[0].checked, rules[0].notEvaluated], [1, 0]);
    verify(findings[0]?.data, scene);
  });
  return fc.assert(property, { seed: 3, numRuns: 60 });
}

const sidesOf = ({ size, face }) => size.toSpliced([2, 1, 0][face >> 1], 1);
const assertNear = (actual, expected) => assert.ok(Math.abs(actual - expected) < 1e-4, `${actual} is not ${expected}`);

function assertOnFace(point, { size, face, at, rotate, tilt }) {
  const turn = (a, b, degrees) => {
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    return [a * cos - b * sin, a * sin + b * cos];
  };
  const { points, faces } = box(size);
  const gaps = faces[face].map((index) => {
    const [y, z] = turn(points[index][1], points[index][2], tilt);
    return Math.hypot(
      ...[...turn(points[index][0], y, rotate), z].map((value, axis) => value + at[axis] - point[axis]),
    );
  });
  assertNear(Math.min(...gaps), 0);
}

test('T-junctions and repeated points are no errors', async () => {
  const meshOf = ({ size, face, share }) => cut(cut(box(size), face, share), (face + 2) % 6, 0.5);
  await forAllScenes(meshOf, (data) => assert.is(data, undefined));
  await forAllScenes(
    (scene) => triangulated(meshOf(scene)),
    (data) => assert.is(data, undefined),
  );
});

test('a flipped face is found where it is', () =>
  forAllScenes(
    ({ size, face, share }) => cut(flipped(box(size), [face]), (face + 2) % 6, share),
    (data, scene) => {
      const [a, b] = sidesOf(scene);
      assert.equal([data.isolatedSegments.length, data.invertedSurfaces.length, data.faceCount], [0, 1, 7]);
      assertNear(data.surfaceNorm, 2 * a * b);
      for (const corner of data.invertedSurfaces[0].outer) assertOnFace(corner, scene);
    },
  ));

test('a missing face leaves its four sides', () =>
  forAllScenes(
    ({ size, face, share }) => triangulated(without(cut(box(size), (face + 2) % 6, share), face)),
    (data, scene) => {
      const [a, b] = sidesOf(scene);
      assert.equal([data.isolatedSegments.length, data.invertedSurfaces.length], [4, 0]);
      assertNear(data.surfaceNorm, a * b);
      assertNear(
        data.isolatedSegments.reduce((sum, { length }) => sum + length, 0),
        2 * (a + b),
      );
      for (const { start, end } of data.isolatedSegments)
        for (const corner of [start, end]) assertOnFace(corner, scene);
    },
  ));

test('rules get the facts', async () => {
  const { findings } = await checkedElements(
    { class: 'IfcWall', brep: flipped(box([2, 3, 4]), [1]) },
    { class: 'IfcWall', faceSet: { ...without(box([2, 3, 4]), 1), closed: false } },
  );
  assert.equal(
    findings.map(({ message }) => message),
    ['true 0 0 m 1 6 m2 12 m2 6', 'false 4 10 m 0 0 m2 6 m2 5'],
  );
});

test('a product without a body is judged by its parts, each once', async () => {
  const broken = without(box([1, 1, 1]), 0);
  const { rules, findings } = await checkedElements(
    { class: 'IfcRoof', id: 'roof' },
    { class: 'IfcSlab', id: 'pitch', partOf: 'roof', brep: broken },
    { class: 'IfcWall', id: 'gable', partOf: 'roof', box: [1, 1, 1] },
    { class: 'IfcSlab', id: 'floor', brep: broken },
  );
  assert.is(rules[0].checked, 2);
  assert.equal(
    findings.map(({ elements }) => elements.map(({ name }) => name)),
    [['pitch', 'roof']],
  );
});

test('an unreadable shape is not evaluated, by name', async () => {
  const content = buildModel({ elements: [{ class: 'IfcWall', id: 'north', brep: box([1, 1, 1]) }] });
  const { rules, findings } = await checked(content.replace('IFCCLOSEDSHELL((', 'IFCCLOSEDSHELL((#999,'));
  assert.equal([findings.length, rules[0].notEvaluated], [0, 1]);
  assert.match(JSON.stringify(rules[0]), /north/);
});

corpusTest(test, "buildingSMART's open shells fail and its closed one passes", async () => {
  const expected = {
    'fail-gem001-polygonal_face_tesselation': 'failed',
    'fail-gem001-triangulated_faceset_edge_count_fail': 'failed',
    'pass-gem001-brep_model': 'passed',
  };
  for (const [name, status] of Object.entries(expected)) {
    const { rules } = await checked(readFileSync(corpusPath('validation', 'gem001', `${name}.ifc`)));
    assert.is(rules[0].status, status, name);
  }
});

test.run();
