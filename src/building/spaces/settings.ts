import { packagePath, types, type SettingsDefinition } from '../../../engine/index.js';

export interface UseRow {
  readonly use: string;
  readonly words: readonly string[];
  readonly alone: readonly string[];
}

export interface SpaceSettings {
  readonly notRooms: readonly string[];
  readonly grossNames: readonly string[];
  readonly outdoorNames: readonly string[];
  readonly greatestMarkedShare: number;
  readonly useProperties: readonly string[];
  readonly ownUses: readonly UseRow[];
  readonly uses: readonly UseRow[];
  readonly mainUses: readonly string[];
  readonly andWords: readonly string[];
  readonly withWords: readonly string[];
}

const TEXTS = types.listOf(types.text);
const USE_ROWS = types.listOf(
  types.record({
    use: { type: types.text, description: 'The use.' },
    words: { type: TEXTS, default: [], description: 'Words or phrases in a name. * is the rest of a compound.' },
    alone: { type: TEXTS, default: [], description: 'Those that count only as the whole name.' },
  }),
);

export const SPACE_SETTINGS: SettingsDefinition = {
  name: 'spaces',
  description: 'Which spaces are rooms, what they are for and whose they are. `parts/spaces.yaml` gives the defaults.',
  defaultsFile: packagePath('rulesets', 'parts', 'spaces.yaml'),
  options: {
    notRooms: { type: TEXTS, description: 'The predefined types of spaces that are no rooms.' },
    grossNames: { type: TEXTS, description: 'Words in the names of gross areas.' },
    outdoorNames: { type: TEXTS, description: 'The uses of outdoor spaces, or patterns for their names.' },
    greatestMarkedShare: {
      type: types.number,
      description: "Where more of a model's spaces are marked as external or as groups, that mark is not believed.",
    },
    useProperties: { type: TEXTS, description: 'Properties of a space that state its use.' },
    ownUses: { type: USE_ROWS, default: [], description: 'Your rows, which are tried before those of `uses`.' },
    uses: { type: USE_ROWS, description: 'The use that a name tells. The first row that fits counts.' },
    mainUses: { type: TEXTS, description: 'A room whose name lists several uses has the first of these.' },
    andWords: { type: TEXTS, description: 'Words that join the uses in such a list.' },
    withWords: { type: TEXTS, description: 'Words after which a name no longer tells the use.' },
  },
};
