import { packagePath, types, type OptionSpecs, type SettingsDefinition, type SettingsOf } from '../../engine/index.js';
import type { GeometryOptions } from '../geometry/shape.js';
import type { Instance } from '../ifc/instance.js';
import { isInstanceOf } from '../ifc/view/index.js';
import type { SpaceSettings } from './spaces/index.js';

export interface FabricSettings extends GeometryOptions, SpaceSettings, SettingsOf<typeof FABRIC_SETTINGS> {
  /** Where a domain gives it, these classes take the place of `separating` and `otherLayers` as what encloses. */
  readonly construction?: readonly string[];
}

export interface EnclosureSettings extends FabricSettings, SettingsOf<typeof ENCLOSURE_SETTINGS> {}

export interface ConnectionSettings extends EnclosureSettings, SettingsOf<typeof CONNECTION_SETTINGS> {}

const length = types.quantity('m');
const classes = types.listOf(types.className);
const defaultsFile = packagePath('rulesets', 'parts', 'building.yaml');

export const FABRIC_SETTINGS = {
  name: 'fabric',
  description: 'The elements that enclose rooms. `parts/building.yaml` gives the defaults.',
  defaultsFile,
  options: {
    separating: { type: classes, description: 'The elements that bound a room, even behind a lining.' },
    otherLayers: { type: classes, description: 'Other elements that can bound a room.' },
    decks: { type: classes, description: 'The elements at which a room ends that is drawn into them.' },
    framed: { type: classes, description: 'Elements that count as filling their outline, such as curtain walls.' },
    fillings: { type: classes, description: 'Doors and windows.' },
    panels: { type: classes, description: 'The parts of a framed element that count like windows.' },
    tolerance: { type: length, description: 'Surfaces this near to each other coincide.' },
    thickestFrame: { type: length, description: 'A framed element that is thicker is curved, and keeps its shape.' },
    overreach: { type: length, description: 'How far a room may reach beyond a slab and still end there.' },
    groupShare: { type: types.number, description: 'A space is no room where other spaces fill this share of it.' },
  },
} satisfies SettingsDefinition;

export const ENCLOSURE_SETTINGS = {
  name: 'enclosure',
  description: 'What lies behind the faces of rooms. `parts/building.yaml` gives the defaults.',
  defaultsFile,
  options: {
    depth: { type: length, description: 'The thickest construction that is looked through.' },
    cavity: { type: length, description: 'The widest layer of air that still belongs to a construction.' },
    wallClearance: { type: length, description: 'How far a room may end from a wall that bounds it.' },
    ceilingClearance: { type: length, description: 'The same for a slab.' },
    roofClearance: { type: length, description: 'The same for a roof with open air above it.' },
    narrowest: { type: length, description: 'A strip narrower than this is no gap, and no part of a door or window.' },
    outlook: { type: length, description: 'Air is outdoors where one can see this far in some direction.' },
    groundLevel: { type: length, description: 'The height of the ground above the storey nearest to elevation 0.' },
  },
} satisfies SettingsDefinition;

export const CONNECTION_SETTINGS = {
  name: 'connections',
  description: 'What joins two rooms. `parts/building.yaml` gives the defaults.',
  defaultsFile,
  options: {
    doors: { type: classes, description: 'The fillings that one can walk through.' },
    stairs: { type: classes, description: 'Stairs and their flights.' },
    ramps: { type: classes, description: 'Ramps and their flights.' },
    notWalkedOn: { type: classes, description: 'The parts of a stair or ramp that have no treads.' },
    barriers: { type: classes, description: 'Elements that bound no room, yet bar the way across a gap between two.' },
    liftTypes: { type: types.listOf(types.text), description: 'The types of transport element that are lifts.' },
    leastPassageWidth: { type: length, description: 'A narrower open side or opening joins no rooms.' },
    leastPassageHeight: { type: length, description: 'Nor does a lower one.' },
    highestSill: { type: length, description: 'Nor one that begins higher above the floor.' },
    narrowestTread: { type: length, description: 'Narrower surfaces of a stair are handrails and strings.' },
    landingReach: { type: length, description: 'How far the end of a stair or ramp may lie from its room.' },
    longestLanding: { type: length, description: 'Flights this near follow one another, where no room lies between.' },
  },
} satisfies SettingsDefinition;

/** Options by which a domain's own group overrules the building's, for that domain alone. List that group last. */
export function overridesOf(group: SettingsDefinition, ...names: string[]): OptionSpecs {
  return Object.fromEntries(names.map((name) => [name, { ...group.options[name], optional: true }]));
}

export function isAnyOf(instance: Instance, classNames: readonly string[]): boolean {
  return classNames.some((className) => isInstanceOf(instance, className));
}
