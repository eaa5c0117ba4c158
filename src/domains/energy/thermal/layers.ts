import {
  materialsOf,
  Measure,
  Missing,
  phrase,
  propertiesNamed,
  Unknown,
  type Instance,
} from '../../../public/core.js';
import { solidOf, type GeometryOptions } from '../../../public/geometry.js';
import {
  fitsMaterial,
  listedLayersOf,
  materialOf,
  type Material,
  type MaterialSettings,
} from '../../../public/building.js';
import { thicknessOf } from '../envelope/broad-faces.js';
import type { ThermalLayer } from './iso-6946.js';

export interface LayerSettings extends GeometryOptions, MaterialSettings {
  readonly airMaterials: readonly string[];
  readonly ventilatedMaterials: readonly string[];
}

const numberIn = (value: unknown): number | undefined =>
  value instanceof Measure ? value.si : typeof value === 'number' ? value : undefined;

/** An element of one material, without layers, counts as one layer of its own thickness. */
export async function thermalLayersOf(element: Instance, settings: LayerSettings): Promise<ThermalLayer[] | Unknown> {
  const layers = listedLayersOf(element, settings).map(({ material, thickness = NaN, isVentilated }) => {
    const own = layerOf(material, thickness, settings);
    return isVentilated ? { ...own, kind: 'ventilated' as const } : own;
  });
  if (layers.length > 0) return layers;
  const materials = materialsOf(element);
  if (materials.length !== 1) return new Missing(phrase`it has no material layers`);
  const solid = await solidOf(element, 'gross', settings);
  return solid instanceof Unknown
    ? solid
    : [layerOf(materialOf(materials[0], settings), thicknessOf(solid) ?? NaN, settings)];
}

function layerOf(material: Material | undefined, thickness: number, settings: LayerSettings): ThermalLayer {
  const { name = '', instance } = material ?? {};
  const isAmong = (patterns: readonly string[]): boolean => material !== undefined && fitsMaterial(material, patterns);
  const kind = isAmong(settings.ventilatedMaterials) ? 'ventilated' : isAmong(settings.airMaterials) ? 'air' : 'solid';
  const [conductivity] = ['ThermalConductivity', 'Conductivity']
    .flatMap((property) => (instance ? propertiesNamed(instance, property) : []))
    .flatMap(({ value }) => numberIn(value) ?? []);
  return { name, thickness, kind, conductivity };
}
