// Runs rulesets on one model with one build. It imports nothing of this checkout, so that it can run any other.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import type * as Library from '../../src/index.js';
import type { Result } from './changes.js';

export interface Job {
  readonly ruleset: string;
  readonly model: string;
}

const library = (await import(pathToFileURL(join(String(workerData), 'dist', 'index.js')).href)) as typeof Library;

/** The model is read anew for each ruleset, since what a build caches on it could change the next result. */
async function run({ ruleset, model }: Job): Promise<Result> {
  const rulesets = [ruleset];
  if (!ruleset.startsWith('enrich-')) {
    const [{ error, rules, findings, derived }] = (await library.check([model], { rulesets })).models;
    return error ? { failure: error } : { rules, findings, derived };
  }
  const { content, summary } = await library.enrich(model, { rulesets });
  const classes: Record<string, number> = {};
  const text = Buffer.from(content).toString('latin1');
  for (const [, name] of text.matchAll(/^#\d+\s*=\s*(\w+)/gm)) classes[name] = (classes[name] ?? 0) + 1;
  const { rules, findings, changes } = summary;
  return { rules, findings, changes, written: { classes, hash: createHash('sha256').update(content).digest('hex') } };
}

parentPort?.on('message', async (job: Job) => {
  const result = await run(job).catch((error: unknown): Result => ({ failure: String(error) }));
  parentPort?.postMessage(JSON.stringify(result));
});
