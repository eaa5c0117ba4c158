import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build, transform, type BuildOptions, type Plugin } from 'esbuild';
import { noticesOf, packagesIn } from './licences.js';

const BUNDLE = 'dist/cli-bundle.cjs';
/** Most checks need these, and they start faster from the code cache than from their own files. */
const BUNDLED_PACKAGES = ['commander', 'json-rules-engine', 'yaml'];
/** Few runs use these, and each takes milliseconds to load. */
const SLOW_BUILT_INS = /\brequire\(("node:(?:child_process|crypto)")\)/g;
/** What this run compiles is what the code cache holds. */
const TYPICAL_RUN =
  'check fixtures/sample-house.ifc -r schema -r beps-completeness -r fixtures/doors.ids --fail-on never';

/** Shows esbuild the packages that the source loads with `createRequire`. They still load on first use. */
const plainRequire: Plugin = {
  name: 'plain-require',
  setup(bundler) {
    const call = new RegExp(`createRequire\\(import\\.meta\\.url\\)(?=\\('(${BUNDLED_PACKAGES.join('|')})'\\))`, 'g');
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(call, 'require'),
      loader: 'ts',
    }));
  },
};

/** Writes the launcher, the bundle that src/cli/bundle.ts runs, and its code cache. */
export async function buildCli(common: BuildOptions): Promise<void> {
  // V8 tells a stale cache only by the length of the source.
  rmSync(`${BUNDLE}.cache`, { force: true });
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as { dependencies: object };
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: ['src/cli/main.ts'],
    packages: 'bundle',
    external: Object.keys(dependencies).filter((name) => !BUNDLED_PACKAGES.includes(name)),
    plugins: [plainRequire],
    format: 'cjs',
    define: { 'import.meta.url': 'bundleUrl' },
    metafile: true,
    write: false,
  });
  // esbuild has no option for either: packages are to load on first use, and import() is to go through the launcher.
  const code = outputFiles[0].text
    .replace(/\b(import_\w+) = (?:__toESM\()?require\(("(?!node:)[^"]+")\).*;$/gm, '$1 = lazyPackage($2);')
    .replace(SLOW_BUILT_INS, 'lazyPackage($1)')
    .replace(/(?<![\w.$])import\(/g, 'importPackage(');
  const compact = await transform(code, { minifyWhitespace: true, lineLimit: 200, legalComments: 'none' });
  const head = '// The licences of the packages in this file are in cli-bundle.licences.txt.\n';
  writeFileSync(
    BUNDLE,
    `${head}(function (require, lazyPackage, importPackage, bundleUrl) {${inAscii(compact.code)}})`,
  );
  writeFileSync('dist/cli-bundle.licences.txt', noticesOf(packagesIn(Object.keys(metafile.inputs))));

  await build({ ...common, entryPoints: ['src/cli/launch.ts'], outfile: 'dist/cli.js' });
  chmodSync('dist/cli.js', 0o755);

  const writer = `dist/write-code-cache-${process.pid}.mjs`;
  await build({ ...common, entryPoints: ['scripts/write-code-cache.ts'], outfile: writer });
  spawnSync(process.execPath, [writer, ...TYPICAL_RUN.split(' ')], { stdio: ['ignore', 'ignore', 'inherit'] });
  rmSync(writer);
}

/** esbuild leaves regular expressions as they are, and one other character doubles the source's size in memory. */
function inAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
