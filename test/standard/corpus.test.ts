import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { generateSetTable } from '../../scripts/generate-set-tables.js';
import { SET_VERSIONS } from '../../src/ifc/schema/standard-sets.js';
import { check, prepareRulesets } from '../../src/index.js';
import { corpusPath, corpusTest } from '../support/corpus.js';

corpusTest(test, "each of buildingSMART's test files gives the verdict in its name", async () => {
  const files = readdirSync(corpusPath('validation'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ifc'))
    .map((file) => corpusPath('validation', file));
  assert.ok(files.length > 100);
  const { models } = await check(files, { rulesets: ['buildingsmart'] });
  const misses = models.flatMap(({ file, rules }) => {
    const [, code, verdict] = /(\w+)[\\/](pass|fail|na)-[^\\/]*$/.exec(file);
    const statuses = rules.filter(({ refs }) => refs.includes(code.toUpperCase())).map(({ status }) => status);
    const isRight =
      verdict === 'fail'
        ? statuses.includes('failed')
        : statuses.length > 0 && statuses.every((status) => status === 'passed' || status === 'not-applicable');
    const crashes = rules.flatMap(({ reasons }) => reasons).filter(({ reason }) => /computation failed/.test(reason));
    return isRight && crashes.length === 0 ? [] : `${file}: ${statuses.join()}`;
  });
  assert.equal(misses, []);
});

corpusTest(test, "the table of spatial parents has buildingSMART's pairs", () => {
  const ruleset = prepareRulesets(['buildingsmart']).files.at(-1);
  const rows = ruleset.root.at('tables').at('spatialParents').at('rows').value as { class; parents }[];
  const pairs = readFileSync(corpusPath('validation', 'sps002', 'allowed-parents.csv'), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(/, ?/));
  const lacking = pairs.filter(
    ([child, parent]) => !rows.some((row) => row.class === child && row.parents.includes(parent)),
  );
  // An alignment is no spatial element.
  assert.equal(lacking, [['IfcAlignment', 'IfcProject']]);
});

corpusTest(test, 'the tables of standard sets are what the script makes', () => {
  for (const version of SET_VERSIONS) {
    const committed = readFileSync(packagePath('schemas', 'ifc', `${version}-sets.json`), 'utf8');
    assert.ok(committed === generateSetTable(version, corpusPath('psets')), version);
  }
});

test.run();
