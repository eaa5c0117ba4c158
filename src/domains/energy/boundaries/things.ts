import { Unknown, type DerivedThing, type Instance } from '../../../public/core.js';
import { areaOfFaces, rounded, surfacesOf, type Face } from '../../../public/geometry.js';
import { elementOf, spaceOf, type Survey } from './survey.js';

/** Faces that a finding shows, with the products that they bring into it. */
export interface Measurement {
  readonly faces: readonly Face[];
  readonly others?: readonly Instance[];
}

/** Measured when a rule first asks, so that what a rule exempts costs nothing and is never "not evaluated". */
export class Measured<M extends Measurement = Measurement> implements DerivedThing {
  readonly #measure: () => M | Unknown;
  #result?: M | Unknown;

  /** `source` is a boundary or a space. */
  constructor(
    readonly className: string,
    readonly source: Instance,
    readonly survey: Survey,
    measure: () => M | Unknown,
  ) {
    this.#measure = measure;
  }

  get result(): M | Unknown {
    return (this.#result ??= this.#measure());
  }

  get label(): string {
    return this.source.label;
  }

  get elements(): Instance[] {
    const others = this.#result instanceof Unknown ? [] : (this.#result?.others ?? []);
    const all = [this.source, spaceOf(this.source), elementOf(this.source), ...others];
    return [...new Set(all)].filter((instance) => instance !== undefined);
  }

  get data(): Record<string, unknown> {
    const { result } = this;
    if (result instanceof Unknown) return {};
    return { area: rounded(areaOfFaces(result.faces)), surfaces: result.faces.flatMap(surfacesOf) };
  }

  read<T>(value: (result: M) => T): T | Unknown {
    return this.result instanceof Unknown ? this.result : value(this.result);
  }
}
