import { existsSync, readFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';
import type * as WebIfc from 'web-ifc';

/**
 * Loads web-ifc as `require` would, but from stored bytecode: parsing its 6 MB of source takes longer than meshing
 * most models. Where that is missing, or comes from another version of V8 or other flags, V8 compiles as usual.
 */
export function loadWebIfc(codeCache: URL): { webIfc: typeof WebIfc; script: Script } {
  const filename = createRequire(import.meta.url).resolve('web-ifc');
  const script = new Script(Module.wrap(readFileSync(filename, 'utf8')), {
    filename,
    cachedData: existsSync(codeCache) ? readFileSync(codeCache) : undefined,
  });
  const loaded = { exports: {} };
  const start = script.runInThisContext() as (...variables: unknown[]) => void;
  start(loaded.exports, createRequire(filename), loaded, filename, dirname(filename));
  return { webIfc: loaded.exports as typeof WebIfc, script };
}
