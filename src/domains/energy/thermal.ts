import {
  fitsMaterial,
  listedLayersOf,
  MATERIAL_PATTERNS,
  materialOf,
  type Material,
  type MaterialSettings,
} from '../../public/building.js';
import {
  materialsOf,
  Measure,
  Missing,
  phrase,
  propertiesNamed,
  types,
  Unknown,
  type Dataset,
  type Instance,
  type Registry,
} from '../../public/core.js';
import { solidOf, type GeometryOptions } from '../../public/geometry.js';
import { thicknessOf } from './envelope/broad-faces.js';

const HEAT_FLOWS = ['upwards', 'horizontal', 'downwards'] as const;
type HeatFlow = (typeof HEAT_FLOWS)[number];

type AirLayerRow = Readonly<Record<HeatFlow | 'thickness', number>>;

interface ThermalLayer {
  readonly name: string;
  readonly thickness: number;
  readonly kind: 'solid' | 'air' | 'ventilated';
  readonly conductivity?: number;
}

interface Surfaces {
  readonly heatFlow: HeatFlow;
  /** The surface resistances. */
  readonly inside: number;
  readonly outside: number;
}

/** The U-value of homogeneous layers by ISO 6946, without its corrections. */
function transmittanceOf(
  layers: readonly ThermalLayer[],
  { heatFlow, inside, outside }: Surfaces,
  airLayers: readonly AirLayerRow[],
): number | Unknown {
  const sumOf = (some: readonly ThermalLayer[]): number | Unknown => {
    const resistances = some.map((layer) => resistanceOf(layer, heatFlow, airLayers));
    const obstacle = resistances.find((resistance) => resistance instanceof Unknown);
    return obstacle ?? (resistances as number[]).reduce((sum, resistance) => sum + resistance, 0);
  };
  // A well-ventilated layer and all outside it drop out. Files do not say reliably which end of a build-up is
  // outside, so the side that resists more is taken for the inside.
  const isVentilated = ({ kind }: ThermalLayer): boolean => kind === 'ventilated';
  const [first, last] = [layers.findIndex(isVentilated), layers.findLastIndex(isVentilated)];
  const sides = (first < 0 ? [layers] : [layers.slice(0, first), layers.slice(last + 1)]).map(sumOf);
  const obstacle = sides.find((side) => side instanceof Unknown);
  if (obstacle) return obstacle;
  const resistance = Math.max(...(sides as number[]));
  if (resistance === 0) return new Unknown(phrase`its layers have no thickness`);
  return 1 / (inside + resistance + (first < 0 ? outside : inside));
}

function resistanceOf(layer: ThermalLayer, heatFlow: HeatFlow, airLayers: readonly AirLayerRow[]): number | Unknown {
  const { name, thickness, kind, conductivity } = layer;
  if (!(thickness >= 0)) return new Unknown(phrase`its layer "${name}" has no usable thickness`);
  if (thickness === 0) return 0;
  if (kind === 'solid') {
    if (conductivity === undefined) return new Unknown(phrase`its layer "${name}" has no thermal conductivity`);
    if (conductivity > 0) return thickness / conductivity;
    return new Unknown(phrase`its layer "${name}" has a thermal conductivity of ${conductivity}`);
  }
  const next = airLayers.findIndex((row) => row.thickness >= thickness - 1e-9);
  if (next < 0) return new Unknown(phrase`its air layer "${name}" is thicker than ISO 6946 gives a resistance for`);
  const [low, high] = [airLayers[Math.max(0, next - 1)], airLayers[next]];
  const share = next === 0 ? 0 : (thickness - low.thickness) / (high.thickness - low.thickness);
  return low[heatFlow] + share * (high[heatFlow] - low[heatFlow]);
}

interface LayerSettings extends GeometryOptions, MaterialSettings {
  readonly airMaterials: readonly string[];
  readonly ventilatedMaterials: readonly string[];
}

const numberIn = (value: unknown): number | undefined =>
  value instanceof Measure ? value.si : typeof value === 'number' ? value : undefined;

/** An element of one material, without layers, counts as one layer of its own thickness. */
async function thermalLayersOf(element: Instance, settings: LayerSettings): Promise<ThermalLayer[] | Unknown> {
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

const RESISTANCE = types.quantity('m2K/W');
const SIGNIFICANT_DIGITS = 3;

export function registerThermal(registry: Registry<Dataset>): void {
  const airLayerRow = types.record({
    thickness: { type: types.quantity('m'), description: 'the thickness of the layer.' },
    ...Object.fromEntries(HEAT_FLOWS.map((flow) => [flow, { type: RESISTANCE, description: 'its resistance.' }])),
  });
  registry.addSettings({
    name: 'thermalLayers',
    description: 'How air layers are recognised and rated.',
    options: {
      airMaterials: { type: MATERIAL_PATTERNS, description: 'Kinds or name patterns of still air.' },
      ventilatedMaterials: { type: MATERIAL_PATTERNS, description: 'Kinds or name patterns of well-ventilated air.' },
      airLayers: { type: types.listOf(airLayerRow), description: 'The resistance of still air, by rising thickness.' },
    },
  });
  registry.addFact<Instance, LayerSettings & Surfaces & { readonly airLayers: readonly AirLayerRow[] }>({
    name: 'layeredUValue',
    on: ['IfcElement'],
    settings: ['geometry', 'materials', 'thermalLayers'],
    type: types.quantity('W/m2K'),
    description: 'The U-value of its material layers by ISO 6946.',
    options: {
      heatFlow: { type: types.choice(...HEAT_FLOWS), description: 'upwards, horizontal or downwards.' },
      inside: { type: RESISTANCE, description: 'the resistance of the inner surface.' },
      outside: { type: RESISTANCE, description: 'the resistance of the other surface.' },
    },
    async read(element, options) {
      const layers = await thermalLayersOf(element, options);
      const value = layers instanceof Unknown ? layers : transmittanceOf(layers, options, options.airLayers);
      return value instanceof Unknown ? value : Number(value.toPrecision(SIGNIFICANT_DIGITS));
    },
  });
}
