import { basename, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { defineAnalysis, runRules, types } from '../../../engine/index.js';
import { folderWith } from '../../support/process.js';
import { box, compile, toyRegistry } from '../toy.js';

const SIZES = {
  name: 'sizes',
  description: '',
  options: {
    least: { type: types.number, description: '' },
    skipped: { type: types.listOf(types.record({ name: { type: types.text, description: '' } })), default: [] },
  },
};
const TONE = { name: 'tone', description: '', options: { loud: { type: types.boolean, default: false } } };
const BOXES = [1, 2, 3, 4].map((width) => box({ name: `b${width}`, width }));

/** The subject `wide` comes from an analysis that asks another, and `stamp` gives its things a fact. */
function world() {
  const received = [];
  const sorted = defineAnalysis({
    name: 'sorted',
    description: '',
    settings: [SIZES],
    compute(toys, options) {
      received.push(options);
      return toys.filter(({ width, name }) => width >= options.least && !options.skipped.some((s) => s.name === name));
    },
  });
  const wide = defineAnalysis({
    name: 'wide',
    description: '',
    analyses: [sorted],
    compute: (toys, options) =>
      sorted.of(toys, options).map(({ label }) => Object.freeze({ className: 'wide', label })),
  });
  const registry = toyRegistry();
  registry.addSettings(TONE);
  const select = (toys, options) => ({ things: wide.of(toys, options) });
  registry.addSubject({ name: 'wide', description: '', analyses: [wide], results: ['stamp'], select });
  registry.addFact({
    name: 'rivals',
    description: '',
    type: types.number,
    analyses: [wide],
    settings: ['tone'],
    read: (_, options, toys) => wide.of(toys, options).length,
  });
  registry.addFact({ name: 'isLoud', type: types.boolean, settings: ['tone'], read: (_, { loud }) => loud });
  registry.addAction({
    name: 'stamp',
    on: ['wide'],
    shorthand: 'text',
    options: { text: { type: types.text } },
    provides: { stamped: types.text },
    run: (_, { text }) => ({ stamped: text }),
  });
  return { registry, received, wide };
}

const FILES = {
  'base.yaml': `
parameters: { least: 1, stamp: plain, most: 9 m }
settings: { sizes: { least: $least } }
rules:
  - { id: stamp, for: wide, then: [stamp: $stamp] }
  - { id: narrow, for: box, require: { fact: width, atMost: $most } }
  - { id: named, for: box, require: { fact: name, exists: true } }`,
};
const HEIRS = {
  plain: '',
  byParameter: 'parameters: { least: 3 }',
  bySetting: 'settings: { sizes: { least: 2 } }',
  byTable: 'settings: { sizes: { skipped: [{ name: b4 }] } }',
  loud: 'settings: { tone: { loud: true } }',
  stamped: 'parameters: { stamp: red }',
  strict: 'parameters: { most: 2 m }',
  quiet: 'overrides: { narrow: off, stamp: off }',
};
for (const [name, head] of Object.entries(HEIRS)) {
  FILES[`${name}.yaml`] = `
extends: [base.yaml]
${head}
rules:
  - { id: ${name}/wide, find: wide, message: "{self} {stamped}" }
  - { id: ${name}/facts, find: box, message: "{rivals} {isLoud}" }`;
}
FILES['borrower.yaml'] = 'rules: [{ id: borrowed, find: wide, message: "{self} {stamped}" }]';
FILES['both.yaml'] = 'extends: [byParameter.yaml, second.yaml]';
FILES['second.yaml'] = 'extends: [base.yaml]\nparameters: { least: 4 }';
FILES['loudOnly.yaml'] = 'settings: { tone: { loud: true } }\nrules: [{ id: own, find: box }]';
FILES['sizeRivals.yaml'] = 'extends: [bySetting.yaml, third.yaml]';
FILES['third.yaml'] = 'extends: [base.yaml]\nsettings: { sizes: { least: 3 } }';
FILES['settled.yaml'] = 'extends: [sizeRivals.yaml]\nsettings: { sizes: { least: 4 } }';
const folder = folderWith(FILES);
const compiled = (names, registry = world().registry) =>
  compile('', { registry, files: names.map((name) => join(folder, `${name}.yaml`)) });
const outcomesOf = (names, registry) => runRules(compiled(names, registry).rules, [...BOXES]);
const messages = ({ findings }) => findings.map(({ message }) => message);

/** What one of the rulesets got. */
const shareOf = (name, outcomes) =>
  outcomes
    .flatMap((outcome) => outcome.variants ?? outcome)
    .filter(({ rule }) => rule.heads.some((head) => head.name === name))
    .map((outcome) => [outcome.rule.id, outcome.status, outcome.checked, messages(outcome)]);

test('an analysis receives its own settings alone, and is computed once for equal values', async () => {
  const { registry, received } = world();
  await outcomesOf(['plain', 'loud', 'byParameter', 'strict'], registry);
  assert.equal(received, [
    { least: 1, skipped: [] },
    { least: 3, skipped: [] },
  ]);
});

test('tables count by their content', () => {
  const { wide } = world();
  const of = (name) => wide.of(BOXES, { least: 1, skipped: [{ name }] });
  assert.is(of('b1'), of('b1'));
  assert.equal([of('b1').length, of('none').length], [3, 4]);
});

test('an analysis that is asked without its settings says so', () => {
  assert.throws(() => world().wide.of(BOXES, { loud: true }), /lacks the settings sizes/);
  assert.throws(() => defineAnalysis({ name: 'a', settings: ['sizes'], compute() {} }), /not their names/);
});

test('each ruleset gets beside any other what it gets alone', async () => {
  const alone = {};
  for (const name of Object.keys(HEIRS)) alone[name] = shareOf(name, await outcomesOf([name]));
  assert.equal(alone.byParameter.at(-2), ['byParameter/wide', 'failed', 2, ['b3 plain', 'b4 plain']]);
  // Rulesets that got the same would prove nothing.
  const results = Object.values(alone).map((share) => JSON.stringify(share.map((row) => row.slice(1))));
  assert.is(new Set(results).size, results.length);
  for (const first of Object.keys(HEIRS)) {
    for (const second of Object.keys(HEIRS).filter((name) => name !== first)) {
      const outcomes = await outcomesOf([first, second]);
      for (const name of [first, second]) assert.equal(shareOf(name, outcomes), alone[name], `${first} ${second}`);
    }
  }
});

test('an inherited rule keeps its one id, and runs twice only where it is adapted in two ways', async () => {
  const outcomes = await outcomesOf(['plain', 'strict']);
  assert.equal(
    outcomes.slice(0, 3).map(({ rule, status, checked, variants }) => [rule.id, status, checked, variants?.length]),
    [
      ['stamp', 'passed', 4, undefined],
      ['narrow', 'failed', 8, 2],
      ['named', 'passed', 4, undefined],
    ],
  );
  assert.equal(
    outcomes[1].findings.map(({ subject, rulesets }) => `${subject.label} ${rulesets}`),
    ['b3 strict', 'b4 strict'],
  );
});

test('a ruleset that cannot run alone borrows settings and results from the one beside it', async () => {
  assert.equal(messages((await outcomesOf(['byParameter', 'borrower'])).at(-1)), ['b3 plain', 'b4 plain']);
});

test('within one ruleset the later value holds, and a note says so', async () => {
  assert.match(compiled(['both']).notices[0].message, '"second" sets "least" too');
  assert.equal(compiled(['byParameter', 'second']).notices, []);
  assert.equal(messages((await outcomesOf(['both'])).at(-2)), ['b4 plain']);
});

const noticesOf = (...names) => compiled(names).notices.map(({ file, message }) => `${basename(file)} ${message}`);

test('rival settings under one ruleset earn a note, unless that settles them', () => {
  assert.match(noticesOf('sizeRivals').join(), /^bySetting.yaml "third" sets "least" too/);
  assert.equal(noticesOf('settled'), []);
});

test('a setting that its own ruleset never reads is meant for the one beside it', async () => {
  assert.is(messages((await outcomesOf(['loudOnly', 'plain'])).at(-1))[0], '4 true');
  assert.equal(noticesOf('loudOnly', 'plain'), []);
});

test('a note names a setting or a switched-off rule that does not hold for the ruleset beside it', () => {
  assert.match(noticesOf('plain', 'loud').join(), /^loud.yaml This does not hold for "plain"/);
  assert.match(noticesOf('plain', 'quiet').join(), /^quiet.yaml This does not hold for "plain"/);
  assert.equal([noticesOf('loud'), noticesOf('quiet')], [[], []]);
});

test.run();
