import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath, RulesetError } from '../../engine/index.js';
import { loadCatalogue } from '../../src/domains/acoustics/values/catalogue/load.js';
import { readDesign } from '../../src/domains/alignment/convert/read.js';
import { loadTable } from '../../src/domains/energy/tables/load.js';
import { checkConsistency } from '../../src/ifc/consistency/index.js';
import { parseModel } from '../../src/ifc/model.js';
import { check, convert, prepareRulesets } from '../../src/index.js';
import { ModelError } from '../../src/step/errors.js';
import { guid, stepText } from '../step/step-text.js';
import { zipped } from './forms.js';
import { mutantsOf, runs, unlessRefused } from './mutate.js';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const designOf = (bytes: Buffer) => unlessRefused(ModelError, () => readDesign(bytes, 'a'));
const BYTES = [...'\0\x01\x08\x7f\x80\xff', '\xff\xff\xff\xff'];

const MODEL = stepText([
  '#1=IFCCARTESIANPOINT((0.,1.5E-3,-2.));',
  '#2=IFCAXIS2PLACEMENT3D(#1,$,$);',
  '#3=IFCLOCALPLACEMENT($,#2); /* remark */',
  `#4=IFCWALL(${guid(4)},$,'T\\X2\\00FC\\X0\\r ''1''',$,$,#3,$,$,.SHEAR.);`,
  "#5=IFCPROPERTYSINGLEVALUE('a',$,IFCLABEL('b'),$);",
]);

