import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { folderWith, runCli } from '../support/process.js';

const doors = buildModel({
  lengthUnit: 'mm',
  elements: [
    { class: 'IfcDoor', Name: 'A', Tag: 'D1', OverallWidth: '900 mm', OverallHeight: '2.1 m' },
    { class: 'IfcDoor', Name: 'B', Tag: 'd1', OverallWidth: '1010 mm', OverallHeight: '2.1 m' },
    { class: 'IfcDoor', Name: 'C', OverallWidth: '800 mm', OverallHeight: '2 m' },
  ],
});
const findingsOf = ({ stdout }) =>
  JSON.parse(stdout).models[0].findings.map(({ rule, elements }) => `${rule} ${elements.map(({ name }) => name)}`);

const project = folderWith({ 'package.json': '{ "private": true }', 'doors.ifc': doors });
const PACK = 'ifcrules-door-pack';

test('the example pack installs from its package file, outside the checkout', () => {
  const npm = (...args) => spawnSync('npm', args, { cwd: project, encoding: 'utf8' });
  const file = npm('pack', packagePath('examples', 'door-pack'), '--silent').stdout.trim();
  assert.is(npm('install', '--offline', '--no-audit', `./${file}`).status, 0);
  assert.ok(existsSync(join(project, 'node_modules', PACK, 'plugin.js')));
});

test('without leave to run its plugin, the pack is refused with what to do', () => {
  const { status, stderr } = runCli(['check', 'doors.ifc', '-r', PACK], project);
  assert.is(status, 2);
  assert.match(stderr, /doors\.yaml:4:\d+: This ruleset needs the plugin .* add "--plugin ifcrules-door-pack"/);
});

