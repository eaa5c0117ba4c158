import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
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
    ...notes,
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
