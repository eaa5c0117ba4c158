import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

let root: string | undefined;

/** A path inside the installed package, the same whether the code runs from source or from the bundle. */
export function packagePath(...parts: string[]): string {
  if (root === undefined) {
    root = dirname(fileURLToPath(import.meta.url));
    while (!existsSync(join(root, 'package.json')) && dirname(root) !== root) root = dirname(root);
  }
  return join(root, ...parts);
}

/** Whether an absolute path leads to one of the shipped rulesets or their data. */
export const isShipped = (path: string): boolean => path.startsWith(packagePath('rulesets') + sep);
