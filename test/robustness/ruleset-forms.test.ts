import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeText, lineInOtherEncoding } from '../../engine/decode-text.js';
import { parseYaml } from '../../engine/index.js';
import { check } from '../../src/index.js';
import { guid, stepText } from '../step/step-text.js';
import { folderWith } from '../support/process.js';
import { SAVED, windows1252 } from './forms.js';

const door = (id: number, name: string, width: string) =>
  `#${id}=IFCDOOR(${guid(id)},$,'${name}',$,$,$,$,$,2.1,${width},$,$,$);`;
const content = stepText([
  '#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);',
  '#2=IFCUNITASSIGNMENT((#1));',
  `#3=IFCPROJECT(${guid(3)},$,'P',$,$,$,$,$,#2);`,
  door(4, 'Tür 1', '0.85'),
  door(5, 'Tür 2', '0.95'),
  door(6, 'Tor', '2.6'),
  "#7=IFCPROPERTYSINGLEVALUE('Share',$,IFCREAL(0.25),$);",
  `#8=IFCPROPERTYSET(${guid(8)},$,'Maße',$,(#7));`,
  `#9=IFCRELDEFINESBYPROPERTIES(${guid(9)},$,$,$,(#4),#8);`,
]);
const CLEAN = `parameters:
  least: 0.9 m
  range: [0.5 m, 2.5 m]
  names: "Tür*"
rules:
  - id: narrow
    for: IfcDoor
    when:
      - attribute: Name
        like: $names
    require: { attribute: OverallWidth, atLeast: $least }
    message: "zu schmal: {actual}, 5 €"
  - id: range
    for: [IfcDoor]
    require: { attribute: OverallWidth, between: $range }
    message: "{Name}"
  - id: share
    find: IfcElement
    when:
      - { is: IfcDoor }
      - { property: "Maße.Share", default: 0, equals: 0.25, above: 0.2 }
      - { attribute: Name, equals: "Tür 1", matches: 'Tür \\d', like: ["*r 1", "a, b"] }
      - { attribute: OverallWidth, between: [0.8 m, 0.9 m], below: 0.86 m }
      - { some: self.IfcDoor }
    message: found
`;
const EXPECTED = ['4 zu schmal: 0.85 m, 5 €', '6 Tor', '4 found'];

async function findingsOf(ruleset: string | Buffer, parameters = {}) {
  const rulesets = [join(folderWith({ 'r.yaml': ruleset }), 'r.yaml')];
  const report = await check([{ file: 'a.ifc', content }], { rulesets, parameters });
  return report.models[0].findings.map(({ elements, message }) => `${elements[0].id} ${message}`);
}
const refusalOf = (...args: Parameters<typeof findingsOf>) =>
  findingsOf(...args).then(String, (error) => error.message);

const FORMS = {
  ...Object.fromEntries(Object.entries(SAVED).map(([name, save]) => [name, save(CLEAN)])),
  'a tab for each two spaces': CLEAN.replace(/^( {2})+/gm, (indent) => '\t'.repeat(indent.length / 2)),
  'a tab for each four spaces': CLEAN.replace(/^( {4})+/gm, (indent) => '\t'.repeat(indent.length / 4)),
  'tabs after colons': CLEAN.replace(/^([ -]*\w+): /gm, '$1:\t'),
  'English typographic quotes': CLEAN.replace(/"(.*?)"/g, '“$1”').replace(/'(.*?)'/g, '‘$1’'),
  'German typographic quotes': windows1252(CLEAN.replace(/"(.*?)"/g, '„$1“')),
  'class names in capitals': CLEAN.replace(/Ifc\w+/g, (name) => name.toUpperCase()),
  'class names in lower case': CLEAN.replace(/Ifc\w+/g, (name) => name.toLowerCase()),
  'decimal commas': CLEAN.replace(/(\d)\.(\d)/g, '$1,$2'),
  'umlauts as letter and dots': CLEAN.normalize('NFD'),
};
for (const [name, ruleset] of Object.entries(FORMS)) {
  test(`ruleset: ${name}`, async () => assert.equal(await findingsOf(ruleset), EXPECTED));
}

