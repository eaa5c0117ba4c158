import {
  defineAnalysis,
  packagePath,
  types,
  type Dataset,
  type SettingsDefinition,
  type SettingsOf,
} from '../../public/core.js';
import type { RoomPair } from './pairs/room-pair.js';

type AssumptionSettings = SettingsOf<typeof ASSUMPTION_SETTINGS>;

const ASSUMPTION_SETTINGS = {
  name: 'acousticAssumptions',
  description: 'The remarks on pairs of rooms. `parts/acoustic-assumptions.yaml` gives the defaults.',
  defaultsFile: packagePath('rulesets', 'parts', 'acoustic-assumptions.yaml'),
  options: {
    withoutSpaces: { type: types.text, description: 'For a wall or slab that stands in for two rooms.' },
    severalSeparators: { type: types.text, description: 'For rooms with several walls or slabs in a row between.' },
    leastFlankedShare: { type: types.number, description: "How much of the shared face's edge should have junctions." },
    partlyFlanked: { type: types.text, description: 'For a pair that has some, but fewer.' },
  },
} satisfies SettingsDefinition;

export const assumptions = defineAnalysis({
  name: 'acousticAssumptions',
  description: 'The remarks that apply to each pair of rooms.',
  settings: [ASSUMPTION_SETTINGS],
  compute: (_: Dataset, settings: AssumptionSettings) => (pair: RoomPair) => remarksOn(pair, settings),
});

function remarksOn({ source, neighbours, flanks }: RoomPair, settings: AssumptionSettings): string[] {
  const flanked = flanks.reduce((sum, { length }) => sum + length, 0);
  // No outline of this area has a shorter edge than a square, near enough.
  const leastEdge = 4 * Math.sqrt(neighbours.separators.reduce((sum, { region }) => sum + region.area, 0));
  return [
    source ? '' : settings.withoutSpaces,
    neighbours.further.length > 0 ? settings.severalSeparators : '',
    flanks.length > 0 && flanked < settings.leastFlankedShare * leastEdge ? settings.partlyFlanked : '',
  ].filter(Boolean);
}
