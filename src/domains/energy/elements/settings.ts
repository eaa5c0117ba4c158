import { optionsOfType, packagePath, types, type SettingsDefinition, type SettingsOf } from '../../../public/core.js';
import type { KindSettings } from '../../../public/building.js';
import type { EnvelopeSettings } from '../envelope/settings.js';

const CLASSES = {
  uprights: 'Elements that are no floor or roof. A new slab reaches under or over them.',
  floorSlabs: 'The elements that `isBesideSlab` looks for.',
  leaves: 'The elements that can close an opening in another.',
};

const LENGTHS = {
  narrowestSlab: 'A narrower strip of a floor or ceiling is not open.',
  overshoot: 'How far a room may be drawn into or past its slabs.',
  raisedFloor: 'How far it may start above its slab.',
  lowestRoof: 'A roof covers a room where it reaches this far above its floor.',
  lowestCover: "So does another element, at this height or at half the room's.",
  highestCover: 'How far above a room its cover is looked for.',
  slabReach: 'A slab that ends this near to a floor lies beside it.',
  roomBelow: 'How far under a floor `isOverRoom` looks.',
  widestJoint: 'A new slab closes gaps up to this width, and has no narrower strips.',
  thickestWall: 'How far it reaches under or over the walls round its rooms.',
  wallEnd: 'How near to it those walls must come.',
  thinnestSlab: 'It fills the distance to the rooms below, if that is at least this.',
  thickestSlab: 'And at most this.',
  stairReach: 'A flight arrives at a floor if it starts this far below the slab, and ends no further below its top.',
  flightAbove: 'The floor stays open over such a flight, from this far above it.',
  flightBelow: 'To this far below.',
  panelThickness: 'The thickness of a new door or window.',
  sillReach: 'How far from its wall a room may lie whose floor a sill is measured from.',
  belowLevel: 'How far below the level of its storey an element may start.',
};

export interface ElementSettings extends EnvelopeSettings, KindSettings, SettingsOf<typeof ELEMENT_SETTINGS> {}

export const ELEMENT_SETTINGS = {
  name: 'missingElements',
  description: 'How missing elements are found and shaped. `parts/missing-elements.yaml` gives the defaults.',
  defaultsFile: packagePath('rulesets', 'parts', 'missing-elements.yaml'),
  options: {
    ...optionsOfType(types.listOf(types.className), CLASSES),
    steepestCeiling: { type: types.quantity('deg'), description: 'A steeper face of a room is no ceiling.' },
    leastPatch: { type: types.quantity('m2'), description: 'A room and a slab that share no more do not meet.' },
    ...optionsOfType(types.quantity('m'), LENGTHS),
  },
} satisfies SettingsDefinition;
