import { existsSync } from 'node:fs';
import { build } from 'esbuild';

const PAGES = { report: 'src/page/main.ts', studio: 'src/studio/page/main.ts' };

/** Bundles what runs in the browser into dist/pages. */
export async function buildPages(): Promise<void> {
  const entryPoints = Object.fromEntries(Object.entries(PAGES).filter(([, file]) => existsSync(file)));
  await build({ entryPoints, outdir: 'dist/pages', bundle: true, minify: true, format: 'iife', logLevel: 'warning' });
}
