import { types, type Registry } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';

/** IFC marks still air with IsVentilated = UNKNOWN, which rules cannot tell from an attribute that is left out. */
export function registerAirGap(registry: Registry<Dataset>): void {
  registry.addFact<Instance>({
    name: 'isAirGap',
    on: ['IfcMaterialLayer'],
    type: types.boolean,
    description: 'Whether it is marked as an air gap, ventilated or not.',
    read: (layer) => ['T', 'U'].includes(layer.enumeration('IsVentilated') ?? ''),
  });
}