/** The syntax of ISO 10303-21 by rewriting, which shares nothing with the reader. Gives the number of instances. */
function instancesByGrammar(content: string): number | undefined {
  const text =
    /'(?:[ -&(-[\]-~]|''|\\\\|\\S\\[ -~]|\\(?:P[A-I]|[NF])\\|\\X\\[\dA-F]{2}|\\X2\\(?:[\dA-F]{4})+\\X0\\)*'|\/\*[^]*?\*\//g;
  let rest = content
    .replace(/[\r\n]/g, '')
    .replace(text, (found) => (found.startsWith("'") ? '$' : ' '))
    .replace(/ISO-10303-21/g, 'ISO')
    .replace(/#\d+ *=/g, '=')
    .replace(/#\d+|\.[A-Z_][A-Z\d_]*\.|(?<!\w)[-+]?\d+(?:\.\d*(?:E[-+]?\d+)?)?|\*/g, '$')
    .replaceAll(' ', '');
  for (let before; before !== rest;) {
    before = rest;
    rest = rest.replace(/(?<=[(,])(?:\((?:\$(?:,\$)*)?\)|[A-Z]\w*\(\$\))/g, '$');
  }
  rest = rest.replace(/[A-Z]\w*\((?:\$(?:,\$)*)?\);/g, 'e');
  return /^ISO;HEADER;eee+ENDSEC;(DATA;(=e)*ENDSEC;)+END-ISO;\0*$/.test(rest) ? rest.split('=').length - 1 : undefined;
}

test('STEP: a file without faults is valid by the grammar, and none of its instances is lost', () => {
  assert.is(instancesByGrammar(MODEL), 5);
  const pieces = [...'\'"();,=#$*./\\\n\0\xff 9E-', '/*', '*/', '#4', 'ENDSEC;', 'DATA;', 'HEADER;', '\\X2\\'];
  const property = fc.property(mutantsOf(MODEL, pieces), (content) => {
    const model = unlessRefused(ModelError, () => parseModel(latin1(content), 'a.ifc'));
    if (model && checkConsistency(model).length === 0) assert.is(instancesByGrammar(content), model.count);
  });
  fc.assert(property, runs(3000));
});

for (const level of [0, 6] as const) {
  test(`ZIP at level ${level}: a damaged archive is refused, or gives the model unchanged`, () => {
    const archive = zipped({ 'notes.txt': latin1('notes'), 'a.ifc': latin1(MODEL) }, level).toString('latin1');
    const overwrites = fc.array(fc.tuple(fc.noBias(fc.nat(archive.length - 1)), fc.nat(255)), {
      minLength: 1,
      maxLength: 3,
    });
    const overwritten = overwrites.map((edits) =>
      edits.reduce((bytes, [at, byte]) => bytes.fill(byte, at, at + 1), latin1(archive)),
    );
    const property = fc.property(fc.oneof(overwritten, mutantsOf(archive, BYTES).map(latin1)), (bytes) => {
      const model = unlessRefused(ModelError, () => parseModel(bytes, 'a.ifczip'));
      if (model) assert.is(model.step.bytes.toString(), MODEL);
    });
    fc.assert(property, runs(500));
  });
}

const surface = await convert({ file: 'a.xyz', content: '0 0 1\n9 0 1\n0 9 2\n' }, { to: 'landxml' });
const road = readFileSync(packagePath('fixtures', 'alignment', 'sound.xml'), 'utf8').replace(
  '</LandXML>',
  `${/<Surfaces[^]*<\/Surfaces>/.exec(Buffer.from(surface.content).toString())?.[0]}</LandXML>`,
);
const okstra = async (to) => Buffer.from((await convert({ file: 'a.xml', content: road }, { to })).content).toString();
const rulesets = prepareRulesets(['alignment']);

for (const [name, xml] of Object.entries({
  LandXML: road,
  'OKSTRA 1': await okstra('okstra-1'),
  'OKSTRA 2': await okstra('okstra-2'),
})) {
  test(`${name}: a damaged file is refused or checked, and no computation fails`, async () => {
    const pieces = [...'<>/"=& -.,09\n\0', '1e308', '1e-300', '999999999', 'INF', 'NaN', '<!--', '<a>'];
    const property = fc.asyncProperty(mutantsOf(xml, pieces), async (content) => {
      const [{ rules }] = (await check([{ file: 'a.xml', content }], { rulesets })).models;
      assert.not.match(JSON.stringify(rules), 'computation failed');
    });
    await fc.assert(property, runs(100));
  });

  test(`${name}: a cut is refused, and a spoilt number is reported unless it is not used`, () => {
    const geometryOf = (design) => JSON.stringify([design.alignments, design.terrains]);
    const clean = designOf(Buffer.from(xml));
    assert.equal(clean?.defects, []);
    for (const { index } of xml.matchAll(/(?<=[> "])-?\d[\d.]*(?=[< "])/g)) {
      const design = designOf(Buffer.from(`${xml.slice(0, index)}?${xml.slice(index)}`));
      const isName = /(?:name|ichnung|ennung)[^<>]*[>"][^<>"]*$/i.test(xml.slice(index - 40, index));
      if (design?.defects.length === 0 && !isName)
        assert.is(geometryOf(design), geometryOf(clean), xml.slice(index - 40, index + 9));
      assert.is(designOf(Buffer.from(xml.slice(0, index))), undefined);
    }
  });
}

test('XYZ: each line with numbers gives a point of those numbers, or the file is refused', () => {
  const clean = 'x y z\n10.5 20.25 3\n14 21 3.5\n12 29.5 4\n17 25 -1\n';
  const property = fc.property(mutantsOf(clean, [...' \t\n.-e9a\0', '1e300']), (content) => {
    const points = designOf(latin1(content))?.terrains[0].points;
    if (!points) return;
    const lines = content.split('\n').map((line) => line.trim().split(/\s+/));
    const first = lines.findIndex(
      (fields) => fields.filter((field) => field && Number.isFinite(Number(field))).length > 1,
    );
    const expected = lines
      .slice(first)
      .filter(([field]) => field)
      .flatMap((fields) => fields.slice(0, 3).map(Number));
    if (content.startsWith('x y z\n')) assert.equal([...points], expected);
  });
  fc.assert(property, runs(1000));
});

test('LAS: a damaged file is refused, remarked on, or gives as many points as its header says, within its bounds', () => {
  const clean = Buffer.alloc(227 + 4 * 20).fill('LASF', 0, 4);
  clean.set([1, 2], 24);
  for (const [at, value] of [
    [94, 227],
    [96, 227],
    [105, 20],
    [107, 4],
  ])
    clean.writeUInt16LE(value, at);
  [0.01, 0.01, 0.01, 0, 0, 0, 90, 0, 90, 0, 4, 1].forEach((value, index) =>
    clean.writeDoubleLE(value, 131 + 8 * index),
  );
  const points = [0, 0, 1, 90, 0, 2, 0, 90, 3, 90, 90, 4];
  points.forEach((value, at) => clean.writeInt32LE(value * 100, 227 + 20 * Math.floor(at / 3) + 4 * (at % 3)));
  assert.equal([...(designOf(clean)?.terrains[0].points ?? [])], points);

  const edits = fc.array(fc.tuple(fc.noBias(fc.integer({ min: 90, max: clean.length - 1 })), fc.noBias(fc.nat(255))), {
    maxLength: 3,
  });
  const property = fc.property(edits, (changes) => {
    const bytes = changes.reduce((done, [at, byte]) => done.fill(byte, at, at + 1), Buffer.from(clean));
    const design = designOf(bytes);
    if (design?.notes.length !== 1) return;
    const read = design.terrains[0].points;
    assert.is(read.length, 3 * bytes.readUInt32LE(107));
    const bound = (at: number, isLeast: number) => bytes.readDoubleLE(179 + 16 * (at % 3) + 8 * isLeast);
    assert.ok(read.every((value, at) => value <= bound(at, 0) + 1 && value >= bound(at, 1) - 1));
  });
  fc.assert(property, runs(1000));
});

const SHEETS: [string, string, (text: string) => unknown[]][] = [
  ['catalogue', 'type;Rw\n', (text) => loadCatalogue(text, 'a.csv').map(({ values }) => values.Rw?.value)],
  [
    'energy table',
    'material;conductivity\n',
    (text) => loadTable(text, 'a.csv').map(({ cells }) => cells.conductivity),
  ],
];
for (const [name, header, read] of SHEETS) {
  test(`CSV ${name}: each row gives the number that stands in it, or the file is refused`, () => {
    const property = fc.property(
      mutantsOf('"Wall";54,5\nDoor;37\nDeck;6.25\n', [...';,."\n -e9\0', '1e999']),
      (rows) => {
        const values = unlessRefused(RulesetError, () => read(header + rows));
        if (!values) return;
        const cells = rows.replace(/(?<=^ *|; *)"(?:[^"]|"")*"/gm, (cell) => cell.slice(1, -1).replace(/[;\n]/g, ' '));
        const lines = cells.split('\n').filter((line) => /[^; ]/.test(line));
        const typed = lines.map((line) => line.split(';')[1]?.trim());
        assert.equal(
          values,
          typed.map((cell) => (cell ? Number(cell.replace(',', '.')) : undefined)),
        );
      },
    );
    fc.assert(property, runs(500));
  });
}

test.run();
