import { InvalidArgumentError, type Command } from 'commander';
import { PLUGIN_OPTION, repeatable } from './options.js';
import type { StudioFlags } from './studio.js';

export function addStudioCommand(program: Command): void {
  program
    .command('studio')
    .description('check models and write rules in the browser')
    .argument('[model]', 'the model to start with')
    .option('-r, --ruleset <ruleset>', 'tick a shipped ruleset or a file; repeatable', repeatable)
    .option(...PLUGIN_OPTION, repeatable)
    .option('--lang <language>', 'the language of findings, such as de')
    .option('--port <number>', 'the port on 127.0.0.1 (default: any that is free)', portOf)
    .option('--no-open', 'print the address, and do not open the browser')
    .action(async (model: string | undefined, flags: StudioFlags) =>
      (await import('./studio.js')).studioCommand(model, flags),
    );
}

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a number up to 65535.');
}
