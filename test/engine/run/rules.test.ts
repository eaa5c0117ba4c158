import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Measure, runRules, types, Unknown } from '../../../engine/index.js';
import { box, compile, item, ruleWith, run, toyRegistry, type Toy } from '../toy.js';

const WIDE = '{ fact: width, atLeast: 900 mm }';
const OPEN = '{ fact: open, equals: true }';
const statuses = async (...args: Parameters<typeof run>) => (await run(...args)).map(({ status }) => status);
const findingsOf = async (...args: Parameters<typeof run>) => (await run(...args)).flatMap(({ findings }) => findings);

test('passed, failed, not applicable and not evaluated are counted apart', async () => {
  const toys = [{ open: true, width: 1 }, { open: true, width: 0.5 }, { open: false }, { open: true }, {}].map(box);
  const [outcome] = await run(ruleWith(`when: ${OPEN}, require: ${WIDE}`), toys);
  assert.equal([outcome.status, outcome.checked], ['failed', 2]);
  assert.equal(outcome.findings[0].message, 'width is 500 mm, but must be at least 900 mm');
  assert.equal(
    outcome.unevaluated.map(({ thing, reason }) => ({ thing, reason })),
    [
      { thing: toys[3], reason: 'width has no value' },
      { thing: toys[4], reason: 'open has no value' },
    ],
  );
});

test('"unless" exempts where any one condition holds', async () => {
  const text = ruleWith(`unless: [${OPEN}, { fact: name, equals: A }], require: ${WIDE}`);
  assert.equal(await statuses(text, [box({ open: false, name: 'A', width: 0 })]), ['not-applicable']);
  assert.equal(await statuses(text, [box({ open: false, name: 'B', width: 0 })]), ['failed']);
});

test('"ifMissing" decides for a missing value, but not for one that could not be worked out', async () => {
  for (const [choice, status] of Object.entries({ fail: 'failed', skip: 'not-applicable' })) {
    const text = ruleWith(`ifMissing: ${choice}, require: ${WIDE}`);
    assert.equal(await statuses(text, [box()]), [status]);
    assert.equal(await statuses(text, [box({ width: new Unknown('lost') })]), ['not-evaluated']);
  }
});

test('"mustApply" fails a rule that meets nothing', async () => {
  assert.equal(await statuses(ruleWith(`require: ${WIDE}`), []), ['not-applicable']);
  assert.equal(await statuses(ruleWith(`mustApply: true, require: ${WIDE}`), []), ['failed']);
});

test('a failed prerequisite gives one finding, wherever it is written, and is named down the chain', async () => {
  const text = `rules:
    - { id: third, needs: second, for: box, require: ${WIDE} }
    - { id: second, needs: first, for: box, require: ${WIDE} }
    - { id: first, for: box, require: ${OPEN} }`;
  const outcomes = await run(text, [box({ open: false, width: 0 })]);
  assert.equal(
    outcomes.map(({ rule, status, blockedBy }) => `${rule.id} ${status} ${blockedBy}`),
    ['first failed undefined', 'second not-evaluated first', 'third not-evaluated first'],
  );
  assert.equal(await statuses(text, [box({ open: true, width: 1 })]), ['passed', 'passed', 'passed']);
});

test('"find" lists the culprits of "some", also through a named condition and with a fixed message', async () => {
  const culprit = item({ open: true });
  for (const when of [`{ some: items, where: ${OPEN} }`, 'leaky']) {
    const text = `conditions: { leaky: { some: items, where: ${OPEN} } }
rules: [{ id: r, find: box, when: ${when}, message: leaks }]`;
    const findings = await findingsOf(text, [box({ items: [item({ open: false }), culprit] }), box({ items: [] })]);
    assert.equal(
      findings.map(({ related }) => related),
      [[culprit]],
    );
  }
});

test('{actual} of a search is that of its last test', async () => {
  const text = `rules: [{ id: r, find: box, when: [${OPEN}, ${WIDE}], message: "{actual}" }]`;
  assert.is((await findingsOf(text, [box({ open: true, width: 2 })]))[0].message, '2000 mm');
});

test('templates fill in values, paths, parameters and culprits', async () => {
  const text = `parameters: { least: 900 mm }
rules:
  - id: r
    for: box
    require: { every: items, require: { fact: width, atLeast: $least } }
    message: "{name}: {actual} < {expected} in {itemCount} ({items}) {{x}} {lid.name}"
    fix: Widen to {$least}.
    groupBy: colour
    data: { total: { sum: items.width } }`;
  const items = [item({ name: 'a', width: 0.5 }), item({ width: 1 }), item({ name: 'c', width: 0.25 })];
  const [{ message, fix, group, data }] = await findingsOf(text, [box({ name: 'B', colour: 'red', items })]);
  assert.is(message, 'B: 500 mm < 900 mm in 2 (a, c) {x} (no value)');
  assert.equal([fix, group, data], ['Widen to 900 mm.', 'red', { total: new Measure(1.75, 'm') }]);
});

