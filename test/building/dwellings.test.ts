import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { groupBy, packagePath } from '../../engine/index.js';
import { check } from '../../src/api/check.js';
import { generateBuilding, PLAIN } from '../support/buildings/index.js';
import { checkElements } from '../support/placed.js';
import { factsOfSpaces } from './spaces.js';

const SEEDS = Number(process.env.IFCRULES_SEEDS ?? 20);
const sorted = (groups: string[][]) => groups.map((names) => names.sort().join(' ')).sort();

async function dwellingsIn(model, ruleset = '', key = 'Name') {
  const rows = (await factsOfSpaces(model, [key, 'dwelling'], ruleset)).filter(([, dwelling]) => dwelling);
  return sorted([...groupBy(rows, ([, dwelling]) => dwelling).values()].map((group) => group.map(([name]) => name)));
}

test('the doors of seeded buildings give their flats, and the names their uses', async () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const { ifc, dwellings, spaces, description } = generateBuilding(seed, { flats: true });
    const flats = sorted(dwellings.map((rooms) => rooms.map(({ globalId }) => globalId)));
    assert.equal(await dwellingsIn(ifc, '', 'GlobalId'), flats, description);
    // The table has a use of its own for a hall whose name says that it is common.
    const uses = new Map(spaces.map(({ globalId, use }) => [globalId, use === 'hall' ? 'lobby' : use]));
    assert.equal(new Map(await factsOfSpaces(ifc, ['GlobalId', 'use'])), uses, description);
  }
});

test('a zone, a property or a name states the dwelling, in this order', async () => {
  const elements = [
    { Name: '3.1', groups: ['a'], properties: { 'Own.Dwelling': 'B' } },
    { Name: '3.2', properties: { 'Own.Dwelling': 'B' } },
    { Name: '3.3' },
    { class: 'IfcZone', id: 'a', Name: 'Flat A' },
  ];
  const ruleset = String.raw`settings: { dwellings: { dwellingPattern: '(\d+)\.' } }`;
  assert.equal(await factsOfSpaces(elements, ['dwelling', 'dwellingSource'], ruleset), [
    ['Flat A', 'stated'],
    ['B', 'stated'],
    ['3', 'stated'],
  ]);
});

test('zones of one name are different dwellings', async () => {
  const zones = ['a', 'b'].map((id) => ({ class: 'IfcZone', id, Name: 'Apartment' }));
  assert.equal(await dwellingsIn([{ Name: '1', groups: ['a'] }, { Name: '2', groups: ['b'] }, ...zones]), ['1', '2']);
});

const inARow = (...rooms) =>
  rooms.map((room, index) => ({
    class: 'IfcSpace',
    Name: `${index}`,
    box: [4, 3, 2.5],
    at: [4 * index, 0, 0],
    ...room,
  }));

test('rooms share the dwelling that the model states for one of them, but not one that is assigned', async () => {
  const [living, bedroom] = [{ LongName: 'Living' }, { LongName: 'Bedroom' }];
  const rooms = inARow({ ...living, properties: { 'Own.Dwelling': 'A' } }, bedroom);
  assert.equal(await factsOfSpaces(rooms, ['dwelling', 'dwellingSource']), [
    ['A', 'stated'],
    ['A', 'inferred'],
  ]);
  const moved = 'assign: [{ elements: ["1"], dwelling: B }]';
  assert.equal(await dwellingsIn(inARow(living, bedroom), moved), ['0', '1']);
});

test('a room that is assigned no dwelling parts those on its two sides', async () => {
  const rooms = inARow(...['Bedroom', 'Living', 'Room', 'Living', 'Bedroom'].map((LongName) => ({ LongName })));
  assert.equal(await dwellingsIn(rooms, 'assign: [{ elements: [Room], dwelling: none }]'), ['0 1', '3 4']);
});

