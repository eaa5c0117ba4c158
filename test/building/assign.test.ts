import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { types } from '../../engine/index.js';
import { check } from '../../src/api/check.js';
import { enrich } from '../../src/api/enrich.js';
import { testExamples } from '../../src/api/examples.js';
import { Rechecker } from '../../src/api/recheck.js';
import { prepareRulesets } from '../../src/api/rulesets.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { parseModel } from '../../src/ifc/model.js';
import { generateBuilding, PLAIN } from '../support/buildings/index.js';
import { folderWith, runCli } from '../support/process.js';
import { factsOfSpaces, listing } from './spaces.js';

const ID = '2O2Fr$t4X7Zf8NOew3FNqI';
const MODEL = buildModel(
  [{ Name: '1.1', LongName: 'RN 1' }, { Name: '1.2', LongName: 'Küche', GlobalId: ID }, { Name: '1.10' }],
  'IfcSpace',
);
const own = (text: string) => ({ file: 'own.yaml', text });
const uses = async (ruleset: string) => (await factsOfSpaces(MODEL, ['use'], ruleset)).flat();
const sheet = (content, name = 'rooms.csv') =>
  `assign: [${JSON.stringify(join(folderWith({ [name]: content }), name))}]`;

function mistakeIn(ruleset: string): string {
  try {
    prepareRulesets([own(listing(['use'], ruleset))]);
  } catch (error) {
    const [{ file, line, message }] = error.problems;
    return `${file.replace(/.*[\\/]/, '')}:${line}: ${message}`;
  }
  return 'none';
}

test('by condition, GlobalId or name, and a later entry wins', async () => {
  const byCondition = '{ for: IfcSpace, when: { attribute: LongName, like: "RN*" }, use: storage }';
  assert.equal(await uses(`assign: [${byCondition}]`), ['storage', 'kitchen', undefined]);
  const later = `{ elements: [${ID}, 1.10], use: office }, { elements: RN 1, use: none }`;
  assert.equal(await uses(`assign: [${byCondition}, ${later}]`), [undefined, 'office', 'office']);
});

test('a condition sees what is inferred, and what is assigned above it', async () => {
  const entries = ['{ elements: "1.1", use: kitchen }', '{ when: { fact: use, equals: kitchen }, use: office }'];
  assert.equal(await uses(`assign: [${entries}]`), ['office', 'office', undefined]);
  assert.equal(await uses(`assign: [${entries.toReversed()}]`), ['kitchen', 'office', undefined]);
});

test('a sheet is read as spreadsheets save it', async () => {
  const table = (separator, no) =>
    `Raum;Use;is heated\r\nKüche;Office;${no}\r\n1.1;;${no}\r\n`.replaceAll(';', separator);
  const forms = [
    table(',', 'no'),
    Buffer.from(`Raumbuch;;\r\n;;\r\n${table(';', 'FALSCH')}`, 'latin1'),
    Buffer.from(`\uFEFF${table('\t', 'FAUX')}`, 'utf16le'),
    `Name;use;isHeated;format\nKüche;office;no;1,0\n1.1;;no;1.0`,
    `sep=;\n${table(';', '0')}`.normalize('NFD'),
  ];
  for (const form of forms) {
    const expected = [
      [undefined, false],
      ['office', false],
      [undefined, true],
    ];
    assert.equal(await factsOfSpaces(MODEL, ['use', 'isHeated'], sheet(form)), expected);
  }
});

test('a room is found as reports call it', async () => {
  assert.equal(await uses('assign: [{ elements: 1.1 RN 1, use: hall }]'), ['hall', 'kitchen', undefined]);
});

test('a dash in a sheet is no dwelling, rather than one of that name', async () => {
  const found = await factsOfSpaces(
    MODEL,
    ['dwelling', 'dwellingSource'],
    sheet('Name;dwelling\n1.1;-\n1.2;–\n1.10;Keine'),
  );
  assert.equal(found, Array(3).fill([undefined, 'assigned']));
});

test('an umlaut names the same dwelling however it is encoded', async () => {
  const found = await factsOfSpaces(MODEL, ['dwelling'], sheet('Name;dwelling\n1.1;Süd\n1.2;Su\u0308d'));
  assert.equal([found[0][0], found[1][0]], ['Süd', 'Süd']);
});

test('an emptied cell and a second spelling of a dwelling each earn one note', () => {
  const notes = (form) =>
    prepareRulesets([own(listing(['use'], sheet(form)))]).notices.map(({ line, message }) => `${line}: ${message}`);
  assert.equal(notes('Name,dwelling,dwellingSource\na,,\nb,,inferred: A\nc,,inferred: A'), [
    '3: An empty cell assigns nothing, so dwelling may still be "A". To take it away, write none.',
  ]);
  assert.equal(notes('Name,dwelling,use\na,Flat A,Hall\nb,Flat B,hall\nc,flat  a,\nd,FlatA,'), [
    '4: "flat  a" is another dwelling than "Flat A". If they are one, spell them alike.',
  ]);
});

