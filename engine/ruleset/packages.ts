import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isFile } from './read-text.js';

/** An installed npm package, with what the `ifcrules` key of its package.json names. */
export interface Package {
  readonly folder: string;
  /** What followed the package's name, as in `pack/schools.yaml`. */
  readonly subpath: string;
  readonly ruleset?: string;
  readonly plugin?: string;
}

/** Looks in node_modules from a folder upwards, as Node does. It reads package.json and runs nothing. */
export function findPackage(specifier: string, from: string): Package | undefined {
  const [, name, subpath = ''] = /^((?:@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*)(?:\/(.*))?$/.exec(specifier) ?? [];
  if (!name) return undefined;
  for (let parent = resolve(from); ; parent = dirname(parent)) {
    const folder = join(parent, 'node_modules', name);
    if (isFile(join(folder, 'package.json'))) return { folder, subpath, ...entriesOf(folder) };
    if (dirname(parent) === parent) return undefined;
  }
}

function entriesOf(folder: string): Pick<Package, 'ruleset' | 'plugin'> {
  const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  try {
    const { ifcrules } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
      ifcrules?: Record<string, unknown>;
    };
    return { ruleset: text(ifcrules?.ruleset), plugin: text(ifcrules?.plugin) };
  } catch {
    return {};
  }
}
