import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { RulesetError } from '../../engine/index.js';
import { openFile, type OpenedFile } from '../api/open.js';
import { PROJECT_FILE } from '../api/project.js';
import type { Plugin } from '../report/plugin.js';
import { ModelError } from '../step/errors.js';
import { planCheck, type CheckFlags } from './check-plan.js';
import type { RunCheck } from './check.js';
import { reportError, tell } from './errors.js';
import { Profile } from './profile.js';

// Polling also sees editors that save by renaming, and network drives, where file events do not arrive.
const POLL_MS = 150;
const CLEAR_SCREEN = '\u001b[2J\u001b[H';

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return 'absent';
  }
}

/** Checks again whenever an input is saved, until the user interrupts. Only a model that changed is read again. */
export async function watchCommand(named: readonly string[], flags: CheckFlags, run: RunCheck): Promise<never> {
  const models = new Map<string, { stamp: string; opened: OpenedFile }>();
  const open = async (path: string, plugins: readonly Plugin[]): Promise<OpenedFile | string> => {
    const [stamp, known] = [stampOf(path), models.get(path)];
    if (known?.stamp === stamp) return known.opened;
    models.delete(path);
    tell(`Reading ${path}.`);
    try {
      const opened = await openFile(path, plugins);
      models.set(path, { stamp, opened });
      return opened;
    } catch (error) {
      // The check meets the same fault, and reports it beside the other models.
      if (error instanceof ModelError) return path;
      throw error;
    }
  };

  const stamps = new Map<string, string>();
  const watch = (paths: readonly string[]): void => {
    for (const path of paths) if (!stamps.has(path)) stamps.set(path, stampOf(path));
  };
  let listModels = (): string[] => [];
  // A model that arrives in a watched folder counts as changed from absent.
  const watchArrivals = (): void => {
    try {
      for (const path of listModels()) if (!stamps.has(path)) stamps.set(path, 'absent');
    } catch {
      // No file fits at present. The run after the last one went has said so.
    }
  };
  watch([PROJECT_FILE, ...named, ...(flags.ruleset ?? [])]);
  for (;;) {
    if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
    try {
      const profile = new Profile();
      const plan = await planCheck(named, flags);
      watch(plan.inputs);
      ({ listModels } = plan);
      const opened = [];
      for (const path of plan.models) opened.push(await open(path, plan.rulesets.plugins));
      for (const path of models.keys()) if (!plan.models.includes(path)) models.delete(path);
      profile.lap('reading');
      await run(plan, opened, flags, profile);
    } catch (error) {
      if (error instanceof RulesetError) watch(error.problems.map(({ file }) => file));
      reportError(error);
    }
    tell('Watching for changes. Ctrl+C stops.');
    await nextChange(stamps, watchArrivals);
  }
}

/** Waits until a file has changed and then stayed as it is, since an export takes a while to write. */
async function nextChange(stamps: Map<string, string>, watchArrivals: () => void): Promise<void> {
  for (let hasChanged = false; ;) {
    await sleep(POLL_MS);
    watchArrivals();
    const changed = [...stamps].filter(([path, stamp]) => stampOf(path) !== stamp);
    if (hasChanged && changed.length === 0) return;
    for (const [path] of changed) stamps.set(path, stampOf(path));
    hasChanged ||= changed.length > 0;
  }
}
