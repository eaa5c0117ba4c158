import { ModelError } from './errors.js';
import { outOfMemory } from './memory.js';

/** For a file and for a model inside an archive. Offsets are stored as 32-bit integers. */
export const MAX_MODEL_BYTES = 2_000_000_000;

/** Brackets within one instance. No IFC schema needs more than four. */
export const MAX_NESTING = 32;

/** Below this, asking the system for its memory is not worth the time. */
const SMALL_FILE = 50_000_000;
/** The bytes, their index and the program take at least this many times a file's size. */
const LEAST_MEMORY_FACTOR = 1.5;

export function refuseIfTooLarge(size: number, file: string): void {
  if (size <= SMALL_FILE) return;
  if (size <= MAX_MODEL_BYTES) {
    // A container that runs out of memory is killed without a word.
    if (size * LEAST_MEMORY_FACTOR > (process.constrainedMemory() || Infinity)) throw outOfMemory(file);
    return;
  }
  throw new ModelError(
    'too-large',
    file,
    `the model is too large: ${Math.ceil(size / 1e6)} MB, and the limit is ${MAX_MODEL_BYTES / 1e6} MB. ` +
      'Export it in parts, for example by building or discipline.',
  );
}
