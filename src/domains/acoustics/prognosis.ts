import { phrase, type Results, type Text, type Thing, type Unknown } from '../../public/core.js';
import type { Construction, Sourced, Spectrum } from './construction.js';

export interface PathResult {
  readonly name: 'Dd' | 'Ff' | 'Fd' | 'Df' | 'DFf';
  /** The flank's number, type and length; absent for the direct path. */
  readonly junction?: { readonly number: number; readonly type: string | null; readonly length: number };
  /** GlobalIds of the elements where it starts and ends. */
  readonly from: string | null;
  readonly to: string | null;
  /** Of the transmitted energy, from 0 to 1. */
  readonly share: number;
  /** For a path through the structure: Kij with its corrections, and Dv,ij. In each band, or just at 500 Hz. */
  readonly coupling?: { readonly Kij?: readonly number[]; readonly Dvij: readonly number[] };
  /** Every value that went into it, by its symbol. */
  readonly inputs: Readonly<Record<string, Sourced>>;
}

interface Result {
  /** Whether it was worked out band by band. Only then are there spectra and adaptation terms. */
  readonly model: 'simplified' | 'detailed';
  readonly method: string;
  /** What was assumed or estimated, each as a sentence. */
  readonly notes: readonly Text[];
  readonly hasEstimates: boolean;
}

/** Single numbers of the simplified model are rounded to 0.1 dB; those rated from a spectrum are whole. */
export interface AirborneResult extends Result {
  readonly RwApparent: number;
  readonly Dnw: number;
  /** In the less favourable direction, which is into the smaller room. */
  readonly DnTw?: number;
  /** The adaptation terms of DnT,w, or of R'w where no volume is known. */
  readonly terms: Partial<
    Record<'C' | 'Ctr' | 'C50_3150' | 'Ctr50_3150' | 'C50_5000' | 'Ctr50_5000' | 'C100_5000', number>
  >;
  readonly spectrum?: Spectrum;
  readonly paths: readonly (PathResult & { readonly Rw: number; readonly spectrum?: Spectrum })[];
}

export interface ImpactResult extends Result {
  readonly LnwApparent: number;
  readonly LnTw?: number;
  /** The adaptation terms of L'nT,w, or of L'n,w where no volume is known. */
  readonly terms: Partial<Record<'CI' | 'CI50_2500', number>>;
  readonly spectrum?: Spectrum;
  readonly paths: readonly (PathResult & { readonly Lnw: number; readonly spectrum?: Spectrum })[];
}

/** Why there is no prognosis. */
export interface Shortfall {
  /** Values that a catalogue could supply, named as in `Construction`: Rw, bare.Rw, Lnw, Dnfw, system and so on. */
  readonly lacking: readonly { readonly construction: Construction; readonly value: string }[];
  /** Anything else, as a sentence without a full stop. */
  readonly obstacles: readonly Text[];
}

/** What `predictAirborne` and `predictImpact` keep for a pair of rooms. */
export interface Prediction<T> {
  readonly result: T | Unknown;
  readonly lacking: Shortfall['lacking'];
}

export const PREDICTIONS = ['predictAirborne', 'predictImpact'];

/** What rules have predicted for a pair of rooms. A result is absent where none asked for it. */
export interface Prognosis {
  readonly airborne?: AirborneResult | Unknown;
  readonly impact?: ImpactResult | Unknown;
  readonly lacking: Shortfall['lacking'];
}

export function prognosisOf(pair: Thing, results: Results): Prognosis {
  const airborne = results.keptBy<Prediction<AirborneResult>>('predictAirborne', pair);
  const impact = results.keptBy<Prediction<ImpactResult>>('predictImpact', pair);
  const lacking = [...(airborne?.lacking ?? []), ...(impact?.lacking ?? [])];
  return { airborne: airborne?.result, impact: impact?.result, lacking };
}

export function describePath({ name, junction }: PathResult): Text {
  if (!junction) return name;
  const { type, number } = junction;
  return type ? phrase`${name} at ${type} (${number})` : phrase`${name} at junction (${number})`;
}

export function limitingPath<T extends PathResult>(paths: readonly T[]): T {
  return paths.reduce((a, b) => (b.share > a.share ? b : a));
}