test('a near miss shows enough digits to differ from its limit', async () => {
  const [{ message }] = await findingsOf(ruleWith(`require: ${WIDE}`), [box({ width: 0.89999 })]);
  assert.match(message, '899.99 mm');
});

test('"cases" change severity and wording for some findings', async () => {
  const text = ruleWith(`require: ${WIDE}, message: narrow, cases: [{ when: ${OPEN}, severity: info }]`);
  const findings = await findingsOf(text, [box({ width: 0, open: true }), box({ width: 0 })]);
  assert.equal(
    findings.map(({ severity, message }) => `${severity} ${message}`),
    ['info narrow', 'error narrow'],
  );
});

test('roles are tried in every order, and need every member', async () => {
  const text = `rules:
    - id: r
      find: box
      roles: { 1: ${OPEN}, 2: item }
      when: { fact: 1.width, above: { fact: 2.width } }
      message: "{1.name} over {2.name}"`;
  const [wide, narrow] = [item({ name: 'w', open: true, width: 2 }), item({ name: 'n', open: true, width: 1 })];
  const toys = [
    [wide, narrow],
    [narrow, wide],
    [narrow, { ...wide, open: false }],
    [wide, narrow, narrow],
  ];
  const findings = await findingsOf(
    text,
    toys.map((items) => box({ items })),
  );
  assert.equal(
    findings.map(({ message }) => message),
    ['w over n', 'w over n'],
  );
});

test('later rules read what "set" and a plugin\'s action gave, and its doubts', async () => {
  const registry = toyRegistry();
  registry.addAction<Toy, { extra: number }>({
    name: 'pad',
    description: 'Adds padding.',
    shorthand: 'extra',
    options: { extra: { type: types.quantity('m'), description: 'How much.' } },
    provides: { padded: types.quantity('m') },
    run: async (toy, { extra }) => (toy.width ? { padded: Number(toy.width) + extra } : new Unknown('no width')),
  });
  const text = `rules:
    - { id: a, for: box, then: [{ pad: 50 cm }, { set: { doubled: { fact: padded, times: 2 } } }] }
    - { id: b, for: box, require: { fact: doubled, default: 3 m, equals: 3 m } }`;
  const [, outcome] = await run(text, [box({ width: 1 }), box({ width: 2 }), box()], { registry });
  assert.equal(
    [outcome.checked, outcome.findings.map(({ message }) => message), outcome.unevaluated[0].reason],
    [2, ['doubled is 5 m, but must be 3 m'], 'no width'],
  );
});

test('a subject gets its options and settings in SI units, and can say what it could not search', async () => {
  const [registry, received] = [toyRegistry(), [] as unknown[]];
  const length = { type: types.quantity('m'), description: 'A length.' };
  registry.addSettings({ name: 'search', description: '', options: { tolerance: length } });
  registry.addSubject({
    name: 'crack',
    description: '',
    settings: ['search'],
    options: { depth: length },
    select: (_, options) => (received.push(options), { things: [], unevaluated: [{ reason: 'too dark' }] }),
  });
  const text = 'settings: { search: { tolerance: 1 mm } }\nrules: [{ id: r, find: crack, with: { depth: 2 cm } }]';
  assert.equal(await statuses(text, [], { registry }), ['not-evaluated']);
  assert.equal(received, [{ tolerance: 0.001, depth: 0.02 }]);
});

test('a fact that throws costs one subject its verdict', async () => {
  const registry = toyRegistry();
  registry.addFact<Toy>({ name: 'size', description: '', type: types.number, read: (toy) => (toy.tags as []).length });
  const [outcome] = await run(ruleWith('require: { fact: size, equals: 0 }'), [box(), box({ tags: [] })], { registry });
  assert.equal([outcome.status, outcome.checked], ['not-evaluated', 1]);
  assert.match(outcome.unevaluated[0].reason, 'a computation failed');
});

test('a plugin can add an operator, but cannot take a name twice', async () => {
  const registry = toyRegistry();
  const multipleOf = { name: 'multipleOf', description: '', phrase: 'be a multiple of', operand: 'one' } as const;
  registry.addOperator({ ...multipleOf, test: (a, b) => Number(a) % Number(b) === 0 });
  const findings = await findingsOf(ruleWith('require: { fact: note, multipleOf: 3 }'), [box({ note: 4 })], {
    registry,
  });
  assert.is(findings[0].message, 'note is 4, but must be a multiple of 3');
  assert.throws(() => registry.addOperator({ ...multipleOf, test: () => true }), /that name is taken/);
});

test('overlapping runs of the same rules do not disturb each other', async () => {
  const { rules } = compile(ruleWith(`require: ${WIDE}`));
  const outcomes = await Promise.all([1, 0.1, 2, 0.2].map((width) => runRules(rules, [box({ width })])));
  assert.equal(
    outcomes.map(([{ status }]) => status),
    ['passed', 'failed', 'passed', 'failed'],
  );
});

test.run();