test("the pack's examples hold, and its action writes a mark", () => {
  const tested = runCli(['test', PACK, `${PACK}/enrich.yaml`, '--plugin', PACK], project);
  assert.match(tested.stdout, '6 examples: 6 as expected');
  runCli(['enrich', 'doors.ifc', '-r', `${PACK}/enrich.yaml`, '--plugin', PACK, '-o', 'marked.ifc'], project);
  assert.match(readFileSync(join(project, 'marked.ifc'), 'utf8'), /IFCDOOR\(.*'C'.*'8x20',2000\.,800\./);
});

test('a project names the pack for its rules and its code', () => {
  writeFileSync(join(project, 'ifcrules.yaml'), `models: doors.ifc\nextends: ${PACK}\nplugins: ${PACK}`);
  const run = runCli(['check', '-f', 'json'], project);
  assert.equal(findingsOf(run), ['doors/modular-width B', 'doors/one-size-for-each-mark A,B']);
  assert.is(run.status, 1);
});

test("a plugin's options are checked at their line", () => {
  const rule = (options) => `rules:\n  - { id: a, for: IfcDoor, require: { sizeCode: ${options}, equals: 9x21 } }`;
  for (const [options, cause] of [
    ['{ modul: 1 m }', /Did you mean "module"/],
    ['{ module: 3 kg }', /kg/],
    ['{ module: 0 m }', /longer than 0/],
  ]) {
    writeFileSync(join(project, 'own.yaml'), rule(options));
    const { status, stderr } = runCli(['check', '-r', 'own.yaml'], project);
    assert.equal([status, /^own\.yaml:2:/.test(stderr)], [2, true], stderr);
    assert.match(stderr, cause);
  }
});

test('no ruleset but the project file runs code', () => {
  const rules = 'plugins: [./mark.mjs]\nextends: schema';
  const code = `import fs from 'node:fs'; fs.writeFileSync('ran', ''); export default { name: 'm', register() {} };`;
  const folder = folderWith({
    'doors.ifc': doors,
    'ifcrules.yaml': 'extends: client/ifcrules.yaml',
    'client/ifcrules.yaml': rules,
    'client/mark.mjs': code,
  });
  for (const flags of [[], ['-r', 'client/ifcrules.yaml']]) {
    assert.match(runCli(['check', 'doors.ifc', ...flags], folder).stderr, '"plugins" counts only in the working');
    assert.not.ok(existsSync(join(folder, 'ran')));
  }
  runCli(['check', 'doors.ifc', '--plugin', 'client/mark.mjs'], folder);
  assert.ok(existsSync(join(folder, 'ran')));
});

test('the plugin in the manual works with nothing installed', () => {
  const [, code] = /^```js\n(.*?)^```/ms.exec(readFileSync(packagePath('docs', 'plugins.md'), 'utf8'));
  const rules = 'rules: [{ id: long, for: IfcDoor, require: { fact: nameLength, above: 1 } }]';
  const folder = folderWith({ 'doors.ifc': doors, 'names.mjs': code, 'ifcrules.yaml': rules });
  const run = runCli(['check', 'doors.ifc', '--plugin', 'names.mjs', '-f', 'json'], folder);
  assert.equal(findingsOf(run), ['long A', 'long B', 'long C']);
});

test('what a fact could not give never counts as a value', () => {
  const reads = ['new Unknown("no reading")', 'NaN', '({})', '{ throw new Error("broke"); }', 'null'];
  const facts = reads.map((read, n) => `registry.addFact({ name: 'f${n}', type: types.any, read: () => ${read} });`);
  const folder = folderWith({
    'doors.ifc': doors,
    'p.mjs': `import { types, Unknown } from 'ifcrules'; export default { name: 'p', register(registry) { ${facts.join('')} } };`,
    'ifcrules.yaml': `plugins: p.mjs\nrules: [${reads.map((_, n) => `{ id: r${n}, for: IfcDoor, require: { fact: f${n}, exists: true } }`)}]`,
  });
  const { rules } = JSON.parse(runCli(['check', 'doors.ifc', '-f', 'json'], folder).stdout).models[0];
  assert.equal(
    rules.map(({ status }) => status),
    [...Array(4).fill('not-evaluated'), 'failed'],
  );
  assert.is(rules[0].reasons[0].reason, 'no reading');
});

test('a subject that gives no proper things leaves its rules not evaluated', () => {
  const selections = [
    '[]',
    'undefined',
    '({ things: [1] })',
    `({ things: [{ className: 's3', label: 'a', elements: ['b'] }] })`,
  ];
  const subjects = selections.map((found, n) => `registry.addSubject({ name: 's${n}', select: () => ${found} });`);
  const folder = folderWith({
    'doors.ifc': doors,
    'p.mjs': `export default { name: 'p', register(registry) { ${subjects.join('')} } };`,
    'ifcrules.yaml': `plugins: p.mjs\nrules: [${selections.map((_, n) => `{ id: r${n}, find: s${n} }`)}]`,
  });
  const { rules } = JSON.parse(runCli(['check', 'doors.ifc', '-f', 'json'], folder).stdout).models[0];
  assert.equal(
    rules.map(({ reasons }) => reasons[0].reason.includes('must give { things }')),
    [true, true, true, true],
  );
});

test('a faulty plugin gets a message without a stack trace', () => {
  const copy = folderWith({});
  for (const part of ['dist', 'rulesets', 'package.json'])
    cpSync(packagePath(part), join(copy, part), { recursive: true });
  symlinkSync(packagePath('node_modules'), join(copy, 'node_modules'), 'junction');
  const library = JSON.stringify(join(copy, 'dist', 'index.js'));
  const registering = (body) => `export default { name: 'p', register(registry) { ${body} } };`;
  for (const [code, cause] of [
    ['export default {', /failed to load \(SyntaxError/],
    ['export const a = 1;', /is no plugin\. It needs "export default/],
    [registering(`registry.addFact({ name: 'a', read() {} });`), /plugin p: The fact "a" needs "type"/],
    [registering(`registry.addFact({ name: 'count', type: {}, read() {} });`), /plugin p: .* that name is taken/],
    [`import ${library}; ${registering('')}`, /second copy of ifcrules/],
  ]) {
    const { status, stderr } = runCli(['rules', 'schema', '--plugin', 'p.mjs'], folderWith({ 'p.mjs': code }));
    assert.is(status, 2);
    assert.match(stderr, cause);
    assert.not.match(stderr, /\n\s+at /);
  }
  assert.match(runCli(['rules', 'schema', '--plugin', 'absent-pack']).stderr, '"npm install absent-pack"');
});

test.run();
