import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath, RulesetError } from '../../engine/index.js';
import { check } from '../../src/api/check.js';
import { prepareRulesets } from '../../src/api/rulesets.js';
import { convertIds } from '../../src/domains/ids/convert.js';
import { folderWith, runCli } from '../support/process.js';
import { attribute, entity, idsOf, material, modelOf, optional, partOf, property, specification } from './support.js';
import { withAttributes } from './support.js';

const walls = (requires, occurs?) => idsOf(specification(entity('IFCWALL'), requires, occurs));
const NAMED = walls(attribute('Name', 'Süd'));
const MODEL = modelOf("#1=IFCWALL('a',$,'S\\X2\\00FC\\X0\\d',$,$,$,$,$,$);");
const prepared = (text) => prepareRulesets([{ text, file: 'client.ids' }]);

function problemsIn(text) {
  try {
    prepared(text);
    return [];
  } catch (error) {
    if (error instanceof RulesetError) return error.problems;
    throw error;
  }
}

test('an invalid file is refused with its line, the cause and what to do', () => {
  const rows: [string, number, RegExp][] = [
    ['', 1, /is empty/],
    ['rules: []', 1, /must end in \.yaml/],
    ['<LandXML/>', 1, /root <LandXML>, not IDS/],
    [NAMED.slice(0, NAMED.indexOf('</requirements>')), 7, /ends inside the <requirements>/],
    [NAMED.replace('Client', 'A & B;'), 3, /XML is broken/],
    [NAMED.replace('\n', '\n<!-- a -->\n<!DOCTYPE ids [<!ENTITY a SYSTEM "a.txt">]>'), 3, /no DOCTYPE/],
    [NAMED.replace('org/IDS', 'org/IDS/ids_05'), 2, /not IDS 1\.0.*draft/],
    [NAMED.replace('name="Sample"', 'name="Sample" minOccurs="0"'), 5, /from a draft/],
    [walls(property('S', 'P').replaceAll('baseName', 'name')), 7, /from a draft; IDS 1\.0 has <baseName>/],
    [NAMED.replace('"IFC4"', '"IFC4X3"'), 5, /Write IFC2X3, IFC4, IFC4X3_ADD2/],
    [NAMED.replace('name="Sample"', ''), 5, /lacks name=/],
    [idsOf(), 4, /lacks its <specification>/],
    [idsOf(specification('')), 6, /Add a facet/],
    [idsOf(specification(attribute('Name') + entity('IFCWALL'))), 6, /<entity> must come before <attribute>/],
    [idsOf(specification(entity('IFCWALL') + entity('IFCSLAB'))), 6, /only one <entity>/],
    [idsOf(specification(entity('IFCWAL'))), 6, /Did you mean "IFCWALL"/],
    [idsOf(specification(entity({ pattern: 'IfcWall.*' }))), 6, /upper case/],
    [walls('<atribute/>'), 7, /Did you mean "attribute"/],
    [walls('<attribute><name>Name</name></attribute>'), 7, /one <simpleValue>/],
    [walls(`${'<a>'.repeat(50_000)}${'</a>'.repeat(50_000)}`), 7, /cannot hold <a>|nested|deep/],
    [walls(optional(partOf('IFCSITE'))), 7, /Write one of: required, prohibited/],
    [walls(partOf('IFCSITE', 'IFCRELCONTAINS')), 7, /Write one of: IFCRELAGGREGATES/],
    [walls(entity('IfcWall')), 7, /Write "IFCWALL"/],
    [walls(attribute('Nmae')), 7, /Did you mean "Name"/],
    [walls(attribute('Name', { pattern: '(?i)a{1,200}' })), 7, /not an XSD pattern/],
    [walls(attribute('Name', { pattern: 'a{3,2}' })), 7, /not an XSD pattern/],
    [walls(attribute('Name', { totalDigits: 3 })), 7, /cannot hold <totalDigits>/],
    [walls(attribute('Name', { maxLength: -1 })), 7, /whole number/],
    [walls(property('S', 'P', 'IFCLABLE')), 7, /no.*data type "IFCLABLE"/i],
    [walls(property('S', 'P', 'IFCBOOLEAN', 'TRUE')), 7, /true or false, in lower case/],
    [walls(property('S', 'P', 'IFCREAL', '42,3')), 7, /decimal point/],
    [walls(property('S', 'P', 'IFCREAL', { minInclusive: '1 m' })), 7, /neither a number nor a date/],
    [walls('', 'minOccurs="2" maxOccurs="5"'), 6, /0 and unbounded \(optional\)/],
    [walls(attribute('Name'), 'minOccurs="0" maxOccurs="0"'), 7, /prohibited specification cannot have requirements/],
  ];
  for (const [text, line, cause] of rows) {
    const problems = problemsIn(text);
    assert.is(problems.length, 1, `${cause}: ${JSON.stringify(problems.map(({ message }) => message))}`);
    assert.match(problems[0].message, cause);
    assert.equal([problems[0].file, problems[0].line], ['client.ids', line], String(cause));
  }
});

