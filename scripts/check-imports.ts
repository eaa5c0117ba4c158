// Usage: check-imports.ts [PROJECT-FOLDER]
// A part may import from lower layers, and from its own layer as long as that closes no circle.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';

const LAYERS: readonly (readonly string[])[] = [
  ['engine'],
  ['step', 'xml'],
  ['geometry', 'ifc'],
  ['building'],
  ['report'],
  ['public', 'page'],
  ['domains'],
  ['api'],
  ['cli', 'studio', 'index'],
];

/** A domain imports the public entries alone, and the index of each domain that is named for it here. */
const BUILDS_ON: Readonly<Record<string, readonly string[]>> = { acoustics: ['junctions'], timber: ['junctions'] };
const ENTRIES = ['core', 'geometry', 'building'].map((name) => `src/public/${name}.js`);
/** The list of plugins, and what is published. Nothing else knows a domain. */
const KNOW_DOMAINS = ['src/api/built-in-plugins.ts', 'src/api/library.ts', 'src/api/share-library.ts'];

interface Import {
  readonly file: string;
  readonly target: string;
  readonly place: string;
  readonly from: string;
  readonly to: string;
}

const [root = '.'] = process.argv.slice(2);
const layerOf = (part: string): number => LAYERS.findIndex((parts) => parts.includes(part.split('/')[0]));

function partOf(file: string): string {
  const [top, next, domain] = file.split('/');
  if (top === 'src' && next === 'domains') return `domains/${domain}`;
  return top === 'src' ? next.replace(/\.[jt]s$/, '') : top;
}

function importsIn(file: string): Import[] {
  const text = readFileSync(join(root, file), 'utf8');
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({
      file,
      target: posix.join(posix.dirname(file), fileName),
      place: `${file}:${text.slice(0, pos).split('\n').length}`,
      from: partOf(file),
      to: partOf(posix.join(posix.dirname(file), fileName)),
    }))
    .filter(({ from, to }) => from !== to);
}

const files = ['engine', 'src'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
);
const imports = files.flatMap(importsIn);
const sideways = imports.filter(({ from, to }) => layerOf(from) === layerOf(to));

function leadsTo(start: string, goal: string): boolean {
  const reached = new Set([start]);
  for (const part of reached) for (const { from, to } of sideways) if (from === part) reached.add(to);
  return reached.has(goal);
}

function faultOf({ file, target, from, to }: Import): string | undefined {
  if (layerOf(from) >= 0 && (layerOf(to) < 0 || layerOf(to) > layerOf(from)))
    return `${from} must not import from ${to}.`;
  if (!from.startsWith('domains/')) {
    const isAllowed = !to.startsWith('domains/') || KNOW_DOMAINS.includes(file);
    return isAllowed ? undefined : `${from} must reach ${to} through the plugin interface.`;
  }
  const indexes = (BUILDS_ON[posix.basename(from)] ?? []).map((name) => `src/domains/${name}/index.js`);
  const allowed = [...ENTRIES, ...indexes];
  return allowed.includes(target) ? undefined : `${from} may import only ${allowed.join(', ')}.`;
}

const faults = [
  ...[...new Set(files.map(partOf))]
    .filter((part) => layerOf(part) < 0)
    .map((part) => `src/${part} has no layer. Give it one in scripts/check-imports.ts.`),
  ...imports.filter(faultOf).map((one) => `${one.place}: ${faultOf(one)}`),
  ...sideways
    .filter(({ from, to }) => leadsTo(to, from))
    .map(({ place, from, to }) => `${place}: ${from} and ${to} import each other.`),
];
console.log(faults.length > 0 ? faults.join('\n') : `The imports of ${files.length} files point the right way.`);
process.exitCode = faults.length > 0 ? 1 : 0;
