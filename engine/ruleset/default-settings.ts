import { readFileSync } from 'node:fs';
import type { SettingsDefinition } from '../registry/definitions.js';
import { parseYaml } from './parse.js';
import type { Source } from './source.js';

const parsed = new Map<string, Source>();

/** What a group's `defaultsFile` says. A program names that file, so it may lie outside the user's folder. */
export function defaultSetting(group: SettingsDefinition | undefined, name: string): Source | undefined {
  const file = group?.defaultsFile;
  if (!group || !file) return undefined;
  if (!parsed.has(file)) parsed.set(file, parseYaml(readFileSync(file, 'utf8'), file));
  return parsed.get(file)?.get('settings')?.get(group.name)?.get(name);
}
