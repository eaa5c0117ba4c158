import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { changesBetween } from '../../bench/compare/changes.js';
import { merged } from '../../bench/compare/listing.js';
import { packagePath } from '../../engine/index.js';
import { folderWith, runNode } from '../support/process.js';

const wall = (name) => ({ id: 1, globalId: name, type: 'IfcWall', name });
const finding = (name, more = {}) => ({
  rule: 'r',
  severity: 'error',
  message: 'it is 2 m',
  elements: [wall(name)],
  data: {},
  ...more,
});
const skipping = (reason, ...names) => ({
  id: 'r',
  status: 'failed',
  checked: 3,
  notEvaluated: names.length,
  reasons: [{ reason, count: names.length, elements: names.map(wall) }],
});
const kinds = (part, before, after) => changesBetween({ [part]: before }, { [part]: after }).map(({ kind }) => kind);

test('findings are paired by rule and elements, in any order, and each counts', () => {
  const [a, b] = [finding('A'), finding('B')];
  assert.equal(kinds('findings', [a, b], [b, a]), []);
  assert.equal(kinds('findings', [a], [b]), ['went', 'came']);
  assert.equal(kinds('findings', [a, a], [a]), ['went']);
  assert.equal(kinds('findings', [a], [finding('A', { rule: 's' })]), ['went', 'came']);
  assert.equal(kinds('findings', [a], [finding('A', { severity: 'warning' })]), ['severity']);
});

test('another number is a changed value, and other words are not', () => {
  const [a, far] = [finding('A'), finding('A', { message: 'it is 9 m' })];
  assert.equal(kinds('findings', [a], [far]), ['value']);
  assert.equal(kinds('findings', [a], [finding('A', { data: { gap: 1 } })]), ['value']);
  assert.equal(kinds('findings', [a], [finding('A', { fix: 'Move it.' })]), ['wording']);
  assert.equal(kinds('findings', [a], [finding('A', { data: { surfaces: [{ outer: [] }] } })]), ['wording']);
  const reworded = ['9 m it is', '2 m it is'].map((message) => finding('A', { message }));
  assert.equal(kinds('findings', [a, far], reworded), ['wording', 'wording']);
});

test('what is not evaluated changes with its count or its elements, not with its reason', () => {
  const before = [skipping('no shape', 'A')];
  assert.equal(kinds('rules', before, [skipping('no body', 'A')]), ['wording']);
  assert.equal(kinds('rules', before, [skipping('no shape', 'B')]), ['not-evaluated']);
  assert.equal(kinds('rules', before, [skipping('no shape', 'A', 'B')]), ['not-evaluated']);
  assert.equal(kinds('rules', before, [{ ...before[0], status: 'passed', checked: 2 }]), ['status', 'checked']);
  assert.equal(kinds('rules', before, []), ['went']);
});

test('derived entries are paired by what they are about', () => {
  const pair = (source, Rw, note = 'one leaf is counted') => ({
    source,
    label: source,
    airborne: { Rw, notes: [note] },
  });
  const before = { roomPairs: [pair('A', 50), pair('B', 60)] };
  assert.equal(changesBetween({ derived: before }, { derived: { roomPairs: [pair('B', 61), pair('A', 50 + 1e-9)] } }), [
    { rule: 'derived.roomPairs', kind: 'value', about: 'roomPairs[B].airborne.Rw', before: 60, after: 61 },
  ]);
  assert.equal(kinds('derived', before, { roomPairs: [pair('A', 50, 'only one leaf counts')] }), ['wording', 'went']);
  assert.equal(kinds('derived', { start: [0, 1], type: 'Lv1-2' }, { start: [1, 0], type: 'Lh1-2' }), [
    'value',
    'value',
  ]);
});

test('an enrichment changes with its edits, its guesses and the file that it writes', () => {
  const edit = { rule: 'r', what: 'layers', effect: 'added', element: wall('A'), detail: 'Brick', isGuess: false };
  assert.equal(kinds('changes', [edit], [{ ...edit, detail: 'Concrete', isGuess: true }]), ['value', 'value']);
  assert.equal(kinds('changes', [edit], [{ ...edit, what: 'material layers' }]), ['wording']);
  assert.equal(kinds('changes', [], [edit]), ['came']);
  const written = { classes: { IFCWALL: 1 }, hash: 'a' };
  assert.equal(kinds('written', written, { ...written, hash: 'b' }), ['value']);
  assert.equal(kinds('written', written, { classes: { IFCWALL: 1, IFCSLAB: 1 }, hash: 'b' }), ['came']);
});

test('a change that several rulesets show is listed once', () => {
  const change = { rule: 'r', kind: 'came', about: 'A' } as const;
  const listed = merged('m', new Map(Object.entries({ base: [change], more: [change, change] })));
  assert.equal(
    listed.map(({ rulesets }) => rulesets),
    [['base', 'more'], ['more']],
  );
});

/** A build with the rulesets a, b and c, of which c includes b. */
const buildThat = (bodyOfCheck: string) =>
  folderWith({
    'package.json': '{ "type": "module" }',
    'rulesets/a.yaml': '',
    'schemas/a.json': '',
    'dist/index.js': `
      export const shippedRulesets = () => new Map([['a'], ['b'], ['c']]);
      export const prepareRulesets = ([name]) => ({ files: name === 'c' ? [{ name: 'b' }, { name }] : [{ name }] });
      export async function check(models, { rulesets: [name] }) { ${bodyOfCheck} }`,
  });

const compare = (...args: string[]) => runNode(['--import', 'tsx', 'bench/compare-reports.ts', ...args]);

test('the command lists changes and runs that never end, and runs nothing twice', () => {
  const old = buildThat(`while (name === 'b'); return { models: [{ findings: [] }] };`);
  const changed = buildThat(`return { models: [{ findings: [${JSON.stringify(finding('A'))}] }] };`);
  const cache = folderWith();
  const args = [old, changed, '--folder', folderWith({ 'm.ifc': '' }), '--cache', cache, '--limit', '1'];
  const [first, second] = [compare(...args), compare(...args)];
  assert.is(first.status, 1, first.stderr);
  assert.match(first.stdout, 'a\n  r\n    m: 1 came\n      came IfcWall "A" #1: it is 2 m');
  assert.match(first.stdout, 'm; before: it did not end within 1 s (b)');
  assert.match(first.stdout, 'm; before: not run, since b, which it includes, did not end (c)');
  assert.equal([second.stdout, second.stderr], [first.stdout, '']);
  assert.is(JSON.parse(readFileSync(join(cache, 'comparison.json'), 'utf8')).changes.length, 1);
  assert.is(compare(...args, '-m', 'other').status, 2);
});

test('this build agrees with itself', () => {
  const folder = folderWith();
  cpSync(packagePath('fixtures', 'sample-house.ifc'), join(folder, 'house.ifc'));
  const { status, stdout } = compare(
    '.',
    '.',
    '--folder',
    folder,
    '--cache',
    folder,
    '-r',
    'schema',
    '-r',
    'enrich-timber',
  );
  assert.match(stdout, '2 runs compared, 0 not: 0 changes of verdict');
  assert.is(status, 0);
});

test.run();
