import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { build, type BuildOptions } from 'esbuild';
import { parsedPath } from '../engine/ruleset/parse-cache.js';
import { parseYaml } from '../engine/ruleset/parse.js';
import { buildCli } from './build-cli.js';
import { buildPages } from './build-pages.js';
import { noticesOf } from './licences.js';

rmSync('dist/parsed', { recursive: true, force: true });
mkdirSync('dist/parsed', { recursive: true });
for (const name of readdirSync('rulesets', { recursive: true, encoding: 'utf8' })) {
  if (!name.endsWith('.yaml')) continue;
  const text = readFileSync(`rulesets/${name}`, 'utf8');
  const { value } = parseYaml(text, `rulesets/${name}`);
  writeFileSync(parsedPath(name), JSON.stringify({ text, value }));
}

for (const file of readdirSync('dist').filter((name) => name.endsWith('.js'))) rmSync(`dist/${file}`);

// Compiling a JSON Schema takes longer than checking a small model, so it is done here, once.
for (const name of ['ruleset', 'catalogue']) {
  const ajv = new Ajv({
    code: { source: true },
    allErrors: true,
    verbose: true,
    allowUnionTypes: true,
    strictTypes: false,
  });
  const schema = JSON.parse(readFileSync(`schemas/${name}.schema.json`, 'utf8')) as object;
  writeFileSync(`dist/${name}.validator.cjs`, standalone.default(ajv, ajv.compile(schema)));
}

// A few bundles load much faster than a file for each module. Dependencies stay outside them.
const common: BuildOptions = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
};
await build({
  ...common,
  entryPoints: {
    'cli-modules': 'src/cli/main.ts',
    index: 'src/index.ts',
    'tessellation-worker': 'src/geometry/tessellation/worker.ts',
    'studio-worker': 'src/studio/worker/main.ts',
  },
  outdir: 'dist',
  splitting: true,
});
await Promise.all([buildCli(common), buildPages(), cacheWebIfc()]);

async function cacheWebIfc(): Promise<void> {
  const writer = `dist/write-web-ifc-cache-${process.pid}.mjs`;
  await build({ ...common, entryPoints: ['scripts/write-web-ifc-cache.ts'], outfile: writer });
  await promisify(execFile)(process.execPath, [writer]).finally(() => rmSync(writer));
  const origin = 'web-ifc.cache is compiled from web-ifc, unchanged. Its source is in the npm package of that name.\n';
  writeFileSync('dist/web-ifc.licence.txt', origin + noticesOf(new Set(['node_modules/web-ifc'])));
}