test('a GlobalId decides alone; without one, name and storey must both fit', async () => {
  const form = `GlobalId,Name,Storey,use\n${ID},1.1,,office\n,1.10,Elsewhere,office\n`;
  assert.equal(await uses(sheet(form)), [undefined, 'office', undefined]);
});

test('a mistake is named with its file and line, and a suggestion', () => {
  const cases = [
    ['assign:\n  - { usee: storage }', 'own.yaml:2: "usee" is no fact that can be assigned. Did you mean "use"?'],
    ['assign:\n  - { use: storge }', 'own.yaml:2: "storge" is not a value that this can have. Did you mean "storage"?'],
    ['assign:\n  - { for: IfcDoor, use: storage }', 'own.yaml:2: "use" is a fact of IfcSpace, not of IfcDoor.'],
    ['assign:\n  - { isHeated: warm }', 'own.yaml:2: Write yes or no here'],
    ['assign:\n  - { for: IfcSpace }', 'own.yaml:2: This assigns nothing.'],
    ['assign:\n  - { for: roomPair, use: hall }', 'own.yaml:2: "roomPair" is worked out from the model'],
    ['assign:\n  - lost.csv', 'own.yaml:2: There is no file at'],
    [sheet('Name,dweling\nA,1'), 'rooms.csv:1: "dweling" is no fact that can be assigned. Did you mean "dwelling"?'],
    [
      sheet('Name,use\nA,hall\nB,kichen'),
      'rooms.csv:3: "kichen" is not a value that this can have. Did you mean "kitchen"?',
    ],
    [sheet('Name,isHeated\nA,warm'), 'rooms.csv:2: Write yes or no here'],
    [sheet('Name,use\n,hall'), 'rooms.csv:2: This row does not say what it is for.'],
    [sheet('Name,use,Use\nA,hall,hall'), 'rooms.csv:1: Two columns are titled "use".'],
    [sheet('Name,use,format\nA,hall,2'), 'rooms.csv:2: This version of ifcrules reads only format 1.'],
  ];
  for (const [ruleset, start] of cases) assert.is(mistakeIn(ruleset).slice(0, start.length), start);
});

test('an assignment that fits nothing in any model earns a note', async () => {
  const text = `assign:\n  - { elements: [${ID}, Gone], use: hall }\n  - { when: { attribute: Name, equals: x }, use: hall }`;
  const models = [MODEL, buildModel([{}], 'IfcSpace')].map((content, index) => ({ file: `${index}.ifc`, content }));
  const { notes } = await check(models, { rulesets: ['schema', own(text)] });
  assert.equal(notes, [
    'own.yaml:2: The assignment to "Gone" fits no IfcSpace of this run.',
    'own.yaml:3: The assignment fits no IfcSpace of this run.',
  ]);
});

test('a note is German from its first word', () => {
  const folder = folderWith({
    'a.ifc': MODEL,
    'own.yaml': listing(['use'], 'assign: [{ elements: Gone, use: hall }]'),
  });
  assert.match(
    runCli(['check', 'a.ifc', '-r', 'own.yaml', '--lang', 'de'], folder).stderr,
    /^Hinweis: own.yaml:1: Die/,
  );
});

test("a plugin's fact can be assigned, with its unit", async () => {
  const fact = { name: 'headway', on: ['IfcSpace'], description: '', type: types.quantity('m'), assignable: true };
  const plugins = [{ name: 'own', register: (registry) => registry.addFact({ ...fact, read: () => 2 }) }];
  const found = await factsOfSpaces(MODEL, ['headway', 'headwaySource'], sheet('Name;headway\n1.1;250,0 cm'), {
    plugins,
  });
  assert.equal(found.slice(0, 2), [
    [2.5, 'assigned'],
    [2, 'stated'],
  ]);
});

test('analyses see assignments, and a re-check follows an edit of them', async () => {
  const content = buildModel([
    { class: 'IfcSpace', Name: 'at 0', box: [3.8, 3, 2.5] },
    { class: 'IfcWall', box: [0.2, 3, 2.5], at: [3.8, 0, 0] },
    { class: 'IfcSpace', Name: 'at 4', box: [4, 3, 2.5], at: [4, 0, 0] },
  ]);
  const rechecker = new Rechecker([parseModel(content, 'model.ifc')]);
  const pairsWith = async (outdoors: string) => {
    const assign = 'assign: [{ when: { attribute: Name, equals: $outdoors }, isOutdoor: true }]';
    const rulesets = prepareRulesets([own(`extends: acoustics\nparameters: { outdoors: ${outdoors} }\n${assign}`)]);
    return (await rechecker.check({ rulesets })).models[0].derived.roomPairs.length;
  };
  assert.equal([await pairsWith('other'), await pairsWith('at 4'), await pairsWith('other')], [1, 0, 1]);
  assert.equal(rechecker.ran, []);
});

