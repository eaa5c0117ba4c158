import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildModel } from '../../../src/ifc/builder/index.js';
import { check } from '../../../src/index.js';
import { hole, shell } from './support.js';

/** What a ruleset that extends nothing reads for a fact, given some settings. */
async function read(elements, subject, fact, settings = {}) {
  const rule = {
    id: 'own/read',
    description: 'Reads.',
    for: subject,
    require: [{ fact, exists: false }],
    message: `{${fact}}`,
  };
  const rulesets = [{ file: 'own.yaml', text: JSON.stringify({ settings, rules: [rule] }) }];
  const [report] = (await check([{ file: 'a.ifc', content: buildModel({ elements }) }], { rulesets })).models;
  return report.findings.map(({ message }) => parseFloat(message) || message);
}

const house = [...shell(), { class: 'IfcSpace', box: [8, 4, 2.6] }];

test('a slab 1.2 m under a room is its floor only where raised floors may be that high', async () => {
  const elements = [...house, { class: 'IfcSlab', box: [8, 4, 0.2], at: [0, 0, -1.4] }];
  assert.equal(await read(elements, 'IfcSpace', 'openFloorShare'), [1]);
  assert.equal(await read(elements, 'IfcSpace', 'openFloorShare', { missingElements: { raisedFloor: '1.5 m' } }), [
    '0',
  ]);
});

test('a low slab covers a room where it counts as a roof', async () => {
  const covered = (more) => [...house, { class: 'IfcSlab', box: [8, 1, 0.3], at: [0, 0, 0.2], ...more }];
  const asRoof = { elements: { elementKinds: [{ kind: 'roof', class: 'IfcSlab' }] } };
  assert.equal(await read(covered({}), 'IfcSpace', 'openCeilingArea'), [32]);
  assert.equal(await read(covered({ PredefinedType: 'ROOF' }), 'IfcSpace', 'openCeilingArea'), [24]);
  assert.equal(await read(covered({ partOf: { class: 'IfcRoof' } }), 'IfcSpace', 'openCeilingArea'), [24]);
  assert.equal(await read(covered({}), 'IfcSpace', 'openCeilingArea', asRoof), [24]);
});

test('the classes that close an opening are a setting', async () => {
  const cladding = { class: 'IfcCovering', box: [8, 0.05, 2.6], at: [0, -0.35, 0] };
  const elements = [...house, hole('hole', 'south', [1, 0.3, 1], [1, -0.3, 1]), cladding];
  const settings = { missingElements: { leaves: ['IfcCovering'] } };
  assert.equal(await read(elements, 'IfcOpeningElement', 'blockedShare'), ['0']);
  assert.equal(await read(elements, 'IfcOpeningElement', 'blockedShare', settings), [1]);
});

test('a window in a deep reveal opens into its room where the settings allow that depth', async () => {
  const elements = [house[4], { class: 'IfcWindow', box: [2, 0.1, 1], at: [1, -0.9, 1] }];
  assert.match(String(await read(elements, 'IfcSpace', 'apertureArea')), /^0 /);
  assert.equal(await read(elements, 'IfcSpace', 'apertureArea', { apertures: { within: '1 m' } }), [2]);
});

test.run();
