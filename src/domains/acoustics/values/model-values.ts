import {
  cached,
  findProperty,
  formatValue,
  isAbsent,
  Measure,
  propertiesNamed,
  Unknown,
  type IfcModel,
  type IfcValue,
  type Instance,
  type Property,
} from '../../../public/core.js';
import { BANDS, type Spectrum } from '../construction.js';
import type { ValueSet } from './value-set.js';
import { isAsWritten } from './written-mark.js';

/** The properties that Châteauvieux-Hellwig et al. propose, by the catalogue's keys. */
const SINGLE_VALUES = {
  Rw: 'SoundReductionSingle',
  mass: 'SurfaceRelatedMass',
  Lnw: 'ImpactSoundSingle',
  deltaRw: 'SoundReductionImprovementSingle',
  deltaLw: 'ImpactSoundImprovementSingle',
};
const TABLE_VALUES = {
  R: 'SoundReduction',
  Ln: 'ImpactSound',
  deltaR: 'SoundReductionImprovement',
  deltaL: 'ImpactSoundImprovement',
};
const ACOUSTIC_SET = /Acoustic(Element|Impact|Improvement)$/i;
/** Exact band centres, such as 1259 Hz, are this near to the nominal ones. */
const BAND_SLACK = 0.03;

/** What the acoustic property sets of an element or its type say. */
export function valuesInModel(element: Instance): ValueSet {
  const values: Record<string, ValueSet[string]> = {};
  const read = (key: string, name: string, valueOf: (property: Property) => number | Spectrum | undefined): void => {
    const property = propertiesNamed(element, name).find((one) => ACOUSTIC_SET.test(one.set) && !isAsWritten(one));
    const value = property && valueOf(property);
    // Authoring tools export a parameter that nobody filled in as 0.
    if (!property || value === undefined || (typeof value === 'number' && value <= 0 && !key.startsWith('delta')))
      return;
    const stated = findProperty(element, property.set, 'Origin')?.value;
    const origin = `model, ${property.set}.${name} #${property.source.id}`;
    values[key] = { value, origin: typeof stated === 'string' && stated ? `${origin} (${stated})` : origin };
  };
  for (const [key, name] of Object.entries(SINGLE_VALUES)) read(key, name, ({ value }) => numberIn(value));
  for (const [key, name] of Object.entries(TABLE_VALUES)) read(key, name, spectrumIn);
  return values;
}

const PATH_VALUES = ['VibrationReductionIndex', 'DirectionAvrVelocityLevel'];

const hasAcousticSets = cached((model: IfcModel) =>
  model.ofClass('IfcPropertySet').some((set) => /Acoustic/i.test(set.text('Name') ?? '')),
);

/** The acoustic properties that are filled in, but with nothing that the prognosis can use: each name and value. */
export function unusableValuesOf(instance: Instance): string[] {
  const named = (names: readonly string[], set: RegExp): Property[] =>
    names.flatMap((name) => propertiesNamed(instance, name)).filter((property) => set.test(property.set));
  const isNoNumber = ({ value }: Property): boolean => numberIn(value) === undefined;
  const isNoTable = (property: Property): boolean =>
    !spectrumIn(property) || (property.pairs ?? []).flat().some((cell) => numberIn(cell) === undefined);
  const unusable = instance.isA('IfcMaterial')
    ? named(['MassDensity'], /^/).filter(isNoNumber)
    : hasAcousticSets(instance.model)
      ? [
          ...named(Object.values(SINGLE_VALUES), ACOUSTIC_SET).filter(isNoNumber),
          ...named(Object.values(TABLE_VALUES), ACOUSTIC_SET).filter(isNoTable),
          ...named(PATH_VALUES, /^AcousticPath$/).filter((property) => isNoNumber(property) && isNoTable(property)),
        ]
      : [];
  return unusable
    .filter(({ value }) => !isAbsent(value))
    .map(({ set, name, value }) => `${set}.${name} = ${value instanceof Unknown ? '?' : formatValue(value)}`);
}

/** A number in SI units, also where it was exported as text such as "54,5 dB". */
export function numberIn(value: IfcValue | undefined): number | undefined {
  if (value instanceof Measure) return value.si;
  if (typeof value === 'number') return value;
  const typed = typeof value === 'string' && /^\s*(-?\d+(?:[.,]\d{1,2})?)\s*(?:dB|Hz|kg\/m[2²3³])?\s*$/i.exec(value);
  return typed ? Number(typed[1].replace(',', '.')) : undefined;
}

export function spectrumIn({ pairs = [] }: Property): Spectrum | undefined {
  const spectrum = BANDS.map((band) => {
    const row = pairs.find(([frequency]) => Math.abs((numberIn(frequency) ?? NaN) / band - 1) <= BAND_SLACK);
    return numberIn(row?.[1]) ?? NaN;
  });
  return spectrum.some(Number.isFinite) ? spectrum : undefined;
}