test('--set takes decimal commas and typographic quotes', async () => {
  const expected = ['5 zu schmal: 0.95 m, 5 €', '4 Tür 1', '4 found'];
  for (const range of ['0.9,2.7', '0,9;2,7', '0,9 m, 2,7 m', '“90 cm, 2,7 m”'])
    assert.equal(await findingsOf(CLEAN, { least: '0,96', range, names: '„* 2“' }), expected, range);
});

test('what is ambiguous is refused with its cause', async () => {
  const changed = (from: string, to: string) => refusalOf(CLEAN.replace(from, to));
  assert.match(await changed('0.86 m', '1,200 mm'), /:23:\d+: "1,200 mm" is ambiguous.*thousands/);
  assert.match(await changed('above: 0.2', 'oneOf: [0,25, 1]'), /:21:\d+: "0,25" could be one item or two/);
  assert.match(await changed('"{Name}"', '"{Name}”'), /typographic quotes/);
  assert.match(await refusalOf(CLEAN, { least: '1,200 mm' }), /thousands separator/);
  assert.match(await refusalOf(CLEAN, { range: '0,9,2,7' }), /two|range/);
  // At a width of 2, c belongs to a; at 4, to b.
  assert.throws(() => parseYaml('a:\n  b:\n\tc: 1\n', 'r.yaml'), /r.yaml:3:1: .*depends on their width/);
});

test('commas and quotes that mean what they say are left alone', () => {
  const valueOf = (text: string) => parseYaml(text, 'r.yaml').value;
  assert.equal(valueOf('[[1,2,3], [0,5], [1, 2], [EI30,EI60, EI90]]'), [
    [1, 2, 3],
    [0, 5],
    [1, 2],
    ['EI30', 'EI60', 'EI90'],
  ]);
  assert.equal(valueOf('{ 1: 2,3: 4 }'), { 1: 2, 3: 4 });
  for (const text of ['“a” is not “b”', '“a”, then b', 'say “a”']) assert.equal(valueOf(`k: ${text}`), { k: text });
  assert.equal(valueOf('- "“a”"\n- |\n  “b”\n'), ['“a”', '“b”\n']);
});

test('text in another code page is refused, with its line', async () => {
  const words = {
    'GBK 外墙': 'cde2c7bd',
    'GBK 门': 'c3c5',
    'CP1251 Пол': 'cfeeeb',
    'CP949 외벽': 'bfdcbaae',
    'Shift JIS 外壁': '8a4f95c7',
    'CP1250 podłoga': '706f64b36f6761',
  };
  for (const [name, hex] of Object.entries(words)) {
    const ruleset = Buffer.from(CLEAN.replace('Tür*', Buffer.from(hex, 'hex').toString('latin1')), 'latin1');
    assert.match(await refusalOf(ruleset), /r.yaml: Line 4 is not UTF-8.*Save the file as UTF-8/, name);
  }
  assert.is(lineInOtherEncoding(Buffer.from('fffe000061000000', 'hex')), 1);
});

test('Western text in Windows-1252 is not taken for another code page', () => {
  const lines = [
    'Größe „Äußere Maß“ – 5 €',
    'W/(m²·K); 20 °C; ±5°',
    'créée à côté',
    'päällä hääyö',
    'ligação nº 2',
    '«é»',
  ];
  for (const line of lines) {
    assert.is(lineInOtherEncoding(windows1252(line)), undefined, line);
    assert.is(decodeText(windows1252(line)), line);
  }
});

test('one stray byte does not garble the UTF-8 beside it', () => {
  assert.is(decodeText(Buffer.concat([Buffer.from('\uFEFFMörtel;'), windows1252('Tür')])), 'Mörtel;Tür');
});

test.run();
