import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AjvDraft04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { parse } from 'csv-parse/sync';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { handlersOf } from '../../src/api/handlers.js';
import { planOutputs } from '../../src/cli/outputs.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { fingerprinter } from '../../src/report/fingerprint.js';
import { uriOf } from '../../src/report/sarif.js';
import { corpusPath, corpusTest } from '../support/corpus.js';
import { folderWith, runCli } from '../support/process.js';
import {
  all,
  findingOf,
  HOSTILE,
  modelOf,
  parseXml,
  readBcf,
  reportOf,
  reportWith,
  wall,
  written,
  writtenText,
} from './support.js';

const sheetOf = (bytes): Record<string, string>[] =>
  parse(new TextDecoder('utf-16le', { fatal: true }).decode(bytes), { delimiter: '\t', columns: true });
const resultsOf = async (...models) =>
  JSON.parse(await writtenText('sarif', reportOf(models, 'error'))).runs[0].results;

test('the longest ending chooses the format', () => {
  const chosen = {
    ...{ 'a.bcf': 'bcf', 'a.BCFZIP': 'bcf', 'a.sarif': 'sarif', 'a.sarif.json': 'sarif', 'a.json': 'json' },
    ...{ 'a.junit.xml': 'junit', 'out/junit.xml': 'junit', 'a.xml': 'ged-xml', 'nojunit.xml': 'ged-xml' },
    ...{ 'a.csv': 'csv', 'a.catalogue.csv': 'catalogue-csv' },
  };
  const { formats } = handlersOf();
  for (const [file, name] of Object.entries(chosen))
    assert.is(planOutputs([], [file], formats)[0].format.name, name, file);
  assert.throws(() => planOutputs([], ['csv'], formats), /does not tell its format/);
});

test('one run writes every format, and SARIF points at the line of the element', () => {
  const model = String(buildModel([{ class: 'IfcWall', Name: 'Außenwand', box: [4, 0.2, 3] }]));
  const rules = 'rules: [{ id: tagged, for: IfcWall, require: { attribute: Tag, exists: true } }]';
  const folder = folderWith({ 'Haus Süd.ifc': model, 'own.yaml': rules });
  const outputs = ['r.sarif', 'r.junit.xml', 'r.csv', 'r.bcf'].flatMap((file) => ['-o', file]);
  const { status, stderr } = runCli(['check', 'Haus Süd.ifc', '-r', 'own.yaml', ...outputs], folder);
  assert.is(status, 1, stderr);
  const read = (file) => readFileSync(join(folder, file));
  assert.equal(JSON.parse(String(read('r.sarif'))).runs[0].results[0].locations[0].physicalLocation, {
    artifactLocation: { uri: 'Haus%20S%C3%BCd.ifc' },
    region: { startLine: model.split('\n').findIndex((line) => line.includes('IFCWALL(')) + 1 },
  });
  assert.match(all(parseXml(String(read('r.junit.xml'))), 'failure')[0].text, 'Außenwand');
  assert.equal([...read('r.csv').subarray(0, 2)], [0xff, 0xfe]);
  assert.is(sheetOf(read('r.csv'))[0].Name, 'Außenwand');
  assert.match(readBcf(read('r.bcf')).topics[0].description, 'Außenwand');
  const { stdout } = runCli(['check', 'Haus Süd.ifc', '-r', 'own.yaml', '-f', 'csv'], folder);
  assert.match(stdout, /^\uFEFFModel,Status,.*,Außenwand,/s);
});

test('paths become URIs', () => {
  const uris = {
    './a b/#1 100%.ifc': 'a%20b/%231%20100%25.ifc',
    'models\\Süd.ifc': 'models/S%C3%BCd.ifc',
    'C:\\My Models\\a.ifc': 'file:///C:/My%20Models/a.ifc',
    '\\\\server\\share\\a.ifc': 'file://server/share/a.ifc',
    '/srv/a?.ifc': 'file:///srv/a%3F.ifc',
    'rev:2.ifc': 'rev%3A2.ifc',
  };
  for (const [path, uri] of Object.entries(uris)) assert.is(uriOf(path), uri);
});

test("SARIF names a federated element's own file, and no line of an archive", async () => {
  const finding = findingOf('r', [{ ...wall(1), file: 'b.ifczip' }]);
  const [{ locations, message }] = await resultsOf(modelOf([finding], { files: ['a.ifc', 'b.ifczip'] }));
  assert.equal(locations[0].physicalLocation, { artifactLocation: { uri: 'b.ifczip' } });
  assert.match(message.text, 'line 7 of the unpacked model');
});

