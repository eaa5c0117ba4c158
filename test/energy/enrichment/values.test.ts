import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { packagePath } from '../../../engine/index.js';
import { keysOf, sectionNames } from '../../../src/domains/energy/tables/columns.js';
import { loadTable } from '../../../src/domains/energy/tables/load.js';
import { enriched, HOUSE_TABLE, named, only, valueOf, wall } from './support.js';

const solid = (name, thickness, conductivity) => ({
  thickness,
  material: { name, properties: { 'Pset_MaterialThermal.ThermalConductivity': `${conductivity} W/mK` } },
});

async function rate(layers) {
  const element = { class: 'IfcWall', id: 'wall', layers, properties: { 'Pset_WallCommon.IsExternal': true } };
  const { model, summary } = await enriched([element], { ruleset: only('u-value') });
  return valueOf(named(model, 'wall'), 'ThermalTransmittance') ?? summary.rules.at(-1).reasons[0].reason;
}

const [plaster, block, wool, brick] = [
  solid('Plaster', 0.015, 0.5),
  solid('Block', 0.175, 0.7),
  solid('Wool', 0.12, 0.04),
  solid('Brick', 0.115, 0.92),
];

test('a cavity wall has the U-value of the arithmetic', async () => {
  // 0.13 + 0.03 + 0.25 + 3 + 0.175 (20 mm of air, between 0.17 and 0.18) + 0.125 + 0.04 = 3.75
  assert.is(await rate([plaster, block, wool, { material: 'Air', thickness: 0.02 }, brick]), 0.267);
});

test('a ventilated layer drops out with its cladding, whichever way the layers are listed', async () => {
  // 0.13 + 0.03 + 0.25 + 3 + 0.13 = 3.54
  const layers = [plaster, block, wool, { material: 'Ventilated cavity', thickness: 0.04 }, brick];
  assert.equal([await rate(layers), await rate(layers.toReversed())], [0.282, 0.282]);
});

test('without a usable conductivity there is no U-value, and the layer is named', async () => {
  assert.match(await rate([block, { material: 'Straw', thickness: 0.1 }]), '"Straw" has no thermal conductivity');
  assert.match(await rate([block, solid('Foam', 0.1, 0)]), '"Foam" has a thermal conductivity of 0');
  assert.match(await rate([block, { material: 'Air', thickness: 0.4 }]), 'thicker than ISO 6946');
});

for (const schema of ['IFC2X3', 'IFC4', 'IFC4X3']) {
  test(`${schema}: a U-value that rests on a default is listed as a guess`, async () => {
    const { summary } = await enriched({
      schema,
      elements: [wall('wall', [4, 0.2, 2.5], [0, 0, 0], { material: 'Concrete' })],
    });
    const change = summary.changes.find(({ rule }) => rule === 'enrich/u-value');
    assert.equal([change.detail, change.isGuess], ['3.7 W/m2K', true]);
  });
}

test('a spreadsheet may have a title, semicolons, decimal commas and units in its header', () => {
  const text =
    '\uFEFFOur materials;;\r\n\r\nMaterial;Conductivity (W/mK);Specific heat [kJ/kgK]\r\n"Wool|*wolle*";0,04;1,03\r\n;;\r\n';
  const [{ keys, cells, origin }] = loadTable(text, 'm.csv');
  assert.equal([keys, cells, origin], [['wool', '*wolle*'], { conductivity: 0.04, specificHeat: 1030 }, 'm.csv:4']);
  const [{ layers }] = loadTable('construction,layers\nwall,Block | Wool 120 mm', 'c.csv');
  assert.equal(layers, [
    { material: 'Block', thickness: undefined },
    { material: 'Wool', thickness: 0.12 },
  ]);
});

for (const [file, text, message] of [
  ['t.csv', 'material;density\nBrick;1,800', /^t.csv:2:7: "1,800" is ambiguous/],
  ['t.csv', 'material,conductivty\nBrick,1', /^t.csv:1:10: Unknown column.*"conductivity"/],
  ['t.csv', 'material,conductivity\nBrick,0,8', /^t.csv:2:.*without a title/],
  ['t.csv', 'material,conductivity\nBrick,0', /^t.csv:2:7: .*above 0/],
  ['t.csv', 'filling,solarHeatGain\nwindow,60', /^t.csv:2:8: .*at most 1/],
  ['t.yaml', 'format: 2', /^t.yaml:1:9: .*only format 1/],
  ['t.yaml', 'format: 1\nmaterials:\n  - { material: Brick, density: 3 m }', /^t.yaml:3:.*a number in kg\/m3/],
  ['t.yaml', 'format: 1\nrooms:\n  - { room: Hall, lightingSchedule: [1, 0] }', /^t.yaml:3:.*24 values/],
  [
    't.yaml',
    'format: 1\nconstructions:\n  - { construction: wall, layers: { material: A, thickness: 240 } }',
    /^t.yaml:3:.*its unit/,
  ],
]) {
  test(`a table is refused with its place: ${message.source}`, () => {
    assert.throws(
      () => loadTable(text, file),
      (error) => message.test(error.message),
    );
  });
}

test('the published schema has the keys that the reader has, and accepts its tables', () => {
  const schema = JSON.parse(readFileSync(packagePath('schemas', 'energy-table.schema.json'), 'utf8'));
  for (const section of sectionNames())
    assert.equal(Object.keys(schema.properties[section].items.properties), keysOf(section));
  const validate = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(schema);
  const defaults = readFileSync(packagePath('rulesets', 'parts', 'enrich-energy-defaults.yaml'), 'utf8');
  for (const text of [HOUSE_TABLE, defaults]) assert.ok(validate(parse(text)), JSON.stringify(validate.errors));
  assert.ok(loadTable(defaults, 'defaults.yaml').every(({ isEstimate }) => isEstimate));
});

test.run();
