import {
  optionsOfType,
  packagePath,
  types,
  type OptionSpec,
  type OptionSpecs,
  type SettingsDefinition,
  type SettingsOf,
  type ValuesOf,
  type ValueType,
} from '../../../public/core.js';
import { MATERIAL_PATTERNS } from '../../../public/building.js';
import { CEILINGS, FACINGS, SCREEDS, SYSTEMS } from '../construction.js';
import { loadCatalogue, loadStarterCatalogue } from './catalogue/load.js';

/** How a material behaves in a build-up. */
export const MATERIAL_KINDS = [
  'solid-timber',
  'frame',
  'heavy',
  'gypsum-board',
  'gypsum-fibre',
  'wood-board',
  'plaster',
  'wet-screed',
  'dry-screed',
  'fill',
  'mineral-fibre',
  'wood-fibre',
  'insulation',
  'air',
  'battens',
  'resilient',
  'flooring',
  'membrane',
] as const;
export type MaterialKind = (typeof MATERIAL_KINDS)[number];

const LAYER_GROUPS = {
  frames: 'what fills only part of its layer, and so has no mass.',
  boards: 'what counts as a board.',
  cavities: 'what fills the space between boards.',
  soft: 'what parts the layers outside it from the core.',
  betweenLeaves: 'what parts two leaves.',
  screeds: 'what layer codes take for a screed.',
  fills: 'what mass laws take for a fill.',
  foils: 'what is no facing.',
  negligible: 'what masses, codes and catalogue entries leave out.',
};
export type LayerGroup = keyof typeof LAYER_GROUPS;

export interface TraitRow {
  readonly value: string;
  readonly layer?: readonly MaterialKind[];
  readonly on?: readonly MaterialKind[];
  readonly thickerThan?: number;
  readonly system?: string;
  readonly boards?: number;
  readonly because?: string;
  readonly assumes?: string;
}

export type ValueSettings = SettingsOf<typeof VALUE_SETTINGS>;
export type Material = ValueSettings['acousticMaterials'][number];
export type Abbreviation = ValueSettings['layerCodes'][number];
export type MassLaw = ValueSettings['massLaws'][number];

const option = <T>(type: ValueType<T>, description: string): OptionSpec<T> => ({ type, description });
const table = <T extends OptionSpecs>(description: string, fields: T): OptionSpec<readonly ValuesOf<T>[]> =>
  option(types.listOf(types.record(fields)), description);
const optional = <T>(type: ValueType<T>, description: string): OptionSpec<T> & { optional: true } => ({
  type,
  description,
  optional: true,
});
const KINDS = types.listOf(types.choice(...MATERIAL_KINDS));
const traits = (name: string, values: readonly string[]): OptionSpec<readonly TraitRow[]> =>
  table(`The ${name} that layers tell. The first row that fits counts.`, {
    value: option(types.choice(...values), `the ${name}.`),
    layer: optional(KINDS, 'The kinds that the deciding layer may be.'),
    thickerThan: optional(types.quantity('m'), 'The deciding layer must be thicker than this.'),
    on: optional(KINDS, 'The kinds that it may lie on.'),
    system: optional(types.choice(...SYSTEMS), 'The system that the row holds for.'),
    boards: optional(types.number, 'The least number of boards.'),
    because: optional(types.text, 'The origin that results name. {layer} and {on} are filled in.'),
    assumes: optional(types.text, 'The same, for a row that is an estimate.'),
  });

export const VALUE_SETTINGS = {
  name: 'acousticValues',
  description: 'Where the acoustic values of walls, slabs, doors and windows come from.',
  defaultsFile: packagePath('rulesets', 'parts', 'acoustic-traits.yaml'),
  options: {
    catalogues: option(types.listOf(types.file(loadCatalogue)), "The project's catalogues, YAML or CSV."),
    starterCatalogue: option(types.file(loadStarterCatalogue), "The catalogue that is asked after the project's."),
    useStarterCatalogue: option(types.boolean, 'Whether build-ups are looked up in the starter catalogue.'),
    estimateFromMass: option(types.boolean, 'Whether a lacking Rw is estimated from mass.'),
    layerTolerance: option(types.quantity('m'), "How far a layer's thickness may be from a catalogue's."),
    leastLiningShare: option(types.number, 'How much of an element its linings must cover to count.'),
    acousticMaterials: table('How materials behave. The first row that fits counts.', {
      name: option(types.text, 'what catalogues and codes call it.'),
      kind: option(types.choice(...MATERIAL_KINDS), 'how it behaves in a build-up.'),
      like: option(MATERIAL_PATTERNS, 'patterns for its name in a model, or kinds as in kind:clt.'),
      density: optional(types.quantity('kg/m3'), 'for models that give none.'),
      source: optional(types.text, 'where the density comes from.'),
    }),
    layerGroups: option(types.record(optionsOfType(KINDS, LAYER_GROUPS)), 'The kinds that act alike.'),
    thickestBoard: option(types.quantity('m'), 'A thicker layer of a ceiling is two boards that were drawn as one.'),
    systems: traits('system', SYSTEMS),
    facings: traits('facing', FACINGS),
    screeds: traits('screed', SCREEDS),
    ceilings: traits('ceiling', CEILINGS),
    layerCodes: table('The abbreviations in VaBDat codes. The first row that fits counts.', {
      code: option(types.text, 'the letters.'),
      materials: option(types.listOf(types.text), 'the names of the materials that it stands for.'),
      number: {
        ...option(types.choice('thickness', 'stiffness', 'mass'), 'what its number is.'),
        default: 'thickness',
      },
      underScreed: { ...option(types.boolean, 'whether it is used only under a screed.'), default: false },
    }),
    massLaws: table("Estimates of the form Rw = slope lg m' + offset.", {
      system: option(types.choice(...SYSTEMS), 'the cores that it holds for.'),
      kinds: option(types.listOf(types.choice('wall', 'slab')), 'the elements that it holds for.'),
      withFill: { ...option(types.boolean, 'whether it is for floors with a fill.'), default: false },
      slope: option(types.number, 'in dB.'),
      offset: option(types.number, 'in dB.'),
      from: option(types.quantity('kg/m2'), 'the least mass.'),
      to: option(types.quantity('kg/m2'), 'the greatest mass.'),
      source: option(types.text, 'where the formula comes from.'),
    }),
  },
} satisfies SettingsDefinition;
