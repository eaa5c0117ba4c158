import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../../engine/index.js';
import { buildModel } from '../../../src/ifc/builder/index.js';
import { enrich, prepareRulesets } from '../../../src/index.js';
import { corpusPath, corpusTest } from '../../support/corpus.js';
import { folderWith, runNode } from '../../support/process.js';

const ruleset = (id, head = '') => ({
  file: `${id}.yaml`,
  text: `${head}\nrules: [{ id: ${id}, for: IfcWall, require: { attribute: Name, exists: true } }]`,
});
const idsOf = (...rulesets) => prepareRulesets(rulesets).rules.map(({ id }) => id);

test('a ruleset runs after those that it names, and minds neither absent ones nor circles', () => {
  assert.equal(idsOf(ruleset('a', 'runsAfter: ["c*", absent]'), ruleset('b'), ruleset('cc')), ['cc', 'a', 'b']);
  assert.equal(idsOf(ruleset('a', 'runsAfter: b'), ruleset('b', 'runsAfter: a')), ['b', 'a']);
});

test('a ruleset stays after the one that it extends, even if that names its rule', () => {
  assert.is(idsOf(ruleset('enrich/floor-slab', 'extends: enrich-timber')).at(-1), 'enrich/floor-slab');
});

test('the shipped rulesets run in one order, however they are given', () => {
  const steps = [
    'enrich/floor-slab',
    'enrich-timber/connections',
    'enrich/space-boundaries',
    'enrich/density',
    'enrich/acoustics',
  ];
  for (const given of ['energy timber acoustics', 'acoustics timber energy', 'boundaries acoustics energy timber']) {
    const ids = idsOf(...given.split(' ').map((name) => `enrich-${name}`));
    assert.equal(
      ids.filter((id) => steps.includes(id)),
      steps,
    );
  }
});

corpusTest(test, 'three rulesets together leave nothing for a second run', async () => {
  const rulesets = prepareRulesets(['enrich-energy', 'enrich-timber', 'enrich-acoustics']);
  const original = readFileSync(corpusPath('buildings', 'small-building-allplan.ifc'));
  const { content, summary } = await enrich({ file: 'in.ifc', content: original }, { rulesets });
  assert.ok(summary.changes.some(({ rule, element }) => rule === 'enrich/density' && element.name === 'Plaster'));
  assert.equal((await enrich({ file: 'in.ifc', content }, { rulesets })).summary.changes, []);
});

test('rules whose actions ask for it run again after the last of them', async () => {
  const calls = [];
  const register = (registry) => {
    for (const name of ['first', 'once', 'last', 'later']) {
      const runsTwice = name === 'first' || name === 'last';
      registry.addAction({ name, description: name, runsTwice, run: () => void calls.push(name) });
    }
  };
  const rules = ['first', 'once', 'last', 'later'].map((id) => `{ id: ${id}, for: IfcWall, then: [${id}] }`);
  const { summary } = await enrich(
    { file: 'in.ifc', content: buildModel([{ class: 'IfcWall' }]) },
    { rulesets: [{ file: 'r.yaml', text: `rules: [${rules.join()}]` }], plugins: [{ name: 'counter', register }] },
  );
  assert.equal(calls, ['first', 'once', 'last', 'first', 'last', 'later']);
  assert.is(summary.rules.length, 4);
});

test('edits beyond the memory end in a message', () => {
  const cwd = folderWith({
    'a.ifc': buildModel(Array.from({ length: 1000 }, () => ({ class: 'IfcWall' }))),
    'r.yaml': `rules: [{ id: r, for: IfcWall, then: [${Array.from(
      { length: 40 },
      (_, n) => `{ setProperty: { name: Set${n}.Note, value: ${n} } }`,
    ).join()}] }]`,
  });
  const command = [packagePath('dist', 'cli.js'), 'enrich', 'a.ifc', '-r', 'r.yaml', '--dry-run'];
  const { status, stderr } = runNode(['--max-old-space-size=48', ...command], { cwd });
  assert.match(stderr, /48 MB of memory.*NODE_OPTIONS/);
  assert.is(status, 2);
});

test.run();
