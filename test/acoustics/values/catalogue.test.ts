import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../../engine/index.js';
import { KEYS } from '../../../src/domains/acoustics/values/catalogue/keys.js';
import { loadCatalogue } from '../../../src/domains/acoustics/values/catalogue/load.js';
import { templateEntryOf } from '../../../src/domains/acoustics/values/index.js';
import { formatCatalogue, formatCatalogueCsv } from '../../../src/domains/acoustics/catalogue-template.js';
import type { Report } from '../../../src/report/types.js';
import { catalogueFile, constructionsIn, modelOf, problemOf, slab, wall } from './support.js';

test('the schema and the CSV reader know the same keys', () => {
  const schema = JSON.parse(readFileSync(packagePath('schemas', 'catalogue.schema.json'), 'utf8'));
  assert.equal(Object.keys(schema.definitions.entry.properties).sort(), KEYS.toSorted());
});

test('the examples in the guide load', () => {
  const examples = [
    ...readFileSync(packagePath('docs', 'catalogues.md'), 'utf8').matchAll(/^```(yaml|csv)\n(.*?)^```/gms),
  ];
  assert.ok(examples.length > 1);
  for (const [, ending, text] of examples) assert.ok(loadCatalogue(text, `guide.${ending}`).length > 0);
});

test('a mistake is reported on its line', () => {
  const yaml = (entry: string) => ['c.yaml', `format: 1\nentries:\n  - ${entry}`, 3];
  const csv = (rows: string, line = 2) => ['c.csv', rows, line];
  const cases = [
    [...yaml('{ type: A, rw: 50 }'), 'Did you mean "Rw"'],
    [...yaml('{ type: A, Rw: 500 }'), 'from 0 to 120'],
    [...yaml('{ type: A, R: [1, 2] }'), 'has 2 values'],
    [...yaml(`{ type: A, Rw: 60, R: [${Array(16).fill(40)}] }`), 'rates to 40'],
    [...yaml('{ type: A, use: h4-flor }'), 'h4-floor'],
    [...yaml('{ name: A, Rw: 50 }'), 'fits nothing'],
    [...yaml('{ code: CLT }'), 'not a VaBDat code'],
    [...yaml('{ layers: [CLT] }'), 'not a layer'],
    [...csv('type,Rw\nA,54,5'), 'without a title'],
    [...csv('Title\n\ntype;Rw\n\nA;high', 5), 'not a plain number'],
    [...csv('type;mass\nA;1.200'), 'not a plain number'],
    [...csv('type;system\nA;wood'), 'must be one of'],
    [...csv('type,Rw\n"A,50\nB,40'), 'quotes'],
    [...csv('type,Rww\nA,50', 1), 'Unknown column'],
    [...csv('type,Rw,RW\nA,50,51', 1), 'twice'],
  ];
  for (const [file, text, line, words] of cases) {
    const problem = problemOf(() => loadCatalogue(text, file));
    assert.match(problem.message, words);
    assert.is(problem.line, line, text);
  }
});

test('a table is read as spreadsheets save it', async () => {
  const text = 'Projekt Süd;;\r\n;;\r\nTYPE;Rw (dB);R 125 Hz\r\n;;\r\nTür €;37,5;28,1\r\n';
  const encoded = [
    Buffer.from(`\uFEFF${text}`),
    Buffer.from(`\uFEFF${text.replaceAll(';', '\t')}`, 'utf16le'),
    Buffer.from(text.replace('€', '\x80'), 'latin1'),
  ];
  for (const bytes of encoded) {
    const [{ complete }] = await constructionsIn(modelOf([{ class: 'IfcDoor', name: 'Tür €' }]), {
      catalogue: catalogueFile(bytes, 'c.csv'),
    });
    assert.equal([complete.Rw, complete.R.value[4]], [{ value: 37.5, origin: 'catalogue c.csv:5' }, 28.1]);
  }
});

test('a template loads back blank, and each filled entry fits its own build-up alone', async () => {
  const model = modelOf([
    slab('Deck', [['X', 200]]),
    slab('Deck', [['X', 200]], { at: [10, 0, 0] }),
    slab(
      'Top | "a", b',
      [
        ['Screed', 50],
        ['Insulation', 30],
      ],
      { at: [10, 0, 0.2] },
    ),
    wall('=1+1;@x #2', [['X', 100]], { at: [20, 0, 0] }),
    wall(
      undefined,
      [
        ['Y', 90],
        ['Z', 12.5],
      ],
      { at: [30, 0, 0] },
    ),
    { class: 'IfcDoor', name: '007' },
  ]);
  const lackingValues = (await constructionsIn(model)).map((construction) =>
    templateEntryOf(construction, ['Rw', 'Dnfw']),
  );
  const report = { models: [{ derived: { lackingValues } }] } as unknown as Report;
  const [yaml, csv] = [formatCatalogue(report), formatCatalogueCsv(report)];
  assert.not.match(csv, /(^|[,;])"?[=+\-@]/m);

  const valuesWith = async (text: string, name: string) =>
    (await constructionsIn(model, { catalogue: catalogueFile(text, name) })).map(({ complete }) => complete.Rw?.value);
  let next = 40;
  const filled = [
    yaml.replace(/ Rw:/g, () => ` Rw: ${next++}`),
    csv.replace(/,,,,"?Rw \(/g, (blanks) => `,${next++}${blanks.slice(1)}`),
  ];
  assert.equal(
    [await valuesWith(yaml, 'c.yaml'), await valuesWith(csv, 'c.csv')],
    Array(2).fill(Array(5).fill(undefined)),
  );
  assert.equal(await valuesWith(filled[0], 'c.yaml'), [40, 41, 42, 43, 44]);
  assert.equal(await valuesWith(filled[1], 'c.csv'), [45, 46, 47, 48, 49]);
});

test('the template of a model that lacks nothing is an empty catalogue', () => {
  const report = { models: [{ derived: {} }] } as unknown as Report;
  assert.equal(
    [loadCatalogue(formatCatalogue(report), 'c.yaml'), loadCatalogue(formatCatalogueCsv(report), 'c.csv')],
    [[], []],
  );
});

test.run();
