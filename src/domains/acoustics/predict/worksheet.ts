import { inEnglish, type Text } from '../../../public/core.js';
import { BANDS, type Construction, type Sourced, type Spectrum } from '../construction.js';
import { isRatable } from '../formulas/rating.js';
import type { PathResult, Shortfall } from '../prognosis.js';
import type { Flank, Situation } from '../situation.js';
import type { PredictionSettings } from './settings.js';

export type Model = 'simplified' | 'detailed';

/** One value for each of a worksheet's frequencies. */
export type Values = readonly number[];

/** A path before it is rated and weighed against the others. */
export interface Path extends Omit<PathResult, 'share'> {
  readonly values: Values;
}

export const BAND_500 = BANDS.indexOf(500);

/**
 * One attempt at a prognosis. The simplified model is worked as a single band at 500 Hz, so both models share their
 * code. A value that is lacking reads as NaN and the work goes on, so that one run finds everything that is lacking.
 */
export class Worksheet {
  readonly frequencies: Values;
  /** Each by its English, so that none is there twice. */
  readonly notes = new Map<string, Text>();
  private readonly lacking = new Map<Construction, Set<string>>();
  private readonly obstacles = new Map<string, Text>();

  constructor(
    readonly model: Model,
    readonly situation: Situation,
    readonly settings: PredictionSettings,
  ) {
    this.frequencies = model === 'detailed' ? BANDS : [500];
  }

  each(valueAt: (band: number, frequency: number) => number): Values {
    return this.frequencies.map((frequency, band) => valueAt(band, frequency));
  }

  /** Whichever of the two this model works with. */
  pick(single: Sourced | undefined, spectrum: Sourced<Spectrum> | undefined): Sourced<Values> | undefined {
    if (this.model === 'simplified') return single && { ...single, value: [single.value] };
    return spectrum && isRatable(spectrum.value) ? spectrum : undefined;
  }

  lack(construction: Construction, value: string): Sourced<Values> {
    this.lacking.set(construction, (this.lacking.get(construction) ?? new Set<string>()).add(value));
    return { value: this.each(() => NaN), origin: 'lacking' };
  }

  note(assumption: Text): void {
    this.notes.set(inEnglish(assumption), assumption);
  }

  obstruct(obstacle: Text): void {
    this.obstacles.set(inEnglish(obstacle), obstacle);
  }

  /** Inputs as a path lists them: spectra by their value at 500 Hz, and without those that do not apply. */
  list(inputs: Readonly<Record<string, Sourced<Values | number> | undefined>>): Record<string, Sourced> {
    const listed: Record<string, Sourced> = {};
    for (const [symbol, input] of Object.entries(inputs)) {
      if (!input) continue;
      const { value, origin } = input;
      if (typeof value === 'number') listed[symbol] = { ...input, value };
      else if (this.model === 'simplified') listed[symbol] = { ...input, value: value[0] };
      else listed[symbol] = { ...input, value: value[BAND_500], origin: `${origin}; shown at 500 Hz` };
    }
    return listed;
  }

  shortfall(): Shortfall | undefined {
    if (this.lacking.size + this.obstacles.size === 0) return undefined;
    const lacking = [...this.lacking].flatMap(([construction, values]) =>
      [...values].map((value) => ({ construction, value })),
    );
    return { lacking, obstacles: [...this.obstacles.values()] };
  }
}

export function measured(value: number): Sourced {
  return { value, origin: 'geometry of the model' };
}

export function junctionOf({ number, type, length }: Flank): PathResult['junction'] {
  return { number, type: type ?? null, length };
}
