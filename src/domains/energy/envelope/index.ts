import { types, Unknown, type Registry } from '../../../../engine/index.js';
import type { Dataset } from '../../../ifc/dataset.js';
import type { Instance } from '../../../ifc/instance.js';
import { exposures, OUTDOOR_SIDES } from './exposure.js';
import type { EnvelopeSettings } from './settings.js';

export function registerEnvelope(registry: Registry<Dataset>): void {
  registry.addFact<Instance, EnvelopeSettings>({
    name: 'outdoorShare',
    on: ['IfcElement'],
    analyses: [exposures],
    type: types.number,
    description: 'How much of one side lies against open air or earth, itself or through layers modelled apart.',
    async read(element, settings, dataset) {
      const exposure = await exposures.of(dataset, settings)(element);
      return exposure instanceof Unknown ? exposure : exposure.share;
    },
  });
  registry.addFact<Instance, EnvelopeSettings>({
    name: 'outdoorSide',
    on: ['IfcElement'],
    analyses: [exposures],
    type: types.choice(...OUTDOOR_SIDES),
    description: 'Where most of that area is. A side is steeper than 60 degrees.',
    async read(element, settings, dataset) {
      const exposure = await exposures.of(dataset, settings)(element);
      return exposure instanceof Unknown ? exposure : exposure.side;
    },
  });
}
