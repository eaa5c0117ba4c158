import {
  cached,
  editing,
  editorOf,
  GUESS_OPTION,
  originOf,
  phrase,
  replaceOption,
  types,
  Unknown,
  type Dataset,
  type Editor,
  type Instance,
  type Registry,
} from '../../public/core.js';
import { listedLayersOf } from '../../public/building.js';
import { coreOf, roleOfLayer, type JunctionSettings } from '../junctions/index.js';

const LAYERS = types.listOf(types.thing('IfcMaterialLayer'));
const OWNERS = ['IfcElement', 'IfcTypeProduct'];

interface Marking {
  readonly layers: readonly Instance[];
  readonly category: string;
  readonly replace: boolean;
  readonly guess: boolean;
}

/** Elements share their layers, and each layer is marked once. */
const markedBy = cached<Editor, Set<Instance>>(() => new Set());

/** The layers that the search for junctions takes for the core: of a structural material, else of an unknown one. */
function coreLayersOf(owner: Instance, settings: JunctionSettings): { layers: Instance[]; isKnown: boolean } {
  let position = 0;
  const layers = listedLayersOf(owner, settings)
    .filter(({ definition }) => definition.isA('IfcMaterialLayer'))
    .map((listed) => {
      const [layer, role] = [listed.definition, roleOfLayer(listed, settings)];
      return { layer, role, low: position, high: (position += listed.thickness ?? 0), isMarked: false };
    });
  if (!(position > 0)) return { layers: [], isKnown: false };
  const core = coreOf(layers, settings);
  const isKnown = core.method === 'material';
  const isCore = ({ role, low, high }: (typeof layers)[number]): boolean =>
    role === (isKnown ? 'structure' : undefined) && low >= core.low && high <= core.high && high > low;
  const isThickEnough = core.high - core.low >= settings.leastCoreThickness;
  return { layers: isThickEnough ? layers.filter(isCore).map(({ layer }) => layer) : [], isKnown };
}

export function registerLayers(registry: Registry<Dataset>): void {
  registry.addFact<Instance>({
    name: 'isAirGap',
    on: ['IfcMaterialLayer'],
    type: types.boolean,
    description: 'Whether it is marked as an air gap, ventilated or not.',
    // IFC marks still air with IsVentilated = UNKNOWN, which rules cannot tell from an attribute that is left out.
    read: (layer) => ['T', 'U'].includes(layer.enumeration('IsVentilated') ?? ''),
  });
  const addFact = (name: string, description: string, isKnown: boolean): void =>
    registry.addFact<Instance, JunctionSettings>({
      name,
      on: OWNERS,
      settings: ['materials', 'junctions'],
      type: LAYERS,
      description,
      read(owner, settings) {
        const core = coreLayersOf(owner, settings);
        return core.isKnown === isKnown ? core.layers : [];
      },
    });
  addFact('coreLayers', 'The layers that form its core, going by the names of their materials.', true);
  addFact('likelyCoreLayers', 'Where no material is known as structural, its thickest layer of an unknown one.', false);

  registry.addAction<Instance, Marking>({
    name: 'markLayers',
    on: OWNERS,
    description: 'Sets the Category of material layers, for all elements that share them.',
    options: {
      layers: { type: LAYERS, description: 'the layers to mark.' },
      category: { type: types.text, description: 'the category, such as LoadBearing.' },
      ...replaceOption('a category that a layer has'),
      ...GUESS_OPTION,
    },
    run: (owner, marking, { input, rule }) => editing(input, () => mark(owner, marking, originOf(rule))),
  });
}

function mark(owner: Instance, { layers, category, replace, guess }: Marking, origin: string): Unknown | undefined {
  const { schema } = owner.model;
  if (!schema.entity('IfcMaterialLayer')?.attribute('Category')) {
    return new Unknown(phrase`${schema.version} has no category for layers. Export the model as IFC4`);
  }
  const editor = editorOf(owner.model);
  const open = layers.filter((layer) => layer.text('Category') !== category && !markedBy(editor).has(layer));
  const taken = open.map((layer) => layer.text('Category')).find(Boolean);
  if (taken && !replace) return new Unknown(phrase`the layer has the category "${taken}" already`);
  for (const layer of new Set(open)) {
    const before = layer.text('Category');
    const history = before ? `; was "${before}"` : '';
    const Description = layer.text('Description') ? undefined : `Category: ${origin}${history}`;
    editor.update(layer, { Category: category, Description });
    markedBy(editor).add(layer);
    editor.report({
      what: `layer category ${category}`,
      element: owner,
      detail: `${layer.one('Material')?.text('Name') ?? layer.label}${history}`,
      effect: before ? 'replaced' : 'added',
      origin,
      isGuess: guess,
    });
  }
  return undefined;
}
