import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../../engine/index.js';
import { buildModel } from '../../../src/ifc/builder/index.js';
import { findProperty, wholeOf } from '../../../src/ifc/view/index.js';
import { check, prepareRulesets } from '../../../src/index.js';
import { corpusPath, corpusTest } from '../../support/corpus.js';
import { folderWith, runCli } from '../../support/process.js';
import { assertValid, enriched, named, SCHEMAS } from './support.js';

const RULES = `
rules:
  - { id: mark, for: IfcWall, then: [{ set: { wanted: true } }] }
  - id: layers
    for: IfcWall
    then: [{ assignLayers: [{ material: CLT, thickness: 120 mm }] }]
  - id: width
    for: IfcWall
    needs: layers
    when: { fact: wanted, equals: true }
    then: [{ setProperty: { name: Office.Width, value: { sum: layers.LayerThickness } } }]
  - id: proxies
    for: IfcBuildingElementProxy
    then: [{ changeClass: { to: IfcCovering, predefinedType: CLADDING } }]
  - id: impossible
    for: IfcWall
    then: [{ setProperty: { name: Office.Flag, value: yes please, type: IfcBoolean } }]
`;
const ELEMENTS = [
  { class: 'IfcWall', Name: 'A' },
  { class: 'IfcBuildingElementProxy', Name: 'P' },
];
const MODEL = buildModel(ELEMENTS);

for (const schema of SCHEMAS) {
  test(`later rules see the edits and the facts of earlier ones in ${schema}`, async () => {
    const { model, content, summary } = await enriched(
      buildModel({ schema, lengthUnit: 'mm', elements: ELEMENTS }),
      RULES,
    );
    await assertValid(content);
    assert.equal(findProperty(named(model, 'A'), 'Office', 'Width').source.number('NominalValue'), 120);
    assert.is(named(model, 'P').enumeration('PredefinedType'), 'CLADDING');
    assert.equal(summary.totals, { added: 2, replaced: 1, removed: 0, guessed: 0, notPossible: 1 });
    assert.match(summary.notPossible[0].reason, 'Expected true or false');
  });

  test(`enrich-timber connects walls at their ends and along their paths in ${schema}`, async () => {
    const clt = { class: 'IfcWall', layers: [{ material: 'CLT', thickness: 0.14 }] };
    const elements = [
      { ...clt, Name: 'A', box: [4, 0.14, 2.5] },
      { ...clt, Name: 'B', box: [3, 0.14, 2.5], rotate: 90, at: [2, 0.14, 0] },
      { class: 'IfcCovering', Name: 'C', box: [4, 0.05, 2.5], at: [0, -0.05, 0] },
    ];
    const { model, content, summary } = await enriched(buildModel({ schema, elements }), 'enrich-timber');
    await assertValid(content);
    const ends = model
      .ofClass('IfcRelConnectsPathElements')
      .flatMap((link) =>
        ['Relating', 'Related'].map(
          (end) => `${link.one(`${end}Element`).text('Name')} ${link.enumeration(`${end}ConnectionType`)}`,
        ),
      );
    assert.equal(ends.sort(), ['A ATPATH', 'B ATSTART']);
    assert.is(wholeOf(named(model, 'C')), named(model, 'A'));
    assert.is(
      summary.notPossible.some(({ reason }) => reason.includes('IFC2X3')),
      schema === 'IFC2X3',
    );
  });
}

test('UTF-16 stays UTF-16', async () => {
  const { content } = await enriched(Buffer.from(`\ufeff${MODEL}`, 'utf16le'), RULES);
  assert.match(Buffer.from(content).toString('utf16le'), /^\ufeffISO-10303-21;.*IFCCOVERING/s);
});

test('a check edits nothing, and says so', async () => {
  const report = await check([{ file: 'a.ifc', content: MODEL }], { rulesets: [{ file: 'r.yaml', text: RULES }] });
  assert.match(report.models[0].rules[1].reasons[0].reason, 'ifcrules enrich');
});

test('the command writes plain and zipped files, and never the input', () => {
  const folder = folderWith({ 'in.ifc': MODEL, 'r.yaml': RULES });
  const run = (...args: string[]) => runCli(['enrich', '-r', 'r.yaml', ...args], folder);
  const read = (name: string) => readFileSync(join(folder, name));
  assert.is(JSON.parse(run('in.ifc', '--dry-run', '-o', 'a.ifc', '-f', 'json').stdout).version, 1);
  for (const output of [[], ['-o', 'in.ifc'], ['-o', 'a.json']]) assert.is(run('in.ifc', ...output).status, 2);
  assert.is(readdirSync(folder).length, 2);

  const { status, stdout } = run('in.ifc', '-o', 'a.ifczip');
  assert.is(status, 0);
  assert.match(stdout, /Added.*Replaced.*Could not be added/s);
  run('a.ifczip', '-o', 'b.ifczip');
  assert.ok(read('a.ifczip').equals(read('b.ifczip')));
  run('b.ifczip', '-o', 'c.ifc');
  assert.match(read('c.ifc').toString(), /^ISO-10303-21;.*IFCCOVERING/s);
  assert.is(read('in.ifc').toString(), MODEL);
});

test('the examples in the guide compile', () => {
  const page = readFileSync(packagePath('docs', 'enrich.md'), 'utf8');
  for (const [, text] of page.matchAll(/^```yaml\n(.*?)^```/gms)) {
    assert.equal(prepareRulesets([{ file: 'enrich.md', text }]).notices, []);
  }
});

corpusTest(test, 'coverings.ifc passes the matching timber rules once enriched', async () => {
  const { content } = await enriched(readFileSync(corpusPath('timber', 'coverings.ifc')), 'enrich-timber');
  const { rules } = (await check([{ file: 'a.ifc', content }], { rulesets: ['timber-lod200'] })).models[0];
  for (const name of ['load-bearing-layer', 'covering-aggregated', 'part-not-in-storey']) {
    assert.is(rules.find(({ id }) => id === `timber/${name}`).status, 'passed', name);
  }
});

test.run();