test('a SARIF message holds no link or placeholder', async () => {
  const [{ message }] = await resultsOf(modelOf([findingOf('r', [], { message: '[see](x) {0}' })]));
  assert.is(message.text, '\\[see\\](x) {{0}}');
});

test('a fingerprint outlasts numbers, wording and order, and tells findings apart', () => {
  const at = (station) => findingOf('r', [], { data: { alignment: 'A', station } });
  const findings = [findingOf('r', [wall(1), wall(2)]), findingOf('s', [wall(1), wall(2)]), at(10), at(20), at(20)];
  const before = findings.map(fingerprinter());
  assert.is(new Set(before).size, 5);
  const renumbered = findingOf(
    'r',
    [
      { ...wall(2), id: 8 },
      { ...wall(1, 'Wand'), id: 9 },
    ],
    { message: 'falsch', line: 1 },
  );
  assert.equal([at(20), renumbered].map(fingerprinter()), [before[3], before[0]]);
});

corpusTest(test, 'SARIF is valid against its schema', async () => {
  const ajv = new AjvDraft04.default({ strict: false, unicodeRegExp: false });
  addFormats.default(ajv);
  const schema = readFileSync(corpusPath('formats', 'sarif-2.1.0', 'sarif-schema-2.1.0.json'), 'utf8');
  const validate = ajv.compile(JSON.parse(schema));
  const compared = modelOf([findingOf('r', [wall(1)], { baseline: 'remaining' })], { fixed: [findingOf('gone', [])] });
  const real = runCli([
    'check',
    corpusPath('buildings', 'duplex-revit2011.ifc'),
    '-r',
    'beps-completeness',
    '-f',
    'sarif',
  ]);
  const made = [reportOf([compared], 'info'), reportOf([modelOf([])], 'error'), ...HOSTILE.map(reportWith)];
  for (const text of [real.stdout, ...(await Promise.all(made.map((report) => writtenText('sarif', report))))])
    assert.ok(validate(JSON.parse(text)), JSON.stringify(validate.errors));
});

test('hostile names stay text in XML and OBJ', async () => {
  for (const name of HOSTILE) {
    for (const format of ['junit', 'ged-xml']) {
      const text = await writtenText(format, reportWith(name));
      assert.not.match(text, /\p{Cs}|<img|<!\[CDATA|\]\]>/u);
      const [found] = all(parseXml(text), format === 'junit' ? 'failure' : 'Finding');
      if (/^[ -~]+$/.test(name)) assert.is(found.attributes.message, name);
    }
    const lines = (await writtenText('obj', reportWith(name))).trimEnd().split(/\r|\n/);
    assert.is(lines.map(([first]) => first).join(''), '###gvvvf');
    assert.not.match(lines.join('|'), /\p{Cc}|\\\|/u);
  }
});

test('no cell is a formula, whichever separator a spreadsheet takes', async () => {
  for (const name of HOSTILE) {
    const report = reportWith(name);
    const sheet = new TextDecoder('utf-16le', { fatal: true }).decode((await written('csv', report)) as Uint8Array);
    const tables = [
      [sheet, '\t'],
      [await writtenText('csv-utf8', report), ','],
      [await writtenText('catalogue-csv', report), ','],
    ];
    for (const [text, delimiter] of tables) {
      const cells = [...parse(text, { delimiter, bom: true }).flat(), ...text.split(/[;\t\r\n]/)];
      assert.equal(
        cells.filter((cell) => /^[\s"]*[=+\-@]/.test(cell)),
        [],
      );
    }
  }
});

test('a spreadsheet keeps GlobalIds and room numbers as they are', async () => {
  const kept = { '2O2Fr$t4X7Zf8NOew3FLOH': '101', _O2Fr$t4X7Zf8NOew3FLOH: 'Küche; "groß"' };
  const guarded = { '1234567890123456789012': '1.2', '1234567890123456789E12': '007' };
  const elements = Object.entries({ ...kept, ...guarded }).map(([globalId, name]) => ({ ...wall(1, name), globalId }));
  const report = reportOf([modelOf(elements.map((one) => findingOf('r', [one])))], 'error');
  assert.equal(
    sheetOf(await written('csv', report)).map(({ GlobalId, Name }) => [GlobalId, Name]),
    [...Object.entries(kept), ...Object.entries(guarded).map((cells) => cells.map((cell) => `'${cell}`))],
  );
});

test.run();
