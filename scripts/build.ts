import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { build } from 'esbuild';
import { parsedPath } from '../engine/ruleset/parse-cache.js';
import { parseYaml } from '../engine/ruleset/parse.js';
import { buildPages } from './build-pages.js';

rmSync('dist/parsed', { recursive: true, force: true });
mkdirSync('dist/parsed', { recursive: true });
for (const name of readdirSync('rulesets', { recursive: true, encoding: 'utf8' })) {
  if (!name.endsWith('.yaml')) continue;
  const text = readFileSync(`rulesets/${name}`, 'utf8');
  const { value } = parseYaml(text, `rulesets/${name}`);
  writeFileSync(parsedPath(name), JSON.stringify({ text, value }));
}

for (const entry of readdirSync('dist', { withFileTypes: true })) if (entry.isFile()) rmSync(`dist/${entry.name}`);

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

// A bundle loads much faster than a file for each module. What the source imports lazily becomes a chunk of its own.
await build({
  entryPoints: {
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    geometry: 'src/public/geometry-loaded.ts',
    building: 'src/public/building.ts',
    junctions: 'src/domains/junctions/index.ts',
    'tessellation-worker': 'src/geometry/tessellation/worker.ts',
    'studio-worker': 'src/studio/worker/main.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});
chmodSync('dist/cli.js', 0o755);
await buildPages();
