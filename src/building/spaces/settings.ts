import {
  optionsOfType,
  packagePath,
  types,
  type AssignedOptions,
  type SettingsDefinition,
  type SettingsOf,
} from '../../../engine/index.js';

export interface SpaceSettings extends AssignedOptions, SettingsOf<typeof SPACE_SETTINGS> {}
export type UseRow = SpaceSettings['uses'][number];

const ROLES = {
  living: 'Living rooms. Two of them behind different doors suggest two dwellings.',
  cooking: 'Kitchens, of which the same holds.',
  sleeping: 'Rooms to sleep in.',
  washing: 'Bathrooms.',
  passing: "Rooms to pass through, which may be common or a dwelling's own.",
  stair: 'Stairs, of which the same holds.',
  common: 'Rooms that are never part of a dwelling.',
  working: 'Workplaces. Where they outnumber the rooms to live and sleep in, there is no dwelling.',
};
export type Role = keyof typeof ROLES;

export interface DwellingSettings extends SpaceSettings, SettingsOf<typeof DWELLING_SETTINGS> {}

const defaultsFile = packagePath('rulesets', 'parts', 'spaces.yaml');
const TEXTS = types.listOf(types.text);
const USE_ROWS = types.listOf(
  types.record({
    use: { type: types.text, description: 'The use.' },
    words: { type: TEXTS, default: [], description: 'Words or phrases in a name. * is the rest of a compound.' },
    alone: { type: TEXTS, default: [], description: 'Those that count only as the whole name.' },
  }),
);

export const SPACE_SETTINGS = {
  name: 'spaces',
  description: 'Which spaces are rooms, and what they are for. `parts/spaces.yaml` gives the defaults.',
  defaultsFile,
  readsAssigned: true,
  options: {
    notRooms: { type: TEXTS, description: 'The predefined types of spaces that are no rooms.' },
    grossNames: { type: TEXTS, description: 'Words in the names of gross areas.' },
    outdoorNames: { type: TEXTS, description: 'The uses of outdoor spaces, or patterns for their names.' },
    greatestMarkedShare: {
      type: types.number,
      description: "Where more of a model's spaces are marked as external or as groups, that mark is not believed.",
    },
    heatedProperties: { type: TEXTS, description: 'Properties of a space that state whether it is heated.' },
    unheatedUses: { type: TEXTS, description: 'The uses of rooms that are taken to be unheated.' },
    unheatedNames: { type: TEXTS, description: 'Words that tell the same of a room that has none of the `mainUses`.' },
    useProperties: { type: TEXTS, description: 'Properties of a space that state its use.' },
    ownUses: { type: USE_ROWS, default: [], description: 'Your rows, which are tried before those of `uses`.' },
    uses: { type: USE_ROWS, description: 'The use that a name tells. The first row that fits counts.' },
    mainUses: { type: TEXTS, description: 'A room whose name lists several uses has the first of these.' },
    andWords: { type: TEXTS, description: 'Words that join the uses in such a list.' },
    withWords: { type: TEXTS, description: 'Words after which a name no longer tells the use.' },
  },
} satisfies SettingsDefinition;

export const DWELLING_SETTINGS = {
  name: 'dwellings',
  description: 'Which rooms form a dwelling. `parts/spaces.yaml` gives the defaults.',
  defaultsFile,
  options: {
    dwellingZones: { type: TEXTS, description: 'Patterns for the name, long name or object type of a dwelling zone.' },
    dwellingProperty: { type: TEXTS, description: 'Properties of a space that name its dwelling.' },
    dwellingPattern: {
      type: types.text,
      description: "A regular expression whose first bracket takes the dwelling from a space's name.",
    },
    dwellingRooms: {
      type: types.record(optionsOfType(TEXTS, ROLES)),
      description: 'The uses that play each part where dwellings are inferred from doors.',
    },
    mostBedrooms: { type: types.number, description: 'No dwelling is inferred that would have more.' },
  },
} satisfies SettingsDefinition;
