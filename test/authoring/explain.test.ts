import { dirname, resolve } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { explainVerdict } from '../../src/api/explain.js';
import { datasetOf, openFile } from '../../src/api/open.js';
import { loadShipped, manualOf } from '../../src/api/rule-manual.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { parseModel } from '../../src/ifc/model.js';
import { check, prepareRulesets } from '../../src/index.js';

const HOUSE = packagePath('fixtures', 'sample-house.ifc');

/** Explains the last rule of a ruleset on the element of this name. */
async function explain(text: string, name?: string, file = HOUSE) {
  const rulesets = prepareRulesets([{ file: 'own.yaml', text }]);
  const dataset = datasetOf([await openFile(file)]);
  const element = dataset.models[0].ofClass('IfcProduct').find((product) => name && product.text('Name') === name);
  const rule = rulesets.rules.findLast(({ id }) => id === 'r') ?? rulesets.rules.at(-1);
  return explainVerdict(rule, dataset, rulesets, { element });
}

const outline = (steps, indent = '') =>
  steps.flatMap(({ verdict, condition, actual, expected, reason, children = [] }) => [
    indent + [verdict, condition, actual, expected, children.length === 0 && reason].filter(Boolean).join(' | '),
    ...outline(children, `${indent}  `),
  ]);

test('each condition shows its actual value, the expected one and its verdict', async () => {
  const text = `
parameters: { least: 2600 mm }
conditions: { outer: { property: IsExternal, equals: true } }
rules:
  - id: r
    for: IfcWall
    when: outer
    unless: { is: IfcWallStandardCase }
    require:
      - any: [{ fact: height, atLeast: $least }, { property: FireRating, equals: REI 90 }]
      - every: fillings
        require: { attribute: OverallWidth, between: [0.5 m, 1 m] }`;
  const [{ steps, status }] = (await explain(text, 'South wall')).subjects;
  assert.is(status, 'failed');
  assert.equal(outline(steps), [
    'holds | when',
    '  holds | outer',
    '    holds | { property: IsExternal, equals: true } | true | true',
    'fails | unless',
    '  fails | { is: IfcWallStandardCase } | IfcWall',
    'fails | require',
    '  not-evaluated | any',
    '    fails | { fact: height, atLeast: $least } | 2500 mm | at least 2600 mm',
    '    not-evaluated | { property: FireRating, equals: REI 90 } | (no value) | REI 90 | FireRating has no value',
    '  fails | { every: fillings }',
    '    fails | IfcWindow "Window" #1037',
    '      fails | { attribute: OverallWidth, between: [0.5 m, 1 m] } | 1.2 m | between 0.5 m and 1 m',
  ]);
});

test('facts of earlier rules are seen, and "when" sees none of the own rule', async () => {
  const text = `
rules:
  - { id: mark, for: IfcSpace, when: { attribute: Name, equals: Kitchen }, then: [set: { wet: 1 }] }
  - id: r
    for: IfcSpace
    when: { fact: wet, equals: 1 }
    then: [set: { wet: 2 }]
    require: { fact: wet, equals: 2 }`;
  const [{ steps, status, results }] = (await explain(text, 'Kitchen')).subjects;
  assert.equal(
    [status, results, steps.map(({ children }) => children[0].actual)],
    ['passed', { wet: '2' }, ['1', '2']],
  );
});

test('a failed prerequisite, an override, a waiver and a rule that is off all show', async () => {
  const rule = '{ id: r, for: IfcWall, require: { fact: height, above: 3 m }';
  const blocked = await explain(
    `rules: [{ id: n, for: model, require: { some: IfcDoor } }, ${rule}, needs: n }]`,
    'Partition',
  );
  assert.equal(
    [blocked.subjects[0].status, blocked.subjects[0].message],
    ['not-evaluated', 'it needs n to pass first'],
  );

  const exempt = await explain(
    `rules: [${rule} }]\noverrides: { r: { unless: { attribute: Name, like: P* } } }`,
    'Partition',
  );
  assert.equal(
    [exempt.subjects[0].status, exempt.subjects[0].steps[0].condition],
    ['not-applicable', 'unless, added by own'],
  );

  const waived = await explain(`rules: [${rule} }]\nwaivers: [{ rule: r, reason: Listed building }]`, 'Partition');
  assert.equal([waived.overall.status, waived.subjects[0].waiver.reason], ['passed', 'Listed building']);

  const off = await explain(`extends: schema\nrules: [${rule}, enabled: false }]`, 'Partition');
  assert.equal([off.overall, off.subjects[0].status], [undefined, 'failed']);
});

