import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath, Source } from '../../engine/index.js';
import { readText } from '../../engine/ruleset/read-text.js';
import { loadCatalogue } from '../../src/domains/acoustics/values/catalogue/load.js';
import { readDesign } from '../../src/domains/alignment/convert/read.js';
import { loadTable } from '../../src/domains/energy/tables/load.js';
import { check, convert } from '../../src/index.js';
import { folderWith } from '../support/process.js';
import { SAVED, SHEETS } from './forms.js';

function load(loader, file: string, content: string | Buffer) {
  const path = join(folderWith({ [file]: content }), file);
  return loader(readText(path, Source.from(file, file)), file);
}
const catalogue = (file: string) => (content) =>
  load(loadCatalogue, file, content).map(({ types, values }) => [...types, values.Rw?.value, values.mass?.value]);
const table = (file: string) => (content) =>
  load(loadTable, file, content).map(({ keys, cells }) => [...keys, cells.conductivity, cells.density]);
const points = (content) => [...readDesign(Buffer.from(content), 'p.xyz').terrains[0].points];

const road = readFileSync(packagePath('fixtures', 'alignment', 'sound.xml'), 'utf8').replace('"Motorway"', '"Straße"');
const okstra = await convert({ file: 'a.xml', content: road }, { to: 'okstra-2' });
async function axis(content) {
  const { error, derived } = (await check([{ file: 'a.xml', content }], { rulesets: ['alignment'] })).models[0];
  return error ?? (derived.alignments as { name; length }[]).map(({ name, length }) => [name, Math.round(length)]);
}

const ENTRIES = [
  ['Decke Süd', 71.5, 250.5],
  ['Tür', 37, undefined],
];
const MATERIALS = [
  ['mörtel', 0.87, 1800],
  ['wolle', 0.04, 30.5],
];
const POINTS = [679217.25, 5403179.5, 410.5, 679227, 5403179.5, 411.25, 679217.25, 5403189.5, 412];
const XYZ = '679217.25,5403179.5,410.5\n679227,5403179.5,411.25\n679217.25,5403189.5,412\n';
const TYPED: Record<string, (text: string) => string> = {
  tabs: (text) => text.replace(/^( {2})+/gm, (indent) => '\t'.repeat(indent.length / 2)),
  'typographic quotes': (text) => text.replace(/"(.*?)"/g, '„$1“'),
  'decimal commas': (text) => text.replace(/(\d)\.(\d)/g, '$1,$2'),
};
const XML: Record<string, (text: string) => string> = {
  tabs: TYPED.tabs,
  'one line': (text) => text.replace(/>\s+</g, '><'),
  'decimal commas': (text) => text.replace(/>[\d. -]+</g, (numbers) => numbers.replaceAll('.', ',')),
};

const KINDS: [string, string, (content) => unknown, unknown, object][] = [
  ['CSV catalogue', 'type,Rw,mass\nDecke Süd,71.5,250.5\nTür,37,\n', catalogue('c.csv'), ENTRIES, SHEETS],
  [
    'YAML catalogue',
    'format: 1\nentries:\n  - { type: "Decke Süd", Rw: 71.5, mass: 250.5 }\n  - type: "Tür"\n    Rw: 37.0\n',
    catalogue('c.yaml'),
    ENTRIES,
    TYPED,
  ],
  [
    'CSV table',
    'material,conductivity,density\nMörtel,0.87,1800\nWolle,0.04,30.5\n',
    table('T.CSV'),
    MATERIALS,
    SHEETS,
  ],
  [
    'YAML table',
    'format: 1\nmaterials:\n  - { material: "Mörtel", conductivity: 0.87, density: 1800 }\n' +
      '  - material: Wolle\n    conductivity: 0.04\n    density: 30.5 kg/m3\n',
    table('t.yaml'),
    MATERIALS,
    TYPED,
  ],
  ['XYZ', `x,y,z\n${XYZ}`, points, POINTS, SHEETS],
  ['LandXML', road, axis, [['Straße', 1600]], XML],
  ['OKSTRA', Buffer.from(okstra.content).toString(), axis, [['Straße', 1600]], XML],
];
for (const [kind, clean, read, expected, own] of KINDS) {
  for (const [name, save] of [...Object.entries(SAVED), ...Object.entries(own)])
    test(`${kind}: ${name}`, async () => assert.equal(await read(save(clean)), expected));
}

test('a catalogue in CP1251 is refused, not garbled', () => {
  const bytes = Buffer.from('type;Rw\nA;50\n\xd1\xf2\xe5\xed\xe0 200;55\n', 'latin1');
  assert.throws(() => catalogue('c.csv')(bytes), /c.csv: Line 3 is not UTF-8.*"CSV UTF-8"/);
});

test('a thousands separator is not taken for a decimal comma', () => {
  assert.throws(() => table('t.yaml')('format: 1\nmaterials: [{ material: A, density: 1,800 }]'), /ambiguous/);
  assert.throws(() => catalogue('c.yaml')('format: 1\nentries: [{ type: A, mass: 1,200 }]'), /"mass" must be a number/);
});

test('the columns of XYZ follow its heading, and are not guessed', () => {
  const numbered = XYZ.replace(/^\d/gm, (digit, at) => `${at + 1},${digit}`);
  const swapped = XYZ.replace(/(.*),(.*),(.*)/g, '$2,$1,$3');
  assert.equal(points(`Nr,Rechtswert,Hochwert,Höhe (m)\n${numbered}`), POINTS);
  assert.equal(points(`Northing,Easting,Elevation\n${swapped}`), POINTS);
  assert.throws(() => points('x,y\n1,2\n'), /nor LandXML, OKSTRA, LAS or lines of x, y and z/);
  assert.equal(points(XYZ.replace(/(\d+)\.(\d+)/g, '"$1,$2"')), POINTS);
  assert.throws(() => points(numbered), /seems to number the points/);
  assert.throws(() => points(`y,x,z\n${swapped}`), /p.xyz:1: y comes before x/);
  for (const damaged of ['#REF!', 'NaN', '', '679 217.25', '"679,217.25"', '1e999'])
    assert.throws(() => points(XYZ.replace('679217.25', damaged)), /p.xyz:1: this line/, damaged);
});

test.run();
