import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { check, enrich, formatReport, prepareRulesets, types } from '../../src/index.js';
import { packagePath } from '../../engine/index.js';
import { checkElements } from '../support/placed.js';

async function statusOf(text) {
  const wall = { class: 'IfcWall', Name: 'W', properties: { 'Own.Volume': 7 } };
  return (await checkElements([wall], [{ file: 'own.yaml', text }])).rules.at(-1).status;
}

// A later release may add any fact or subject; rulesets that already use the name must keep their meaning.
test("a ruleset's fact hides a built-in fact or subject", async () => {
  for (const name of ['volume', 'clash']) {
    const rule = `{ id: r, for: IfcWall, require: { fact: ${name}, equals: 7 } }`;
    assert.is(await statusOf(`{ facts: { ${name}: { property: Own.Volume } }, rules: [${rule}] }`), 'passed');
    assert.is(await statusOf(`rules: [{ id: s, for: IfcWall, then: [{ set: { ${name}: 7 } }] }, ${rule}]`), 'passed');
  }
});

test("a ruleset's condition hides a built-in fact or subject", async () => {
  for (const name of ['volume', 'clash']) {
    const rule = `{ id: r, for: model, require: { some: IfcWall.${name} } }`;
    assert.is(
      await statusOf(`{ conditions: { ${name}: { attribute: Name, equals: W } }, rules: [${rule}] }`),
      'passed',
    );
  }
});

const HOUSE = packagePath('fixtures', 'sample-house.ifc');
const FLATS = packagePath('fixtures', 'four-flats-quiet.ifc');
const own = (text) => ({ file: 'own.yaml', text });
const pluginWith = (register) => ({ name: 'p', register });
const described = (name, more) => ({ name, description: '', ...more });

/** The user's rule "own" must pass, and the shipped rules must say what they say alone, extended or beside it. */
async function assertHides(model, shipped, text, register: (registry) => void = () => {}) {
  const said = ({ rules, findings, derived }) => ({
    rules: rules.filter(({ id }) => !id.startsWith('own')),
    findings,
    derived,
  });
  const [alone] = (await check([model], { rulesets: [shipped] })).models;
  for (const rulesets of [[own(`extends: ${shipped}\n${text}`)], [own(text), shipped]]) {
    const [report] = (await check([model], { rulesets, plugins: [pluginWith(register)] })).models;
    assert.is(report.rules.find(({ id }) => id === 'own').status, 'passed', text);
    assert.equal(said(report), said(alone), text);
  }
}

const NO_ROOM = '{ id: own, for: IfcSpace, require: { fact: isRoom, equals: false } }';

test('shipped rules keep a fact that a ruleset or a plugin hides', async () => {
  const hides = (text, register?) => assertHides(HOUSE, 'beps-completeness', text, register);
  await hides(`facts: { isRoom: { value: false } }\nrules: [${NO_ROOM}]`);
  await hides(`conditions: { isRoom: { attribute: Name, equals: Hall } }
rules: [{ id: own, for: IfcSpace, require: { isNot: isRoom } }]`);
  for (const on of [undefined, ['IfcSpace'], ['IfcProduct']])
    await hides(`rules: [${NO_ROOM}]`, (registry) =>
      registry.addFact(described('isRoom', { on, type: types.boolean, read: () => false })),
    );
  // This action puts its rule before the shipped ones.
  const shut = described('shut', {
    runsFirst: true,
    provides: { isRoom: types.boolean },
    run: () => ({ isRoom: false }),
  });
  const early = described('early', { runsFirst: true, run: () => undefined });
  for (const actions of ['shut', 'early, { set: { isRoom: false } }'])
    await hides(`rules: [{ id: own-first, for: IfcSpace, then: [${actions}] }, ${NO_ROOM}]`, (registry) =>
      [shut, early].forEach((action) => registry.addAction(action)),
    );
});

test("a plugin's fact has its own type and options, and leaves other classes the built-in one", () =>
  assertHides(
    HOUSE,
    'schema',
    `rules:
  - { id: own-wall, for: IfcWall, require: { fact: volume, above: 0.1 m3 } }
  - { id: own, for: IfcWindow, require: { volume: { level: 3 }, equals: loud 3 } }`,
    (registry) =>
      registry.addFact(
        described('volume', {
          on: ['IfcWindow'],
          type: types.text,
          options: { level: { type: types.number, description: '' } },
          read: (_, { level }) => `loud ${level}`,
        }),
      ),
  ));

