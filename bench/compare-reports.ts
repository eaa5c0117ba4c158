// Compares what two builds make of all buildings with every shipped ruleset. docs/performance.md describes it.
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fitsWildcard, packagePath } from '../engine/index.js';
import { buildOf } from './compare/build.js';
import { changesBetween, type Change } from './compare/changes.js';
import { listing, merged, type Comparison, type Listed } from './compare/listing.js';
import { Side } from './compare/side.js';

const USAGE = `Usage: npm run compare -- OLD [NEW] [-m MODEL]... [-r RULESET]... [--cache FOLDER] [--json FILE]
         [--limit SECONDS] [--examples COUNT] [--folder FOLDER]...
OLD and NEW are commits or built folders. With OLD alone, its results are only cached.`;

/** The names that fit any pattern; a pattern that fits nothing would pass for "no changes". */
function chosen(names: readonly string[], patterns: readonly string[], nameOf = (name: string) => name): string[] {
  const fits = (name: string, pattern: string): boolean => fitsWildcard(nameOf(name), pattern);
  const idle = patterns.find((pattern) => !names.some((name) => fits(name, pattern)));
  if (idle !== undefined) throw new Error(`Nothing fits "${idle}". There are: ${names.map(nameOf).join(', ')}.`);
  return names.filter((name) => patterns.some((pattern) => fits(name, pattern)));
}

async function main(): Promise<number> {
  const corpus = ['buildings', 'hard-buildings'].map((name) => packagePath('..', 'shared', 'corpus', name));
  const { values: flags, positionals: given } = parseArgs({
    allowPositionals: true,
    options: {
      model: { type: 'string', short: 'm', multiple: true, default: ['*'] },
      ruleset: { type: 'string', short: 'r', multiple: true, default: ['*'] },
      folder: { type: 'string', multiple: true, default: corpus },
      cache: { type: 'string', default: join(tmpdir(), 'ifcrules-compare') },
      json: { type: 'string' },
      limit: { type: 'string', default: '180' },
      examples: { type: 'string', default: '2' },
    },
  });
  const [limit, examples, cache] = [Number(flags.limit), Number(flags.examples), resolve(flags.cache)];
  if (given.length < 1 || given.length > 2 || !(limit > 0) || !(examples >= 0)) throw new Error(USAGE);
  const files = flags.folder
    .flatMap((folder) => readdirSync(folder).map((name) => resolve(folder, name)))
    .filter((file) => /\.ifc(zip)?$/.test(file));
  const stemOf = (file: string): string => basename(file).replace(/\.\w+$/, '');
  const models = chosen(files, flags.model, stemOf).sort((a, b) => statSync(a).size - statSync(b).size);

  mkdirSync(cache, { recursive: true });
  const sides: Side[] = [];
  for (const one of given) sides.push(await Side.open(buildOf(one, cache), cache, limit));
  const rulesets = chosen([...new Set(sides.flatMap((side) => [...side.rulesets.keys()]))], flags.ruleset);

  let changes: Listed[] = [];
  const notCompared: Comparison['notCompared'][number][] = [];
  for (const model of models) {
    const byRuleset = new Map<string, Change[]>();
    for (const ruleset of rulesets) {
      const before = await sides[0].result({ model, ruleset });
      const after = await sides.at(1)?.result({ model, ruleset });
      if (before.failure || after?.failure)
        notCompared.push({ model: stemOf(model), ruleset, before: before.failure, after: after?.failure });
      else if (after) byRuleset.set(ruleset, changesBetween(before, after));
    }
    changes = changes.concat(merged(stemOf(model), byRuleset));
    for (const side of sides) await side.rest();
  }
  const compared = models.length * rulesets.length - notCompared.length;
  if (sides.length === 1) {
    for (const { model, ruleset, before } of notCompared) console.log(`${model}, ${ruleset}: ${before}`);
    console.log(`${compared} runs gave a result, ${notCompared.length} none.`);
    return 0;
  }

  const comparison: Comparison = { version: 1, before: given[0], after: given[1], compared, notCompared, changes };
  const json = flags.json ?? join(cache, 'comparison.json');
  writeFileSync(json, JSON.stringify(comparison));
  console.log(`${listing(comparison, examples)}\nEvery change is in ${json}.`);
  const isBroken = notCompared.some(({ before, after }) => after && !before);
  return isBroken || changes.some(({ kind }) => kind !== 'wording') ? 1 : 0;
}

process.exitCode = await main().catch((error: Error) => {
  console.error(error.message);
  return 2;
});
