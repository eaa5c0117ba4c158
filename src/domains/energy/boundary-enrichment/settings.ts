import { types, type SettingsDefinition } from '../../../../engine/index.js';
import type { Probe } from '../../../building/sight/behind.js';
import type { GeometryOptions } from '../../../geometry/shape.js';
import type { Instance } from '../../../ifc/instance.js';
import { isInstanceOf } from '../../../ifc/view/index.js';

export interface Settings extends GeometryOptions, Probe {
  readonly tolerance: number;
  readonly narrowest: number;
  readonly outlook: number;
  readonly groundLevel: number;
  readonly pairShare: number;
  readonly notRooms: readonly string[];
  readonly separating: readonly string[];
  readonly otherLayers: readonly string[];
  readonly framed: readonly string[];
  readonly fillings: readonly string[];
  readonly panels: readonly string[];
}

const length = types.quantity('m');
const classes = types.listOf(types.className);

export const SETTINGS: SettingsDefinition = {
  name: 'boundaryEnrichment',
  description: 'How space boundaries are made and linked.',
  options: {
    tolerance: { type: length, description: 'Surfaces this near to each other coincide.' },
    narrowest: { type: length, description: 'A strip narrower than this is no gap, and no part of a door or window.' },
    depth: { type: length, description: 'The thickest construction that passes heat; a thicker one gives type 2b.' },
    cavity: { type: length, description: 'The widest gap between a room and its element, or between two layers.' },
    outlook: { type: length, description: 'Air is outdoors where one can see this far in some direction.' },
    groundLevel: { type: length, description: 'The height of the ground above the storey nearest to elevation 0.' },
    pairShare: { type: types.number, description: 'The share of each other that existing partners must cover.' },
    notRooms: { type: types.listOf(types.text), description: 'The predefined types of spaces that are no rooms.' },
    separating: { type: classes, description: 'The elements that a boundary names by preference.' },
    otherLayers: { type: classes, description: 'Other elements that can bound a room.' },
    framed: { type: classes, description: 'Elements that count as filling their outline, such as curtain walls.' },
    fillings: { type: classes, description: 'Doors and windows.' },
    panels: { type: classes, description: 'The parts of a framed element that get external boundaries of their own.' },
  },
};

export function isAnyOf(instance: Instance, classNames: readonly string[]): boolean {
  return classNames.some((className) => isInstanceOf(instance, className));
}

export function flawOf(settings: Settings): string | undefined {
  const lengths = ['tolerance', 'narrowest', 'depth', 'cavity', 'outlook', 'pairShare'] as const;
  const invalid = lengths.find((name) => !(settings[name] > 0));
  return invalid && `the setting "${invalid}" must be above zero`;
}

/** Equal for equal settings, whatever other options come with them. */
export function keyOf(settings: Settings): string {
  return JSON.stringify(Object.keys(SETTINGS.options).map((name) => settings[name as keyof Settings]));
}
