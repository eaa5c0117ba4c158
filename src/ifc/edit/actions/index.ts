import type { Registry } from '../../../../engine/index.js';
import type { Dataset } from '../../dataset.js';
import { registerAssignLayers } from './assign-layers.js';
import { registerChangeClass } from './change-class.js';
import { registerRelate } from './relate.js';
import { registerSetProperty } from './set-property.js';

export function registerGeneralActions(registry: Registry<Dataset>): void {
  registerSetProperty(registry);
  registerAssignLayers(registry);
  registerRelate(registry);
  registerChangeClass(registry);
}
