import type { RulePlugin } from '../ifc/dataset.js';
import { connections } from './connections.js';
import { registerMaterials } from './materials/index.js';
import { registerSpaces } from './spaces/facts.js';

/** What every domain asks about the building: its rooms, what encloses and joins them, and what that is made of. */
export const buildingPlugin: RulePlugin = {
  name: 'building',
  register(registry) {
    registerSpaces(registry);
    registerMaterials(registry);
    registry.addAnalysis(connections);
  },
};
