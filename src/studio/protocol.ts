import type { Problem } from '../../engine/index.js';
import type { FactLine, UnknownFact } from '../api/facts.js';
import type { PageFindings, PageGeometry } from '../report/html/types.js';
import type { RuleReport } from '../report/types.js';

/** What the user has ticked, typed and set. Paths are relative to the working folder. */
export interface Setup {
  readonly rulesets: readonly string[];
  /** Unsaved text, by path. */
  readonly drafts: Readonly<Record<string, string>>;
  readonly parameters: Readonly<Record<string, string>>;
}

export interface Listing {
  readonly models: readonly string[];
  readonly rulesets: readonly string[];
}

/** What can be opened and downloaded, with the plugins that are running. */
export interface FileKinds {
  readonly formats: readonly Readonly<Record<'name' | 'ending' | 'label' | 'description', string>>[];
  readonly endings: Readonly<Record<keyof Listing, readonly string[]>>;
}

export interface Start extends Listing, FileKinds {
  readonly folder: string;
  /** Differs each time the studio is started. */
  readonly run: string;
  readonly chosen: Omit<Setup, 'drafts'>;
  readonly loaded: readonly string[];
  readonly shipped: readonly { readonly name: string; readonly description: string }[];
}

export interface Parameter {
  readonly name: string;
  readonly ruleset: string;
  readonly value: string;
  readonly description: string;
  readonly choices: readonly string[];
}

export interface Review {
  readonly problems: readonly Problem[];
  readonly notices: readonly Problem[];
  /** These two are absent where the rulesets have mistakes. `files` includes those that are extended. */
  readonly parameters?: readonly Parameter[];
  readonly files?: readonly string[];
}

/** How a rule has ended, with the file that it is written in. */
export interface Verdict extends Pick<RuleReport, 'id' | 'status' | 'checked' | 'failed' | 'notEvaluated'> {
  readonly file: string;
  /** The commonest cause of what was not evaluated. */
  readonly reason?: string;
}

export interface Checked extends Review {
  /** Another tab may have opened other models. */
  readonly loaded?: readonly string[];
  readonly verdicts?: readonly Verdict[];
  readonly findings?: PageFindings;
  /** How many rules had to run. */
  readonly ran?: number;
}

export interface Word {
  readonly name: string;
  readonly description?: string;
}

export interface Vocabulary {
  readonly schema: object;
  readonly classes: readonly string[];
  readonly facts: readonly Word[];
  readonly operators: readonly Word[];
  readonly actions: readonly Word[];
  readonly keywords: readonly string[];
  /** These three come from the loaded model. */
  readonly attributes: readonly string[];
  readonly properties: readonly string[];
  readonly quantities: readonly string[];
}

export interface Stored {
  readonly text: string;
  /** Names the content on disk, so that saving can tell whether it has changed since. */
  readonly version: string;
}

export interface Activity {
  readonly stage: string;
  readonly done?: number;
}

/** Each is a POST to /api/NAME, with its argument as JSON. */
export interface Calls {
  start(nothing: object): Start;
  list(nothing: object): Listing;
  read(file: { path: string }): Stored;
  /** Without a version, the file must not exist yet. */
  save(file: { path: string; text: string; version?: string }): Stored;
  pick(model: { path: string }): { loaded: readonly string[] };
  progress(nothing: object): Activity;
  cancel(nothing: object): object;
  review(setup: Setup): Review;
  check(setup: Setup): Checked;
  /** Starts to mesh the model, and is empty until that is done. */
  geometry(nothing: object): { geometry?: PageGeometry };
  vocabulary(nothing: object): Vocabulary;
  facts(element: { id: number; file?: string }): { facts: FactLine[]; unknown: UnknownFact[] };
  examples(setup: Setup & { path: string }): { passed: number; failures: readonly Problem[]; untested: string[] };
  report(setup: Setup & { format: string }): Uint8Array;
  /** The summary; `enriched` then gives the model. */
  enrich(setup: Setup): { summary: string };
  enriched(nothing: object): Uint8Array;
}

export const endsIn = (endings: readonly string[], file: string): boolean =>
  endings.some((ending) => file.toLowerCase().endsWith(ending.toLowerCase()));

export const isEnriching = (ruleset: string): boolean => /^enrich-[\w-]+$/.test(ruleset);
