// What users of the released commit 96ee984 stored or wrote. expected.json holds what that commit made of it.
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { releasePath, userOf } from './user.js';
import { USES } from './uses.js';

const expected = JSON.parse(readFileSync(releasePath('expected.json'), 'utf8'));

for (const name of new Set([...Object.keys(USES), ...Object.keys(expected)])) {
  test(name, () => assert.equal(JSON.parse(JSON.stringify(USES[name](userOf(packagePath())))), expected[name]));
}

test.run();
