import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { packagePath } from '../../engine/index.js';
import { folderWith, runNode } from '../support/process.js';

export const releasePath = (...parts: string[]) => packagePath('test', 'release', ...parts);
export const storedReport = () =>
  JSON.parse(gunzipSync(readFileSync(releasePath('stored', 'report.json.gz'))).toString());

/** Someone with a copy of the stored files, who has installed the built package at `root`. */
export function userOf(root: string) {
  const folder = folderWith();
  cpSync(releasePath('stored'), folder, { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules', 'ifcrules'), 'junction');

  function node(...args: string[]) {
    const result = runNode(args, { cwd: folder });
    if (result.status !== 0 && !(result.status === 1 && result.stdout))
      throw new Error(`${args.join(' ')} ended with ${result.status}:\n${result.stderr}`);
    return result;
  }
  const run = (command: string) => node(join(root, 'dist', 'cli.js'), ...command.split(' '));
  return {
    folder,
    node,
    run,
    json: (command: string) => JSON.parse(run(`${command} -f json`).stdout),
    write: (name: string, text: string) => writeFileSync(join(folder, name), text),
    read(name: string) {
      const bytes = readFileSync(join(folder, name));
      return Buffer.from(name.endsWith('zip') ? Object.values(unzipSync(bytes))[0] : bytes).toString();
    },
  };
}

export type User = ReturnType<typeof userOf>;
