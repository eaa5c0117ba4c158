import { packagePath, types, type SettingsDefinition, type SettingsOf } from '../../../public/core.js';
import {
  FABRIC_SETTINGS,
  overridesOf,
  SPACE_SETTINGS,
  type FabricSettings,
  type Probe,
} from '../../../public/building.js';

export type EnvelopeSettings = FabricSettings & Probe & SettingsOf<typeof ENVELOPE_SETTINGS>;

const length = types.quantity('m');

export const ENVELOPE_SETTINGS = {
  name: 'envelope',
  description: 'How indoors is told from outdoors. `parts/building.yaml` gives the defaults.',
  defaultsFile: packagePath('rulesets', 'parts', 'building.yaml'),
  options: {
    construction: {
      type: types.listOf(types.className),
      description: 'The elements that keep the weather out. Doors and windows always do.',
    },
    depth: { type: length, description: 'The thickest construction.' },
    cavity: { type: length, description: 'The widest layer of air that still belongs to a construction.' },
    outlook: { type: length, description: 'A direction leads into the open where one can see this far.' },
    openAirShare: {
      type: types.number,
      description: 'A space is outdoors where this share of the level directions leads into the open.',
    },
    eyeHeight: { type: length, description: 'The height above its floor at which that is tried.' },
    framing: {
      type: types.listOf(types.className),
      description: 'Parts that are not measured where there are others.',
    },
    leastSideSlope: { type: types.quantity('deg'), description: 'A flatter face looks up or down, not sideways.' },
    ...overridesOf(FABRIC_SETTINGS, 'framed'),
    ...overridesOf(SPACE_SETTINGS, 'outdoorNames'),
  },
} satisfies SettingsDefinition;
