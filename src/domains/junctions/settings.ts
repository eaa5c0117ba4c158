import { packagePath, types, type OptionSpec, type SettingsDefinition, type SettingsOf } from '../../public/core.js';
import type { GeometrySettings } from '../../public/geometry.js';
import { MATERIAL_PATTERNS, type MaterialSettings } from '../../public/building.js';

export const MATERIAL_ROLES = ['structure', 'finish', 'cavity', 'elastic'] as const;
export type MaterialRole = (typeof MATERIAL_ROLES)[number];

/** How a core was found: by its LoadBearing mark, its material's name, as the thickest layer, or for want of layers. */
export const CORE_METHODS = ['load-bearing', 'material', 'thickness', 'whole'] as const;

export interface JunctionSettings extends GeometrySettings, MaterialSettings, SettingsOf<typeof JUNCTION_SETTINGS> {}

const length = (description: string): OptionSpec<number> => ({ type: types.quantity('m'), description });
const classes = (description: string): OptionSpec<readonly string[]> => ({
  type: types.listOf(types.className),
  description,
});

export const JUNCTION_SETTINGS = {
  name: 'junctions',
  description:
    'How cores and junctions are found. The junctions ruleset and `parts/junction-panels.yaml` give the values.',
  defaultsFile: packagePath('rulesets', 'parts', 'junction-panels.yaml'),
  options: {
    materials: {
      type: types.listOf(
        types.record({
          role: { type: types.choice(...MATERIAL_ROLES), description: 'what such a material does.' },
          like: { type: MATERIAL_PATTERNS, description: 'patterns for its name, or kinds as in kind:clt.' },
        }),
      ),
      description: 'What materials do. The first row that fits counts.',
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
    wallClasses: classes('The classes of walls.'),
    slabClasses: classes('The classes of slabs.'),
    liningClasses: classes('The classes that are never structure.'),
    shellClasses: classes('The classes that count as a wall or slab where they have a body of their own.'),
    elasticClasses: classes('The classes that are elastic whatever their material.'),
    leastWallSlope: { type: types.quantity('deg'), description: 'A lining or shell that is steeper is a wall.' },
    sameWay: { type: types.quantity('deg'), description: 'Elements that leave a junction this alike take one place.' },
    greatestThickness: length('Nothing thicker is a flat wall or slab; it is one that turns a corner or steps.'),
    framingSpacing: length('Studs and joists up to this far apart form one layer.'),
    leafShare: { type: types.number, description: 'Two walls that cover this much of each other are leaves of one.' },
    leafThicknessShare: { type: types.number, description: 'How thick a second leaf is at least, beside the first.' },
    strongestCores: {
      type: types.listOf(types.choice(...CORE_METHODS)),
      description: 'The ways of finding a core that prove it structural, the surest first.',
    },
  },
} satisfies SettingsDefinition;
