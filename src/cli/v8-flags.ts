import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';

/** Node's own modules that every check loads. */
const BUILT_INS = ['node:tty', 'node:worker_threads', 'node:zlib'];

/**
 * A check is over in seconds. V8's defaults suit servers: it would spend those optimising and collecting a small
 * young generation. These settings save about a fifth of the time. A code cache holds only for the flags it was made with.
 */
export function tuneV8(): void {
  // That goes for Node's cache of its own modules too, so they are loaded first.
  const require = createRequire(import.meta.url);
  for (const name of BUILT_INS) require(name);
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  setFlagsFromString('--semi-space-growth-factor=8');
  // Optimising one of web-ifc's larger functions takes longer than all its calls for an ordinary model.
  setFlagsFromString('--wasm-tiering-budget=300000000');
  setFlagsFromString('--interrupt-budget=250000');
}
