import type { Plugin } from '../../public/core.js';
import { registerBoundaryGeometry } from './boundaries/index.js';
import { registerBoundaryEnrichment } from './boundary-enrichment/index.js';
import { registerMissingElements } from './elements/index.js';
import { registerEnvelope } from './envelope/index.js';
import { ERROR_FORMATS } from './formats/index.js';
import { registerGaps } from './gaps.js';
import { registerTables } from './tables/index.js';
import { registerThermal } from './thermal.js';

/** The faults that break energy models, and the actions that mend them. */
export const energyPlugin: Plugin = {
  name: 'energy',
  formats: ERROR_FORMATS,
  register(registry) {
    registerGaps(registry);
    registerBoundaryGeometry(registry);
    registerBoundaryEnrichment(registry);
    registerEnvelope(registry);
    registerMissingElements(registry);
    registerTables(registry);
    registerThermal(registry);
  },
};
