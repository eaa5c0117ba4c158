import type { Command } from 'commander';

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];
export const finish = (code: number): void => void (process.exitCode = code);

export const PLUGIN_OPTION = [
  '--plugin <module>',
  'run a JavaScript file or npm package that you trust; repeatable',
] as const;

/** The options that `rulesetsFrom` reads. */
export function withRulesetOptions(command: Command): Command {
  return command
    .option(
      '-r, --ruleset <ruleset>',
      'a shipped name, a .yaml or .ids file, or an npm package; repeatable',
      repeatable,
    )
    .option(...PLUGIN_OPTION, repeatable)
    .option('--set <name=value>', 'give a parameter a value; repeatable', repeatable)
    .option('--lang <language>', 'the language of messages, such as de');
}
