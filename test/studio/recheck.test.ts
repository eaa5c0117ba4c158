import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath, types } from '../../engine/index.js';
import { designsOf } from '../../src/domains/alignment/plugin/designs.js';
import { check } from '../../src/api/check.js';
import { openFile } from '../../src/api/open.js';
import { Rechecker } from '../../src/api/recheck.js';
import { prepareRulesets } from '../../src/api/rulesets.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { folderWith } from '../support/process.js';

const fixture = (name) => ({ file: name, content: readFileSync(packagePath('fixtures', name)) });
const DOORS = {
  file: 'doors.ifc',
  content: buildModel([
    { class: 'IfcDoor', Name: '1.1', OverallWidth: 1, OverallHeight: 2 },
    { class: 'IfcWindow' },
    { class: 'IfcWall', properties: { 'Pset_WallCommon.IsExternal': true } },
    { class: 'IfcSlab' },
    { class: 'IfcSpace' },
  ]),
};
const plain = (report) => JSON.parse(JSON.stringify(report));

/** Each call checks again, compares with a fresh check of a freshly read model, and gives the rules that ran. */
async function editing(model) {
  const rechecker = new Rechecker([await openFile(model)]);
  return async (
    text,
    { others = [], parameters = {}, file = 'mine.yaml', language = undefined, plugins = [] } = {},
  ) => {
    const prepare = () => prepareRulesets([...others, { file, text }], { parameters, language, plugins });
    let dataset;
    const report = await rechecker.check({ rulesets: prepare(), onChecked: (_, checked) => (dataset = checked) });
    // As a format that draws does.
    await designsOf(dataset);
    assert.equal(plain(report), plain(await check([model], { rulesets: prepare() })));
    return rechecker.ran;
  };
}

const SLOTS = {
  width: ['0.5 m', '3 m'],
  outer: ['true', 'false'],
  size: ['OverallWidth', 'OverallHeight'],
  cell: ['1 m', '9 m'],
  marked: ['IfcDoor', 'IfcWindow'],
  mark: ['1', '2'],
  gate: ['IfcSpace', 'IfcPile'],
  code: ['1.1', '1.10'],
  override: ['on', 'off', 'warning', '{ when: { attribute: OverallWidth, below: $width } }'],
  fix: ['Mend it.', 'Make it {$width}.'],
};
const FIRST = Object.fromEntries(Object.entries(SLOTS).map(([name, [value]]) => [name, value]));
const rulesWith = (changes) => {
  const slot = { ...FIRST, ...changes };
  return `
parameters: { width: ${slot.width} }
conditions: { outer: { property: IsExternal, equals: ${slot.outer} } }
facts: { size: ${slot.size}, doubled: { fact: size, times: 2 } }
tables: { limits: { rows: [{ kind: IfcDoor, least: ${slot.cell} }] } }
overrides: { plain: ${slot.override} }
rules:
  - { id: plain, for: IfcDoor, require: { attribute: OverallHeight, atLeast: 9 m }, fix: "${slot.fix}" }
  - { id: by-parameter, for: IfcDoor, require: { attribute: OverallWidth, atLeast: $width } }
  - { id: by-condition, find: IfcWall, when: outer }
  - { id: by-fact, for: IfcDoor, require: { fact: doubled, atLeast: 9 m } }
  - id: by-table
    for: IfcDoor
    require: { attribute: OverallHeight, atLeast: { lookup: limits.least, by: { kind: { fact: class } } } }
  - { id: by-spelling, for: IfcDoor, require: { attribute: Name, equals: ${slot.code} } }
  - { id: gate, for: model, require: { some: ${slot.gate} } }
  - { id: gated, needs: gate, find: IfcSlab }
  - { id: giver, needs: gate, for: ${slot.marked}, then: [set: { grade: ${slot.mark} }] }
  - { id: reader, for: [IfcDoor, IfcWindow], require: { fact: grade, default: 0, equals: 1 } }
`;
};

