import type { Vector } from '../geometry/math/vector.js';
import type { Dataset, RulePlugin } from '../ifc/dataset.js';
import type { Format, Reader, Target, Translator } from './handlers.js';
import type { Section } from './section/types.js';
import type { Finding, ModelReport } from './types.js';

/** A plugin with what it reads, writes and adds to reports. */
export interface Plugin extends RulePlugin {
  readonly formats?: readonly Format[];
  readonly readers?: readonly Reader[];
  readonly translators?: readonly Translator[];
  readonly targets?: readonly Target[];
  readonly sections?: readonly SectionDefinition[];
  /** What pictures of the model should show beside its products. */
  scenery?(dataset: Dataset, model: ModelReport): Promise<Scenery | undefined>;
}

export interface SectionDefinition<Gathered = unknown> {
  readonly name: string;
  /** Reads what is too bulky for `derived` from the model itself. It runs for a page that has the model at hand. */
  gather?(dataset: Dataset, model: ModelReport, has3d: boolean): Promise<Gathered>;
  /** Nothing where the report has nothing for it. */
  build(model: ModelReport, context: SectionContext<Gathered>): Section | undefined;
}

export interface SectionContext<Gathered = unknown> {
  /** One section can serve both, but a terminal may call for another table. */
  readonly medium: 'text' | 'page';
  /** Whether `--all` was given. */
  readonly all: boolean;
  readonly gathered?: Gathered;
}

/** In world coordinates. */
export interface Scenery {
  readonly terrains: readonly Terrain[];
  /** Polylines, such as the axes of roads. */
  readonly lines: readonly (readonly Vector[])[];
  /** Whether they are all that a file holds, so that every snapshot shows them. */
  readonly standsAlone: boolean;
  /** The lines and spots that a finding is about, if it is about these. */
  locate(finding: Finding): { lines: readonly (readonly Vector[])[]; spots: readonly Vector[] } | undefined;
}

export interface Terrain {
  readonly name?: string;
  readonly points: Float64Array;
  readonly triangles: Uint32Array;
  /** Whether the model has it as a product too, under the same name. */
  readonly isProduct: boolean;
}
