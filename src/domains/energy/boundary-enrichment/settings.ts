import { types, type SettingsDefinition } from '../../../public/core.js';
import {
  ENCLOSURE_SETTINGS,
  FABRIC_SETTINGS,
  overridesOf,
  SPACE_SETTINGS,
  type EnclosureSettings,
} from '../../../public/building.js';

export interface Settings extends EnclosureSettings {
  readonly pairShare: number;
}

export const SETTINGS: SettingsDefinition = {
  name: 'boundaryEnrichment',
  description: "How space boundaries are made and linked. What is not given here is the building's.",
  options: {
    pairShare: { type: types.number, description: 'The share of each other that existing partners must cover.' },
    ...overridesOf(SPACE_SETTINGS, 'notRooms'),
    ...overridesOf(FABRIC_SETTINGS, 'tolerance', 'separating', 'otherLayers', 'framed', 'fillings', 'panels'),
    ...overridesOf(ENCLOSURE_SETTINGS, 'narrowest', 'depth', 'cavity', 'outlook', 'groundLevel'),
  },
};