test('a room without a shape has an unknown dwelling, not none', async () => {
  const ruleset = {
    file: 'own.yaml',
    text: 'rules: [{ id: a, for: IfcSpace, require: { fact: dwelling, exists: true } }]',
  };
  const { rules } = await checkElements([{ class: 'IfcSpace', LongName: 'Bedroom' }], [ruleset]);
  assert.match(rules[0].reasons[0].reason, /^the doors of IfcSpace.* are not known, since /);
});

test('limits apply between inferred dwellings, and the report says that they are inferred', async () => {
  const { ifc } = generateBuilding(1, { ...PLAIN, storeys: 2, doors: true, flats: true });
  const report = await check([{ file: 'flats.ifc', content: ifc }], { rulesets: ['acoustics-de'] });
  const rule = (id) => report.models[0].rules.find((one) => one.id === id);
  assert.is(rule('acoustics/dwellings').status, 'passed');
  assert.is(rule('acoustics/dwellings-stated').status, 'failed');
  assert.ok(rule('acoustics-de/impact').notEvaluated > 1, 'the pairs are met, and lack only their materials');
});

test("a ruleset's own condition for dwelling zones still counts", async () => {
  const text = 'extends: acoustics\nconditions: { dwellingZone: { attribute: Name, like: "Unit*" } }';
  const elements = [
    { class: 'IfcSpace', groups: ['a'] },
    { class: 'IfcZone', id: 'a', Name: 'Unit 1' },
  ];
  const statusWith = async (ruleset) =>
    (await checkElements(elements, [ruleset])).rules.find(({ id }) => id === 'acoustics/dwellings').status;
  assert.equal([await statusWith('acoustics'), await statusWith({ file: 'own.yaml', text })], ['failed', 'passed']);
});

const foundBy = async (elements, head, when) => {
  const text = `extends: acoustics\n${head}\nrules: [{ id: own, find: IfcSpace, when: ${when}, message: "{Name} {dwelling}" }]`;
  const { findings } = await checkElements(elements, [{ file: 'own.yaml', text }]);
  return findings.filter(({ rule }) => rule === 'own').map(({ message }) => message);
};

test("a zone that a ruleset's own condition leaves out is no dwelling", async () => {
  const elements = [
    { class: 'IfcSpace', Name: '1', groups: ['a'], properties: { 'Own.Dwelling': 'A' } },
    { class: 'IfcZone', id: 'a', Name: 'Apartment block' },
  ];
  const head = 'conditions: { dwellingZone: { attribute: Name, like: "Unit*" } }';
  assert.equal(await foundBy(elements, head, '{ fact: dwelling, exists: true }'), ['1 A']);
});

test("under the acoustic rulesets, a dwelling answers to its zone's name and GlobalId", async () => {
  const GlobalId = '1BfyD3yQ1Gbu30egp9TrFn';
  const elements = [
    ...['a', 'b'].map((zone) => ({ class: 'IfcSpace', Name: zone, groups: [zone] })),
    { class: 'IfcZone', id: 'a', Name: 'Flat A', GlobalId },
    { class: 'IfcZone', id: 'b', Name: 'Flat B' },
  ];
  for (const test of [`equals: ${GlobalId}`, `oneOf: [${GlobalId}]`, 'equals: Flat A'])
    assert.equal(await foundBy(elements, '', `{ fact: dwelling, ${test} }`), ['a Flat A']);
});

test('the parameters that hand on these settings have the same defaults', () => {
  const read = (...path) => parse(readFileSync(packagePath('rulesets', ...path), 'utf8'));
  const { spaces, dwellings } = read('parts', 'spaces.yaml').settings;
  for (const name of ['dwellingZones', 'dwellingProperty', 'dwellingPattern'])
    assert.equal(read('acoustics.yaml').parameters[name].default, dwellings[name]);
  assert.equal(read('parts', 'enrich-elements.yaml').parameters.outdoorNames.default, spaces.outdoorNames);
});

test.run();
