import { phrase, Unknown } from '../../../public/core.js';

export const HEAT_FLOWS = ['upwards', 'horizontal', 'downwards'] as const;
export type HeatFlow = (typeof HEAT_FLOWS)[number];

export type AirLayerRow = Readonly<Record<HeatFlow | 'thickness', number>>;

export interface ThermalLayer {
  readonly name: string;
  readonly thickness: number;
  readonly kind: 'solid' | 'air' | 'ventilated';
  readonly conductivity?: number;
}

export interface Surfaces {
  readonly heatFlow: HeatFlow;
  /** The surface resistances. */
  readonly inside: number;
  readonly outside: number;
}

/** The U-value of homogeneous layers by ISO 6946, without its corrections. */
export function transmittanceOf(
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
