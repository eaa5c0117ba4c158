import { readdirSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { RulesetError } from '../../engine/index.js';
import { check } from '../../src/api/check.js';
import { convertIds } from '../../src/domains/ids/convert.js';
import { corpusPath, corpusTest } from '../support/corpus.js';

const idsFilesIn = (folder) =>
  readdirSync(corpusPath('ids', folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ids'))
    .map((name) => corpusPath('ids', folder, name));

const converted = (file) => ({ text: convertIds(file).content, file: 'converted.yaml' });

async function verdictOf(model, ruleset) {
  try {
    const [{ rules, error }] = (await check([model], { rulesets: [ruleset()] })).models;
    if (error || rules.some((rule) => rule.notEvaluated > 0)) return error ?? 'not evaluated';
    return rules.some((rule) => rule.status === 'failed') ? 'fail' : 'pass';
  } catch (error) {
    if (error instanceof RulesetError) return `refused: ${error.message}`;
    throw error;
  }
}

const EXPECTED = { pass: /^pass$/, fail: /^fail$/, invalid: /^fail$|^refused: .*\.ids:\d+/ };

corpusTest(test, 'each official case gives the verdict in its name, directly and as YAML', async () => {
  const files = idsFilesIn('cases');
  assert.ok(files.length > 200);
  const wrong: string[] = [];
  for (const file of files) {
    const expected = EXPECTED[/(pass|fail|invalid)-[^/\\]*$/.exec(file)![1]];
    for (const ruleset of [() => file, () => converted(file)]) {
      const verdict = await verdictOf(file.replace(/ids$/, 'ifc'), ruleset);
      if (!expected.test(verdict)) wrong.push(`${file}: ${verdict}`);
    }
  }
  assert.is(wrong.join('\n'), '');
});

corpusTest(test, "practitioners' files run together, and give the same findings as YAML", async () => {
  const files = idsFilesIn('real');
  const models = ['duplex-revit2011.ifc', 'fzk-haus-archicad.ifc'].map((name) => corpusPath('buildings', name));
  const direct = await check(models, { rulesets: files });
  const asYaml = await check(models, { rulesets: files.map(converted) });
  for (const [index, { rules, findings }] of direct.models.entries()) {
    assert.ok(findings.length > 100 && rules.some((rule) => rule.status === 'passed'));
    assert.ok(rules.every((rule) => rule.notEvaluated === 0));
    assert.equal(asYaml.models[index].findings, findings);
  }
});

test.run();
