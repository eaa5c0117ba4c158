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
import { layersOf, materialsOf, type Instance } from '../../../public/core.js';
import type { CORE_METHODS, JunctionSettings, MaterialRole } from '../settings.js';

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

export interface Core {
  readonly low: number;
  readonly high: number;
  readonly method: (typeof CORE_METHODS)[number];
  readonly leaves: number;
}

interface Run {
  low: number;
  high: number;
}

/** Layers this near are one run, such as the plies of a cross-laminated panel. */
const FLUSH = 0.002;

const thickness = ({ low, high }: Run): number => high - low;
const thickest = <T extends Run>(runs: readonly T[]): T => runs.reduce((a, b) => (thickness(b) > thickness(a) ? b : a));

/** `layers` go from low to high, and there is at least one. */
export function coreOf(layers: readonly Layer[], settings: JunctionSettings): Core {
  const marked = runsOf(layers.filter((layer) => layer.isMarked));
  if (marked.length > 0)
    return { low: marked[0].low, high: marked[marked.length - 1].high, method: 'load-bearing', leaves: marked.length };

  const structural = runsOf(layers.filter((layer) => layer.role === 'structure')).filter(
    (run) => thickness(run) >= settings.leastCoreThickness,
  );
  if (structural.length > 0) {
    const main = thickest(structural);
    const isLeaf = (run: Run): boolean =>
      thickness(run) >= thickness(main) * settings.leafThicknessShare &&
      Math.max(run.low - main.high, main.low - run.high) <= settings.leafGap + FLUSH;
    const leaves = structural.filter(isLeaf);
    return { low: leaves[0].low, high: leaves[leaves.length - 1].high, method: 'material', leaves: leaves.length };
  }

  // A material that the table does not know is likelier to carry than one that it knows does not.
  const unknown = layers.filter((layer) => layer.role === undefined && thickness(layer) >= settings.leastCoreThickness);
  const { low, high } = thickest(unknown.length > 0 ? unknown : layers);
  return { low, high, method: layers.length > 1 ? 'thickness' : 'whole', leaves: 1 };
}

function runsOf(layers: readonly Layer[]): Run[] {
  const runs: Run[] = [];
  for (const { low, high } of layers) {
    const last = runs.at(-1);
    if (last && low <= last.high + FLUSH) last.high = Math.max(last.high, high);
    else runs.push({ low, high });
  }
  return runs;
}
