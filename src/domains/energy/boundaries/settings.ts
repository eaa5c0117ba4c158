import { types, type SettingsDefinition } from '../../../public/core.js';
import { ENCLOSURE_SETTINGS, FABRIC_SETTINGS, overridesOf, type EnclosureSettings } from '../../../public/building.js';

export interface BoundarySettings extends EnclosureSettings {
  readonly standoff: number;
}

const length = types.quantity('m');
const classes = types.listOf(types.className);

export const BOUNDARY_SETTINGS: SettingsDefinition = {
  name: 'boundaryGeometry',
  description: 'How the surfaces of space boundaries are measured.',
  options: {
    tolerance: { type: length, description: 'A boundary this near to a surface lies on it.' },
    standoff: { type: length, description: 'How far behind the face of its space a boundary may lie.' },
    narrowest: { type: length, description: 'Faulty strips that are narrower than this are left out.' },
    construction: { type: classes, optional: true, description: "The elements looked through, if not the building's." },
    ...overridesOf(FABRIC_SETTINGS, 'fillings', 'framed'),
    ...overridesOf(ENCLOSURE_SETTINGS, 'depth', 'cavity', 'outlook'),
  },
};