test('enrich takes the gains of the assigned use', async () => {
  const rulesets = ['enrich-energy', own('assign: [{ elements: [RN 1, Gone], use: office }]')];
  const { summary } = await enrich({ file: 'model.ifc', content: MODEL }, { rulesets });
  const occupied = summary.changes.filter(({ rule }) => rule.endsWith('area-per-occupant'));
  assert.equal([...new Set(occupied.map(({ element }) => element.name))], ['1.1']);
  assert.match(summary.notes[0], /"Gone" fits no/);
});

test('a misspelt use in an energy table is named, and no default steps in', async () => {
  const tables = join(
    folderWith({ 'own.yaml': '{ format: 1, rooms: [{ room: "use:ofice", areaPerOccupant: 9 }] }' }),
    'own.yaml',
  );
  const model = { file: 'model.ifc', content: buildModel([{ LongName: 'Kontor' }], 'IfcSpace') };
  const { summary } = await enrich(model, { rulesets: ['enrich-energy'], parameters: { tables } });
  assert.match(
    summary.notPossible.find(({ rule }) => rule.endsWith('area-per-occupant')).reason,
    /own.yaml:1 names "use:ofice"/,
  );
});

test("a rule's examples see its own ruleset's assignments, and no other's", async () => {
  const rule =
    '{ id: a, for: IfcSpace, require: { fact: use, equals: storage }, examples: { pass: [{ Name: RN }], fail: [{ Name: Bad }] } }';
  const other = { file: 'other.yaml', text: 'assign: [{ use: office }]' };
  const rulesets = prepareRulesets([own(`assign: [{ elements: RN, use: storage }]\nrules: [${rule}]`), other]);
  assert.equal(await testExamples(rulesets), { passed: 2, failures: [], untested: [] });
});

test('the form changes nothing until it is edited, and is not overwritten', () => {
  const { ifc } = generateBuilding(1, { ...PLAIN, storeys: 2, doors: true, flats: true });
  const folder = folderWith({ 'flats.ifc': ifc, 'list.yaml': listing(['use', 'useSource', 'dwelling', 'isHeated']) });
  const run = (...args) => runCli(['check', 'flats.ifc', ...args], folder);
  const facts = () =>
    JSON.parse(run('-r', 'list.yaml', '-f', 'json').stdout).models[0].findings.map(({ data }) => data);
  const [before, file] = [facts(), join(folder, 'rooms.assign.csv')];
  run('-o', 'rooms.assign.csv');
  const form = readFileSync(file, 'utf8');
  assert.match(form, /^\uFEFFGlobalId,Name,LongName,Storey,use,useSource,dwelling,/);

  assert.is(run('-r', 'list.yaml', '--fail-on', 'never', '-o', 'rooms.assign.csv').status, 0);
  writeFileSync(file, `${form}#`);
  assert.match(run('-o', 'rooms.assign.csv').stderr, 'it may hold your corrections');
  assert.is(readFileSync(file, 'utf8'), `${form}#`);

  writeFileSync(join(folder, 'ifcrules.yaml'), 'assign: [rooms.assign.csv]');
  assert.equal(facts(), before);
  const edited = form.replace(',living,', ',garage,');
  writeFileSync(file, edited);
  const changed = facts().filter(({ useSource }) => useSource === 'assigned');
  assert.equal(
    changed.map(({ use, isHeated }) => [use, isHeated]),
    [['garage', false]],
  );

  assert.is(run('-r', 'schema', '-o', 'rooms.assign.csv').status, 2);
  assert.is(readFileSync(file, 'utf8'), edited);
  assert.match(run('-r', 'list.yaml').stdout, /Rooms: \d+, \d+ with inferred values, 1 with assigned values/);
});

test('formulas and numbers stay text in the form, and come back as they were', async () => {
  const names = ['=1+1', '1.2', "'a", 'a;@b'];
  const model = buildModel(
    names.map((Name) => ({ Name, properties: { 'Own.Dwelling': Name } })),
    'IfcSpace',
  );
  const { stdout } = runCli(['check', 'model.ifc', '-f', 'assign-csv'], folderWith({ 'model.ifc': model }));
  assert.not.match(stdout, /(^|[,;])"?([=@]|1\.2)/m);
  assert.equal(
    await factsOfSpaces(model, ['dwelling', 'dwellingSource'], sheet(stdout)),
    names.map((name) => [name, 'stated']),
  );
  const confirmed = await factsOfSpaces(
    model,
    ['dwelling', 'dwellingSource'],
    sheet(stdout.replaceAll('stated: ', 'was ')),
  );
  assert.equal(
    confirmed.slice(0, 3),
    names.slice(0, 3).map((name) => [name, 'assigned']),
  );
});

test.run();
