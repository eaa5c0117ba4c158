import type { RulePlugin } from '../../ifc/dataset.js';
import { registerClashes } from '../clashes/index.js';
import { registerApertures } from './apertures.js';
import { registerNeighbours } from './neighbours.js';
import { registerPairFacts } from './pair-facts.js';
import { GEOMETRY_SETTINGS } from './settings.js';
import { registerSizeFacts } from './size-facts.js';
import { registerSurfaceErrors } from './surface-errors.js';

/** Facts from the products' shapes. Nothing is meshed until a rule reads one. */
export const geometryPlugin: RulePlugin = {
  name: 'geometry',
  register(registry) {
    registry.addSettings(GEOMETRY_SETTINGS);
    registerSizeFacts(registry);
    registerPairFacts(registry);
    registerNeighbours(registry);
    registerApertures(registry);
    registerClashes(registry);
    registerSurfaceErrors(registry);
  },
};
