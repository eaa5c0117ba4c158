import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { packagePath } from '../../engine/index.js';
import { readModel } from '../../src/ifc/model.js';
import { prepareRulesets } from '../../src/api/rulesets.js';
import { completionsAt } from '../../src/studio/page/completion.js';
import { ruleInsertion, STARTER } from '../../src/studio/page/new-rule.js';
import { placeAt } from '../../src/studio/page/place.js';
import { vocabularyOf } from '../../src/studio/worker/jobs.js';

test('a new rule joins the list, however that is written', () => {
  const texts = [
    '',
    'extends: schema',
    'rules:',
    'rules: []\nname: x',
    'rules: [{ id: a, find: IfcSlab }]',
    'rules:\n- id: a\n  find: IfcSlab\nname: x',
    'rules: # mine\n    -   id: a\n        find: IfcSlab\n# between\n    - { id: b, find: IfcSlab }\n\n# limits\nname: x\n',
    readFileSync(packagePath('rulesets', 'schema.yaml'), 'utf8'),
    STARTER,
  ];
  const add = (text) => {
    const { from, to, insert } = ruleInsertion(
      text,
      'IfcWall',
      'Pset.IsExternal',
      '{ property: "A: b", equals: true }',
    );
    return text.slice(0, from) + insert + text.slice(to);
  };
  for (const text of texts) {
    const [before, after] = [parse(text) ?? {}, parse(add(add(text)))];
    const added = after.rules.filter(({ id }) => id.startsWith('my/wall'));
    assert.equal(added.map(({ id }) => id).sort(), ['my/wall-is-external', 'my/wall-is-external-2'], text);
    assert.equal([added[0].for, [added[0].require].flat()], ['IfcWall', [{ property: 'A: b', equals: true }]]);
    const others = after.rules.filter((rule) => !added.includes(rule));
    assert.equal({ ...after, rules: others }, { ...before, rules: before.rules ?? [] });
  }
});

test('completion offers what fits the place', async () => {
  const model = await readModel(packagePath('fixtures', 'sample-house.ifc'));
  const vocabulary = vocabularyOf(prepareRulesets([{ file: 'a.yaml', text: STARTER }]), [model]);
  const names = { ...vocabulary, rulesets: ['beps'], parameters: [{ name: 'maxU' }] };
  const rule = 'rules:\n  - id: a\n    ';
  const cases = [
    ['ext', 'extends', 'for'],
    ['extends: [schema, ', 'beps', 'IfcWall'],
    ['rules:\n  - ', 'id', 'extends'],
    [`${rule}req`, 'require', 'atLeast'],
    [`${rule}for: Ifc`, 'IfcWall', 'require'],
    [`${rule}for:\n      - Ifc`, 'IfcWall', 'require'],
    [`${rule}severity: `, 'warning', 'true'],
    [`${rule}when:\n      - { `, 'property', 'severity'],
    [`${rule}when:\n    - { property: `, 'Pset_WallCommon.IsExternal', 'atLeast'],
    [`${rule}when: { property: "a, b: {", at`, 'atLeast', 'Pset_WallCommon.IsExternal'],
    [`${rule}when:\n      - any:\n          - { fact: `, 'storey', 'atLeast'],
    [`${rule}when: [{ attribute: `, 'OverallWidth', 'storey'],
    [`${rule}when: { fact: a, atMost: $`, '$maxU', 'storey'],
    [`${rule}when: { fact: a }\n    then:\n      - `, 'setProperty', 'atLeast'],
    ['assign:\n  - { for: IfcSpace, ', 'isHeated', 'storey'],
    ['assign:\n  - use: ', 'storage', 'true'],
    ['assign:\n  - { isOutdoor: ', 'true', 'storage'],
    ['overrides:\n  beps/material: ', 'off', 'IfcWall'],
  ];
  for (const [before, offered, withheld] of cases) {
    const labels = completionsAt(placeAt(before), names).map(({ label }) => label);
    assert.ok(labels.includes(offered) && !labels.includes(withheld), before);
  }
  assert.is(placeAt(`${rule}# for: `), undefined);
});

test.run();
