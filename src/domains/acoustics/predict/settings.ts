import {
  types,
  type OptionSpec,
  type OptionSpecs,
  type SettingsDefinition,
  type SettingsOf,
  type ValuesOf,
} from '../../../public/core.js';
import { CEILINGS, FACINGS, SCREEDS, SYSTEMS } from '../construction.js';

const ROUTES = ['corner', 'in-line', '1-3', '2-4'] as const;
const DETAILS = ['continuous', 'jointed', 'cut-at-gap', 'double-flank', 'elastic', 'elastic-crossing'] as const;
const TIMBER_FLOOR_METHODS = ['flank-by-flank', 'din-4109', 'iso-12354'] as const;
const HEAVY_FLOOR_METHODS = ['iso-12354', 'mass-table'] as const;

export type Route = (typeof ROUTES)[number];
export type Detail = (typeof DETAILS)[number];
export type System = (typeof SYSTEMS)[number];
export type Facing = (typeof FACINGS)[number];

export type PredictionSettings = SettingsOf<typeof PREDICTION_SETTINGS>;
export type JunctionRow = PredictionSettings['junctionValues'][number];

const number = (description: string): OptionSpec<number> => ({ type: types.number, description });
const numbers = (description: string): OptionSpec<readonly number[]> => ({
  type: types.listOf(types.number),
  description,
});
const texts = (description: string): OptionSpec<readonly string[]> => ({ type: types.listOf(types.text), description });
const flag = (description: string): OptionSpec<boolean> => ({ type: types.boolean, description, default: false });
const optional = <T>(spec: OptionSpec<T>): OptionSpec<T> & { optional: true } => ({ ...spec, optional: true });
const term = (description: string): OptionSpec<number> => ({ ...number(description), default: 0 });
const choice = <T extends string>(choices: readonly T[], description: string): OptionSpec<T> => ({
  type: types.choice(...choices),
  description,
});
const table = <T extends OptionSpecs>(description: string, fields: T): OptionSpec<readonly ValuesOf<T>[]> => ({
  type: types.listOf(types.record(fields)),
  description,
});
const source: OptionSpec<string> = { type: types.text, description: 'where the value comes from, as reports say it.' };
const families = texts('the families of junction that the row is for.');

export const PREDICTION_SETTINGS = {
  name: 'acousticJunctions',
  description: 'How sound crosses junctions. The acoustics ruleset gives every value.',
  options: {
    junctionFamilies: table('Which family of junction values goes with which building systems.', {
      flank: choice(SYSTEMS, 'the system of the flanking element.'),
      crossing: choice(SYSTEMS, 'the system of the element at right angles to it.'),
      family: { type: types.text, description: 'the family of junction values.' },
      standIn: flag('whether the family was made for other systems.'),
    }),
    junctionValues: table('Kij, or Dv,ij,n of timber frames, in dB. The first row that fits counts.', {
      families,
      types: optional(texts('patterns for the junction type; without them, any type or none.')),
      path: choice(ROUTES, 'round the corner, in line, or in line between these slots.'),
      element: optional(choice(['wall', 'slab'], 'what the flanking element is.')),
      detail: optional(choice(DETAILS, 'what else must hold.')),
      K: number('the value at 500 Hz between equal masses.'),
      perM: term('the factor of M, the logarithm of the crossing mass over the flanking mass.'),
      perAbsM: term('the factor of the absolute value of M.'),
      perM2: term('the factor of M squared.'),
      slope: term('the rise for each decade of frequency.'),
      least: optional(number('the lowest result.')),
      most: optional(number('the highest result.')),
      ratioBelow: optional(number('the mass ratio from which the row is only a stand-in.')),
      standIn: flag('whether the value was found for another junction.'),
      slopeAssumed: flag('whether no source confirms the slope.'),
      source,
    }),
    elasticLayers: table('What each elastic layer on a path adds to Kij, in dB.', {
      families,
      gain: term('the gain at every frequency.'),
      slope: term('the further gain for each decade above "from".'),
      from: optional(number('the frequency in Hz where the slope starts.')),
      source,
    }),
    labLengths: table('The junction lengths at which Dn,f is measured.', {
      flank: choice(['wall', 'slab'], 'what the flanking element is.'),
      separator: choice(['wall', 'slab'], 'what it passes.'),
      length: { type: types.quantity('m'), description: 'the length in the laboratory.' },
      source,
    }),
    timberFloorMethod: choice(TIMBER_FLOOR_METHODS, 'How impact sound flanks a timber floor.'),
    heavyFloorMethod: choice(HEAVY_FLOOR_METHODS, 'How impact sound flanks a heavy floor.'),
    floorToWall: table('K1, for the path from a timber floor into the wall below.', {
      facing: choice(FACINGS, 'what the wall shows to the room.'),
      ceiling: choice(CEILINGS, 'what is under the floor.'),
      K1: number('the correction in dB.'),
      source,
    }),
    screedToWall: table('Ln,DFf,lab,w, for the path from the screed through the wall above into the wall below.', {
      facings: { type: types.listOf(types.choice(...FACINGS)), description: 'what the wall shows to the room.' },
      screed: choice(SCREEDS, 'the screed and what it lies on.'),
      level: number('the level in dB.'),
      source,
    }),
    impactElasticGain: number('ΔKij in dB of each elastic layer, in the flank-by-flank method.'),
    impactLiningShare: number("How much of a lining's ΔRw counts in the flank-by-flank method."),
    heavyFloorCorrections: {
      type: types.record({
        wallMasses: numbers('the mean masses of the walls in kg/m², one for each column.'),
        rows: table('one for each mass of floor.', {
          floorMass: number('in kg/m².'),
          K: numbers('the corrections in dB.'),
        }),
        source,
      }),
      description: 'The flanking correction of the mass-table method.',
    },
  },
} satisfies SettingsDefinition;
