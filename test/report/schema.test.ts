import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { releasePath, storedReport, userOf } from '../release/user.js';

const text = readFileSync(packagePath('schemas', 'report.schema.json'), 'utf8');
const schema = JSON.parse(text);
const validate = new Ajv({ strict: true, allowUnionTypes: true }).compile(schema);
const faultIn = (report) => (validate(report) ? undefined : validate.errors![0].instancePath);

/** The schema allows further keys, so this is what notices one that was added to the report and not to the schema. */
function undescribedKeys({ models, ...report }): string[] {
  const { model, summary, rule, finding, element, derived, junction, core, roomPair } = schema.definitions;
  const findings = models.flatMap((one) => one.findings);
  const entries = (key: string) => models.flatMap((one) => one.derived[key] ?? []);
  return [
    [schema, [report]],
    [summary, [report.summary]],
    [model, models],
    [rule, models.flatMap((one) => one.rules)],
    [finding, findings],
    [element, findings.flatMap((one) => one.elements)],
    [derived, models.map((one) => one.derived)],
    [junction, entries('junctions')],
    [core, entries('cores')],
    [roomPair, entries('roomPairs')],
  ].flatMap(([{ properties }, items]) => items.flatMap(Object.keys).filter((key) => !(key in properties)));
}

const user = userOf(packagePath());
user.write('spectra.ifc', readFileSync(packagePath('fixtures', 'four-flats-noisy.ifc'), 'utf8'));

for (const [command, filled] of [
  ['check house.ifc -r ifcrules.yaml --baseline baseline.json --lang de', 'waived'],
  ['check spectra.ifc flats.ifc -r acoustics-de', 'roomPairs'],
  ['check flats.ifc -r acoustics --set estimateFromMass=false', 'lackingValues'],
  ['check house.ifc flats.ifc --federate -r beps -r timber-lod200', 'files'],
  ['check road.xml -r alignment', 'alignments'],
]) {
  test(`the report of "${command}" fits`, () => {
    const report = user.json(command);
    const [model] = report.models;
    assert.ok((model[filled] ?? model.derived[filled]).length);
    assert.is(faultIn(report), undefined);
    assert.equal([...new Set(undescribedKeys(report))], []);
  });
}

test("the release's reports fit, and so do a plugin's results and phrases", () => {
  assert.is(faultIn(storedReport()), undefined);
  assert.is(faultIn(JSON.parse(readFileSync(releasePath('stored', 'baseline.json'), 'utf8'))), undefined);
  const report = user.json('check house.ifc -r office.yaml --plugin ./plugin.mjs --lang fr');
  assert.ok(report.models[0].derived.office && report.phrases);
  assert.is(faultIn(report), undefined);
});

test('a broken report does not fit', () => {
  for (const [path, value] of Object.entries({
    '/version': 2,
    '/summary/findings/error': -1,
    '/models/0/rules/0/status': 'fine',
    '/models/0/findings/0/elements/0/id': '#1',
    '/models/0/derived/junctions/0/start': [1],
    '/models/0/derived/roomPairs/0/airborne/paths/0/Rw': '61 dB',
  })) {
    const [report, keys] = [storedReport(), path.split('/').slice(1)];
    keys.slice(0, -1).reduce((part, key) => part[key], report)[keys.at(-1)!] = value;
    assert.is(faultIn(report), path);
  }
  assert.is(faultIn({ ...storedReport(), models: [{ file: 'a.ifc' }] }), '/models/0');
});

test.run();
