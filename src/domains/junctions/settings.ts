import { types, type OptionSpec, type SettingsDefinition } from '../../../engine/index.js';
import type { GeometrySettings } from '../../geometry/plugin/settings.js';

export const MATERIAL_ROLES = ['structure', 'finish', 'cavity', 'elastic'] as const;
export type MaterialRole = (typeof MATERIAL_ROLES)[number];

export interface JunctionSettings extends GeometrySettings {
  readonly materials: readonly { readonly role: MaterialRole; readonly like: readonly string[] }[];
  readonly loadBearingMarks: readonly string[];
  readonly fastenerClasses: readonly string[];
  readonly interlayerClasses: readonly string[];
  readonly contactGap: number;
  readonly borderZone: number;
  readonly oppositeOffset: number;
  readonly angleTolerance: number;
  readonly leastLength: number;
  readonly leastCoreThickness: number;
  readonly leafGap: number;
  readonly rimHeight: number;
  readonly leastVoidArea: number;
  readonly facingShare: number;
}

const length = (description: string): OptionSpec => ({ type: types.quantity('m'), description });
const classes = (description: string): OptionSpec => ({ type: types.listOf(types.className), description });

export const JUNCTION_SETTINGS: SettingsDefinition = {
  name: 'junctions',
  description: 'How cores and junctions are found. The junctions ruleset gives every value.',
  options: {
    materials: {
      type: types.listOf(
        types.record({
          role: { type: types.choice(...MATERIAL_ROLES), description: 'what such a material does.' },
          like: { type: types.listOf(types.text), description: 'patterns for its name.' },
        }),
      ),
      description: 'What materials do, by name. The first row that fits counts.',
    },
    loadBearingMarks: { type: types.listOf(types.text), description: 'Layer categories or names that mark the core.' },
    fastenerClasses: classes('The classes that count as fasteners.'),
    interlayerClasses: classes('The classes, besides walls, slabs and coverings, that can be elastic strips.'),
    contactGap: length('Elements nearer than this meet.'),
    borderZone: length("How far the border zone reaches in from an element's edge."),
    oppositeOffset: length('Opposite elements that are offset by less share a junction.'),
    angleTolerance: {
      type: types.quantity('deg'),
      description: 'How far from parallel or square still counts as such.',
    },
    leastLength: length('Shorter stretches are the ends of other junctions.'),
    leastCoreThickness: length('A thinner layer of a structural material is a board, not a core.'),
    leafGap: length('Structural layers or walls up to this far apart are leaves of one wall.'),
    rimHeight: length("A wall no higher, at a slab's edge, is that slab's rim."),
    leastVoidArea: {
      type: types.quantity('m2'),
      description: 'An opening in a slab that is this large gives it an edge.',
    },
    facingShare: { type: types.number, description: 'How much of a lining must lie against other elements.' },
  },
};
