import { Worker } from 'node:worker_threads';
import { packagePath } from '../../engine/index.js';
import type { Reply } from './http.js';
import type { Activity } from './protocol.js';
import { CANCELLED, Refusal } from './refusal.js';
import type { Jobs } from './worker/jobs.js';
import type { Ending, Job, ModelFile, WorkerMessage, WorkerSettings, WorkerStart } from './worker/messages.js';

/** A job that stops by itself within this time leaves the model and the results in place. */
const GRACE_MS = 300;

/** Runs jobs in a worker, one after another. A worker that is cancelled or crashes is replaced, with its models. */
export class Thread {
  models: readonly ModelFile[] = [];
  activity: Activity = { stage: '' };
  private worker: Worker | undefined;
  private hasModels = false;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly waiting = new Set<(refusal: Refusal) => void>();
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private isBusy = false;
  private deadline: NodeJS.Timeout | undefined;

  constructor(private readonly settings: WorkerSettings) {}

  run(name: keyof Jobs, argument: object): Promise<Reply> {
    return this.inTurn(async () => {
      if (!this.hasModels && this.models.length > 0) await this.open(this.models);
      return this.post({ name, argument });
    });
  }

  /** Models that cannot be read leave the earlier ones in place. */
  load(models: readonly ModelFile[]): Promise<void> {
    return this.inTurn(() => this.open(models));
  }

  cancel(): void {
    for (const reject of this.waiting) reject(new Refusal(CANCELLED, 'Cancelled.'));
    this.waiting.clear();
    if (!this.isBusy) return;
    Atomics.store(this.stopFlag, 0, 1);
    this.deadline ??= setTimeout(() => void this.discard(), GRACE_MS);
  }

  async stop(): Promise<void> {
    this.cancel();
    await this.discard();
  }

  private async discard(): Promise<void> {
    const { worker } = this;
    [this.worker, this.hasModels] = [undefined, false];
    await worker?.terminate();
  }

  private async open(models: readonly ModelFile[]): Promise<void> {
    await this.post({ name: 'load', argument: models }).catch((error: Refusal) => {
      // The worker may have finished reading all the same.
      if (error.status === CANCELLED) this.hasModels = false;
      throw error;
    });
    [this.models, this.hasModels] = [models, true];
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      this.queue = this.queue.then(async () => {
        if (this.waiting.has(reject)) await work().then(resolve, reject);
        this.waiting.delete(reject);
      });
    });
  }

  private async post(job: Job): Promise<Reply> {
    const worker = (this.worker ??= this.spawn());
    this.isBusy = true;
    const ending = await new Promise<Ending>((resolve) => {
      let cause = 'it ended';
      const onError = (error: NodeJS.ErrnoException): void => {
        cause = error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : error.message;
      };
      const end = (result: Ending): void => {
        worker.off('message', onMessage).off('error', onError).off('exit', onExit);
        resolve(result);
      };
      const onExit = (): void => end({ status: 500, message: `The work stopped unexpectedly: ${cause}.` });
      const onMessage = (message: WorkerMessage): void => {
        if ('activity' in message) this.activity = message.activity;
        else end(message);
      };
      worker.on('message', onMessage).on('error', onError).on('exit', onExit).postMessage(job);
    });
    clearTimeout(this.deadline);
    [this.isBusy, this.deadline, this.activity] = [false, undefined, { stage: '' }];
    if (Atomics.exchange(this.stopFlag, 0, 0) === 1) throw new Refusal(CANCELLED, 'Cancelled.');
    if ('reply' in ending) return ending.reply;
    throw new Refusal(ending.status, ending.message);
  }

  private spawn(): Worker {
    const workerData: WorkerStart = { ...this.settings, stopFlag: this.stopFlag };
    const worker = new Worker(packagePath('dist', 'studio-worker.js'), { workerData, execArgv: [] });
    const forget = (): void => {
      if (this.worker === worker) [this.worker, this.hasModels] = [undefined, false];
    };
    return worker.on('error', forget).on('exit', forget);
  }
}
