import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath, runRules } from '../../engine/index.js';
import { flowYaml } from '../../engine/inspect/flow-yaml.js';
import { parseYaml } from '../../engine/ruleset/parse.js';
import { Run } from '../../engine/run/frame.js';
import { factsOf, inspectThing } from '../../src/api/facts.js';
import { datasetOf, openFile } from '../../src/api/open.js';
import { prepareRulesets } from '../../src/api/rulesets.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { parseModel } from '../../src/ifc/model.js';

const plain = prepareRulesets(['schema']);
const open = async (name: string) => datasetOf([await openFile(packagePath('fixtures', name))]);

/** Pastes each line into a rule of its own, and returns those that do not pass for the thing. */
async function notPassing(lines, thing, dataset, parent = 'schema') {
  const rules = lines.map(
    ({ condition }, index) => `  - id: p${index}\n    for: ${thing.className}\n    require:\n      - ${condition}\n`,
  );
  const pasted = prepareRulesets([{ file: 'pasted.yaml', text: `extends: ${parent}\nrules:\n${rules.join('')}` }]);
  assert.equal(pasted.notices, []);
  const onThing = pasted.rules
    .filter((rule) => rule.file === 'pasted.yaml' || rule.actions.length > 0)
    .map((rule) => (rule.file === 'pasted.yaml' ? { ...rule, select: () => ({ things: [thing] }) } : rule));
  const outcomes = (await runRules(onThing, dataset)).filter(({ rule }) => rule.file === 'pasted.yaml');
  assert.is(outcomes.length, lines.length);
  return lines.filter((_, index) => outcomes[index].status !== 'passed');
}

test('an element shows the values that its fixture was built with', async () => {
  const dataset = await open('sample-house.ifc');
  const [window] = dataset.models[0].ofClass('IfcWindow');
  const conditions = (await factsOf(window, dataset, plain)).map(({ condition }) => condition);
  for (const expected of [
    '{ attribute: OverallWidth, equals: 1.2 m }',
    '{ property: Pset_WindowCommon.ThermalTransmittance, equals: 1.1 W/m2K }',
    '{ property: Analytical Properties.ThermalResistance, equals: 0.91 m2K/W }',
    '{ fact: host.Name, equals: South wall }',
    '{ fact: storey.Name, equals: Ground floor }',
    '{ fact: area, equals: 1.44 m2 }',
    '{ fact: box.minZ, equals: 0.9 m }',
  ])
    assert.ok(conditions.includes(expected), expected);
  const shallow = await factsOf(window, dataset, plain, { depth: 'file' });
  assert.not.ok(shallow.some(({ kind }) => kind === 'geometry'));
});

test('every line of every class of a model passes when pasted', async () => {
  const dataset = await open('sample-house.ifc');
  const [model] = dataset.models;
  const all = Array.from({ length: model.count }, (_, row) => model.atRow(row));
  for (const thing of new Map(all.map((instance) => [instance.className, instance])).values()) {
    const { facts, unknown } = await inspectThing(thing, dataset, plain, { depth: 'all' });
    assert.equal(unknown, [], thing.label);
    assert.equal(await notPassing(facts, thing, dataset), [], thing.label);
  }
});

test('a computed subject shows what earlier rules set', async () => {
  const [dataset, rulesets] = [await open('four-flats-quiet.ifc'), prepareRulesets(['junctions'])];
  const rule = rulesets.rules.find(({ classes }) => classes[0] === 'junction');
  const [junction] = (await rule.select(new Run(dataset))).things;
  const lines = await factsOf(junction, dataset, rulesets);
  assert.match(lines.find(({ label }) => label === 'type').condition, /^\{ fact: type, equals: [LTX][hv]\d/);
  assert.equal(await notPassing(lines, junction, dataset, 'junctions'), []);
});

const ODD = [
  '.',
  '*',
  '?',
  '"',
  "'",
  '\\',
  ': ',
  ' #',
  ',',
  '{',
  ']',
  '$a',
  '“',
  '”',
  'ä',
  '木',
  '\n',
  '\t',
  ' ',
  '\u202e',
];
const WHOLE = [
  'true',
  'no',
  'null',
  '~',
  '007',
  '1.10',
  '1e3',
  '2 h',
  '900 mm',
  '1,5 m',
  '>= 3',
  '-',
  '.inf',
  '$width',
];
const oddText = fc.oneof(
  fc.constantFrom(...WHOLE),
  fc.string({ unit: fc.constantFrom(...ODD, 'A', 'b', '1'), minLength: 1, maxLength: 6 }),
);
const amount = fc.oneof(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.integer({ min: -9, max: 1e9 }));
const MEASURES = ['Length', 'Area', 'PlaneAngle', 'ThermodynamicTemperature', 'ThermalTransmittance', 'MassFlowRate'];
const typed = fc.oneof(
  fc.record({ type: fc.constant('IfcLabel'), value: oddText }),
  fc.record({ type: fc.constant('IfcBoolean'), value: fc.boolean() }),
  fc.record({ type: fc.constantFrom('IfcReal', ...MEASURES.map((name) => `Ifc${name}Measure`)), value: amount }),
);
const property = fc.oneof(
  fc.record({ class: fc.constant('IfcPropertySingleValue'), Name: oddText, NominalValue: fc.option(typed) }),
  fc.record({
    class: fc.constant('IfcPropertyListValue'),
    Name: oddText,
    ListValues: fc.array(typed, { minLength: 1, maxLength: 3 }),
  }),
);

test('lines pass when pasted, whatever the names and values', async () => {
  const properties = fc.uniqueArray(property, { minLength: 1, maxLength: 5, selector: ({ Name }) => Name });
  const holds = fc.asyncProperty(oddText, oddText, properties, async (Name, set, HasProperties) => {
    const definition = { class: 'IfcPropertySet', Name: set, HasProperties };
    const elements = [
      { class: 'IfcWall', id: 'wall', Name, material: { name: set } },
      { class: 'IfcRelDefinesByProperties', RelatedObjects: ['wall'], RelatingPropertyDefinition: definition },
    ];
    const dataset = datasetOf([parseModel(buildModel({ lengthUnit: 'mm', elements }), 'odd.ifc')]);
    const [wall] = dataset.models[0].ofClass('IfcWall');
    const lines = await factsOf(wall, dataset, plain, { depth: 'file' });
    assert.is(lines.filter(({ kind }) => kind === 'property').length, HasProperties.length);
    assert.equal(await notPassing(lines, wall, dataset), []);
  });
  await fc.assert(holds, { seed: 8, numRuns: 40 });
});

test('any text comes back from its one line of YAML', () => {
  const comesBack = fc.property(fc.oneof(oddText, fc.string({ unit: 'binary' })), (text) => {
    const line = flowYaml({ equals: text });
    assert.not.match(line, /[\n\r\u2028]/);
    assert.equal(parseYaml(line, 'line.yaml').value, { equals: text });
  });
  fc.assert(comesBack, { seed: 8, numRuns: 500 });
});

test.run();
