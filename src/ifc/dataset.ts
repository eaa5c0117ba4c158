import type { Registry, Results, Text, Thing, Value } from '../../engine/index.js';
import type { Instance } from './instance.js';
import type { IfcModel } from './model.js';

/** What one run of the rules looks at: a model, or several that are checked together. */
export interface Dataset {
  readonly models: readonly IfcModel[];
  /** Files in other formats, which only the domain that knows the format can check. */
  readonly documents?: readonly Document[];
}

/** A file that is not IFC, such as LandXML. Its domain adds the content. */
export interface Document {
  readonly file: string;
  readonly format: string;
}

/** A computed subject, with what a finding about it should point at. */
export interface DerivedThing extends Thing {
  readonly elements: readonly Instance[];
  /** Whether it stands for all its elements alike, and not for the first. */
  readonly isCollective?: boolean;
  /** The default is the line of the first element. */
  readonly line?: number;
  /** What the text report groups it by. The default is the type of the first element. */
  readonly group?: string;
  /** Becomes the finding's `data` in the JSON report. */
  readonly data?: Readonly<Record<string, unknown>>;
}

/** Reads a fact as a rule of the run would, with its settings and assignments. */
export type ReadFact = (thing: Thing, fact: string) => Promise<Value>;

/** Adds subjects, facts, operators and actions. The built-in domains are plugins too. */
export interface RulePlugin {
  readonly name: string;
  register?(registry: Registry<Dataset>): void;
  /** Adds to `derived` in the report, once the rules have run. `words` puts a phrase into the run's language. */
  derive?(
    dataset: Dataset,
    results: Results,
    read: ReadFact,
    words: (text: Text) => string,
  ): Record<string, unknown> | Promise<Record<string, unknown>>;
}
