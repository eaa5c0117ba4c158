import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath, Registry } from '../../engine/index.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import type { Dataset } from '../../src/ifc/dataset.js';
import { prepareRulesets } from '../../src/index.js';
import { standardPlugin } from '../../src/domains/standard/index.js';
import { reportOn } from './support.js';

const onSets = ({ rule }: { rule: string }) => /\/(set|property)-/.test(rule);
const findingsOn = async (schema: string, ...elements: object[]) =>
  (await reportOn(buildModel({ schema, elements }))).findings.filter(onSets);
const messages = async (schema: string, className: string, properties: object, more = {}) =>
  (await findingsOn(schema, { class: className, properties, ...more })).map(({ message }) => message);

test('one fault on many elements is one finding that names them all', async () => {
  const walls = Array.from({ length: 30 }, (_, at) => ({
    class: 'IfcWall',
    properties: { 'Pset_WallCommon.ThermalTransmittance': at < 20 ? at + 0.5 : '0.2 W/m2K' },
  }));
  assert.equal(
    (await findingsOn('IFC4', ...walls)).map(({ message, elements }) => [message, elements.length]),
    [['Pset_WallCommon.ThermalTransmittance is an IfcReal, but must be an IfcThermalTransmittanceMeasure', 20]],
  );
});

test('a wrong name comes with the likely one, or with the versions that have it', async () => {
  assert.equal(await messages('IFC4', 'IfcWall', { 'Pset_WallComon.A': 1, 'Pset_WallCommon.Fire Rating': 'A' }), [
    'Pset_WallComon is not a standard set. Did you mean "Pset_WallCommon"?',
    'the standard Pset_WallCommon has no "Fire Rating". Did you mean "FireRating"?',
  ]);
  assert.equal(await messages('IFC2X3', 'IfcWall', { 'Pset_WallCommon.Status': 'NEW' }), [
    'the standard Pset_WallCommon has no "Status" in IFC2X3, only in IFC4, IFC4X3',
  ]);
});

test('sound uses are left alone', async () => {
  const terminal = { 'Pset_AirTerminalTypeCommon.ThrowLength': { type: 'IfcPositiveLengthMeasure', value: 2 } };
  assert.equal(await messages('IFC2X3', 'IfcFlowTerminal', terminal, { type: { class: 'IfcAirTerminalType' } }), []);
  assert.equal(await messages('IFC4', 'IfcMaterial', { 'Pset_MaterialWood.Species': 'Spruce' }), []);
  assert.equal(await messages('IFC4', 'IfcWall', { 'Pset_WallCommon.IsExternal': null }), []);
  assert.equal(await messages('IFC2X3', 'IfcWall', {}, { quantities: { 'Qto_Own.Width': '1 m' } }), []);
});

test("a material's sets are checked too", async () => {
  assert.equal(await messages('IFC4X3', 'IfcMaterial', { 'Pset_MaterialThermal.ThermalConductivity': 0.04 }), [
    'Pset_MaterialThermal.ThermalConductivity is an IfcReal, but must be an IfcThermalConductivityMeasure',
  ]);
});

test('a version without a table is not evaluated', async () => {
  const elements = [{ class: 'IfcWall', properties: { 'Pset_WallCommon.IsExternal': true } }];
  const { rules } = await reportOn(buildModel({ schema: 'IFC4X1', elements }));
  assert.is(rules.find(({ id }) => id === 'buildingsmart/set-name').status, 'not-evaluated');
});

test('the page names every rule, code, subject and fact, and its examples compile', () => {
  const page = readFileSync(packagePath('docs', 'buildingsmart.md'), 'utf8');
  const registry = new Registry<Dataset>();
  standardPlugin.register(registry);
  const { rules } = prepareRulesets(['buildingsmart']);
  const names = [...rules.map(({ id }) => id.split('/')[1]), ...registry.subjects.keys(), ...registry.facts.keys()];
  const wanted = [...names.map((name) => `\`${name}\``), ...rules.flatMap(({ refs }) => refs)];
  assert.equal(
    wanted.filter((word) => !page.includes(word)),
    [],
  );
  for (const [, text] of page.matchAll(/^```yaml\n(.*?)^```/gms))
    assert.equal(prepareRulesets([{ file: 'page.yaml', text }]).notices, []);
});

test.run();
