import { getHeapStatistics } from 'node:v8';
import { ModelError } from './errors.js';

/** V8 collects garbage well before this share of its heap is in use, so what fills it then is there to stay. */
const FULL = 0.9;
/** The heap's limit includes room for new objects, which lasting ones cannot use. */
const YOUNG_GENERATION = 48 * 2 ** 20;

/** Ends the work with a message while there is still room to, since V8 would end it with a dump. */
export function refuseIfHeapIsFull(file: string): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used < FULL * (limit - YOUNG_GENERATION)) return;
  const megabytes = Math.round((limit - YOUNG_GENERATION) / 2 ** 20);
  const explanation =
    `this needs more than the ${megabytes} MB of memory that Node.js allows. Export it in parts, ` +
    `or set the environment variable NODE_OPTIONS to --max-old-space-size=${megabytes * 2}.`;
  throw new ModelError('too-large', file, explanation);
}

const CALLS_BETWEEN_LOOKS = 1024;
let calls = 0;

/** `refuseIfHeapIsFull`, cheap enough to call for each thing that is kept. */
export function watchHeap(file: string): void {
  if (++calls % CALLS_BETWEEN_LOOKS === 0) refuseIfHeapIsFull(file);
}

export function outOfMemory(file: string): ModelError {
  const explanation = 'there is not enough memory to read it. Export it in parts, or use a computer with more.';
  return new ModelError('too-large', file, explanation);
}

export function isAllocationFailure(error: unknown): boolean {
  return error instanceof Error && /allocation failed|failed to allocate|ENOMEM/i.test(error.message);
}
