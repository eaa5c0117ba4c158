import type { RuleStatus, Severity } from '../../engine/index.js';

/** The finished result of a check. The JSON report is exactly this, and every other format is made from it. */
export interface Report {
  /** The version of this format. */
  readonly version: 1;
  readonly tool: { readonly name: 'ifcrules'; readonly version: string };
  readonly rulesets: readonly string[];
  /** The language that was asked for, if any. */
  readonly language?: string;
  /** The phrases that the rulesets add for that language, if any. */
  readonly phrases?: Readonly<Record<string, string>>;
  readonly summary: Summary;
  /** Remarks on variants, waivers and the baseline. */
  readonly notes?: readonly string[];
  readonly models: readonly ModelReport[];
}

export interface Summary {
  readonly findings: Readonly<Record<Severity, number>>;
  readonly rules: Readonly<Record<RuleStatus, number>>;
  readonly unreadableModels: number;
  /** How many findings were waived. They count nowhere else. */
  readonly waived?: number;
  /** Present where the run was compared with an earlier one. Only new findings then fail it. */
  readonly baseline?: Readonly<Record<'new' | 'remaining' | 'fixed', number>>;
  readonly failOn: FailOn;
  readonly exitCode: 0 | 1 | 2;
}

/** `not-evaluated` fails on any finding, and on anything that could not be evaluated. */
export type FailOn = Severity | 'not-evaluated' | 'never';

export interface ModelReport {
  readonly file: string;
  /** For models that were checked together; `file` then lists them all. */
  readonly files?: readonly string[];
  /** As the header names it. Absent where the model could not be read. */
  readonly schema?: string;
  readonly instances?: number;
  /** Why the model could not be checked. */
  readonly error?: string;
  readonly rules: readonly RuleReport[];
  readonly findings: readonly Finding[];
  /** Findings that the project accepts. They are not among `findings`. */
  readonly waived?: readonly WaivedFinding[];
  /** Findings of the baseline that are gone. */
  readonly fixed?: readonly Finding[];
  readonly derived: Readonly<Record<string, unknown>>;
  /** Where the actions of rulesets side by side worked on different terms. `derived` above is then the first's. */
  readonly variants?: readonly { readonly rulesets: readonly string[]; readonly derived: ModelReport['derived'] }[];
}

export interface RuleReport {
  readonly id: string;
  readonly ruleset: string;
  readonly description: string;
  readonly severity: Severity;
  readonly status: RuleStatus;
  /** Subjects that passed or failed. */
  readonly checked: number;
  readonly failed: number;
  /** Findings that were waived. They are not among `failed`. */
  readonly waived?: number;
  readonly notEvaluated: number;
  readonly refs: readonly string[];
  /** What was not evaluated, by reason. */
  readonly reasons: readonly Reason[];
  /** Where rulesets side by side adapt the rule in different ways: its outcome for each, before any waiver. */
  readonly variants?: readonly RuleVariant[];
}

export interface RuleVariant extends Pick<RuleReport, 'severity' | 'status' | 'checked' | 'failed' | 'notEvaluated'> {
  readonly rulesets: readonly string[];
}

export interface Reason {
  readonly reason: string;
  readonly count: number;
  readonly elements: readonly ElementReference[];
}

export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly fix?: string;
  /** Absent for a finding about the model as a whole. */
  readonly line?: number;
  /** The type, material or class that it is listed under. */
  readonly group?: string;
  readonly elements: readonly ElementReference[];
  /** The model that it is in, where several were checked together and it names no element. */
  readonly file?: string;
  /** It is about all its elements alike, such as all that carry a misspelt property. */
  readonly collective?: true;
  /** Numbers are in SI units. */
  readonly data: Readonly<Record<string, unknown>>;
  /** Where its rule has variants, the rulesets for which it is a finding. */
  readonly rulesets?: readonly string[];
  /** Present where the run was compared with an earlier one. */
  readonly baseline?: 'new' | 'remaining';
}

export interface WaivedFinding extends Finding {
  readonly waiver: { readonly reason: string; readonly by?: string; readonly until?: string };
}

export interface ElementReference {
  /** The instance number in the file. */
  readonly id: number;
  readonly globalId: string | null;
  readonly type: string;
  readonly name: string | null;
  readonly storey?: string;
  /** The model that it is in, where several were checked together. */
  readonly file?: string;
}
