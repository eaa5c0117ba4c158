import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { folderWith, runCli } from '../support/process.js';

/** A line of "…" stands for any lines, and "…" within a line for any text. */
function asPattern(shown: string): RegExp {
  const literal = shown.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`^${literal.replace(/^…\n/gm, '(?:.*\n)*').replaceAll('…', '.*')}$`);
}

test('followed step by step, the tutorial gives the output that it shows', () => {
  const folder = folderWith({ 'sample-house.ifc': readFileSync(packagePath('fixtures', 'sample-house.ifc')) });
  const blocks = [...readFileSync(packagePath('docs', 'tutorial.md'), 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)];
  const statuses = [];
  for (const [index, [, language, text]] of blocks.entries()) {
    if (language === 'yaml') appendFileSync(join(folder, 'ifcrules.yaml'), text);
    if (language !== 'sh') continue;
    const [, ...args] = text.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
    const { status, stdout, stderr } = runCli(args, folder);
    assert.is(stderr, '', text);
    assert.match(stdout, asPattern(blocks[index + 1][2]), `${text}gave:\n${stdout}`);
    statuses.push(status);
  }
  assert.equal(statuses, [0, 0, 0, 0, 1, 0, 1, 0]);
});

test.run();
