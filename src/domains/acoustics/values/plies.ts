import { layersOf, propertiesNamed, type Instance } from '../../../public/core.js';
import { buildUpOf, fitsMaterial, materialNamed, type Across } from '../../../public/building.js';
import type { JunctionSettings } from '../../junctions/index.js';
import type { Sourced } from '../construction.js';
import { numberIn } from './model-values.js';
import type { LayerGroup, Material, MaterialKind, ValueSettings } from './settings.js';

export type Settings = ValueSettings & JunctionSettings;

/** A ply of the building's build-up, with its row in `acousticMaterials`. */
export interface Ply {
  readonly element: Instance;
  readonly name: string;
  readonly low: number;
  readonly high: number;
  readonly material?: Material;
  readonly groups: readonly string[];
  /** In kg/m³. */
  readonly density?: Sourced;
  /** The dynamic stiffness s' in MN/m³, where the material's name states it. */
  readonly stiffness?: number;
}

export const thicknessOf = ({ low, high }: Ply): number => high - low;

export const isOfKind = (ply: Ply | undefined, kinds: readonly MaterialKind[]): boolean =>
  ply?.material !== undefined && kinds.includes(ply.material.kind);

export const isIn = (ply: Ply | undefined, group: LayerGroup): boolean => ply?.groups.includes(group) ?? false;

export function pliesOf(elements: readonly Instance[], across: Across, settings: Settings): Ply[] {
  const { acousticMaterials, layerGroups } = settings;
  return buildUpOf(elements, across, settings).map(({ element, low, high, materials, isFraming }) => {
    const isGap = materials.length === 0 && layersOf(element).length > 1;
    const own = materials.length === 1 ? materials[0] : materialNamed(isGap ? 'air' : 'unknown', settings);
    const material = isFraming
      ? acousticMaterials.findLast(({ kind }) => layerGroups.frames.includes(kind))
      : acousticMaterials.find(({ like }) => fitsMaterial(own, like));
    const stiffness = /\bs['’′]\s*[=≤]?\s*(\d+)/i.exec(own.name)?.[1];
    return {
      element,
      low,
      high,
      name: own.name,
      material,
      groups: Object.entries(layerGroups).flatMap(([group, kinds]) =>
        material && kinds.includes(material.kind) ? group : [],
      ),
      density: isFraming ? undefined : densityOf(own.instance, material),
      stiffness: stiffness ? Number(stiffness) : undefined,
    };
  });
}

function densityOf(instance: Instance | undefined, material: Material | undefined): Sourced | undefined {
  const given = instance && numberIn(propertiesNamed(instance, 'MassDensity')[0]?.value);
  if (given !== undefined && given > 0) return { value: given, origin: 'model' };
  if (material?.density === undefined) return undefined;
  return { value: material.density, origin: material.source ?? 'unconfirmed', isEstimate: true };
}
