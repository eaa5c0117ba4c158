import { Worker } from 'node:worker_threads';
import { packagePath, phrase, Unknown, type Text } from '../../../engine/index.js';
import type { RepairedMesh } from '../mesh/repair.js';

export interface MeshRequest {
  /** A small IFC file in which each item to be meshed is the body of its own product. */
  readonly content: Uint8Array;
  readonly products: readonly { readonly id: number; readonly fillsHoles: boolean }[];
}

/** The worker sends `opened` and then one `meshed` for each product, in order. */
export type MeshReply =
  { readonly kind: 'opened' } | { readonly kind: 'meshed'; readonly meshes: readonly RepairedMesh[] };

export type MeshOutcome = readonly RepairedMesh[] | Unknown;

/** Starting web-ifc and opening a file are no one product's fault, so they get a limit of their own. */
const OPENING_SECONDS = 300;

interface Job {
  readonly request: MeshRequest;
  /** In seconds, for each product. */
  readonly timeLimit: number;
  readonly outcomes: MeshOutcome[];
  readonly resolve: (outcomes: MeshOutcome[]) => void;
}

/**
 * Runs web-ifc in a worker. A product that hangs or crashes it costs that product, and the worker starts anew.
 * Requests are handed over at once, so that the worker goes on to the next while this thread is busy.
 */
export class Tessellator {
  private worker: Worker | undefined;
  /** The replies are for the first. */
  private readonly jobs: Job[] = [];
  private isOpen = false;
  private timer: NodeJS.Timeout | undefined;
  private lastChance: NodeJS.Immediate | undefined;

  constructor(private readonly script = packagePath('dist', 'tessellation-worker.js')) {}

  /** Loading web-ifc takes a few tenths of a second, which can pass while other rules run. */
  warmUp(): Worker {
    if (this.worker) return this.worker;
    const worker = new Worker(this.script, { execArgv: [] });
    // An error can overtake the replies that were sent before it, and so blame the wrong product. The exit cannot.
    let cause: unknown;
    worker.on('error', (error) => void (cause = error));
    worker.on('message', (reply: MeshReply) => this.worker === worker && this.receive(reply));
    worker.on('exit', (code) => {
      if (this.worker !== worker) return;
      const detail = String(cause ?? code).split('\n')[0];
      this.fail(
        this.isOpen
          ? phrase`the tessellator crashed on its shape`
          : phrase`the tessellator could not start (${detail})`,
      );
    });
    // While there are jobs, their timer keeps the process alive.
    worker.unref();
    return (this.worker = worker);
  }

  /** One outcome for each product. `timeLimit` is in seconds, for each. */
  mesh(request: MeshRequest, timeLimit: number): Promise<MeshOutcome[]> {
    return new Promise((resolve) => {
      if (request.products.length === 0) return resolve([]);
      this.warmUp().postMessage(request);
      if (this.jobs.push({ request, timeLimit, outcomes: [], resolve }) === 1) this.advance();
    });
  }

  private receive(reply: MeshReply): void {
    if (reply.kind === 'opened') this.isOpen = true;
    else this.jobs[0].outcomes.push(reply.meshes);
    this.advance();
  }

  /** Blames the product in hand, or the whole file if that did not open, and gives the rest to a new worker. */
  private fail(reason: Text): void {
    void this.worker?.terminate();
    this.worker = undefined;
    if (this.jobs.length === 0) return;
    const [{ request, outcomes }] = this.jobs;
    do outcomes.push(new Unknown(reason));
    while (!this.isOpen && outcomes.length < request.products.length);
    this.isOpen = false;
    this.advance();
    for (const { request: left, outcomes: done } of this.jobs)
      this.warmUp().postMessage({ ...left, products: left.products.slice(done.length) });
  }

  /** Ends the first job if it is complete, and allows the next step its time. */
  private advance(): void {
    const [first] = this.jobs;
    if (first.outcomes.length === first.request.products.length) {
      this.jobs.shift();
      this.isOpen = false;
      first.resolve(first.outcomes);
    }
    clearTimeout(this.timer);
    clearImmediate(this.lastChance);
    if (this.jobs.length === 0) return;
    const seconds = this.isOpen ? first.timeLimit : OPENING_SECONDS;
    // If this thread was busy, replies are waiting. They are delivered between a timer and an immediate.
    this.timer = setTimeout(
      () => (this.lastChance = setImmediate(() => this.fail(phrase`meshing it took longer than ${seconds} s`))),
      Math.min(seconds * 1000, 2 ** 31 - 1),
    );
  }
}
