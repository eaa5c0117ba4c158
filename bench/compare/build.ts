import { execFileSync, execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { packagePath } from '../../engine/index.js';

/** The folder of a build: the one given, or a commit's, which is built in the cache once. */
export function buildOf(given: string, cache: string): string {
  if (existsSync(join(given, 'dist', 'index.js'))) return resolve(given);
  const git = (...args: string[]): Buffer => execFileSync('git', args, { cwd: packagePath(), stdio: 'pipe' });
  let commit: string;
  try {
    commit = String(git('rev-parse', '--verify', '--end-of-options', `${given}^{commit}`)).trim();
  } catch {
    throw new Error(`"${given}" is neither a commit nor a folder in which "npm run build" has run.`);
  }
  const folder = join(cache, 'commits', commit);
  const done = join(folder, 'built');
  if (existsSync(done)) return folder;
  console.error(`Building ${commit.slice(0, 7)}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  git('archive', '-o', join(folder, 'source.tar'), commit);
  const run = (command: string): unknown => execSync(command, { cwd: folder, stdio: ['ignore', 2, 2] });
  run('tar -xf source.tar');
  rmSync(join(folder, 'source.tar'));
  const lockOf = (root: string): string => readFileSync(join(root, 'package-lock.json'), 'utf8');
  if (lockOf(folder) !== lockOf(packagePath())) run('npm ci --ignore-scripts');
  else symlinkSync(packagePath('node_modules'), join(folder, 'node_modules'), 'junction');
  run('npm run -s build');
  writeFileSync(done, '');
  return folder;
}

/** Names a build by what it holds, so that a folder that was built again never gets its old results. */
export function fingerprintOf(build: string): string {
  const hash = createHash('sha256');
  for (const folder of ['dist', 'rulesets', 'schemas']) {
    const files = readdirSync(join(build, folder), { recursive: true, encoding: 'utf8' });
    for (const file of files.filter((name) => /\.(c?js|json|yaml|csv)$/.test(name)).sort())
      hash.update(file).update(readFileSync(join(build, folder, file)));
  }
  return hash.digest('hex').slice(0, 16);
}
