// What `import … from 'ifcrules/geometry'` gives a plugin or a program: everything works from the first line on.
import { loadBooleans } from './geometry.js';

export * from './geometry.js';

await loadBooleans();