test('encodings, line ends and prefixes make no difference', async () => {
  const utf16 = Buffer.from(`\uFEFF${NAMED.replace('UTF-8', 'UTF-16')}`, 'utf16le');
  const files = {
    'bom.ids': `\uFEFF${NAMED.replaceAll('\n', '\r\n')}`,
    'cr.IDS': NAMED.replaceAll('\n', '\r'),
    'le.ids': utf16,
    'be.ids': Buffer.from(utf16).swap16(),
    'latin.ids': Buffer.from(NAMED.replace('UTF-8', 'ISO-8859-1'), 'latin1'),
    'prefix.ids': NAMED.replace(/<(\/?)(?=\w)/g, '<$1i:').replace('xmlns=', 'xmlns:i='),
  };
  const folder = folderWith(files);
  const rulesets = prepareRulesets(Object.keys(files).map((name) => join(folder, name)));
  const [{ rules }] = (await check([MODEL], { rulesets })).models;
  assert.is(rules.filter((rule) => rule.status === 'passed').length, 12);
  assert.equal([...new Set(rulesets.rules.map(({ source }) => source.problem('').line))], [5, 7]);
});

test('files and specifications of one name keep their rules apart, also when extended', async () => {
  const slabs = idsOf(specification(entity('IFCSLAB')), specification(entity('IFCWALL')));
  const folder = folderWith({
    'a/client.ids': NAMED,
    'b/client.ids': slabs,
    '壁.ids': NAMED,
    '床.ids': slabs,
    'office.yaml': 'extends: [a/client.ids, b/client.ids, 壁.ids, 床.ids]\noverrides: { "client/*/name": off }',
  });
  const [{ rules }] = (await check([MODEL], { rulesets: [join(folder, 'office.yaml')] })).models;
  assert.equal(Object.fromEntries(rules.map(({ id, status }) => [id, status])), {
    'client/sample': 'passed',
    'client-2/sample': 'failed',
    'client-2/sample-2': 'passed',
    '壁/sample': 'passed',
    '壁/sample/name': 'passed',
    '床/sample': 'failed',
    '床/sample-2': 'passed',
  });
});

test("an author's words reach the description, the fix and the refs as plain text", async () => {
  const facet = withAttributes(property('S', 'FireRating'), 'instructions="Ask {them}." uri="urn:fire"');
  const text = walls(facet).replace('name="Sample"', 'name="Walls" identifier="W-1" description="For the permit."');
  const rulesets = prepared(text);
  const { id, description, refs } = rulesets.rules[1];
  assert.equal(
    [id, description, refs],
    ['client/w-1/fire-rating', 'Walls: each must have the property S.FireRating. For the permit.', ['W-1', 'urn:fire']],
  );
  assert.is((await check([MODEL], { rulesets })).models[0].findings[0].fix, 'Ask {them}.');
});

test('values that look like slips in YAML earn no note', () => {
  assert.equal(prepared(walls(attribute('Name', { enumeration: ['yes', '<5', 'A*'] }))).notices, []);
});

test('findings can be German', async () => {
  const rulesets = [
    { text: walls(attribute('Name', { minLength: 4 }) + material() + partOf('IFCSITE')), file: 'client.ids' },
  ];
  const [{ findings }] = (await check([MODEL], { rulesets, language: 'de' })).models;
  assert.equal(
    findings.map(({ message }) => message),
    [
      'Name ist "Süd", muss aber mindestens 4 Zeichen lang sein',
      'das Material fehlt',
      'das Element ist Teil von (nichts), muss aber Teil eines Ganzen sein; verlangt ist dafür: die Klasse IfcSite',
    ],
  );
});

test('the example in the manual is what conversion gives', () => {
  const manual = readFileSync(packagePath('docs', 'ids.md'), 'utf8');
  const [, shown] = /```yaml\n([^]*?)```/.exec(manual)!;
  assert.is(convertIds(packagePath('fixtures', 'doors.ids')).content, shown);
});

test('convert writes a ruleset that check takes, and nothing for a bad file', () => {
  const folder = folderWith({ 'a.ids': NAMED, 'bad.ids': walls('<x/>'), 'model.ifc': MODEL.content });
  assert.match(runCli(['convert', 'a.ids', '-o', 'a.yaml'], folder).stdout, 'Specifications: 1. Rules: 2.');
  assert.is(runCli(['check', 'model.ifc', '-r', 'a.yaml'], folder).status, 0);
  const refused = runCli(['convert', 'bad.ids', '-o', 'bad.yaml'], folder);
  assert.is(refused.status, 2);
  assert.match(refused.stderr, /^bad\.ids:7:15: /m);
  assert.not.ok(existsSync(join(folder, 'bad.yaml')));
  assert.match(runCli(['convert', 'a.ids', '-o', 'a.ifc'], folder).stderr, 'Use the ending .yaml');
});

test.run();
