import type { Command } from 'commander';

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];
export const finish = (code: number): void => void (process.exitCode = code);

/** The options that `rulesetsFrom` reads. */
export function withRulesetOptions(command: Command): Command {
  return command
    .option('-r, --ruleset <ruleset>', 'a shipped name or a file; repeatable', repeatable)
    .option('--set <name=value>', 'give a parameter a value; repeatable', repeatable)
    .option('--lang <language>', 'the language of messages, such as de');
}
