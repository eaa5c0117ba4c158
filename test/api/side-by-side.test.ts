import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check, enrich, prepareRulesets } from '../../src/index.js';
import { folderWith } from '../support/process.js';

const MODEL = packagePath('fixtures', 'four-flats-noisy.ifc');
const heir = (name, text) => ({ file: `${name}.yaml`, text });
const checked = async (...rulesets) => {
  const report = JSON.parse(JSON.stringify(await check([MODEL], { rulesets })));
  return { notes: report.notes, ...report.models[0] };
};
const own = ({ rules, findings }, id) => [rules.find((rule) => rule.id === id), findings.filter((f) => f.rule === id)];
const derivedFor = ({ variants }, name) => variants.find(({ rulesets }) => rulesets.includes(name)).derived;

test('rulesets with different settings for junctions each get their own junctions, in either order', async () => {
  const rule = (id) => `rules: [{ id: ${id}, find: junction, message: "{self}" }]`;
  const [a, b] = [
    heir('a', `extends: junctions\n${rule('a')}`),
    heir('b', `extends: junctions\nsettings: { junctions: { leastLength: 3.5 m } }\n${rule('b')}`),
  ];
  const alone = { a: await checked(a), b: await checked(b) };
  const counts = [alone.a, alone.b].map(({ derived }) => derived.junctions.length);
  assert.ok(counts[0] > counts[1] && counts[1] > 0, counts.join());
  assert.is(alone.a.variants, undefined);

  for (const order of [
    [a, b],
    [b, a],
  ]) {
    const both = await checked(...order);
    assert.equal(new Set(both.rules.map(({ id }) => id)).size, both.rules.length);
    assert.match(both.notes[0], 'adapt rules that they share in different ways');
    assert.equal(both.derived, both.variants[0].derived);
    for (const name of ['a', 'b']) {
      assert.equal(own(both, name), own(alone[name], name));
      assert.equal(derivedFor(both, name), alone[name].derived);
      for (const { id, status, checked } of alone[name].rules.slice(0, -1)) {
        const { variants } = both.rules.find((rule) => rule.id === id);
        const variant = variants.find(({ rulesets }) => rulesets.includes(name));
        assert.equal([variant.status, variant.checked], [status, checked], id);
      }
    }
  }
});

test('two national rulesets share one prognosis, which then shows the limits of both', async () => {
  const { variants, notes, rules, derived } = await checked('acoustics-de', 'acoustics-gb');
  assert.equal([variants, notes, rules.filter((rule) => rule.variants)], [undefined, undefined, []]);
  const { limits } = derived.roomPairs.find(({ label }) => label === '1A beside 1B');
  assert.equal(
    limits.map(({ limit }) => limit),
    [53, 45],
  );
});

test('a national ruleset that predicts in another way leaves the prognosis of the other as it is', async () => {
  const gb = heir('gb', 'extends: acoustics-gb\nparameters: { timberFloorMethod: iso-12354 }');
  const alone = { 'acoustics-de': await checked('acoustics-de'), gb: await checked(gb) };
  const impacts = ({ derived }) => derived.roomPairs.map(({ impact }) => impact?.LnwApparent);
  assert.not.equal(impacts(alone.gb), impacts(alone['acoustics-de']));

  const both = await checked(gb, 'acoustics-de');
  for (const [name, report] of Object.entries(alone)) {
    assert.equal(derivedFor(both, name), report.derived);
    const national = report.rules.filter(({ ruleset }) => ruleset.startsWith('acoustics-'));
    assert.ok(national.length > 0);
    for (const { id } of national) assert.equal(own(both, id), own(report, id));
  }
});

test('what one ruleset adapts holds for all that enrich a model, which is written once', async () => {
  const folder = folderWith({
    'base.yaml': `parameters: { mark: base }
rules: [{ id: mark, for: IfcProject, then: [{ setProperty: { name: Own.Mark, value: $mark } }] }]`,
    'plain.yaml': 'extends: base.yaml',
    'mine.yaml': 'extends: base.yaml\nparameters: { mark: mine }',
    'off.yaml': 'extends: base.yaml\noverrides: { mark: off }\nrules: [{ id: own, find: IfcRamp }]',
  });
  const marks = async (rulesets) => (await enrich(MODEL, { rulesets })).summary.changes.map(({ detail }) => detail);
  const [plain, mine, off] = ['plain', 'mine', 'off'].map((name) => join(folder, `${name}.yaml`));
  for (const rulesets of [[plain, mine], [mine, plain], prepareRulesets([plain, mine])])
    assert.equal(await marks(rulesets), ['mine']);
  assert.equal(await marks([plain, off]), []);
});

test('the rooms of each ruleset have the uses that its own settings give', async () => {
  const calling = (use) =>
    heir(
      use,
      `extends: acoustics\nsettings: { spaces: { ownUses: [{ use: ${use}, words: [snug] }] } }\nrules: [{ id: ${use}, for: IfcSpace, require: { fact: use, exists: true } }]`,
    );
  const model = { file: 'a.ifc', content: buildModel([{ LongName: 'Snug', box: [3, 3, 3] }], 'IfcSpace') };
  const [both] = (await check([model], { rulesets: [calling('living'), calling('office')] })).models;
  for (const use of ['living', 'office']) assert.is(derivedFor(both, use).rooms[0].use.value, use);
});

test.run();
