import { spawn } from 'node:child_process';
import { relative, resolve, sep } from 'node:path';
import { isFile, RulesetError } from '../../engine/index.js';
import { PROJECT_FILE, readProject, type Project } from '../api/project.js';
import { shippedRulesets } from '../api/rulesets.js';
import { readBytes } from '../step/read-bytes.js';
import { liesIn } from '../studio/confine.js';
import { Folder } from '../studio/folder.js';
import { Refusal } from '../studio/refusal.js';
import { serveStudio } from '../studio/server.js';
import { tell, UsageError } from './errors.js';
import type { RulesetFlags } from './ruleset-arguments.js';
import { writeAtomically } from './write-file.js';

export interface StudioFlags extends Omit<RulesetFlags, 'set'> {
  readonly port?: number;
  readonly open: boolean;
}

export async function studioCommand(model: string | undefined, flags: StudioFlags): Promise<void> {
  const root = process.cwd();
  const hasProject = liesIn(root, PROJECT_FILE) && isFile(PROJECT_FILE);
  const project = hasProject ? leniently(() => readProject()) : undefined;
  const rulesets = flags.ruleset?.map(asListed) ?? [hasProject ? PROJECT_FILE : 'schema'];
  const files = model === undefined ? modelsOf(project) : [model];

  const studio = await serveStudio(flags.port ?? 0, {
    folder: new Folder(root, writeAtomically),
    chosen: { rulesets, parameters: {} },
    models: await Promise.all(files.map(async (file) => ({ file, content: await readBytes(file) }))),
    plugins: [
      ...(project?.plugins ?? []).map((source) => ({ name: source.text, place: source.problem('') })),
      ...(flags.plugin ?? []).map((name) => ({ name })),
    ],
    language: flags.lang ?? project?.lang,
    failOn: project?.failOn,
  }).catch((error: NodeJS.ErrnoException) => {
    if (error instanceof Refusal) throw new UsageError(error.message);
    if (error.syscall !== 'listen') throw error;
    const cause = error.code === 'EADDRINUSE' ? 'another program uses it' : `it is not available (${error.code})`;
    throw new UsageError(`--port ${flags.port}: ${cause}. Choose another, or leave --port out.`);
  });

  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void studio.close());
  tell(`The studio is running for ${root}. Stop it with Ctrl+C. Open this address in a browser:`);
  process.stdout.write(`${studio.address}\n`);
  if (flags.open && process.stdout.isTTY) openInBrowser(studio.address);
}

/** A mistake in the project file must not keep the user from the editor that shows it. */
function leniently<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RulesetError)) throw error;
    tell(`${error.message}\nThe studio starts all the same. Start it again once this is mended.`);
    return undefined;
  }
}

function modelsOf(project: Project | undefined): string[] {
  const listed = leniently(() => project?.models()) ?? [];
  const usable = listed.filter((file) => liesIn(process.cwd(), file) && isFile(file));
  const lost = listed.find((file) => !usable.includes(file));
  if (lost) tell(`Note: ${lost} is not a file in the working folder, so it is not opened.`);
  // Part of a federation would pass where the missing model clashes.
  if (project?.federate) return lost ? [] : usable;
  return usable.slice(0, 1);
}

/** A file gets the name that the page lists it under. */
function asListed(ruleset: string): string {
  if (shippedRulesets().has(ruleset)) return ruleset;
  if (!liesIn(process.cwd(), resolve(ruleset))) {
    throw new UsageError(`-r ${ruleset}: the studio reads rulesets only from the working folder. Copy it there.`);
  }
  return relative('.', ruleset).replaceAll(sep, '/');
}

function openInBrowser(address: string): void {
  const openers: Partial<Record<string, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [command, ...rest] = openers[process.platform] ?? ['xdg-open'];
  // Where there is no opener, the printed address is enough.
  spawn(command, [...rest, address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
