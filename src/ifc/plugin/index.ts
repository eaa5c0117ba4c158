import type { Plugin } from '../dataset.js';
import { registerGeneralActions } from '../edit/actions/index.js';
import { ifcClasses } from './classes.js';
import { registerFaults } from './faults.js';
import { registerMaterials } from './materials.js';
import { registerModel } from './model.js';
import { registerProperties } from './properties.js';
import { registerRelations } from './relations.js';
import { registerTextFacts } from './text.js';

/** Lets rules see IFC: its classes and attributes, and facts that read alike in every schema version. */
export const ifcPlugin: Plugin = {
  name: 'ifc',
  register(registry) {
    registry.addClasses(ifcClasses);
    registerModel(registry);
    registerFaults(registry);
    registerProperties(registry);
    registerRelations(registry);
    registerMaterials(registry);
    registerTextFacts(registry);
    registerGeneralActions(registry);
  },
};
