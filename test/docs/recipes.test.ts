import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { check, prepareRulesets, testExamples } from '../../src/index.js';
import { corpusPath, corpusTest } from '../support/corpus.js';

const [, ...sections] = readFileSync(packagePath('docs', 'recipes.md'), 'utf8').split(/^## /m);
const recipes = sections
  .filter((section) => section.includes('```yaml'))
  .map((section) => {
    const [rules, examples] = [...section.matchAll(/^```yaml\n(.*?)^```/gms)].map(([, text]) => text);
    return { title: section.split('\n')[0], rules, file: { file: 'recipe.yaml', text: rules + examples } };
  });

test('there are five recipes, each under 20 lines', () => {
  assert.equal(
    recipes.map(({ rules }) => rules.trimEnd().split('\n').length < 20),
    Array(5).fill(true),
  );
});

for (const { title, file } of recipes) {
  test(`${title}: its examples pass and fail as they should`, async () => {
    const rulesets = prepareRulesets([file]);
    assert.equal(rulesets.notices, []);
    // The examples of inherited rules have their own tests.
    const rules = rulesets.rules.map((rule) =>
      rule.file === file.file ? rule : { ...rule, source: rule.source.replacedBy({}) },
    );
    const { passed, failures, untested } = await testExamples({ ...rulesets, rules });
    assert.equal([failures, untested.filter((id) => !id.includes('/'))], [[], []]);
    assert.ok(passed >= 2);
  });
}

corpusTest(
  test,
  "by shape, the rooms of the FZK house have the windows that Archicad's boundaries give them",
  async () => {
    const text = `rules:
  - id: same-windows
    for: IfcSpace
    require:
      - { count: { apertures: IfcWindow }, equals: { count: BoundedBy.RelatedBuildingElement.IfcWindow } }
      - every: { apertures: IfcWindow }
        default: true
        require: { fact: ProvidesBoundaries.RelatingSpace, includes: subject }`;
    const { models } = await check([corpusPath('buildings', 'fzk-haus-archicad.ifc')], {
      rulesets: [{ file: 'same.yaml', text }],
    });
    assert.equal([models[0].rules[0].status, models[0].rules[0].checked], ['passed', 7]);
  },
);

test.run();