test('an edit runs the rules that it can affect, and no others', async () => {
  const edit = await editing(DOORS);
  assert.is((await edit(rulesWith({}))).length, 10);
  assert.equal(await edit(`# a comment\n${rulesWith({})}`), []);
  assert.equal(await edit(rulesWith({ width: '3 m' })), ['by-parameter']);
  assert.equal(await edit(rulesWith({}), { parameters: { width: '2 m' } }), ['by-parameter']);
  assert.equal(await edit(rulesWith({ outer: 'false' })), ['by-condition']);
  assert.equal(await edit(rulesWith({ size: 'OverallHeight' })), ['by-fact']);
  assert.equal(await edit(rulesWith({ cell: '9 m' })), ['by-table']);
  assert.equal(await edit(rulesWith({ code: '1.10' })), ['by-spelling']);
  assert.equal(await edit(rulesWith({ override: 'warning' })), ['plain']);
  assert.equal(await edit(rulesWith({ mark: '2' })), ['giver', 'reader']);
  assert.equal(await edit(rulesWith({ gate: 'IfcPile' })), ['gate', 'reader']);
  assert.equal(await edit(rulesWith({})), []);
});

test('any series of edits ends in the report of a fresh check', async () => {
  const reportOf = async (changes) =>
    plain(await check([DOORS], { rulesets: [{ file: 'mine.yaml', text: rulesWith(changes) }] }));
  // An edit that changed nothing would prove nothing.
  for (const [name, values] of Object.entries(SLOTS)) {
    for (const value of values.slice(1)) assert.not.equal(await reportOf({ [name]: value }), await reportOf({}), name);
  }
  const edit = await editing(DOORS);
  const slots = Object.fromEntries(Object.entries(SLOTS).map(([name, values]) => [name, fc.constantFrom(...values)]));
  for (const changes of fc.sample(fc.record(slots), { seed: 9, numRuns: 15 })) await edit(rulesWith(changes));
});

test('a ruleset that extends beps reruns only the inherited rules that it changes', async () => {
  const edit = await editing(fixture('sample-house.ifc'));
  const mine = (limit, rest = '') =>
    `extends: beps\n${rest}\nrules: [{ id: u, for: IfcWall, require: { property: ThermalTransmittance, atMost: ${limit} } }]`;
  assert.ok((await edit(mine(0.1))).includes('geometry/clash'));
  assert.equal(await edit(mine(0.2)), ['u']);
  assert.equal(await edit(mine(0.2, 'overrides: { geometry/clash: info }')), ['geometry/clash']);
  const ran = await edit(mine(0.2, 'parameters: { uValueRange: [0.5, 0.6] }'));
  assert.ok(ran.length > 0 && ran.every((id) => id.startsWith('beps/')), ran.join());
});

test('junctions and room pairs stay in the report while other rules change, and follow their own', async () => {
  const edit = await editing(fixture('four-flats-noisy.ifc'));
  const others = ['acoustics-de'];
  const walls = (name) => `rules: [{ id: w, for: IfcWall, require: { fact: type.Name, equals: ${name} } }]`;
  await edit(walls('a'), { others });
  assert.equal(await edit(walls('b'), { others }), ['w']);
  assert.ok((await edit(walls('b'), { others, parameters: { borderZone: '0.1 m' } })).length > 10);
  const long = 'rules: [{ id: w, find: junction, when: { fact: length, above: 3 m } }]';
  assert.equal(await edit(long, { others }), ['w']);
  await edit(walls('b'));
});

test('any series of edits to settings, types and limits ends in the report of a fresh check', async () => {
  const edit = await editing(fixture('four-flats-noisy.ifc'));
  const choices = {
    leastLength: ['0.3 m', '3.5 m'],
    method: ['iso-12354', undefined],
    own: ['true', 'false'],
    limit: ['40 dB', '70 dB'],
    others: [[], ['acoustics-gb']],
  };
  const slots = Object.fromEntries(Object.entries(choices).map(([name, values]) => [name, fc.constantFrom(...values)]));
  for (const { leastLength, method, own, limit, others } of fc.sample(fc.record(slots), { seed: 3, numRuns: 6 })) {
    const text = `
extends: acoustics
parameters: { leastJunctionLength: ${leastLength}${method ? `, timberFloorMethod: ${method}` : ''} }
rules:
  - { id: own, enabled: ${own}, for: junction, when: { fact: length, above: 4 m }, then: [classify: Long] }
  - { id: shown, find: junction, message: "{self}" }
  - { id: limit, for: roomPair, require: { fact: RwApparent, atLeast: ${limit} } }`;
    await edit(text, { others });
  }
});

test('a limit or a setting of the prognosis leaves the junctions and other rules alone', async () => {
  const edit = await editing(fixture('four-flats-noisy.ifc'));
  const mine = (limit, parameters = '') =>
    `extends: [schema, acoustics]\nparameters: { ${parameters} }\nrules: [{ id: r, for: roomPair, require: { fact: RwApparent, atLeast: ${limit} } }]`;
  await edit(mine('40 dB'));
  assert.equal(await edit(mine('70 dB')), ['r']);
  const ran = await edit(mine('70 dB', 'timberFloorMethod: iso-12354'));
  assert.ok(ran.includes('r') && ran.every((id) => id === 'r' || id.startsWith('acoustics/')), ran.join());
});