test('a rule on computed subjects shows those that involve the element, with their roles', async () => {
  const text = `
extends: junctions
rules:
  - { id: r, for: junction, roles: { 1: wall, 24: wall }, when: { touch: [24, 1], equals: middle }, require: { fact: type, equals: Th1-24 } }`;
  const { subjects } = await explain(text, 'Party wall 0', packagePath('fixtures', 'four-flats-quiet.ifc'));
  // It ends at two outer walls, and meets a slab below and above.
  assert.equal(
    subjects.map(({ status }) => status),
    ['passed', 'passed', 'not-applicable', 'not-applicable'],
  );
  assert.match(subjects[0].roles[1], 'Party wall 0');
});

test('a rule that classifies shows the other junctions by the types that later rules give them', async () => {
  const rulesets = prepareRulesets(['junctions']);
  const dataset = datasetOf([await openFile(packagePath('fixtures', 'four-flats-quiet.ifc'))]);
  const element = dataset.models[0].ofClass('IfcWall').find((wall) => wall.text('Name') === 'Party wall 0');
  const rule = rulesets.rules.find(({ id }) => id === 'junctions/Th1-24');
  const { subjects } = await explainVerdict(rule, dataset, rulesets, { element });
  assert.equal(subjects.map(({ subject }) => /the ([TX][hv])/.exec(subject)?.[1]).sort(), ['Th', 'Th', 'Tv', 'Xv']);
});

test('for every rule and element of a model, the outcome is that of check, and follows from the tree', async () => {
  const rulesets = prepareRulesets(['beps-completeness', 'timber-lod200']);
  const model = await openFile(HOUSE);
  const dataset = datasetOf([model]);
  const [report] = (await check([model], { rulesets })).models;
  const statuses = new Set();
  for (const { id, status, checked, failed, notEvaluated } of report.rules) {
    const rule = rulesets.rules.find((one) => one.id === id);
    const isOfRule = (instance) => rule.classes.some((name) => rulesets.registry.isA(instance, name));
    const elements = dataset.models[0].ofClass('IfcObjectDefinition').filter(isOfRule).slice(0, 3);
    for (const element of elements.length > 0 ? elements : [undefined]) {
      const { overall, subjects } = await explainVerdict(rule, dataset, rulesets, { element });
      assert.equal(
        [overall.status, overall.checked, overall.failed, overall.notEvaluated],
        [status, checked, failed, notEvaluated],
        id,
      );
      if (!element) continue;
      const finding = report.findings.find((one) => one.rule === id && one.elements[0]?.id === element.id);
      const [subject] = subjects;
      assert.is(subject.status === 'failed' ? subject.message : undefined, finding?.message, id);
      const required = subject.steps.find(({ condition }) => condition === 'require');
      if (subject.status === 'passed' && required) assert.is(required.verdict, 'holds', id);
      if (subject.status === 'failed' && required) assert.is.not(required.verdict, 'holds', id);
      statuses.add(subject.status);
    }
  }
  assert.ok(statuses.has('passed') && statuses.has('failed') && statuses.has('not-applicable'));
});

test('every shipped rule has a manual, and those that check can be traced on a failing example', async () => {
  const seen = new Set();
  for (const name of [...loadShipped().keys()].filter((one) => !/^acoustics-(?!de)/.test(one))) {
    const rulesets = prepareRulesets([name]);
    for (const rule of rulesets.rules.filter(({ id }) => !seen.has(id) && seen.add(id))) {
      assert.match(manualOf(rule, rulesets).writtenAt, /^rulesets\/.*\.yaml:\d+$/);
      const example = rule.source.get('examples')?.get('fail')?.items()[0];
      if (!example || example.get('set') || rule.actions.length > 0) continue;
      const file = example.get('file');
      const className = rule.classes.find((one) => one.startsWith('Ifc'));
      const model = file
        ? await openFile(resolve(dirname(rule.file), file.text))
        : parseModel(buildModel(example.value, className), 'example.ifc');
      const alone = { ...rule, needs: [] };
      const rules = rulesets.rules.map((one) => (one === rule ? alone : { ...one, needs: [] }));
      const { subjects, remarks } = await explainVerdict(alone, datasetOf([model]), { ...rulesets, rules });
      assert.ok(subjects[0]?.status === 'failed' || (rule.mustApply && remarks.length > 0), rule.id);
    }
  }
});

test('the manual gives the parameters in force, and only those that the rule reads', () => {
  const rulesets = prepareRulesets(['acoustics-de'], { parameters: { airborneMargin: '1' } });
  const { inputs } = manualOf(
    rulesets.rules.find(({ id }) => id === 'acoustics-de/airborne'),
    rulesets,
  );
  const value = (name: string) => inputs.find((input) => input.name === name)?.value;
  assert.equal([value('airborneMargin'), value('level'), value('impactMargin')], ['1 dB', 'minimum', undefined]);
});

test.run();
