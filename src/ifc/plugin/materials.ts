import { types, type Registry, type Unknown } from '../../../engine/index.js';
import type { Dataset } from '../dataset.js';
import type { Instance } from '../instance.js';
import { cached } from '../view/cache.js';
import { layerSetOf, layersOf, materialAssignmentOf, materialsOf, usersOfMaterial } from '../view/index.js';
import { anyOf, doubting, lostAssignment, partsOfAssignment, type Doubt } from './lost-links.js';

/** Damage on the way from an element's material assignment to its materials. */
const damageWithin = cached((assignment: Instance): Unknown | undefined => {
  const parts = partsOfAssignment(assignment);
  return Array.isArray(parts) ? undefined : parts;
});

const lostMaterial: Doubt = anyOf(lostAssignment, (instance) => {
  const assignment = materialAssignmentOf(instance);
  return assignment && damageWithin(assignment);
});

export function registerMaterials(registry: Registry<Dataset>): void {
  const on = ['IfcObjectDefinition'];
  registry.addFact({
    name: 'materials',
    on,
    description: 'Every material of the element or else its type, whether in layers, profiles, constituents or a list.',
    type: types.listOf(types.thing('IfcMaterial')),
    read: doubting(lostMaterial, materialsOf),
  });
  registry.addFact({
    name: 'layers',
    on,
    description: 'Its material layers, in order.',
    type: types.listOf(types.thing('IfcMaterialLayer')),
    read: doubting(lostMaterial, layersOf),
  });
  registry.addFact({
    name: 'layerSet',
    on,
    description: 'Its material layer set, direct or through a usage.',
    type: types.thing('IfcMaterialLayerSet'),
    read: doubting(lostMaterial, layerSetOf),
  });
  registry.addFact({
    name: 'materialAssignment',
    on,
    description: 'The material, list, set or usage that is assigned to the element or else its type.',
    type: types.thing('IfcMaterialDefinition', 'IfcMaterialUsageDefinition', 'IfcMaterialList'),
    read: doubting(lostAssignment, materialAssignmentOf),
  });
  registry.addFact({
    name: 'usedBy',
    on: ['IfcMaterial'],
    description: 'The objects that have this material, directly or through their type.',
    type: types.listOf(types.thing('IfcObject')),
    read: usersOfMaterial,
  });
}
