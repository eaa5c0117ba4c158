import {
  types,
  type OptionSpec,
  type OptionSpecs,
  type SettingsDefinition,
  type ValueType,
} from '../../../../engine/index.js';
import { SYSTEMS } from '../construction.js';
import type { Catalogue } from './catalogue/entry.js';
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

export interface Material {
  readonly name: string;
  readonly kind: MaterialKind;
  readonly like: readonly string[];
  readonly density?: number;
  readonly source?: string;
}

export interface Abbreviation {
  readonly code: string;
  readonly materials: readonly string[];
  readonly number: 'thickness' | 'stiffness' | 'mass';
  readonly underScreed: boolean;
}

/** Rw = slope lg m' + offset. */
export interface MassLaw {
  readonly system: (typeof SYSTEMS)[number];
  readonly kinds: readonly ('wall' | 'slab')[];
  readonly withFill: boolean;
  readonly slope: number;
  readonly offset: number;
  readonly from: number;
  readonly to: number;
  readonly source: string;
}

export interface ValueSettings {
  readonly catalogues: readonly Catalogue[];
  readonly starterCatalogue: Catalogue;
  readonly useStarterCatalogue: boolean;
  readonly estimateFromMass: boolean;
  readonly layerTolerance: number;
  readonly leastLiningShare: number;
  readonly acousticMaterials: readonly Material[];
  readonly layerCodes: readonly Abbreviation[];
  readonly massLaws: readonly MassLaw[];
}

const option = (type: ValueType, description: string): OptionSpec => ({ type, description });
const table = (description: string, fields: OptionSpecs): OptionSpec =>
  option(types.listOf(types.record(fields)), description);

export const VALUE_SETTINGS: SettingsDefinition = {
  name: 'acousticValues',
  description: 'Where the acoustic values of walls, slabs, doors and windows come from.',
  options: {
    catalogues: option(types.listOf(types.file(loadCatalogue)), "The project's catalogues, YAML or CSV."),
    starterCatalogue: option(types.file(loadStarterCatalogue), "The catalogue that is asked after the project's."),
    useStarterCatalogue: option(types.boolean, 'Whether build-ups are looked up in the starter catalogue.'),
    estimateFromMass: option(types.boolean, 'Whether a lacking Rw is estimated from mass.'),
    layerTolerance: option(types.quantity('m'), "How far a layer's thickness may be from a catalogue's."),
    leastLiningShare: option(types.number, 'How much of an element its linings must cover to count.'),
    acousticMaterials: table('Materials by name. The first row that fits counts.', {
      name: option(types.text, 'what catalogues and codes call it.'),
      kind: option(types.choice(...MATERIAL_KINDS), 'how it behaves in a build-up.'),
      like: option(types.listOf(types.text), 'patterns for its name in a model.'),
      density: { ...option(types.quantity('kg/m3'), 'for models that give none.'), optional: true },
      source: { ...option(types.text, 'where the density comes from.'), optional: true },
    }),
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
};
