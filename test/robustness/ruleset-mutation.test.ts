import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath, parseQuantity, RulesetError } from '../../engine/index.js';
import { parseModel } from '../../src/ifc/model.js';
import { check, prepareRulesets } from '../../src/index.js';
import { folderWith } from '../support/process.js';
import { SAVED } from './forms.js';
import { mutantsOf, runs, unlessRefused } from './mutate.js';

const house = parseModel(
  readFileSync(packagePath('fixtures', 'sample-house.ifc'), 'utf8').replace('South wall', 'Südwand'),
  'a.ifc',
);

/** Undefined where the ruleset is refused. */
async function reportOf(text: string, file = 'r.yaml') {
  const rulesets = unlessRefused(RulesetError, () => prepareRulesets([{ file, text }]));
  const report = rulesets && (await check([house], { rulesets })).models[0];
  assert.not.match(JSON.stringify(report ?? ''), /computation failed|\[object /);
  return report;
}
const rule = (keys: object) => JSON.stringify({ rules: [{ id: 'r', for: 'IfcWall', ...keys }] });

const RULESET = `parameters: { least: 2.5 m }
conditions: { outer: { property: IsExternal, default: false, equals: true } }
tables: { t: { rows: [{ name: { like: "*wall" }, most: 2 }, { most: 3 }] } }
rules:
  - id: a
    for: [IfcDoor, IfcWall]
    unless: &u [outer]
    require:
      - { fact: storey.Elevation, plus: 1 m, between: [$least, 9 m] }
      - { count: fillings.IfcDoor, atMost: { lookup: t.most, by: { name: { fact: Name } } } }
      - not: { attribute: Name, matches: 'a(b)+' }
    message: "{actual} in {storey.Name}"
    cases: [{ when: *u, severity: info }]
`;

test('a damaged ruleset is refused or runs', async () => {
  assert.ok(await reportOf(RULESET));
  const pieces = [...'{}[]:,.-"\'$*&!|>#\n\t “”0', ': ', '\n  - ', 'null', '__proto__', 'constructor'];
  await fc.assert(
    fc.asyncProperty(mutantsOf(RULESET, pieces), async (text) => void (await reportOf(text))),
    runs(200),
  );
});

test('a damaged path is refused, unless each of its steps is still a name', async () => {
  const NAME = /^(self|storey|building|fillings|Ifc[a-z]+|(Long)?Name)\*?$/i;
  const property = fc.asyncProperty(
    mutantsOf('fillings.IfcDoor.storey.Name', [...'. $*[0', 'self', '.constructor']),
    async (fact) => {
      const report = await reportOf(rule({ require: { fact, exists: true } }));
      if (report) assert.ok(fact.split('.').every((step) => NAME.test(step.trim())));
    },
  );
  await fc.assert(property, runs(200));
});

test('a damaged message is refused, or has each of its placeholders filled', async () => {
  const property = fc.asyncProperty(
    mutantsOf('is {actual} on {storey.Name}, not {expected}', [...'{}.$ ']),
    async (message) => {
      const report = await reportOf(rule({ require: { attribute: 'Name', equals: 'x' }, message }));
      if (!report) return;
      assert.is(report.rules[0].status, 'failed');
      if (!/\{\{|\}\}/.test(message))
        assert.not.match(report.findings[0].message, /\{(actual|expected|storey\.Name)\}/);
    },
  );
  await fc.assert(property, runs(200));
});

test('a damaged quantity is refused, or is a finite multiple of the number it starts with', () => {
  for (const clean of ['0.28 W/m2K', '1,5 kN/mm²', '-1.2e3 km^2']) {
    const property = fc.property(mutantsOf(clean, [...'/^-.,() e09', '999', 'mm']), (text) => {
      const quantity = parseQuantity(text);
      if (!quantity) return;
      const { measure, unit } = quantity;
      assert.ok(Number.isFinite(measure.si) && unit.factor > 0);
      assert.is(measure.si, parseFloat(text.replace(',', '.')) * unit.factor + unit.offset);
      // What is left of a damaged number must not pass as part of the unit.
      assert.not.match(unit.symbol, /^(?!1\/)[ .,]*\d/);
    });
    fc.assert(property, runs(1000));
  }
});

const IDS = `<?xml version="1.0" encoding="UTF-8"?>
<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <info><title>Wände</title></info>
  <specifications>
    <specification name="Süd" ifcVersion="IFC4">
      <applicability minOccurs="1" maxOccurs="unbounded">
        <entity><name><simpleValue>IFCWALL</simpleValue></name></entity>
        <attribute><name><simpleValue>Name</simpleValue></name><value><simpleValue>Südwand</simpleValue></value></attribute>
      </applicability>
      <requirements>
        <attribute cardinality="required">
          <name><simpleValue>Name</simpleValue></name>
          <value><xs:restriction base="xs:string"><xs:pattern value="Nörd[a-z]{2,5}"/></xs:restriction></value>
        </attribute>
      </requirements>
    </specification>
  </specifications>
</ids>
`;

for (const [name, save] of Object.entries(SAVED)) {
  test(`IDS: ${name}`, async () => {
    const rulesets = [join(folderWith({ 'A.IDS': save(IDS) }), 'A.IDS')];
    const [{ findings }] = (await check([house], { rulesets })).models;
    assert.equal(
      findings.map(({ elements }) => elements[0].name),
      ['Südwand'],
    );
  });
}

test('IDS: damage never turns a failing model into a passing one', async () => {
  const property = fc.asyncProperty(mutantsOf(IDS, [...'<>/"=& [{(\\0', '<!--', '<a/>']), async (text) => {
    const report = await reportOf(text, 'a.ids');
    // Without its value or with minOccurs="0", it is another valid IDS, which the model may well meet.
    if (report && text.includes('minOccurs="1"')) assert.ok(report.rules.some(({ status }) => status !== 'passed'));
  });
  await fc.assert(property, runs(200));
});

test('IDS: nesting and runaway patterns meet their limits', () => {
  const deep = IDS.replace('Wände', `${'<a>'.repeat(9999)}${'</a>'.repeat(9999)}`);
  assert.throws(() => prepareRulesets([{ file: 'a.ids', text: deep }]), /more than 200 deep/);
  const runaway = IDS.replace('Nörd[a-z]{2,5}', '((\\w{0,900}){900}){900}\\i!');
  assert.throws(() => prepareRulesets([{ file: 'a.ids', text: runaway }]), /repeats too much/);
});

test.run();
