import { layersOf, materialsOf, type Instance } from '../../../public/core.js';
import {
  buildUpOf,
  fitsMaterial,
  isAnyOf,
  materialNamed,
  materialOf,
  type Across,
  type ListedLayer,
  type Material,
  type Ply,
} from '../../../public/building.js';
import type { JunctionSettings, MaterialRole } from '../settings.js';

/** A layer's place across its element, as heights above the element's plane. */
export interface Layer {
  readonly low: number;
  readonly high: number;
  readonly role: MaterialRole | undefined;
  readonly isMarked: boolean;
}

const roleOf = (material: Material | undefined, { materials }: JunctionSettings): MaterialRole | undefined =>
  material && materials.find(({ like }) => fitsMaterial(material, like))?.role;

export function roleOfLayer(layer: ListedLayer, settings: JunctionSettings): MaterialRole | undefined {
  const isAir = !layer.material?.instance || layer.isVentilated;
  return roleOf(layer.material, settings) ?? (isAir ? 'cavity' : undefined);
}

/** The role of an element as a whole: that of its materials, structure first, else that of its name. */
export function roleOfElement(element: Instance, settings: JunctionSettings): MaterialRole | undefined {
  const roles = materialsOf(element).map((material) => roleOf(materialOf(material, settings), settings));
  if (roles.length > 0) return roles.includes('structure') ? 'structure' : roles.find(Boolean);
  // A name such as "wall with plaster" says too little to rule a wall out, but strips are seldom given a material.
  return roleOf(materialNamed(element.text('Name') ?? '', settings), settings) === 'elastic' ? 'elastic' : undefined;
}

/** An element's build-up from low to high, with what each ply does. */
export function layersAcross(element: Instance, across: Across, settings: JunctionSettings): Layer[] {
  const isMarked = (layer: Instance): boolean => {
    const marks = [layer.text('Category'), layer.text('Name')].map((text) => text?.trim().toLowerCase());
    return settings.loadBearingMarks.some((mark) => marks.includes(mark.toLowerCase()));
  };
  const layerOf = ({ element: part, layer, low, high, isFraming }: Ply): Layer => {
    if (layer && (part === element || layersOf(part).length !== 1))
      return { low, high, role: roleOfLayer(layer, settings), isMarked: isMarked(layer.definition) };
    const isPlainPart = part !== element && layersOf(part).length <= 1;
    const role =
      isPlainPart && isAnyOf(part, settings.liningClasses)
        ? 'finish'
        : (roleOfElement(part, settings) ?? (isFraming ? 'structure' : undefined));
    return { low, high, role, isMarked: isPlainPart && layersOf(part).some(isMarked) };
  };
  return buildUpOf([element], across, settings)
    .map(layerOf)
    .sort((a, b) => a.low - b.low || a.high - b.high);
}
