import { readdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { fitsWildcard, isFile, parseYaml, readText, Source, validateAgainst } from '../../engine/index.js';
import type { RulesetReference } from '../../engine/index.js';
import type { FailOn } from '../report/types.js';

export const PROJECT_FILE = 'ifcrules.yaml';

/** The keys that say how to run, and count only in the working folder's project file. */
export const RUN_KEYS = ['models', 'outputs', 'baseline', 'failOn', 'federate', 'lang', 'plugins'];

/** What ifcrules.yaml says beyond being a ruleset. Paths are ready to use from the working folder. */
export interface Project {
  readonly file: string;
  readonly plugins: readonly Source[];
  readonly outputs: readonly { readonly file: string; readonly format?: string }[];
  readonly baseline?: string;
  readonly failOn?: FailOn;
  readonly federate?: boolean;
  readonly lang?: string;
  /** Its `assign` alone, which also holds in a run on other rulesets. */
  readonly assigning?: RulesetReference;
  /** Looks at the disk, so that patterns meet the files that are there now. */
  models(): string[];
}

/** The project file of a folder, if it has one. Throws a RulesetError for its mistakes. */
export function readProject(folder = '.'): Project | undefined {
  const file = join(folder, PROJECT_FILE);
  if (!isFile(file)) return undefined;
  const text = readText(file, Source.from(file, file));
  const root = parseYaml(text, file);
  // Loading it as a ruleset explains an empty file better.
  if (root.value !== null) validateAgainst('ruleset', root);
  const listed = (key: string): Source[] => root.get(key)?.items() ?? [];
  const baseline = root.get('baseline');
  return {
    file,
    plugins: listed('plugins'),
    outputs: listed('outputs').map((output) => ({
      file: pathOf(output.get('file') ?? output),
      format: output.get('format')?.text,
    })),
    baseline: baseline && pathOf(baseline),
    failOn: root.get('failOn')?.value as FailOn | undefined,
    federate: root.get('federate')?.value as boolean | undefined,
    assigning: root.get('assign') && { text, file, only: 'assign' },
    lang: root.get('lang')?.text,
    models: () => [...new Set(listed('models').flatMap((source) => filesOf(pathOf(source), source)))],
  };
}

/** A path as written in a ruleset. Backslashes are read as slashes, so that a project moves between systems. */
export function pathOf(source: Source): string {
  const path = source.text.replaceAll('\\', '/');
  return path === '-' || isAbsolute(path) ? path : join(dirname(source.file ?? '.'), path);
}

/** A plain name stays even if no such file exists: it is then reported as unreadable, beside the others. */
export function filesOf(path: string, source: Source): string[] {
  if (!/[*?]/.test(path) || isFile(path)) return [path];
  const [folder, pattern] = [dirname(path), basename(path).toLowerCase()];
  if (/[*?]/.test(folder)) throw source.error('* and ? work only in the name of a file. List each folder by itself.');
  const files = namesIn(folder)
    .filter((name) => !name.startsWith('.') && fitsWildcard(name.toLowerCase(), pattern))
    .map((name) => join(folder, name))
    .filter(isFile);
  if (files.length === 0) throw source.error(`No file fits "${source.text}". Check the folder and the ending.`);
  return files.sort();
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
