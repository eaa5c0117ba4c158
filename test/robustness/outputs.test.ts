import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { folderWith, runCli } from '../support/process.js';

const CLI = packagePath('dist', 'cli.js');
const HOUSE = packagePath('fixtures', 'sample-house.ifc');
/** Each command, its output and how that ends when it is whole. */
const COMMANDS: [string[], string, RegExp][] = [
  [['check', HOUSE], 'out.json', /\n}\n$/],
  [['enrich', HOUSE, '-r', 'enrich-timber'], 'out.ifc', /END-ISO-10303-21;\s*$/],
  [['convert', packagePath('fixtures', 'alignment', 'sound.xml')], 'out.ifc', /END-ISO-10303-21;\s*$/],
];

/** A script that sends the process a signal as soon as a function of node:fs is called for a file. */
const signalling = (signal: string, call: string, file: RegExp) => `
  const fs = require('node:fs');
  const original = fs.${call};
  fs.${call} = (path, ...rest) => {
    if (${file}.test(path)) process.kill(process.pid, '${signal}');
    return original(path, ...rest);
  };
  require('node:module').syncBuiltinESMExports();`;

const posixTest = process.platform === 'win32' ? test.skip : test;

for (const [index, [args, output, whole]] of COMMANDS.entries()) {
  /** Runs the command over an earlier output, and sees to it that nothing else is left there. */
  const run = (program: string, ...before: string[]) => {
    const cwd = folderWith({ [output]: 'earlier' });
    const result = spawnSync(program, [...before, CLI, ...args, '-o', output], { cwd, encoding: 'utf8' });
    assert.equal(readdirSync(cwd), [output]);
    assert.not.match(result.stderr, /\n\s+at |unexpectedly/);
    return { ...result, text: readFileSync(join(cwd, output), 'utf8') };
  };
  const runWith = (script: string) => run(process.execPath, '-r', join(folderWith({ 'a.cjs': script }), 'a.cjs'));
  const [one, another] = index === 1 ? ['SIGTERM', 'SIGINT'] : ['SIGINT', 'SIGTERM'];

  posixTest(`${args[0]}: an interrupt during the work keeps the earlier file`, () => {
    const { signal, text } = runWith(signalling(one, 'readFileSync', /fixtures/));
    assert.equal([signal, text], [one, 'earlier']);
  });

  posixTest(`${args[0]}: an interrupt during the write leaves the whole file, and still ends the process`, () => {
    const { signal, text } = runWith(signalling(another, 'renameSync', /tmp$/));
    assert.is(signal, another);
    assert.match(text, whole);
  });

  posixTest(`${args[0]}: a disk that takes no more keeps the earlier file`, () => {
    const { status, stderr, text } = run('sh', '-c', 'ulimit -f 1; exec "$@"', 'sh', process.execPath);
    assert.equal([status, text], [2, 'earlier']);
    assert.match(stderr, `Cannot write ${output}: it is larger than files may be there`);
  });

  (existsSync('/dev/full') ? test : test.skip)(`${args[0]}: a full disk behind stdout is exit 2`, () => {
    const shell = ['-c', 'exec "$@" > /dev/full', 'sh', process.execPath, CLI, ...args];
    const { status, stderr } = spawnSync('sh', [...shell, '-o', index === 0 ? '-' : output], {
      cwd: folderWith(),
      encoding: 'utf8',
    });
    assert.is(status, 2);
    assert.match(stderr, /Cannot write.*no space left/);
    assert.not.match(stderr, /\n\s+at /);
  });

  test(`${args[0]}: closed pipes change neither the file nor the exit code`, async () => {
    const cwd = folderWith();
    const child = spawn(process.execPath, [CLI, ...args, '-o', output, ...(index === 0 ? ['-o', '-'] : [])], { cwd });
    child.stdout.destroy();
    child.stderr.destroy();
    assert.equal(await once(child, 'exit'), [0, null]);
    assert.equal(readdirSync(cwd), [output]);
    assert.match(readFileSync(join(cwd, output), 'utf8'), whole);
  });
}

posixTest('a replaced file keeps its permissions, and may have the longest name', () => {
  const name = `${'a'.repeat(250)}.json`;
  const folder = folderWith({ [name]: 'earlier' });
  chmodSync(join(folder, name), 0o600);
  assert.is(runCli(['check', HOUSE, '-o', name], folder).status, 0);
  assert.is(statSync(join(folder, name)).mode & 0o777, 0o600);
});

test.run();
