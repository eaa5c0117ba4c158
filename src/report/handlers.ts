import type { MaybeAsync, Translator as RulesetTranslator } from '../../engine/index.js';
import type { Dataset, Document } from '../ifc/dataset.js';
import type { FormatOptions } from './formats.js';
import type { Report } from './types.js';

export interface Handler {
  readonly name: string;
  /** The file endings that choose it, with their dots. The first is the usual one. */
  readonly endings?: readonly string[];
}

/** Writes a report, for `check -f`. */
export interface Format extends Handler {
  /** These two are shown among the studio's downloads. */
  readonly label?: string;
  readonly description?: string;
  /** It reads `options.datasets`, so the models must be kept until it is written. */
  readonly needsModels?: boolean;
  /** A terminal cannot show it. */
  readonly isBinary?: boolean;
  /** People fill it in, so it replaces no file that differs from it. */
  readonly isForm?: boolean;
  /** The format that stands in for it on standard output. */
  readonly piped?: string;
  write(report: Report, options: FormatOptions): MaybeAsync<string | Uint8Array>;
}

/** Reads a file that is not IFC into `dataset.documents`. */
export interface Reader extends Handler {
  /** The subjects that its documents give. Without any, a document only informs rules on an IFC model beside it. */
  readonly subjects: readonly string[];
  /** A ruleset for those subjects, which a user who has chosen another is told of. */
  readonly ruleset?: string;
  /** Decides in place of the endings. */
  recognises?(bytes: Buffer, file: string): boolean;
  /** Throws a ModelError for a fault of the file. */
  read(bytes: Buffer, file: string): MaybeAsync<Document>;
}

/** Reads requirements in another format as a ruleset. */
export interface Translator extends Handler {
  readonly endings: readonly string[];
  /** Gives what a YAML file would hold. Throws a RulesetError for a fault of the file. */
  read(...given: Parameters<RulesetTranslator['read']>): object;
  /** Writes better YAML for `convert` than the bare result of `read`. */
  convert?(file: string): MaybeAsync<Written>;
}

/** Writes a file from another, for `convert --to`. */
export interface Target extends Handler {
  /** Each becomes a flag of `convert`. */
  readonly options?: Readonly<Record<string, TargetOption>>;
  /** The ruleset whose results it writes. The user's rulesets can adapt that. */
  readonly ruleset?: string;
  /** Throws a ModelError for a file that it cannot convert. */
  convert(input: TargetInput, options: Readonly<Record<string, unknown>>): MaybeAsync<Written>;
}

export interface TargetOption {
  /** What help calls its value, such as "length". */
  readonly value: string;
  readonly description: string;
  /** Makes the value from what was typed. Throws advice for a mistake. */
  parse?(text: string): unknown;
}

export interface TargetInput {
  readonly file: string;
  readonly bytes: Buffer;
  /** Reads the file as `check` does. */
  open(): Promise<Dataset>;
  /** Checks it against the target's ruleset. */
  check(): Promise<{ readonly report: Report; readonly dataset: Dataset }>;
}

export interface Written {
  readonly content: string | Uint8Array;
  /** What was converted and what was lost: as data for `-f json`, and as text for the screen. */
  readonly summary?: object;
  readonly text?: string;
}
