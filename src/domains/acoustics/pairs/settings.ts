import { types, type SettingsDefinition } from '../../../../engine/index.js';
import type { JunctionSettings } from '../../junctions/settings.js';

export interface PairSettings extends JunctionSettings {
  readonly wallClearance: number;
  readonly ceilingClearance: number;
  readonly greatestSeparation: number;
  readonly leastSharedArea: number;
}

const LENGTH = types.quantity('m');

export const PAIR_SETTINGS: SettingsDefinition = {
  name: 'roomPairs',
  description: 'How neighbouring rooms are found. The acoustics ruleset gives every value.',
  options: {
    wallClearance: { type: LENGTH, description: 'How far a room may end from a wall that bounds it.' },
    ceilingClearance: { type: LENGTH, description: 'The same for a slab, with a suspended ceiling in between.' },
    greatestSeparation: { type: LENGTH, description: 'Rooms that are further apart are no neighbours.' },
    leastSharedArea: { type: types.quantity('m2'), description: 'Nor are those that share less area.' },
  },
};
