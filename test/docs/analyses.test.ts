import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { folderWith, runCli } from '../support/process.js';

test('the analysis in the manual counts doors by the step of each ruleset', () => {
  const [, code] = /^## Analyses$.*?^```js\n(.*?)^```/ms.exec(readFileSync(packagePath('docs', 'plugins.md'), 'utf8'));
  const rule = (id) => `rules: [{ id: ${id}, find: IfcDoor, message: "{doorsAlike}" }]`;
  const folder = folderWith({
    'census.mjs': code,
    'a.yaml': rule('a'),
    'b.yaml': `settings: { doorSizes: { step: 1 m } }\n${rule('b')}`,
    'doors.ifc': buildModel([0.9, 0.91, 1.2, undefined].map((OverallWidth) => ({ class: 'IfcDoor', OverallWidth }))),
  });
  const { stdout } = runCli('check doors.ifc -r a.yaml -r b.yaml --plugin census.mjs -f json'.split(' '), folder);
  assert.equal(
    JSON.parse(stdout).models[0].findings.map(({ message }) => message),
    ['2', '2', '1', '(no value)', '3', '3', '3', '(no value)'],
  );
});

test.run();
