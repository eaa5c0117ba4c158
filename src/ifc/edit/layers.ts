import { phrase } from '../../../engine/index.js';
import { cached } from '../view/cache.js';
import { isSame, type Draft } from './draft.js';
import { leave, removeIfUnused } from './remove.js';
import { EditError, type Outcome, type Target } from './types.js';

export interface Layer {
  /** A name stands for the model's material of that name, or for a new one. */
  readonly material: string | Target;
  readonly thickness: number;
}

const ASSOCIATES = 'IfcRelAssociatesMaterial';
const USAGE = 'IfcMaterialLayerSetUsage';

const materialsByName = cached(
  ({ model }: Draft) =>
    new Map<string | undefined, Target>(
      model
        .ofClass('IfcMaterial')
        .map((one) => [one.text('Name'), one] as const)
        .reverse(),
    ),
);
const addedSets = cached<Draft, Map<string, Target>>(() => new Map());

export function materialNamed(draft: Draft, name: string): Target {
  const material = materialsByName(draft).get(name) ?? draft.add('IfcMaterial', { Name: name });
  materialsByName(draft).set(name, material);
  return material;
}

/** Takes the place of the target's own material, if it has one. */
export function assignLayers(
  draft: Draft,
  target: Target,
  layers: readonly Layer[],
  origin: string,
  isGuess?: boolean,
): Outcome {
  if (layers.length === 0) throw new EditError(phrase`no layers are given`);
  if (!layers.every(({ thickness }) => thickness > 0 && Number.isFinite(thickness))) {
    throw new EditError(phrase`every layer needs a thickness above zero`);
  }
  const takesMaterial = ['IfcElement', 'IfcTypeProduct'].some((name) => draft.isA(target, name));
  if (!takesMaterial || ['IfcFeatureElementSubtraction', 'IfcVirtualElement'].some((name) => draft.isA(target, name))) {
    throw new EditError(phrase`an ${target.className} cannot have material layers`);
  }
  const links = draft.referrers(target, ASSOCIATES, 'RelatedObjects');
  const before = links.flatMap((link) => draft.many(link, 'RelatingMaterial'));
  const usage = before.find((material) => draft.isA(material, USAGE));
  const [setBefore] = usage ? draft.many(usage, 'ForLayerSet') : before;
  if (setBefore && hasLayers(draft, setBefore, layers)) return 'kept';

  const set = layerSet(draft, layers);
  const material = usage
    ? draft.add(USAGE, { ForLayerSet: set }, undefined, draft.content(usage).values)
    : placed(draft, target, set, layers);
  for (const link of links) leave(draft, link, 'RelatedObjects', target);
  draft.add(
    ASSOCIATES,
    { Description: origin, RelatedObjects: [target], RelatingMaterial: material },
    draft.identity(target),
  );
  // A usage is invalid without its association; a set may be meant for other elements.
  if (usage) removeIfUnused(draft, usage);
  const effect = links.length > 0 ? 'replaced' : 'added';
  const detail = layers
    .map((layer) => `${nameOf(draft, layer)} ${Number((layer.thickness * 1000).toFixed(1))} mm`)
    .join(', ');
  draft.note(target, { what: 'material layers', detail, origin, effect, isGuess });
  return effect;
}

function nameOf(draft: Draft, { material }: Layer): string {
  const name = typeof material === 'string' ? material : draft.raw(material, 'Name');
  return typeof name === 'string' ? name : '';
}

function hasLayers(draft: Draft, set: Target, layers: readonly Layer[]): boolean {
  const present = draft.many(set, 'MaterialLayers');
  const isEqual = ({ material, thickness }: Layer, layer: Target): boolean => {
    const { entity, values } = draft.content(layer);
    const wanted = draft.encode(entity, { LayerThickness: thickness }, values);
    const isMaterial = (one: Target): boolean => one === material || draft.raw(one, 'Name') === material;
    return draft.many(layer, 'Material').some(isMaterial) && wanted.every((text, at) => isSame(text, values[at]));
  };
  return present.length === layers.length && layers.every((layer, at) => isEqual(layer, present[at]));
}

function layerSet(draft: Draft, layers: readonly Layer[]): Target {
  const parts = layers.map(({ material, thickness }) => ({
    Material: typeof material === 'string' ? materialNamed(draft, material) : material,
    LayerThickness: thickness,
  }));
  const key = parts.map((part) => `${part.Material.id} ${part.LayerThickness}`).join();
  const known = addedSets(draft).get(key);
  if (known && !draft.removed.has(known)) return known;
  const set = draft.add('IfcMaterialLayerSet', {
    MaterialLayers: parts.map((part) => draft.add('IfcMaterialLayer', part)),
    LayerSetName: layers
      .map((layer) => nameOf(draft, layer))
      .join(' / ')
      .slice(0, 255),
  });
  addedSets(draft).set(key, set);
  return set;
}

/** A bare set claims nothing about where the layers lie. Only the standard cases must have a usage. */
function placed(draft: Draft, target: Target, set: Target, layers: readonly Layer[]): Target {
  const isWall = draft.isA(target, 'IfcWallStandardCase');
  if (!isWall && !draft.isA(target, 'IfcSlabStandardCase') && !draft.isA(target, 'IfcPlateStandardCase')) return set;
  return draft.add(USAGE, {
    ForLayerSet: set,
    LayerSetDirection: isWall ? 'AXIS2' : 'AXIS3',
    DirectionSense: 'POSITIVE',
    OffsetFromReferenceLine: isWall ? -layers.reduce((sum, { thickness }) => sum + thickness, 0) / 2 : 0,
  });
}