test('the surfaces of a clash are in the findings of the rule that asks for them, and of no other', async () => {
  const walls = [0, 0.1].map((y) => ({ class: 'IfcWall', box: [4, 0.2, 2.5], at: [0, y, 0] }));
  const edit = await editing({ file: 'walls.ifc', content: buildModel(walls) });
  const rule = (id, when) => `{ id: ${id}, find: clash, with: { pairs: [{ between: IfcWall, and: IfcWall }] }${when} }`;
  await edit(`rules: [${rule('a', ', when: { fact: boundaryArea, atLeast: 0 }')}]`);
  assert.equal(await edit(`rules: [${rule('b', '')}]`), ['b']);
});

test('a plugin that keeps its own state by dataset starts afresh whenever one of its rules changes', async () => {
  const [tallies, factors] = [new WeakMap(), new WeakMap()];
  const tally = {
    name: 'tally',
    register(registry) {
      registry.addAction({
        name: 'tally',
        run: (door, _, { input }) => void tallies.set(input, [...(tallies.get(input) ?? []), door.className]),
      });
    },
    derive: (dataset) => ({ tally: tallies.get(dataset) }),
  };
  const scale = {
    name: 'scale',
    register(registry) {
      registry.addSettings({ name: 'scale', options: { factor: { type: types.number } } });
      const read = (_, { factor }, dataset) => factors.get(dataset) ?? factors.set(dataset, factor).get(dataset);
      registry.addFact({ name: 'factor', type: types.number, settings: ['scale'], read });
    },
  };
  const edit = await editing(DOORS);
  const edited = (counted, factor, found) =>
    edit(
      `
settings: { scale: { factor: ${factor} } }
rules:
  - { id: tally, for: ${counted}, then: [tally] }
  - { id: scale, find: IfcDoor, message: "{factor}" }
  - { id: other, find: ${found} }`,
      { plugins: [tally, scale] },
    );
  await edited('IfcDoor', 1, 'IfcWall');
  assert.equal(await edited('IfcDoor', 1, 'IfcSlab'), ['other']);
  assert.equal(await edited('IfcWindow', 1, 'IfcSlab'), ['tally', 'scale']);
  assert.equal(await edited('IfcWindow', 2, 'IfcSlab'), ['tally', 'scale']);
  assert.equal(await edited('IfcDoor', 1, 'IfcSlab'), ['tally', 'scale']);
});

test('after many changes of a setting, the old results are let go', async () => {
  const edit = await editing(DOORS);
  const text = (millimetres) => `
settings: { geometry: { touchTolerance: ${millimetres} mm } }
rules: [{ id: near, find: IfcDoor, when: { some: { neighbours: IfcWall } } }, { id: other, find: IfcWall }]`;
  const ran = [];
  for (let millimetres = 1; millimetres <= 11; millimetres++) ran.push((await edit(text(millimetres))).length);
  assert.equal(ran, [2, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1]);
});

test('a data file counts, and so do the names in a translated message', async () => {
  const folder = folderWith({ 'fr.yaml': 'a: { message: "large de {size}" }' });
  const edit = await editing(DOORS);
  const options = { file: join(folder, 'mine.yaml'), language: 'fr' };
  const text = (size) => `translations: { fr: fr.yaml }\nfacts: { size: ${size} }\nrules: [{ id: a, find: IfcDoor }]`;
  await edit(text('OverallWidth'), options);
  assert.equal(await edit(text('OverallHeight'), options), ['a']);
  writeFileSync(join(folder, 'fr.yaml'), 'a: { message: "haute de {size}" }');
  assert.equal(await edit(text('OverallHeight'), options), ['a']);
});

test('a check that is broken off leaves nothing half done', async () => {
  const model = DOORS;
  const rechecker = new Rechecker([await openFile(model)]);
  const rulesets = prepareRulesets([{ file: 'mine.yaml', text: rulesWith({}) }]);
  const onProgress = ({ stage }) => assert.is.not(stage, 'reader');
  assert.is(await rechecker.check({ rulesets, onProgress }).catch(() => 'broken off'), 'broken off');
  assert.equal(plain(await rechecker.check({ rulesets })), plain(await check([model], { rulesets })));
  assert.equal(rechecker.ran, ['reader']);
});

test.run();
