import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { formatProblem, packagePath, Registry } from '../../engine/index.js';
import { KEYWORDS } from '../../engine/compile/keywords.js';
import { geometryPlugin } from '../../src/geometry/plugin/index.js';
import type { Dataset } from '../../src/ifc/dataset.js';
import { ifcPlugin } from '../../src/ifc/plugin/index.js';
import { check, formatText, prepareRulesets } from '../../src/index.js';

const read = (page: string) => readFileSync(packagePath(page), 'utf8');
const blocksOf = (page: string, language: string) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, text]) => text);
const REFERENCE = 'docs/rule-language.md';

test('every example in the reference compiles without a notice', () => {
  const examples = blocksOf(REFERENCE, 'yaml');
  assert.ok(examples.length > 10);
  for (const text of examples)
    assert.equal(prepareRulesets([{ file: REFERENCE, text }]).notices.map(formatProblem), []);
});

test('every example on geometry compiles, and every geometric fact has one', () => {
  const examples = blocksOf('docs/geometry.md', 'yaml');
  for (const text of examples) assert.equal(prepareRulesets([{ file: 'geometry.md', text }]).notices, []);
  const registry = new Registry<Dataset>();
  geometryPlugin.register(registry);
  const ofProducts = [...registry.facts].filter(([, [fact]]) => fact.on.includes('IfcProduct')).map(([name]) => name);
  assert.equal(
    ofProducts.filter((name) => !new RegExp(`\\b${name}\\b`).test(examples.join())),
    [],
  );
});

test('the example on junctions compiles, and the drawing shows every square type', () => {
  const [text] = blocksOf('docs/junctions.md', 'yaml');
  const { rules, notices } = prepareRulesets([{ file: 'junctions.md', text }]);
  assert.equal(notices, []);
  const types = rules.flatMap(({ id }) => /^junctions\/([LTXI][hv]\d.*)/.exec(id)?.[1] ?? []);
  const drawn = [...read('docs/images/junction-types.svg').matchAll(/bold">([^<]+)</g)].map(([, type]) => type);
  assert.equal(drawn, types);
});

test('the reference names every key, word, test and IFC fact', () => {
  const registry = new Registry<Dataset>();
  ifcPlugin.register(registry);
  const schema = JSON.parse(read('schemas/ruleset.schema.json'));
  const keys = Object.keys({ ...schema.properties, ...schema.definitions.rule.properties });
  const names = [...keys, ...KEYWORDS, ...registry.operators.keys(), ...registry.facts.keys()];
  assert.equal(
    names.filter((name) => !new RegExp(`\`${name}[\`:]`).test(read(REFERENCE))),
    [],
  );
});

test("the README's sample run gives the lines that it shows", async () => {
  const report = await check([packagePath('fixtures', 'sample-apartments.ifc')], {
    rulesets: ['beps', 'acoustics-de'],
  });
  const lines = formatText(report).split('\n');
  for (const line of blocksOf('README.md', 'text')[0].split('\n')) assert.ok(lines.includes(line), line);
});

test("the README's ruleset gives the report that it shows", async () => {
  const [[text], [, shown]] = [blocksOf('README.md', 'yaml'), blocksOf('README.md', 'text')];
  const report = await check([packagePath('fixtures', 'sample-house.ifc')], {
    rulesets: [{ file: 'README.md', text }],
  });
  assert.match(formatText(report), shown);
});

test('links between pages lead to files', () => {
  for (const page of [
    'README.md',
    ...readdirSync(packagePath('docs'), { recursive: true }).map((name) => `docs/${name}`),
  ]) {
    if (!page.endsWith('.md')) continue;
    const targets = [...read(page).matchAll(/\]\(([\w./-]+)[#)]/g)].map(([, target]) => target);
    assert.equal(
      targets.filter((target) => !existsSync(packagePath(dirname(page), target))),
      [],
      page,
    );
  }
});

test.run();
