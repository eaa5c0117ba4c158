import { types, type Registry } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { isRoom } from './rooms.js';
import { SPACE_SETTINGS, type SpaceSettings } from './settings.js';

export { isRoom, roomsOf } from './rooms.js';
export { SPACE_SETTINGS, type SpaceSettings } from './settings.js';

export function registerSpaces(registry: Registry<Dataset>): void {
  registry.addSettings(SPACE_SETTINGS);
  registry.addFact<Instance, SpaceSettings>({
    name: 'isRoom',
    on: ['IfcSpace'],
    type: types.boolean,
    description: 'Whether it is a room: no outdoor space, gross area or group of other spaces.',
    settings: [SPACE_SETTINGS.name],
    read: (space, settings, dataset) => isRoom(space, dataset, settings),
  });
}
