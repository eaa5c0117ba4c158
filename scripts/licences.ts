import { readdirSync, readFileSync } from 'node:fs';

/** The folders of the packages that these bundled files come from. */
export function packagesIn(files: readonly string[]): Set<string> {
  return new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
}

export function noticesOf(folders: ReadonlySet<string>): string {
  const notices = [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as Record<string, string>;
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} is bundled, but has no licence file.`);
    // A browser changes line ends before it compares a script with its hash.
    return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, 'utf8').replace(/\r\n?/g, '\n').trim()}\n`;
  });
  return ['These packages are bundled.\n', ...notices].join('\n-----\n\n');
}
