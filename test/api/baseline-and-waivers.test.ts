import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inEnglish } from '../../engine/index.js';
import { compareWithBaseline } from '../../src/api/baseline.js';
import { applyWaivers } from '../../src/api/waivers.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check, prepareRulesets } from '../../src/index.js';

const element = (globalId) => ({ id: 1, globalId, type: 'IfcWall', name: null });
const finding = (ids, more = {}) => ({
  rule: 'r',
  severity: 'error',
  message: 'm',
  data: {},
  elements: [...ids].map(element),
  ...more,
});
const model = (findings, more = {}) => ({
  file: 'a.ifc',
  findings,
  rules: [{ id: 'r', reasons: [], failed: findings.length, notEvaluated: 0 }],
  derived: {},
  ...more,
});

function compare(before, now, more = {}) {
  const { reports, notes } = compareWithBaseline([model(now, more)], { models: [model(before)] });
  return [reports[0].findings.map(({ baseline }) => baseline).join(), reports[0].fixed.length, notes.length];
}

test('findings are matched by rule and GlobalIds, in any order and with any numbers', () => {
  assert.equal(compare([finding('AB')], [finding('BA', { message: 'other' })]), ['remaining', 0, 0]);
  assert.equal(compare([finding('AB')], [finding('AC')]), ['new', 1, 0]);
  assert.equal(compare([finding('A')], [finding('A', { rule: 's' })]), ['new', 1, 0]);
});

test('a finding that has grown is new, one that has shrunk remains', () => {
  assert.equal(compare([finding('ABC')], [finding('AB')]), ['remaining', 0, 0]);
  assert.equal(compare([finding('AB')], [finding('ABC')]), ['new', 1, 0]);
  assert.equal(compare([finding('A', { severity: 'warning' })], [finding('A')]), ['new', 1, 0]);
  assert.equal(compare([finding('A')], [finding('A', { message: 'second' }), finding('A')]), ['new,remaining', 0, 0]);
});

test('without a GlobalId the wording decides, but not an instance number', () => {
  const worded = (message) => [finding('', { message })];
  assert.equal(compare(worded('#12 is lost'), worded('#40 is lost')), ['remaining', 0, 0]);
  assert.equal(compare(worded('no site'), worded('no header')), ['new', 1, 0]);
});

test('a subject without a GlobalId is known by its name, and the model by its words but not its numbers', () => {
  const of = (name, message) => [finding('', { message, elements: [{ ...element(null), name }] })];
  assert.equal(compare(of('Oak', 'is 3'), of('Oak', 'ist 4')), ['remaining', 0, 0]);
  assert.equal(compare(of('Oak', 'is 3'), of('Ash', 'is 3')), ['new', 1, 0]);
  assert.equal(compare(of(null, 'is 3 mm'), of(null, 'is 4 mm')), ['new', 1, 0]);
  const whole = (message, data = {}) => [finding('', { message, data })];
  assert.equal(compare(whole('12.5 % are proxies'), whole('9 % are proxies')), ['remaining', 0, 0]);
  assert.equal(compare(whole('gap of 3', { station: 10 }), whole('gap of 3', { station: 90 })), ['new', 1, 0]);
  const inGerman = compareWithBaseline([model(whole('kein Gelände'))], { models: [model(whole('no site'))] }, 'de');
  assert.is(inGerman.reports[0].findings[0].baseline, 'remaining');
});

test('another fault of the same element is new, and a shared fault remains when its first element is mended', () => {
  for (const key of ['attribute', 'property']) {
    const about = (name) => [finding('A', { data: { [key]: name } })];
    assert.equal(compare(about('Name'), about('Tag')), ['new', 1, 0]);
  }
  const shared = (ids) => [finding(ids, { collective: true })];
  assert.equal(compare(shared('ABC'), shared('BC')), ['remaining', 0, 0]);
  assert.equal(compare([finding('AB')], [finding('B')]), ['new', 1, 0]);
});

test('models are compared whether or not they were checked together, and one that is left out is not fixed', () => {
  const placed = (ids) => finding('', { elements: [...ids].map((id) => ({ ...element(id), file: `${id}.ifc` })) });
  const together = (names, ...findings) => {
    const files = [...names].map((name) => `${name}.ifc`);
    return [model(findings.map(placed), { file: files.join(' + '), files })];
  };
  const apart = [...'AB'].map((id) => model([finding(id)], { file: `${id}.ifc` }));
  const outcome = (models, now) => {
    const { reports, notes } = compareWithBaseline(now, { models });
    const marks = reports.flatMap(({ findings }) => findings.map(({ baseline }) => baseline));
    return [marks.join(), reports.flatMap(({ fixed }) => fixed).length, notes.length];
  };
  assert.equal(outcome(apart, together('AB', 'A', 'B', 'AB')), ['remaining,remaining,new', 0, 0]);
  assert.equal(outcome(together('AB', 'A', 'B', 'AB'), apart), ['remaining,remaining', 0, 1]);
  assert.equal(outcome(together('ABC', 'AB', 'AC'), together('AB')), ['', 1, 1]);
});

test('what was not checked again, or is now waived, is not fixed', () => {
  const unevaluated = (...ids) => ({ rules: [{ id: 'r', reasons: [{ elements: ids.map(element) }] }] });
  assert.equal(compare([finding('A')], [], { rules: [] }), ['', 0, 1]);
  assert.equal(compare([finding('A')], [], unevaluated()), ['', 0, 1]);
  assert.equal(compare([finding('A'), finding('B')], [], unevaluated('A')), ['', 1, 1]);
  assert.equal(compare([finding('A')], [], { waived: [finding('A')] }), ['', 0, 0]);
});

