import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { checkConsistency } from '../../src/ifc/consistency/index.js';
import { parseModel } from '../../src/ifc/model.js';
import { check, convert, enrich, prepareRulesets } from '../../src/index.js';
import { guid, stepText } from '../step/step-text.js';
import { folderWith, runCli } from '../support/process.js';
import { SAVED, zipped } from './forms.js';

const NAME = 'Süd „A“ – 5 €';
const ESCAPED = 'S\\X\\FCd \\X2\\201E\\X0\\A\\X2\\201C\\X0\\ \\X2\\2013\\X0\\ 5 \\X2\\20AC\\X0\\';
// A prism of 4 × 1 × 3 m, less one of 1 × 1 × 3 m, and cut off 2 m up: 6 m³.
const CLEAN = stepText([
  '#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);',
  '#2=IFCUNITASSIGNMENT((#1));',
  `#3=IFCPROJECT(${guid(3)},$,'P',$,$,$,$,(#6),#2);`,
  '#4=IFCCARTESIANPOINT((0.,0.,0.));',
  '#5=IFCAXIS2PLACEMENT3D(#4,$,$);',
  "#6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#5,$);",
  '#7=IFCCARTESIANPOINTLIST2D(((0.,0.),(4.,0.),(4.,1.),(0.,1.)));',
  '#8=IFCINDEXEDPOLYCURVE(#7,(IFCLINEINDEX((1,2,3,4,1))),.F.);',
  "#9=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,'it''s /* (a); #1',#8);",
  '#10=IFCDIRECTION((0.,0.,1.));',
  '#11=IFCEXTRUDEDAREASOLID(#9,$,#10,3.);',
  '#12=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,4.);',
  '#13=IFCEXTRUDEDAREASOLID(#12,#5,#10,3.);',
  '#14=IFCBOOLEANRESULT(.DIFFERENCE.,#11,#13);',
  '#15=IFCCARTESIANPOINT((0.,0.,2.));',
  '#16=IFCAXIS2PLACEMENT3D(#15,$,$);',
  '#17=IFCPLANE(#16);',
  '#18=IFCHALFSPACESOLID(#17,.F.);',
  '#19=IFCBOOLEANRESULT(.DIFFERENCE.,#14,#18);',
  "#20=IFCSHAPEREPRESENTATION(#6,'Body','CSG',(#19));",
  '#21=IFCPRODUCTDEFINITIONSHAPE($,$,(#20));',
  '#22=IFCLOCALPLACEMENT($,#5);',
  `#23=IFCWALL(${guid(23)},$,'${ESCAPED}',$,$,#22,#21,$,.SHEAR.);`,
  "#24=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$);",
  `#25=IFCPROPERTYSET(${guid(25)},$,'Pset_WallCommon',$,(#24));`,
  `#26=IFCRELDEFINESBYPROPERTIES(${guid(26)},$,$,$,(#23),#25);`,
]);
const text = `
extends: schema
rules:
  - id: values
    find: IfcWall
    when:
      - { property: Pset_WallCommon.IsExternal, equals: true }
      - { attribute: Description, exists: false }
    message: "{Name}|{PredefinedType}|{volume}"
`;
const rulesets = prepareRulesets([{ file: 'values.yaml', text }]);

/** Changes the data section, but not the texts in it. */
const inData = (from: RegExp, to) =>
  CLEAN.replace(/^#.*/gm, (line) =>
    line.replace(/'(?:[^']|'')*'|[^']+/g, (part) => (part.startsWith("'") ? part : part.replace(from, to))),
  );
const raw = CLEAN.replace(ESCAPED, NAME);
const model = Buffer.from(CLEAN);
const DEPARTURES = { 'UTF-8 with a byte-order mark': [/byte-order/], 'Windows-1252': [] };

