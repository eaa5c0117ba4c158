import { packagePath, types, type AssignedOptions, type SettingsDefinition } from '../../../engine/index.js';

export interface UseRow {
  readonly use: string;
  readonly words: readonly string[];
  readonly alone: readonly string[];
}

export interface SpaceSettings extends AssignedOptions {
  readonly notRooms: readonly string[];
  readonly grossNames: readonly string[];
  readonly outdoorNames: readonly string[];
  readonly greatestMarkedShare: number;
  readonly heatedProperties: readonly string[];
  readonly unheatedUses: readonly string[];
  readonly unheatedNames: readonly string[];
  readonly useProperties: readonly string[];
  readonly ownUses: readonly UseRow[];
  readonly uses: readonly UseRow[];
  readonly mainUses: readonly string[];
  readonly andWords: readonly string[];
  readonly withWords: readonly string[];
}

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

export interface DwellingSettings extends SpaceSettings {
  readonly dwellingZones: readonly string[];
  readonly dwellingProperty: readonly string[];
  readonly dwellingPattern: string;
  readonly dwellingRooms: Readonly<Record<Role, readonly string[]>>;
  readonly mostBedrooms: number;
}

const defaultsFile = packagePath('rulesets', 'parts', 'spaces.yaml');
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
};

export const DWELLING_SETTINGS: SettingsDefinition = {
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
      type: types.record(
        Object.fromEntries(Object.entries(ROLES).map(([role, description]) => [role, { type: TEXTS, description }])),
      ),
      description: 'The uses that play each part where dwellings are inferred from doors.',
    },
    mostBedrooms: { type: types.number, description: 'No dwelling is inferred that would have more.' },
  },
};
