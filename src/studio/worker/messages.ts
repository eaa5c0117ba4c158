import type { Problem } from '../../../engine/index.js';
import type { FailOn } from '../../report/types.js';
import type { Reply } from '../http.js';
import type { Activity } from '../protocol.js';

export interface ModelFile {
  readonly file: string;
  readonly content: Uint8Array;
}

export interface WorkerSettings {
  /** Fixed when the studio starts. `place` is where ifcrules.yaml names it. */
  readonly plugins: readonly { readonly name: string; readonly place?: Problem }[];
  readonly language?: string;
  readonly failOn?: FailOn;
}

export interface WorkerStart extends WorkerSettings {
  /** Its first number is 1 while the running job is to stop. */
  readonly stopFlag: Int32Array;
}

export interface Job {
  readonly name: string;
  readonly argument: unknown;
}

export type Ending = { readonly reply: Reply } | { readonly status: number; readonly message: string };
export type WorkerMessage = { readonly activity: Activity } | Ending;
