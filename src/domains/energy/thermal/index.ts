import { types, Unknown, type Dataset, type Instance, type Registry } from '../../../public/core.js';
import { MATERIAL_PATTERNS } from '../../../public/building.js';
import { HEAT_FLOWS, transmittanceOf, type AirLayerRow, type Surfaces } from './iso-6946.js';
import { thermalLayersOf, type LayerSettings } from './layers.js';

const RESISTANCE = types.quantity('m2K/W');
const SIGNIFICANT_DIGITS = 3;

export function registerThermal(registry: Registry<Dataset>): void {
  const airLayerRow = types.record({
    thickness: { type: types.quantity('m'), description: 'the thickness of the layer.' },
    ...Object.fromEntries(HEAT_FLOWS.map((flow) => [flow, { type: RESISTANCE, description: 'its resistance.' }])),
  });
  registry.addSettings({
    name: 'thermalLayers',
    description: 'How air layers are recognised and rated.',
    options: {
      airMaterials: { type: MATERIAL_PATTERNS, description: 'Kinds or name patterns of still air.' },
      ventilatedMaterials: { type: MATERIAL_PATTERNS, description: 'Kinds or name patterns of well-ventilated air.' },
      airLayers: { type: types.listOf(airLayerRow), description: 'The resistance of still air, by rising thickness.' },
    },
  });
  registry.addFact<Instance, LayerSettings & Surfaces & { readonly airLayers: readonly AirLayerRow[] }>({
    name: 'layeredUValue',
    on: ['IfcElement'],
    settings: ['geometry', 'materials', 'thermalLayers'],
    type: types.quantity('W/m2K'),
    description: 'The U-value of its material layers by ISO 6946.',
    options: {
      heatFlow: { type: types.choice(...HEAT_FLOWS), description: 'upwards, horizontal or downwards.' },
      inside: { type: RESISTANCE, description: 'the resistance of the inner surface.' },
      outside: { type: RESISTANCE, description: 'the resistance of the other surface.' },
    },
    async read(element, options) {
      const layers = await thermalLayersOf(element, options);
      const value = layers instanceof Unknown ? layers : transmittanceOf(layers, options, options.airLayers);
      return value instanceof Unknown ? value : Number(value.toPrecision(SIGNIFICANT_DIGITS));
    },
  });
}
