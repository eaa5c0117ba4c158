import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { folderWith, runCli } from '../support/process.js';

for (const guide of readdirSync(packagePath('docs', 'guides'))) {
  test(`the commands of ${guide} do their job on the samples`, () => {
    const folder = folderWith();
    cpSync(packagePath('fixtures'), folder, { recursive: true });
    const commands = readFileSync(packagePath('docs', 'guides', guide), 'utf8').match(/^ifcrules .*/gm);
    assert.ok(commands.length >= 3);
    for (const command of commands) {
      const [, ...args] = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
      const { status, stderr } = runCli(args, folder);
      assert.ok(status === 0 || status === 1, `${command}\n${stderr}`);
      for (const file of args.filter((_, index) => args[index - 1] === '-o'))
        assert.ok(existsSync(join(folder, file)), file);
    }
  });
}

test.run();
