import type { Plugin } from '../../public/core.js';
import { registerConnections } from './connections.js';
import { registerLayers } from './layers.js';
import { registerLiesAgainst } from './lies-against.js';
import { registerLinedElement } from './lined-element.js';
import { registerStoreysReached } from './storeys-reached.js';

/** The measurements and actions behind the timber rulesets. */
export const timberPlugin: Plugin = {
  name: 'timber',
  register(registry) {
    registerStoreysReached(registry);
    registerLiesAgainst(registry);
    registerLayers(registry);
    registerLinedElement(registry);
    registerConnections(registry);
  },
};
