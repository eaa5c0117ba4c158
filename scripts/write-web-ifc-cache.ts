// Stores the bytecode of web-ifc's start, under the V8 flags of the command line.
import { renameSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { tuneV8 } from '../src/cli/v8-flags.js';
import { loadWebIfc } from '../src/geometry/tessellation/web-ifc.js';

tuneV8();
const draft = `dist/cache-${process.pid}`;
const { webIfc, script } = loadWebIfc(pathToFileURL(draft));
await new webIfc.IfcAPI().Init(undefined, true);
writeFileSync(draft, script.createCachedData());
renameSync(draft, 'dist/web-ifc.cache');
