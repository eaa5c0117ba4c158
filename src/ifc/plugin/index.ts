import type { RulePlugin } from '../dataset.js';
import { registerGeneralActions } from '../edit/actions.js';
import { Instance } from '../instance.js';
import { storeyOf } from '../view/index.js';
import { ifcClasses } from './classes.js';
import { registerFaults } from './faults.js';
import { registerMaterials } from './materials.js';
import { registerModel } from './model.js';
import { registerProperties } from './properties.js';
import { registerRelations } from './relations.js';
import { registerTextFacts } from './text.js';

const IDENTIFIERS: Record<string, (instance: Instance) => (string | undefined)[]> = {
  GlobalId: (instance) => [instance.text('GlobalId')],
  Name(instance) {
    const names = [instance.text('Name'), instance.text('LongName')];
    // Reports call a room by both.
    return names.every(Boolean) ? [...names, names.join(' ')] : names;
  },
  LongName: (instance) => [instance.text('LongName')],
  Storey: (instance) => [storeyOf(instance)?.text('Name')],
};

/** Lets rules see IFC: its classes and attributes, and facts that read alike in every schema version. */
export const ifcPlugin: RulePlugin = {
  name: 'ifc',
  register(registry) {
    registry.addClasses(ifcClasses);
    for (const [title, namesOf] of Object.entries(IDENTIFIERS))
      registry.identifiers.set(title, (thing) =>
        thing instanceof Instance ? namesOf(thing).flatMap((name) => name ?? []) : [],
      );
    registerModel(registry);
    registerFaults(registry);
    registerProperties(registry);
    registerRelations(registry);
    registerMaterials(registry);
    registerTextFacts(registry);
    registerGeneralActions(registry);
  },
};
