import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { KEYWORDS } from '../../engine/compile/keywords.js';
import { packagePath } from '../../engine/index.js';
import { loadShipped, rulesIn } from '../../src/api/rule-manual.js';
import { prepareRulesets } from '../../src/index.js';
import { runScript } from '../support/process.js';

const STALE = 'Run "npm run docs".';
const rowsOf = (page: string) =>
  new Set(
    [...readFileSync(packagePath('docs', 'reference', page), 'utf8').matchAll(/^\| `(.+?)` \|/gm)].map(
      ([, name]) => name,
    ),
  );

test('the references are those of the present rulesets and registry', () => {
  const { status, stderr } = runScript('write-references.ts', '--check');
  assert.is(status, 0, stderr);
});

test('every shipped rule has its row', () => {
  const ids = [...loadShipped().values()]
    .flatMap(({ lineage }) => lineage.flatMap(rulesIn))
    .map((rule) => rule.at('id').text);
  const rows = rowsOf('rules.md');
  assert.equal(
    ids.filter((id) => !rows.has(id)),
    [],
    STALE,
  );
});

test('every name that a rule can use has its row', () => {
  const { subjects, facts, operators, actions } = prepareRulesets(['schema']).registry;
  const rows = rowsOf('facts.md');
  assert.equal(
    [subjects, facts, operators, actions].flatMap((map) => [...map.keys()]).filter((name) => !rows.has(name)),
    [],
    STALE,
  );
  const keys = KEYWORDS.filter((key) => key !== 'self' && key !== 'subject');
  assert.equal(
    keys.filter((key) => !rows.has(key)),
    [],
    `Describe it in src/api/editor-schema.ts. ${STALE}`,
  );
});

test.run();
