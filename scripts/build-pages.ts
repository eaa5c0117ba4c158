import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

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
    const packages = new Set(used.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
    packages.forEach((folder) => everyPackage.add(folder));
    const code = outputFiles.find(({ path }) => path.replaceAll('\\', '/').endsWith(output))?.text ?? '';
    const notices = packages.size > 0 ? `/*!\n${noticesOf(packages).replaceAll('*/', '* /')}*/\n` : '';
    writeFileSync(output, code + notices);
  }
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesOf(everyPackage));
}

function noticesOf(folders: ReadonlySet<string>): string {
  const notices = [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as Record<string, string>;
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} is bundled into a page, but has no licence file.`);
    // A browser changes line ends before it compares a script with its hash.
    return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, 'utf8').replace(/\r\n?/g, '\n').trim()}\n`;
  });
  return ['The pages of ifcrules contain these packages.\n', ...notices].join('\n-----\n\n');
}
