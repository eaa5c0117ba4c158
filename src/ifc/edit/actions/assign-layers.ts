import { types, type Registry } from '../../../../engine/index.js';
import type { Dataset } from '../../dataset.js';
import type { Instance } from '../../instance.js';
import { materialAssignmentOf } from '../../view/index.js';
import { editing, editorOf, type Layer } from '../index.js';
import { GUESS_OPTION, originOf, replaceOption } from './shared.js';

const LAYER = types.record({
  material: { type: types.text, description: 'the name of its material.' },
  thickness: { type: types.quantity('mm'), description: 'its thickness.' },
});

export function registerAssignLayers(registry: Registry<Dataset>): void {
  registry.addAction<Instance, { layers: Layer[]; replace: boolean; guess: boolean }>({
    name: 'assignLayers',
    on: ['IfcElement', 'IfcTypeProduct'],
    description: 'Gives an element or type material layers, unless it has a material already.',
    shorthand: 'layers',
    options: {
      layers: { type: types.listOf(LAYER), description: 'the layers in order, each with material and thickness.' },
      ...replaceOption('a material that it has'),
      ...GUESS_OPTION,
    },
    run: (target, { layers, replace, guess }, { input, rule }) =>
      editing(input, () => {
        if (replace || !materialAssignmentOf(target))
          editorOf(target.model).assignLayers(target, layers, originOf(rule), guess);
        return undefined;
      }),
  });
}
