import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { packagePath } from '../../engine/index.js';
import { editorSchema } from '../../src/api/editor-schema.js';
import { loadShipped } from '../../src/api/rule-manual.js';
import { prepareRulesets } from '../../src/index.js';
import { folderWith, runCli } from '../support/process.js';

const HOUSE = packagePath('fixtures', 'sample-house.ifc');
const json = (...args: string[]) => JSON.parse(runCli([...args, '-f', 'json'], folderWith()).stdout);
const validatorOf = (schema: object) => new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(schema);

test('init lists the models, names its schema by a relative path, and never overwrites', () => {
  const model = readFileSync(HOUSE);
  const folder = folderWith({
    '#1: a house.IFC': model,
    'models/b.ifc': model,
    'node_modules/c.ifc': model,
    'notes.txt': '',
  });
  assert.is(runCli(['init'], folder).status, 0);
  const text = readFileSync(join(folder, 'ifcrules.yaml'), 'utf8');
  assert.equal(parse(text).models, ['#1: a house.IFC', 'models/b.ifc']);
  const [, path] = /^# yaml-language-server: \$schema=(\.\/.*)\n/.exec(text);
  const schema = readFileSync(join(folder, path), 'utf8');
  assert.not.ok(schema.includes(packagePath()));
  assert.is(JSON.parse(runCli(['check', '-f', 'json'], folder).stdout).models.length, 2);

  const uncommented = text.replace(/(?<=to use it\.\n)[^]*?\n\n/, (keys) => keys.replace(/^# /gm, ''));
  assert.ok(parse(uncommented).waivers);
  assert.ok(validatorOf(JSON.parse(schema))(parse(uncommented)));

  writeFileSync(join(folder, 'ifcrules.yaml'), 'extends: [beps]\n');
  assert.is(runCli(['init'], folder).status, 2);
  assert.is(runCli(['init', '--schema'], folder).status, 0);
  assert.is(readFileSync(join(folder, 'ifcrules.yaml'), 'utf8'), 'extends: [beps]\n');
});

test('init leaves alone a schema that it did not write', () => {
  const folder = folderWith({ 'ifcrules.schema.json': '{}' });
  assert.is(runCli(['init'], folder).status, 2);
  assert.equal(readdirSync(folder), ['ifcrules.schema.json']);
});

test("the editors' schema takes every shipped ruleset, and marks a misspelt key at any depth", () => {
  const validate = validatorOf(editorSchema(prepareRulesets(['schema']).registry));
  for (const { file, root } of new Set([...loadShipped().values()].flatMap(({ lineage }) => lineage)))
    assert.ok(validate(root.value), `${file}: ${JSON.stringify(validate.errors?.[0])}`);
  const accepts = (condition: string) => validate(parse(`rules: [{ id: a, for: IfcDoor, require: [${condition}] }]`));
  assert.ok(accepts('{ any: [{ fact: area, atLeast: { quantity: Area, times: 2 } }] }'));
  assert.not.ok(accepts('{ fact: area, atleast: 1 m2 }'));
  assert.not.ok(accepts('{ any: [{ fact: area, atLeast: { quantity: Area, time: 2 } }] }'));
  assert.not.ok(accepts('{ some: layers, where: { atribute: Name, exists: true } }'));
});

test('facts counts the classes, and how often each value occurs', () => {
  const overview = json('facts', HOUSE);
  assert.is(overview.version, 1);
  assert.equal(
    overview.classes.find(({ name }) => name === 'IfcWall'),
    { name: 'IfcWall', count: 5 },
  );
  const uValue = json('facts', HOUSE, 'ifcwall').facts.find(({ label }) => label === 'ThermalTransmittance');
  assert.equal(
    [uValue.count, uValue.asked, uValue.values[0], uValue.range],
    [4, 5, { value: '0.28 W/m2K', count: 3 }, ['0.28 W/m2K', '0.35 W/m2K']],
  );
});

test('the whole output for an element is a requirement that it meets', () => {
  const [{ globalIds }] = json('facts', HOUSE, '#1030').subjects;
  const lines = runCli(['facts', HOUSE, globalIds[0]], folderWith()).stdout.replace(/^/gm, '      ');
  const folder = folderWith({ 'r.yaml': `rules:\n  - id: r\n    for: IfcWall\n    require:\n${lines}` });
  const [rule] = JSON.parse(runCli(['check', HOUSE, '-r', 'r.yaml', '-f', 'json'], folder).stdout).models[0].rules;
  assert.equal([rule.checked, rule.failed], [5, 4]);
});

test('a computed subject and a rule are taken from a shipped ruleset, which a note names', () => {
  const { stdout, stderr } = runCli(
    ['facts', packagePath('fixtures', 'four-flats-quiet.ifc'), 'roomPair', '0A'],
    folderWith(),
  );
  assert.match(stderr, 'the shipped ruleset "acoustics"');
  assert.equal(stdout.match(/area, equals: \d+ m2/g).sort(), ['area, equals: 10 m2', 'area, equals: 20 m2']);
  const manual = runCli(['explain', 'acoustics-de/airborne', '--set', 'level=increased'], folderWith());
  assert.match(manual.stdout, 'level = increased');
  assert.match(manual.stdout, 'Needs to pass first: acoustics/dwellings');
});

for (const [args, message] of [
  [['facts', HOUSE, 'IfcWal'], 'Did you mean "IfcWall"?'],
  [['facts', HOUSE, '#9'], "in 'single quotes'"],
  [['facts', 'lost.ifc'], 'lost.ifc'],
  [['explain', 'beps/materail'], 'Did you mean "beps/material"?'],
  [['explain', 'beps'], 'is a ruleset, not a rule'],
] as const) {
  test(`${args[0]} ${args.at(-1)} is refused with advice`, () => {
    const { status, stdout, stderr } = runCli([...args], folderWith());
    assert.equal([status, stdout], [2, '']);
    assert.match(stderr, message);
  });
}

test.run();
