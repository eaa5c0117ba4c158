import { types, type SettingsDefinition } from '../../../../engine/index.js';
import type { Probe } from '../../../building/sight/behind.js';
import type { GeometryOptions } from '../../../geometry/shape.js';

export interface EnvelopeSettings extends GeometryOptions, Probe {
  readonly construction: readonly string[];
  readonly openAirShare: number;
  readonly outdoorNames?: readonly string[];
}

export const ENVELOPE_SETTINGS: SettingsDefinition = {
  name: 'envelope',
  description: 'How indoors is told from outdoors.',
  options: {
    construction: {
      type: types.listOf(types.className),
      default: ['IfcWall', 'IfcSlab', 'IfcRoof', 'IfcCovering', 'IfcCurtainWall', 'IfcPlate', 'IfcColumn'],
      description: 'The elements that keep the weather out. Doors and windows always do.',
    },
    depth: { type: types.quantity('m'), default: '1.2 m', description: 'The thickest construction.' },
    cavity: {
      type: types.quantity('m'),
      default: '0.2 m',
      description: 'The widest layer of air that still belongs to a construction.',
    },
    outdoorNames: {
      type: types.listOf(types.text),
      optional: true,
      description: 'Name patterns of spaces that are outdoors even where walls stand round them.',
    },
    openAirShare: {
      type: types.number,
      default: 0.25,
      description: 'A place is outdoors where this share of the level directions leads into the open.',
    },
  },
};

export const ENVELOPE_GROUPS = ['geometry', ENVELOPE_SETTINGS.name];
