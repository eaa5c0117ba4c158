import { parseArgs } from 'node:util';
import type { Command } from 'commander';
import { RulesetError } from '../../engine/index.js';
import { namesOf, type Handlers } from '../api/handlers.js';
import { readProject } from '../api/project.js';
import type { Plugin } from '../report/plugin.js';
import { tell } from './errors.js';
import { pluginsFrom } from './ruleset-arguments.js';

/** Completes the flags that depend on formats and targets. It runs again once plugins have added theirs. */
export function offerHandlers(program: Command, { formats, targets }: Handlers): void {
  const [check, convert] = ['check', 'convert'].flatMap((name) => program.commands.filter((c) => c.name() === name));
  const [[format], [to]] = [
    check.options.filter(({ long }) => long === '--format'),
    convert.options.filter(({ long }) => long === '--to'),
  ];
  format.description = `${namesOf(formats).join(', ')}; repeatable (default: by the ending of -o)`;
  const defaults = targets.flatMap(({ name, endings }) => (endings?.length ? `${name} for ${endings[0]}` : []));
  to.choices(namesOf(targets)).description = `default: ${defaults.join(', ')}`;
  for (const [name, { value, description }] of targets.flatMap(({ options }) => Object.entries(options ?? {}))) {
    if (!convert.options.some(({ long }) => long === `--${name}`)) convert.option(`--${name} <${value}>`, description);
  }
}

/** The plugins of a command whose flags cannot be read without them. It may well need none of the project's. */
export async function pluginsAhead(args: string[]): Promise<Plugin[]> {
  const { values } = parseArgs({ args, strict: false, options: { plugin: { type: 'string', multiple: true } } });
  const plugin = [values.plugin ?? []].flat().filter((value) => typeof value === 'string');
  try {
    return await pluginsFrom({ plugin }, readProject());
  } catch (error) {
    if (!(error instanceof RulesetError)) throw error;
    const named = await pluginsFrom({ plugin }, undefined);
    tell(`Note: the project's plugins are left out.\n${error.message}`);
    return named;
  }
}