/** Each form, and the ways in which it breaks the standard. */
const FORMS: [string, string | Buffer, RegExp[]][] = [
  ...Object.entries(SAVED).map(([name, save]): [string, Buffer, RegExp[]] => [
    name,
    save(CLEAN),
    DEPARTURES[name] ?? (name.includes('16') ? [/UTF-16/] : []),
  ]),
  ['raw UTF-8 in a text', raw, [/beyond ASCII/]],
  ['raw Windows-1252 in a text', SAVED['Windows-1252'](raw), [/beyond ASCII/]],
  ['raw UTF-8 in the third edition', raw.replace("'2;1'", "'4;1'"), []],
  ['Windows-1252 in the third edition', SAVED['Windows-1252'](raw.replace("'2;1'", "'4;1'")), [/beyond ASCII/]],
  ['print directives in a text', CLEAN.replace(' 5 ', ' \\N\\5\\F\\ '), []],
  ['entity names in mixed case', inData(/IFC(\w)(\w+)/g, (_, a, b) => `Ifc${a}${b.toLowerCase()}`), [/upper case/]],
  ['all in lower case', inData(/.+/g, (part) => part.toLowerCase()), [/upper case/]],
  ['comments', `/* first */${inData(/[,=;(]/g, "$&/* it's #9; (x) */")}`, []],
  ['instances over several lines', inData(/[,=()]/g, '\r\n\t$& \n'), []],
  ['all on one line', CLEAN.replaceAll('\n', ''), []],
  ['* where $ belongs', inData(/\$/g, '*'), [/'\*' stands/]],
  ['whole numbers for reals', inData(/(\d)\./g, '$1'), [/decimal point/]],
  ['reals with signs and exponents', inData(/(\d)\./g, '+$10.0E-01'), []],
  ['very large instance numbers', inData(/#(\d+)/g, (_, id) => `#${id * 2 ** 32 + 1}`), []],
  ['two data sections', CLEAN.replace('#12=', "ENDSEC;\nDATA('more',('IFC4'));\n#12="), []],
  ['an archive', zipped({ 'a.ifc': model }), []],
  ['an archive that is only stored', zipped({ 'a.ifc': model }, 0), []],
  ['an archive with a folder and extra files', zipped({ 'Haus ä': { 'A.IFC': model, 'a.png': model } }), []],
];

for (const [name, content, departures] of FORMS) {
  test(`IFC: ${name}`, async () => {
    const [{ findings, error }] = (await check([{ file: 'a.ifc', content }], { rulesets })).models;
    assert.is(error, undefined);
    const messagesOf = (isWanted) => findings.filter(({ rule }) => isWanted(rule)).map(({ message }) => message);
    assert.equal(
      messagesOf((rule) => rule !== 'schema/spelling'),
      [`${NAME}|SHEAR|6 m3`],
    );
    const spelling = messagesOf((rule) => rule === 'schema/spelling');
    assert.is(spelling.length, departures.length, spelling.join());
    departures.forEach((departure, index) => assert.match(spelling[index], departure));
  });
}

test('what ISO 10303-21 allows but IFC does not use is a fault, and costs no other instance', () => {
  const unused = [
    CLEAN.replace('#12=', '#99=(IFCA()IFCB());\n#12='),
    CLEAN.replace('DATA;', 'ANCHOR;\n<wall>=#23;\nENDSEC;\nDATA;'),
    CLEAN.replace('DATA;', 'REFERENCE;\n#99=<other.ifc#wall>;\nENDSEC;\nDATA;'),
  ];
  for (const content of unused) {
    const read = parseModel(content, 'a.ifc');
    assert.equal([...new Set(checkConsistency(read).map(({ kind }) => kind))], ['syntax']);
    for (let id = 1; id <= 26; id++) assert.is(read.byId(id)?.broken, false);
  }
});

test('paths may have spaces and umlauts, and endings may be in capitals', () => {
  const house = readFileSync(packagePath('fixtures', 'sample-house.ifc'));
  const folder = folderWith({
    'Mein Büro/Haus Süd.IFC': model,
    'Mein Büro/HAUS.IFCZIP': zipped({ 'HAUS.IFC': house }),
    'Mein Büro/Regeln ä.YAML': 'extends: schema',
    'Mein Büro/Gelände.XYZ': '0 0 1\n1 0 1\n0 1 2\n',
  });
  const run = (...args: string[]) => assert.is(runCli(args, join(folder, 'Mein Büro')).status, 0, args.join(' '));
  run('check', 'Haus Süd.IFC', '-r', 'Regeln ä.YAML', '-o', 'Prüfung 1.JSON');
  run('enrich', 'HAUS.IFCZIP', '-r', 'enrich-timber', '-o', 'Ergänzt 1.IFCZIP');
  run('convert', 'Gelände.XYZ', '-o', 'Gelände 1.XML');
  const written = (name: string) => readFileSync(join(folder, 'Mein Büro', name));
  assert.is(JSON.parse(written('Prüfung 1.JSON').toString()).models[0].instances, 26);
  assert.is(parseModel(written('Ergänzt 1.IFCZIP'), 'a').ofClass('IfcProject')[0].text('Name'), 'Sample house');
  assert.match(written('Gelände 1.XML').toString(), '<Surface name="Gelände"');
  assert.is(readdirSync(join(folder, 'Mein Büro')).length, 7);
});

const IFC_XML = '<?xml version="1.0"?>\n<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/final"/>';
const IFC5 = '{\n"header": { "ifcxVersion": "ifcx_alpha" },\n"points": [\n1, 2, 3,\n4, 5, 6\n]}';
const laz = Buffer.alloc(400).fill('LASF', 0, 4).fill(0x83, 104, 105);
const FOREIGN: [string, string | Buffer, RegExp][] = [
  ['ifcXML', IFC_XML, /ifcXML.*Export the model as a plain \.ifc/],
  ['ifcXML in UTF-16', SAVED['UTF-16 LE'](IFC_XML), /ifcXML.*plain \.ifc/],
  ['ifcXML of IFC2X3', '<ex:iso_10303_28 xmlns:ex="urn:iso.org:standard:10303:part(28)"/>', /ifcXML.*plain \.ifc/],
  ['zipped ifcXML', zipped({ 'a.ifcxml': Buffer.from(IFC_XML) }), /ifcXML.*plain \.ifc/],
  ['IFC5', IFC5, /IFC5.*Export the model as IFC4/],
  ['Revit', Buffer.from(`d0cf11e0a1b11ae1${'00'.repeat(500)}`, 'hex'), /Revit.*Export > IFC/],
  ['LAZ', laz, /LAZ.* (as|to) LAS/],
];
for (const [name, content, advice] of FOREIGN) {
  test(`check, enrich and convert recognise ${name}`, async () => {
    const source = { file: 'a.ifc', content };
    const refusal = (job) => job.then(() => 'not refused').catch((error) => error.message);
    assert.match((await check([source])).models[0].error, advice);
    assert.match(await refusal(enrich(source, { rulesets: ['enrich-timber'] })), advice);
    assert.match(await refusal(convert(source, { to: 'landxml' })), advice);
  });
}

test.run();
