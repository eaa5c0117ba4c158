// The budget for a file is twice the time of checking an empty model, and one second for each 10 MB.
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../engine/index.js';
import { buildModel } from '../src/ifc/builder/index.js';
import { ifcrules, measureInTurns, WORK_FOLDER, type Command } from './measure.js';

const [ROUNDS, FILES] = [3, 12];
const corpus = packagePath('..', 'shared', 'corpus', 'alignment');
const empty = join(WORK_FOLDER, 'empty.ifc');
const checking = (file: string): Command => ifcrules('check', file, '-r', 'alignment');

mkdirSync(WORK_FOLDER, { recursive: true });
writeFileSync(empty, buildModel({ elements: [] }));
const largest = readdirSync(corpus, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.(ifc|xml)$/.test(name) && !/^(schemas|okstra)/.test(name))
  .map((name) => ({ name, bytes: statSync(join(corpus, name)).size }))
  .sort((a, b) => b.bytes - a.bytes)
  .slice(0, FILES);

console.log('| File | check | convert |\n|---|---|---|');
for (const { name, bytes } of largest) {
  const file = join(corpus, name);
  const converting = ifcrules('convert', file, '-o', join(WORK_FOLDER, 'converted.ifc'));
  const [base, ...jobs] = measureInTurns([checking(empty), checking(file), converting], ROUNDS);
  const shares = jobs.map(({ seconds }) => (seconds / (2 * base.seconds + bytes / 1e7)).toFixed(2));
  console.log(`| ${[name, ...shares].join(' | ')} |`);
}
