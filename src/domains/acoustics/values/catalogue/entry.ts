import type { Source } from '../../../../public/core.js';
import { BANDS, type Spectrum } from '../../construction.js';
import { parseCode, type Code } from '../vabdat.js';
import { RATING_SLACK, ratingOf, type ValueSet } from '../value-set.js';
import { DESCRIPTIVE_KEYS, SPECTRUM_KEYS } from './keys.js';

export interface LayerPattern {
  readonly material: string;
  /** In m. */
  readonly thickness: number;
}

export interface Entry {
  readonly name?: string;
  /** It fits by any one of these three. */
  readonly types: readonly string[];
  readonly layers: readonly LayerPattern[];
  readonly code?: Code;
  /** Each of these three must hold too, where it is given. */
  readonly kind?: string;
  readonly leaves?: number;
  readonly linings?: readonly string[];
  readonly values: ValueSet;
}

export type Catalogue = readonly Entry[];

/** A blank in a template is as good as no key. */
export function filled(entry: Source, key: string): Source | undefined {
  const source = entry.get(key);
  const isBlank = source?.value === null || source?.value === '' || (source?.isList && source.items().length === 0);
  return isBlank ? undefined : source;
}

/** Reads an entry that has passed the schema. `place` starts the origin of its values. */
export function readEntry(source: Source, place: string): Entry {
  const text = (key: string): string | undefined => filled(source, key)?.spelling.trim();
  const texts = (key: string): string[] | undefined =>
    filled(source, key)
      ?.items()
      .map((item) => item.spelling);
  const assumes = text('assumes');
  const remarks = [text('source'), assumes && `assumes ${assumes}`].filter(Boolean).join('; ');
  const origin = { origin: remarks ? `${place} (${remarks})` : place, ...(assumes && { isEstimate: true }) };

  const values: Record<string, ValueSet[string]> = {};
  for (const key of source.keys().filter((each) => !DESCRIPTIVE_KEYS.includes(each))) {
    const given = filled(source, key);
    const value = given && (SPECTRUM_KEYS.includes(key) ? readSpectrum(source, key) : (given.value as number | string));
    if (value !== undefined) values[key] = { value, ...origin };
  }
  const code = filled(source, 'code');
  return {
    name: text('name'),
    types: texts('type') ?? [],
    layers: filled(source, 'layers')?.items().map(readLayer) ?? [],
    code: code && readCode(code),
    kind: text('kind'),
    leaves: filled(source, 'leaves')?.value as number | undefined,
    linings: texts('with')?.filter((name) => name.toLowerCase() !== 'none'),
    values,
  };
}

function readCode(source: Source): Code {
  const code = parseCode(source.text.trim());
  if (code) return code;
  throw source.error(`"${source.text}" is not a VaBDat code. Write it like B_sCE60_ipMF6_bCLT162.`);
}

function readLayer(source: Source): LayerPattern {
  const match = /^(.*\S)\s+(\d+(?:[.,]\d+)?)(?:\s*mm)?$/.exec(source.text.trim());
  if (!match)
    throw source.error(`"${source.text}" is not a layer. Write its material and its thickness in mm, such as CLT 160.`);
  return { material: match[1], thickness: Number(match[2].replace(',', '.')) / 1000 };
}

function readSpectrum(entry: Source, key: string): Spectrum | undefined {
  const source = entry.at(key);
  const spectrum = source.isList ? listedBands(source, key) : namedBands(source);
  const [single, rated] = [filled(entry, `${key}w`), ratingOf(key, spectrum)];
  if (single && rated !== undefined && Math.abs(Number(single.value) - rated) > RATING_SLACK) {
    throw single.error(
      `${key}w is ${single.text}, but the spectrum ${key} rates to ${rated}. Correct one, or leave ${key}w out.`,
    );
  }
  return spectrum.some(Number.isFinite) ? spectrum : undefined;
}

function listedBands(source: Source, key: string): Spectrum {
  const values = (source.value as (number | null)[]).map((value) => value ?? NaN);
  if (values.length === BANDS.length) return values;
  if (values.length === 16) return [NaN, NaN, NaN, ...values, NaN, NaN];
  throw source.error(`"${key}" has ${values.length} values. Give 21 (50 to 5000 Hz) or 16 (100 to 3150 Hz).`);
}

function namedBands(source: Source): Spectrum {
  const stray = source.keys().find((key) => !BANDS.some((band) => String(band) === key));
  if (stray !== undefined)
    throw source.at(stray).error(`"${stray}" is not a third-octave band. They are ${BANDS.join(', ')}.`, 'key');
  return BANDS.map((band) => (source.get(band)?.value as number | null | undefined) ?? NaN);
}
