import type { Plugin } from '../../public/core.js';
import { registerJoints } from './joints.js';
import { registerSets } from './sets/index.js';
import { registerShells } from './shells.js';

/** What the rules of the IFC standard itself look at: shells, the joints of curves, and standard property sets. */
export const standardPlugin: Plugin = {
  name: 'standard',
  register(registry) {
    registerShells(registry);
    registerJoints(registry);
    registerSets(registry);
  },
};
