// Usage: write-references.ts [--check]
// Writes docs/reference from the shipped rulesets and the registry. With --check it only says whether they are stale.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { packagePath } from '../engine/index.js';
import { factsReference } from './reference-facts.js';
import { rulesReference } from './reference-rules.js';

for (const [name, text] of Object.entries({ 'rules.md': rulesReference(), 'facts.md': factsReference() })) {
  const path = packagePath('docs', 'reference', name);
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`docs/reference/${name} is stale. Run "npm run docs", and commit the result.`);
    process.exitCode = 1;
  } else {
    mkdirSync(packagePath('docs', 'reference'), { recursive: true });
    writeFileSync(path, text);
    console.log(`Wrote docs/reference/${name}.`);
  }
}
