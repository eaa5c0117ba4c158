import { existsSync } from 'node:fs';
import { stringify } from 'yaml';
import { readText, Source } from '../../engine/index.js';
import { convert } from '../api/convert.js';
import { byEnding, handlersOf, messageOf, type Handlers } from '../api/handlers.js';
import { PROJECT_FILE } from '../api/project.js';
import type { Plugin } from '../report/plugin.js';
import type { Target, Written } from '../report/handlers.js';
import { jsonText } from '../report/json.js';
import { inert } from '../report/terminal.js';
import { EXIT, tell, UsageError } from './errors.js';
import { filesOf, rulesetsFrom, type RulesetFlags } from './ruleset-arguments.js';
import { verifyWritable, writeAtomically } from './write-file.js';

export interface ConvertFlags extends RulesetFlags {
  readonly output: string;
  readonly to?: string;
  readonly format: 'text' | 'json';
  /** The options of targets. */
  readonly [option: string]: unknown;
}

export async function convertCommand(input: string, flags: ConvertFlags, plugins: Plugin[]): Promise<number> {
  const handlers = handlersOf(plugins);
  const [translator] = byEnding(handlers.translators, input);
  const {
    content,
    summary,
    text = '',
  } = await (translator
    ? convertRequirements(input, flags, translator)
    : convertModel(input, flags, targetOf(flags, handlers), plugins));
  writeAtomically(flags.output, content);
  const lines = text
    .split('\n')
    .map(inert)
    .join('\n')
    .replace(/(?<=.)$/, '\n');
  process.stdout.write(flags.format === 'json' ? jsonText({ version: 1, ...summary }) : lines);
  tell(`Wrote ${flags.output}.`);
  return EXIT.ok;
}

async function convertModel(input: string, flags: ConvertFlags, target: Target, plugins: Plugin[]): Promise<Written> {
  const { name: to, options = {}, ruleset } = target;
  refuseOthers(flags, ['to', ...Object.keys(options), ...(ruleset ? ['ruleset', 'set', 'lang'] : [])], to);
  const values = Object.entries(options).flatMap(([name, option]): [string, unknown][] => {
    const typed = flags[name];
    try {
      return typeof typed === 'string' ? [[name, option.parse ? option.parse(typed) : typed]] : [];
    } catch (error) {
      throw new UsageError(`--${name} ${String(typed)}: ${messageOf(error)}`);
    }
  });
  const adapting = flags.ruleset ?? (existsSync(PROJECT_FILE) ? [PROJECT_FILE] : []);
  const rulesets = ruleset ? await rulesetsFrom({ ...flags, ruleset: [...adapting, ruleset] }) : undefined;
  verifyWritable(flags.output, [input, ...(rulesets ? filesOf(rulesets) : [])]);
  return convert(input, { ...Object.fromEntries(values), to, plugins, rulesets });
}

async function convertRequirements(
  input: string,
  flags: ConvertFlags,
  translator: Handlers['translators'][number],
): Promise<Written> {
  const [{ output }, { name }] = [flags, translator];
  refuseOthers(flags, [], name);
  if (!/\.ya?ml$/i.test(output)) {
    throw new UsageError(`-o ${output}: ${name} converts to a ruleset. Use the ending .yaml.`);
  }
  if (!existsSync(input)) throw new UsageError(`There is no file at ${input}. Check the path.`);
  verifyWritable(output, [input]);
  if (translator.convert) return translator.convert(input);
  const ruleset = translator.read(readText(input, Source.from(input, input)), input, []);
  const rules = ruleset.get('rules')?.items().length ?? 0;
  return { content: stringify(ruleset.value), summary: { from: name, to: 'ruleset', rules }, text: `Rules: ${rules}.` };
}

/** A flag that had no effect would leave the user believing in it. */
function refuseOthers(flags: ConvertFlags, taken: readonly string[], taker: string): void {
  const idle = Object.keys(flags).find((flag) => !['output', 'format', 'plugin', ...taken].includes(flag));
  if (idle) throw new UsageError(`--${idle} does not apply to ${taker}. Leave it out.`);
}

function targetOf({ to, output }: ConvertFlags, { targets, translators }: Handlers): Target {
  const target = to ? targets.find(({ name }) => name === to) : byEnding(targets, output)[0];
  if (target) return target;
  const endingsOf = (handlers: readonly Pick<Target, 'endings'>[]): string =>
    handlers.flatMap(({ endings }) => endings?.[0] ?? []).join(' or ');
  if (/\.ya?ml$/i.test(output)) {
    throw new UsageError(`-o ${output}: only a file that ends in ${endingsOf(translators)} converts to a ruleset.`);
  }
  throw new UsageError(`-o ${output}: its ending does not tell the format. Use ${endingsOf(targets)}, or add --to.`);
}
