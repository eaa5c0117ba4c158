import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { gunzipSync, gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { packagePath } from '../../engine/index.js';
import type * as Library from '../../src/index.js';
import { fingerprintOf } from './build.js';
import type { Result } from './changes.js';
import type { Job } from './worker.js';

const HEAP_MEGABYTES = 4096;
/** A run that waits for ever uses no processor time. It is ended by the clock, after this many times the limit. */
const PATIENCE = 60;
/** A build's own time limits go by the clock, so a busy machine can cause such a reason. It is not kept. */
const HURRIED = /(took|takes) (longer|more) than \d/;

const processorSeconds = (): number => Object.values(process.cpuUsage()).reduce((sum, time) => sum + time) / 1e6;

/** One of the two builds that are compared. It runs what the cache lacks. */
export class Side {
  private readonly folder: string;
  private worker?: Worker;

  private constructor(
    private readonly build: string,
    /** Each ruleset with those that it includes, which come before it. */
    readonly rulesets: ReadonlyMap<string, readonly string[]>,
    cache: string,
    private readonly limit: number,
  ) {
    this.folder = join(cache, 'results', fingerprintOf(build));
  }

  /** `limit` is the processor time that one ruleset may take on one model, in seconds. */
  static async open(build: string, cache: string, limit: number): Promise<Side> {
    const library = (await import(pathToFileURL(join(build, 'dist', 'index.js')).href)) as typeof Library;
    const rulesets = [...library.shippedRulesets().keys()].map((name): [string, string[]] => [
      name,
      library.prepareRulesets([name]).files.map((file) => file.name),
    ]);
    return new Side(build, new Map(rulesets.sort(([, a], [, b]) => a.length - b.length)), cache, limit);
  }

  async result(job: Job): Promise<Result> {
    if (!this.rulesets.has(job.ruleset)) return { failure: 'there is no such ruleset' };
    const known = this.cached(job);
    if (known) return known;
    const endless = this.rulesets.get(job.ruleset)?.find((ruleset) => this.cached({ ...job, ruleset })?.stoppedAfter);
    if (endless) return { failure: `not run, since ${endless}, which it includes, did not end` };

    const start = processorSeconds();
    const text = await this.run(job);
    console.error(
      `${this.build}: ${basename(job.model)}, ${job.ruleset}: ${(processorSeconds() - start).toFixed(1)} s`,
    );
    const result = JSON.parse(text) as Result;
    if (result.stoppedAfter || !(result.failure || HURRIED.test(text))) {
      const file = this.fileOf(job);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(`${file}.${process.pid}`, gzipSync(text));
      renameSync(`${file}.${process.pid}`, file);
    }
    return result;
  }

  /** Frees the memory of the runs so far. */
  async rest(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }

  private fileOf({ model, ruleset }: Job): string {
    return join(this.folder, basename(dirname(model)), basename(model), `${ruleset}.json.gz`);
  }

  private cached(job: Job): Result | undefined {
    const file = this.fileOf(job);
    if (!existsSync(file)) return undefined;
    const result = JSON.parse(String(gunzipSync(readFileSync(file)))) as Result;
    return (result.stoppedAfter ?? Infinity) < this.limit ? undefined : result;
  }

  private start(): Worker {
    const outfile = join(this.folder, 'worker.mjs');
    // As plain JavaScript, so that tsx does not go through the other build's code.
    buildSync({ entryPoints: [packagePath('bench', 'compare', 'worker.ts')], format: 'esm', outfile });
    const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES };
    return new Worker(outfile, { workerData: this.build, execArgv: [], resourceLimits });
  }

  private async run(job: Job): Promise<string> {
    const worker = (this.worker ??= this.start());
    const [start, since] = [processorSeconds(), Date.now()];
    let timer: NodeJS.Timeout | undefined;
    const outcome = await new Promise<string | Result>((resolve) => {
      worker.once('message', resolve);
      worker.once('error', (error) => resolve({ failure: String(error) }));
      worker.once('exit', (code) => resolve({ failure: `it ended with code ${code}` }));
      timer = setInterval(() => {
        if (processorSeconds() - start > this.limit)
          resolve({ failure: `it did not end within ${this.limit} s`, stoppedAfter: this.limit });
        else if (Date.now() - since > PATIENCE * this.limit * 1000) resolve({ failure: 'it stood still' });
      }, 250);
      worker.postMessage(job);
    });
    clearInterval(timer);
    for (const event of ['message', 'error', 'exit']) worker.removeAllListeners(event);
    if (typeof outcome === 'string') return outcome;
    await this.rest();
    return JSON.stringify(outcome);
  }
}
