import { parentPort, workerData } from 'node:worker_threads';
import { RulesetError, Source } from '../../../engine/index.js';
import { ModelError } from '../../step/errors.js';
import { JSON_TYPE } from '../http.js';
import type { Activity } from '../protocol.js';
import { CANCELLED, Refusal } from '../refusal.js';
import { Jobs } from './jobs.js';
import type { Ending, Job, WorkerMessage, WorkerStart } from './messages.js';

const REPORT_EVERY_MS = 100;

const { plugins, language, failOn, stopFlag } = workerData as WorkerStart;
const post = (message: WorkerMessage): void => parentPort?.postMessage(message);

let last = { stage: '', time: 0 };
function advance(activity: Activity): void {
  if (Atomics.load(stopFlag, 0) === 1) throw new Refusal(CANCELLED, 'Cancelled.');
  if (activity.stage === last.stage && Date.now() - last.time < REPORT_EVERY_MS) return;
  last = { stage: activity.stage, time: Date.now() };
  post({ activity });
}

/** The only place where plugins are loaded, and it knows nothing of what the page sends. */
async function start(): Promise<Jobs> {
  const named = plugins.map(({ name, place }) => (place ? new Source(name, () => place, place.file) : name));
  const loaded = named.length > 0 ? await (await import('../../api/plugins.js')).loadPlugins(named) : [];
  return new Jobs({ plugins: loaded, pluginNames: plugins.map(({ name }) => name), language, failOn }, advance);
}

let jobs: Promise<Jobs> | undefined;
async function perform({ name, argument }: Job): Promise<Ending> {
  try {
    const result: unknown = await (await (jobs ??= start()))[name as keyof Jobs](argument as never);
    if (result instanceof Uint8Array) return { reply: { type: 'application/octet-stream', body: result } };
    return { reply: { type: JSON_TYPE, body: JSON.stringify(result ?? {}) } };
  } catch (error) {
    if (error instanceof Refusal) return { status: error.status, message: error.message };
    if (error instanceof RulesetError || error instanceof ModelError) return { status: 422, message: error.message };
    const detail = error instanceof Error ? (process.env.IFCRULES_DEBUG ? error.stack : error.message) : error;
    return { status: 500, message: `ifcrules failed unexpectedly: ${String(detail)}` };
  }
}

parentPort?.on('message', (job: Job) => void perform(job).then(post));
