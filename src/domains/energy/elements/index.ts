import { types, Unknown, type Registry } from '../../../../engine/index.js';
import { solidOf, type GeometryOptions } from '../../../geometry/shape.js';
import type { Dataset } from '../../../ifc/dataset.js';
import type { Instance } from '../../../ifc/instance.js';
import { registerOpenings } from './openings.js';
import { registerRoof } from './roof.js';
import { registerSlabs } from './slabs.js';
import { storeyByHeight } from './storey-by-height.js';

export function registerMissingElements(registry: Registry<Dataset>): void {
  registerSlabs(registry);
  registerRoof(registry);
  registerOpenings(registry);
  registry.addFact<Instance, GeometryOptions>({
    name: 'storeyByHeight',
    on: ['IfcProduct'],
    settings: ['geometry'],
    type: types.thing('IfcBuildingStorey'),
    description: 'The storey that its shape starts in, whatever it is assigned to.',
    async read(product, options) {
      const solid = await solidOf(product, 'gross', options);
      return solid instanceof Unknown ? solid : storeyByHeight(product, solid.box);
    },
  });
}
