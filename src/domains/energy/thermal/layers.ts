import { fitsWildcard, Measure, Missing, Unknown } from '../../../../engine/index.js';
import { solidOf, type GeometryOptions } from '../../../geometry/shape.js';
import type { Instance } from '../../../ifc/instance.js';
import { attributeValue, layersOf, materialAssignmentOf, propertiesNamed } from '../../../ifc/view/index.js';
import { thicknessOf } from '../envelope/broad-faces.js';
import type { ThermalLayer } from './iso-6946.js';

export interface LayerSettings extends GeometryOptions {
  readonly airMaterials: readonly string[];
  readonly ventilatedMaterials: readonly string[];
}

const numberIn = (value: unknown): number | undefined =>
  value instanceof Measure ? value.si : typeof value === 'number' ? value : undefined;

/** An element of one material, without layers, counts as one layer of its own thickness. */
export async function thermalLayersOf(element: Instance, settings: LayerSettings): Promise<ThermalLayer[] | Unknown> {
  const layers = layersOf(element).map((layer) => {
    const thickness = numberIn(attributeValue(layer, 'LayerThickness')) ?? NaN;
    const own = layerOf(layer.one('Material'), thickness, settings);
    // Only TRUE is to be trusted: exporters write UNKNOWN, which IFC reserves for still air, on solid layers.
    return layer.enumeration('IsVentilated') === 'T' ? { ...own, kind: 'ventilated' as const } : own;
  });
  if (layers.length > 0) return layers;
  const material = materialAssignmentOf(element);
  if (!material?.isA('IfcMaterial')) return new Missing('it has no material layers');
  const solid = await solidOf(element, 'gross', settings);
  return solid instanceof Unknown ? solid : [layerOf(material, thicknessOf(solid) ?? NaN, settings)];
}

function layerOf(material: Instance | undefined, thickness: number, settings: LayerSettings): ThermalLayer {
  const name = material?.text('Name') ?? '';
  const isAmong = (patterns: readonly string[]): boolean =>
    patterns.some((pattern) => fitsWildcard(name.toLowerCase(), pattern.toLowerCase()));
  const kind = isAmong(settings.ventilatedMaterials) ? 'ventilated' : isAmong(settings.airMaterials) ? 'air' : 'solid';
  const [conductivity] = ['ThermalConductivity', 'Conductivity']
    .flatMap((property) => (material ? propertiesNamed(material, property) : []))
    .flatMap(({ value }) => numberIn(value) ?? []);
  return { name, thickness, kind, conductivity };
}
