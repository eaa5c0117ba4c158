import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath, Unknown } from '../../engine/index.js';
import { guardCounts, matchesWhole } from '../../engine/values/pattern.js';
import { check } from '../../src/index.js';
import { guid, stepText } from '../step/step-text.js';
import { folderWith, runNode } from '../support/process.js';
import { zipped } from './forms.js';

const wall = (id: number, name: string) => `#${id}=IFCWALL(${guid(id)},$,'${name}',$,$,$,$,$,$);`;
const MODEL = stepText(wall(1, 'A'));
const requiring = (condition: string) => `rules:\n  - id: r\n    for: IfcWall\n    require: ${condition}\n`;
const nested = (open: string, inner: string, close: string, depth: number) =>
  open.repeat(depth) + inner + close.repeat(depth);
const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** Runs the command line with little memory. A number stands for a file of that many zeros, which takes no disk. */
function underCap(files: Record<string, string | Buffer | number>) {
  const all = { 'a.ifc': MODEL, 'r.yaml': 'extends: schema', ...files };
  const cwd = folderWith(
    Object.fromEntries(Object.entries(all).map(([name, it]) => [name, typeof it === 'number' ? '' : it])),
  );
  for (const [name, size] of Object.entries(files)) if (typeof size === 'number') truncateSync(join(cwd, name), size);
  return runNode(['--max-old-space-size=64', packagePath('dist', 'cli.js'), 'check', 'a.ifc', '-r', 'r.yaml'], { cwd });
}

function claiming(size: number, content: Buffer) {
  const archive = zipped({ 'a.ifc': content });
  archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24);
  return archive;
}

const NAMED = '{ attribute: Name, exists: true }';
const laughs = `a0: &a0 [x, x]\n${times(30, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`;
const REFUSED: [string, Parameters<typeof underCap>[0], RegExp][] = [
  ['a model of 2,001 MB', { 'a.ifc': 2_001_000_000 }, /2001 MB, and the limit is 2000 MB/],
  ['an archive that unzips to more', { 'a.ifc': claiming(2_001_000_000, Buffer.from(MODEL)) }, /limit is 2000 MB/],
  ['an archive that understates its size', { 'a.ifc': claiming(1000, Buffer.alloc(20_000_000)) }, /damaged/],
  ['an archive that overstates its size', { 'a.ifc': claiming(1_900_000_000, Buffer.from(MODEL)) }, /damaged/],
  ['faults beyond memory', { 'a.ifc': stepText(times(400_000, (n) => `#${n}=X();`)) }, /64 MB of memory.*NODE_OPTIONS/],
  [
    'findings beyond memory',
    { 'a.ifc': stepText(times(70_000, (n) => `#${n}=X();`)) },
    /64 MB of memory.*NODE_OPTIONS/,
  ],
  [
    'XML nested too deep',
    { 'a.ifc': `<LandXML>${nested('<a>', '', '</a>', 100_000)}</LandXML>` },
    /more than 200 deep/,
  ],
  [
    'XML entities',
    { 'a.ifc': '<!DOCTYPE LandXML [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><LandXML>&b;</LandXML>' },
    /never expanded/,
  ],
  ['a ruleset of 51 MB', { 'r.yaml': 51_000_000 }, /limit of 50 MB/],
  ['YAML of 6 MB', { 'r.yaml': `a: [${'1,'.repeat(3_000_000)}]` }, /limit of \d MB for YAML/],
  ['YAML beyond memory', { 'r.yaml': `a: [${'1,'.repeat(400_000)}]` }, /memory.*NODE_OPTIONS/],
  ['YAML nested too deep', { 'r.yaml': `a: ${nested('[', '', ']', 20_000)}` }, /more than 100 levels/],
  ['conditions nested too deep', { 'r.yaml': requiring(nested('{ not: ', NAMED, ' }', 98)) }, /more than 100 levels/],
  ['aliases that multiply', { 'r.yaml': laughs }, /aliases repeat too much/],
  [
    'a long list that is repeated by aliases',
    { 'r.yaml': `a: &a [${'1,'.repeat(2000)}]\nb: [${'*a,'.repeat(600)}]` },
    /aliases repeat too much/,
  ],
  ['an alias that contains itself', { 'r.yaml': 'rules: &a [*a]' }, /contains itself/],
  [
    'a long chain of names',
    { 'r.yaml': `conditions:\n${times(60, (n) => `  c${n}: c${n + 1}`)}\n  c60: ${NAMED}\n${requiring('c0')}` },
    /More than 50 names/,
  ],
];
for (const [name, files, message] of REFUSED) {
  test(`refuses ${name}, in 64 MB of heap`, () => {
    const { status, stderr } = underCap(files);
    assert.match(stderr.slice(0, 2000), message);
    assert.is(status, 2);
  });
}

async function ruleOn(lines: string[], text: string) {
  const source = { file: 'a.ifc', content: stepText(lines) };
  return (await check([source], { rulesets: [{ file: 'r.yaml', text }] })).models[0].rules[0];
}

test('conditions nested as deep as is allowed are decided', async () => {
  assert.is((await ruleOn([wall(1, 'A')], requiring(nested('{ not: ', NAMED, ' }', 95)))).status, 'failed');
});

test('brackets nested too deep are a finding', async () => {
  const content = stepText(`#1=IFCCARTESIANPOINT(${nested('(', '1.', ')', 100_000)});`);
  const [{ findings }] = (await check([{ file: 'a.ifc', content }])).models;
  assert.equal(
    findings.map(({ message }) => message),
    ['brackets are nested more than 32 deep'],
  );
});

const LONG_NAMES = Array.from({ length: 100 }, (_, index) => wall(index + 1, 'a'.repeat(60 + index)));

for (const condition of [
  "{ attribute: Name, matches: '(a+)+b' }",
  "{ extract: { from: { attribute: Name }, pattern: '(a|a)*b' }, exists: false }",
]) {
  test(`a runaway pattern is not evaluated, and runs away only once: ${condition}`, async () => {
    const { status, notEvaluated, reasons } = await ruleOn(LONG_NAMES, requiring(condition));
    assert.equal([status, notEvaluated], ['not-evaluated', 100]);
    assert.match(reasons[0].reason, /takes longer than 2 s/);
  });
}

test('"like" cannot run away', async () => {
  assert.is((await ruleOn(LONG_NAMES, requiring(`{ attribute: Name, like: "${'*a'.repeat(40)}*b" }`))).failed, 100);
});

test('a watched pattern gives its answer, and an ordinary one is not watched', () => {
  assert.equal(
    ['1.2.3', '1..3'].map((text) => matchesWhole(text, '(\\d+\\.)*\\d+')),
    [true, false],
  );
  assert.instance(matchesWhole('a', '('), Unknown);
  const always = () => true;
  assert.is(guardCounts('[A-Z]{2}\\d{3}', always), always);
  assert.is.not(guardCounts('(a{10}){10}', always), always);
});

test.run();
