import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { generateBuilding } from '../support/buildings/index.js';
import { assertNear } from '../support/placed.js';
import { folderWith, runCli } from '../support/process.js';

test('the plugin in the manual measures the windows of a generated building', () => {
  const manual = readFileSync(packagePath('docs', 'plugins.md'), 'utf8');
  const { ifc, rooms } = generateBuilding(3, { windows: true, balcony: false, at: [0, 0, 0] });
  const folder = folderWith({
    'daylight.mjs': /^## The building$.*?^```js\n(.*?)^```/ms.exec(manual)[1],
    'rules.yaml': 'rules: [{ id: a, find: IfcSpace, message: "{Name}|{outerWindowArea}" }]',
    'house.ifc': ifc,
  });
  const { stdout } = runCli('check house.ifc -r rules.yaml --plugin daylight.mjs -f json'.split(' '), folder);
  const measured = new Map(JSON.parse(stdout).models[0].findings.map(({ message }) => message.split('|')));
  const known = rooms.map(({ name, outdoors }) => ({
    name,
    area: outdoors.filter(({ element }) => element.kind === 'window').reduce((sum, { area }) => sum + area, 0),
  }));
  assert.ok(known.some(({ area }) => area > 0));
  for (const { name, area } of known) assertNear(parseFloat(measured.get(name)), area, 0.01, name);
});

test.run();
