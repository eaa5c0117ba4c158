import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../engine/index.js';
import { WORK_FOLDER, type Command } from './measure.js';

const ENVIRONMENT = join(WORK_FOLDER, 'venv');
const PYTHON = join(ENVIRONMENT, 'bin', 'python');
const peerFile = (name: string): string => packagePath('bench', 'peers', name);

let isInstalled = false;

/** A script in bench/peers, run in a virtual environment that gets the peers on first use. */
export function python(script: string, ...args: string[]): Command {
  if (!isInstalled) {
    if (!existsSync(PYTHON)) execFileSync('python3', ['-m', 'venv', ENVIRONMENT], { stdio: 'inherit' });
    const install = [
      '-m',
      'pip',
      'install',
      '--quiet',
      '--disable-pip-version-check',
      '-r',
      peerFile('requirements.txt'),
    ];
    execFileSync(PYTHON, install, { stdio: 'inherit' });
    isInstalled = true;
  }
  return [PYTHON, packagePath('bench', 'peak-memory.py'), peerFile(script), ...args];
}
