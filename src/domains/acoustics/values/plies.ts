import { fitsWildcard } from '../../../../engine/index.js';
import { spanAlong } from '../../../geometry/mesh/mesh.js';
import { carriersOf, hasOwnBody } from '../../../geometry/shape.js';
import { Solid } from '../../../geometry/solid/solid.js';
import type { Instance } from '../../../ifc/instance.js';
import { layersOf, materialsOf, propertiesNamed } from '../../../ifc/view/index.js';
import { layersAcross } from '../../junctions/panels/layers.js';
import type { Panel } from '../../junctions/panels/panel.js';
import type { JunctionSettings } from '../../junctions/settings.js';
import type { Sourced } from '../construction.js';
import { numberIn } from './model-values.js';
import type { Material, MaterialKind, ValueSettings } from './settings.js';

export type Settings = ValueSettings & JunctionSettings;

/** A layer with its material, placed as heights above a panel's plane. */
export interface Ply {
  readonly element: Instance;
  readonly name: string;
  readonly low: number;
  readonly high: number;
  readonly material?: Material;
  /** In kg/m³. */
  readonly density?: Sourced;
  /** The dynamic stiffness s' in MN/m³, where the material's name states it. */
  readonly stiffness?: number;
}

export const thicknessOf = ({ low, high }: Ply): number => high - low;

export function isOfKind(ply: Ply | undefined, ...kinds: MaterialKind[]): boolean {
  return ply?.material !== undefined && kinds.includes(ply.material.kind);
}

/** An element's plies, in the order of its material layers or parts. */
export function pliesOf(element: Instance, panel: Panel, settings: Settings): Ply[] {
  const { plane, shapes } = panel;
  const solid = shapes.solid(element);
  if (!(solid instanceof Solid)) return [];
  const layered = layeredPlies(element, solid, panel, settings);
  if (layered) return layered;
  if (!hasOwnBody(element)) return carriersOf(element).flatMap((part) => pliesOf(part, panel, settings));
  const [low, high] = spanAlong(solid.points, plane.z, plane.origin);
  const materials = materialsOf(element);
  // Of several materials without an order, none can be said to fill the body.
  const material = materials.length === 1 ? materials[0] : undefined;
  const ply = { element, low, high, ...described(material?.text('Name') ?? 'unknown', material, settings) };
  if (!element.isA('IfcMember') && !element.isA('IfcBeam') && !element.isA('IfcColumn')) return [ply];
  return [
    { ...ply, density: undefined, material: settings.acousticMaterials.findLast(({ kind }) => kind === 'frame') },
  ];
}

function layeredPlies(element: Instance, solid: Solid, panel: Panel, settings: Settings): Ply[] | undefined {
  const layers = layersOf(element);
  if (layers.length < 2) return undefined;
  const names = layers.map((layer) => layer.one('Material')?.text('Name') ?? layer.text('Name') ?? 'air');
  // Placed layers carry no names, so one material is given a role of its own to tell which way round they lie.
  const tracer = names.find((name, index) => name !== names.at(-1 - index) && name !== 'air');
  const materials = tracer ? [{ role: 'elastic' as const, like: [tracer] }] : [];
  const placed = layersAcross(element, solid, panel.shapes, panel.plane, { ...settings, materials });
  if (placed.length !== layers.length) return undefined;

  const written = layers.map((layer) => layer.number('LayerThickness') ?? 0);
  const scale = (placed[placed.length - 1].high - placed[0].low) / written.reduce((sum, each) => sum + each);
  const isAsWritten = placed.every(
    ({ low, high, role }, index) =>
      Math.abs(high - low - written[index] * scale) < 1e-6 && (role === 'elastic') === (names[index] === tracer),
  );
  return (isAsWritten ? placed : placed.toReversed()).map(({ low, high }, index) => ({
    element,
    low,
    high,
    ...described(names[index], layers[index].one('Material'), settings),
  }));
}

function described(
  name: string,
  instance: Instance | undefined,
  { acousticMaterials }: Settings,
): Omit<Ply, 'element' | 'low' | 'high'> {
  const text = name.normalize('NFC').toLowerCase();
  const material = acousticMaterials.find(({ like }) =>
    like.some((pattern) => fitsWildcard(text, pattern.toLowerCase())),
  );
  const stiffness = /\bs['’′]\s*[=≤]?\s*(\d+)/.exec(text)?.[1];
  return {
    name,
    material,
    density: densityOf(instance, material),
    stiffness: stiffness ? Number(stiffness) : undefined,
  };
}

function densityOf(instance: Instance | undefined, material: Material | undefined): Sourced | undefined {
  const given = instance && numberIn(propertiesNamed(instance, 'MassDensity')[0]?.value);
  if (given !== undefined && given > 0) return { value: given, origin: 'model' };
  if (material?.density === undefined) return undefined;
  return { value: material.density, origin: material.source ?? 'unconfirmed', isEstimate: true };
}
