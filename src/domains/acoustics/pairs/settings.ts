import { packagePath, types, type SettingsDefinition, type SettingsOf } from '../../../public/core.js';
import { ENCLOSURE_SETTINGS, overridesOf, type EnclosureSettings } from '../../../public/building.js';
import type { JunctionSettings } from '../../junctions/index.js';

export interface PairSettings extends JunctionSettings, EnclosureSettings, SettingsOf<typeof PAIR_SETTINGS> {}

const LENGTH = types.quantity('m');

export const PAIR_SETTINGS = {
  name: 'roomPairs',
  description: 'How neighbouring rooms are found. The acoustics ruleset or `parts/building.yaml` gives each value.',
  defaultsFile: packagePath('rulesets', 'parts', 'building.yaml'),
  options: {
    ...overridesOf(ENCLOSURE_SETTINGS, 'wallClearance', 'ceilingClearance'),
    greatestSeparation: { type: LENGTH, description: 'Rooms that are further apart are no neighbours.' },
    leastSharedArea: { type: types.quantity('m2'), description: 'Nor are those that share less area.' },
    narrowestSlit: { type: LENGTH, description: 'A narrower opening between them lets no sound through.' },
  },
} satisfies SettingsDefinition;
