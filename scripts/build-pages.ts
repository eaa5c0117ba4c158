import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { noticesOf, packagesIn } from './licences.js';

const PAGES = { report: 'src/page/main.ts', studio: 'src/studio/page/main.ts' };

/** Bundles what runs in the browser into dist/pages, with the licences of the packages in it. */
export async function buildPages(): Promise<void> {
  const entryPoints = Object.fromEntries(Object.entries(PAGES).filter(([, file]) => existsSync(file)));
  const { outputFiles, metafile } = await build({
    entryPoints,
    outdir: 'dist/pages',
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    legalComments: 'none',
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
  mkdirSync('dist/pages', { recursive: true });
  const everyPackage = new Set<string>();
  for (const [output, { inputs }] of Object.entries(metafile.outputs)) {
    const used = Object.keys(inputs).filter((input) => inputs[input].bytesInOutput > 0);
    const packages = packagesIn(used);
    packages.forEach((folder) => everyPackage.add(folder));
    const code = outputFiles.find(({ path }) => path.replaceAll('\\', '/').endsWith(output))?.text ?? '';
    const notices = packages.size > 0 ? `/*!\n${noticesOf(packages).replaceAll('*/', '* /')}*/\n` : '';
    writeFileSync(output, code + notices);
  }
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesOf(everyPackage));
}