test("a plugin's subject, action, operator and settings hide built-in ones from the user's rules alone", () =>
  assertHides(
    FLATS,
    'junctions',
    `settings: { junctions: { leastLength: short } }
rules:
  - { id: own-first, for: junction, then: [classify] }
  - { id: own, for: junction, require: [{ fact: length, equals: short }, { fact: grade, atLeast: 9 }, { fact: grade, volume: 1 }] }`,
    (registry) => {
      registry.addSettings(described('junctions', { options: { leastLength: { type: types.text, description: '' } } }));
      registry.addSubject(
        described('junction', {
          settings: ['junctions'],
          select: (_, { leastLength }) => ({ things: [{ className: 'junction', label: leastLength, elements: [] }] }),
        }),
      );
      registry.addFact(described('length', { on: ['junction'], type: types.text, read: ({ label }) => label }));
      registry.addAction(described('classify', { provides: { grade: types.number }, run: () => ({ grade: 1 }) }));
      for (const name of ['atLeast', 'volume'])
        registry.addOperator(described(name, { phrase: 'do', operand: 'one', test: () => true }));
    },
  ));

test('a role hides a fact in its own rule', async () => {
  const text = `extends: junctions
rules:
  - id: own
    for: junction
    roles: { length: { fact: kind, equals: wall }, other: { fact: kind, equals: slab } }
    require: { fact: length.kind, equals: wall }`;
  const { rules } = (await check([FLATS], { rulesets: [own(text)] })).models[0];
  assert.is(rules.find(({ id }) => id === 'own').status, 'passed');
});

test('shipped rules that enrich keep an action that a plugin hides', async () => {
  const plugins = [pluginWith((registry) => registry.addAction(described('setProperty', { run: () => undefined })))];
  const totalsWith = async (plugins) => (await enrich(FLATS, { rulesets: ['enrich-energy'], plugins })).summary.totals;
  assert.equal(await totalsWith(plugins), await totalsWith([]));
});

test('a result hides a built-in fact or subject from the ruleset beside it', async () => {
  for (const name of ['use', 'clash']) {
    const rulesets = [
      { file: 'a.yaml', text: `rules: [{ id: a, for: IfcSpace, then: [{ set: { ${name}: wet } }] }]` },
      { file: 'b.yaml', text: `rules: [{ id: b, for: IfcSpace, require: { fact: ${name}, equals: wet } }]` },
    ];
    assert.is((await checkElements([{ class: 'IfcSpace' }], rulesets)).rules.at(-1).status, 'passed');
  }
});

test("a plugin's own `derived.rooms` stays, and is not taken for the table of rooms", async () => {
  for (const rooms of [{ count: 4 }, [null], [{ name: 'A', isRoom: true }]]) {
    const plugins = [{ name: 'p', derive: () => ({ rooms }) }];
    const report = await check([HOUSE], { plugins });
    assert.is(report.models[0].derived.rooms, rooms);
    assert.not.match(String(await formatReport(report, 'text', { plugins, all: true })), 'Rooms');
  }
});

test("the table of rooms shows the built-in facts, whatever users' own names hide", async () => {
  const roomsWith = async (text, plugins = []) => {
    const rulesets = [own(`extends: beps-completeness\nassign: [{ for: IfcSpace, use: balcony }]\n${text}`)];
    return (await check([HOUSE], { rulesets, plugins })).models[0].derived.rooms.map(({ isRoom }) => isRoom);
  };
  const plain = await roomsWith('');
  assert.equal(plain[0], { value: false, source: 'inferred' });
  assert.equal(await roomsWith(`facts: { isRoom: { value: true } }\nrules: [${NO_ROOM}]`), plain);
  assert.equal(await roomsWith('rules: [{ id: own, for: IfcSpace, then: [{ set: { isRoom: true } }] }]'), plain);
  for (const name of ['isRoom', 'use']) {
    const fact = described(name, { type: types.boolean, read: () => true });
    assert.equal(await roomsWith('', [pluginWith((registry) => registry.addFact(fact))]), plain);
  }
});

test('assignments reach built-in subjects whose settings a plugin hides', async () => {
  const groups = ['spaces', 'materials'].map((name) => described(name, { options: {} }));
  const plugins = [pluginWith((registry) => groups.forEach((group) => registry.addSettings(group)))];
  const text = `extends: acoustics
assign: [{ elements: [0A], isRoom: false }]
rules: [{ id: own, for: roomPair, require: { fact: source.Name, notEquals: 0A } }]`;
  const { rules } = (await check([FLATS], { rulesets: [own(text)], plugins })).models[0];
  assert.is(rules.find(({ id }) => id === 'own').status, 'passed');
});

test('two plugins cannot share a name', () => {
  for (const register of [
    (registry) => registry.addFact(described('isRoom', { type: types.boolean, read: () => false })),
    (registry) => registry.addAction(described('classify', { run: () => undefined })),
  ])
    assert.throws(
      () => prepareRulesets(['schema'], { plugins: [register, register].map(pluginWith) }),
      /name is taken/,
    );
});

test.run();
