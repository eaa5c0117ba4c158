export const SECTIONS = {
  materials: { key: 'material', kinds: undefined },
  constructions: { key: 'construction', kinds: ['wall', 'floor', 'roof'] },
  fillings: { key: 'filling', kinds: ['window', 'door', 'panel'] },
  rooms: { key: 'room', kinds: undefined },
} as const;
export type Section = keyof typeof SECTIONS;

export interface Column {
  readonly section: Section;
  /** The unit of a bare number; '' for a pure number. A schedule has none. */
  readonly unit?: string;
  /** What the value is written as. */
  readonly measure: string;
  readonly range?: 'positive' | 'share';
}

const schedule: Column = { section: 'rooms', measure: 'IfcNormalisedRatioMeasure' };
const share: Column = { section: 'fillings', unit: '', measure: 'IfcNormalisedRatioMeasure', range: 'share' };
const perArea: Column = { section: 'rooms', unit: 'W/m2', measure: 'IfcHeatFluxDensityMeasure' };

/** The columns that hold a value for a property. */
export const COLUMNS: Readonly<Record<string, Column>> = {
  conductivity: { section: 'materials', unit: 'W/mK', measure: 'IfcThermalConductivityMeasure', range: 'positive' },
  density: { section: 'materials', unit: 'kg/m3', measure: 'IfcMassDensityMeasure', range: 'positive' },
  specificHeat: { section: 'materials', unit: 'J/kgK', measure: 'IfcSpecificHeatCapacityMeasure', range: 'positive' },
  uValue: { section: 'fillings', unit: 'W/m2K', measure: 'IfcThermalTransmittanceMeasure', range: 'positive' },
  solarHeatGain: share,
  lightTransmittance: share,
  areaPerOccupant: { section: 'rooms', unit: 'm2', measure: 'IfcAreaMeasure', range: 'positive' },
  occupantGain: { section: 'rooms', unit: 'W', measure: 'IfcPowerMeasure' },
  lightingGain: perArea,
  equipmentGain: perArea,
  airChanges: { section: 'rooms', unit: '', measure: 'IfcReal' },
  occupancySchedule: schedule,
  lightingSchedule: schedule,
  equipmentSchedule: schedule,
};

export function keysOf(section: Section): string[] {
  const { key, kinds } = SECTIONS[section];
  const values = Object.keys(COLUMNS).filter((name) => COLUMNS[name].section === section);
  return [
    key,
    ...(kinds ? ['type', 'external'] : []),
    ...(section === 'constructions' ? ['layers'] : values),
    'source',
    'estimate',
  ];
}

export const sectionNames = (): Section[] => Object.keys(SECTIONS) as Section[];

/** Only these can reach a thousand, so only there is 1,800 ambiguous. */
export function isAmbiguous(key: string, typed: string, unit = typed): boolean {
  return ['density', 'specificHeat'].includes(key) && !/kJ|g\/cm/.test(unit) && /^[1-9][.,]\d{3}(?!\d)/.test(typed);
}