test('renamed models find their counterparts by shared findings', () => {
  const named = (file, ids) =>
    model(
      [...ids].map((id) => finding(id)),
      { file },
    );
  const { reports } = compareWithBaseline([named('str-2.ifc', 'XY'), named('arc-2.ifc', 'AC')], {
    models: [named('arc-1.ifc', 'AB'), named('str-1.ifc', 'XY')],
  });
  assert.equal(
    reports.map(({ findings }) => findings.map(({ baseline }) => baseline).join()),
    ['remaining,remaining', 'remaining,new'],
  );
});

test('new, remaining and fixed are the differences of two multisets', () => {
  const ids = fc.array(fc.constantFrom(...'ABCD'));
  const count = (list, id) => list.filter((other) => other === id).length;
  const property = fc.property(ids, ids, (before, now) => {
    const shared = [...'ABCD'].reduce((sum, id) => sum + Math.min(count(before, id), count(now, id)), 0);
    const [marks, fixed] = compare(
      before.map((id) => finding(id)),
      now.map((id) => finding(id)),
    );
    assert.equal([count(marks.split(','), 'remaining'), fixed], [shared, before.length - shared]);
  });
  fc.assert(property, { seed: 8 });
});

const RULE = 'rules: [{ id: r, for: IfcWall, require: { attribute: Name, equals: good } }]';
const rulesetWith = (waiver) => [
  { file: 'w.yaml', text: `${RULE}\nwaivers: [{ rule: r, reason: agreed, ${waiver} }]` },
];

function waive(waiver, findings, today = '2027-01-15') {
  const { reports, notes } = applyWaivers([model(findings)], prepareRulesets(rulesetWith(waiver)).waivers, today);
  return [
    reports[0].findings.map(({ elements }) => elements.map(({ globalId }) => globalId).join('')).join(),
    ...notes.map(inEnglish),
  ];
}

test('a waiver covers the elements, the pair and the model that it names', () => {
  const findings = ['AB', 'BA', 'AC', 'D'].map((ids) => finding(ids));
  assert.equal(waive('elements: A', findings), ['BA,D']);
  assert.equal(waive('elements: A, with: B', findings), ['AC,D']);
  assert.equal(waive('model: A.IFC', findings), ['']);
  assert.equal(waive('model: b.ifc', findings), [
    'AB,BA,AC,D',
    'w.yaml:2: The waiver for r fits no finding of this run.',
  ]);
});

test('a waiver does not hide the further elements that a finding names', () => {
  const stays = 'w.yaml:2: The waiver for r names only some elements of a finding, which therefore stays.';
  const shared = [finding('AB', { collective: true })];
  assert.equal(waive('elements: A', shared), ['AB', stays]);
  assert.equal(waive('elements: [B, A]', shared), ['']);
  assert.equal(waive('elements: A, with: B', [finding('ABC')]), ['ABC', stays]);
  assert.equal(waive('elements: A, with: [B, C]', [finding('ABC')]), ['']);
  assert.equal(waive('with: B', [finding('AB'), finding('BC'), finding('AC')]), ['AC']);
});

test('a waiver names a material by its name, and a model of a federation by its path', async () => {
  const content = buildModel([
    { class: 'IfcWall', material: 'Oak' },
    { class: 'IfcWall', material: 'Ash' },
  ]);
  const text = `rules:
  - { id: material, for: IfcMaterial, require: { attribute: Name, like: M* } }
  - { id: file, for: ifcFile, require: { fact: schema, equals: IFC2X3 } }
  - { id: walls, for: model, require: { none: IfcWall } }
waivers:
  - { rule: material, elements: Oak, model: a.ifc, reason: agreed }
  - { rule: file, model: in/B.ifc, reason: agreed }`;
  const files = ['in/a.ifc', 'in/b.ifc'].map((file) => ({ file, content }));
  const { models } = await check(files, { rulesets: [{ file: 'w.yaml', text }], federate: true });
  const { waived, findings } = JSON.parse(JSON.stringify(models[0]));
  assert.equal(
    waived.map(({ file, elements }) => file ?? `${elements[0].name} in ${elements[0].file}`),
    ['Oak in in/a.ifc', 'in/b.ifc'],
  );
  assert.equal(
    findings.filter(({ collective }) => collective).map(({ rule }) => rule),
    ['walls'],
  );
});

test('a waiver holds to the end of its last day', () => {
  assert.equal(waive('until: 2027-01-15', [finding('A')]), ['']);
  assert.equal(waive('until: 2027-01-14', [finding('A')]), ['A', 'w.yaml:2: The waiver for r ended on 2027-01-14.']);
});

test('a waived finding stays in the report with its reason, and does not fail the run', async () => {
  const content = buildModel([{ class: 'IfcWall', Name: 'bad' }]);
  const { summary, models } = await check([{ file: 'a.ifc', content }], { rulesets: rulesetWith('by: the client') });
  assert.equal([summary.exitCode, summary.waived, summary.findings.error], [0, 1, 0]);
  assert.equal(JSON.parse(JSON.stringify(models[0].waived[0].waiver)), { reason: 'agreed', by: 'the client' });
  assert.equal([models[0].rules[0].failed, models[0].rules[0].waived], [0, 1]);
});

test.run();
