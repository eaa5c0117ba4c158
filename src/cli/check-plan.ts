import { Source } from '../../engine/index.js';
import type { Baseline } from '../api/baseline.js';
import { readBaseline } from '../api/read-baseline.js';
import { handlersOf } from '../api/handlers.js';
import { filesOf as filesFitting, PROJECT_FILE, type Project } from '../api/project.js';
import type { Rulesets } from '../api/rulesets.js';
import type { Format } from '../report/handlers.js';
import type { FailOn } from '../report/types.js';
import { UsageError } from './errors.js';
import { planOutputs, type Output } from './outputs.js';
import {
  filesOf,
  pluginsFrom,
  projectFor,
  rulesetsFrom,
  usesProjectRules,
  type RulesetFlags,
} from './ruleset-arguments.js';
import { verifyWritable } from './write-file.js';

export interface CheckFlags extends RulesetFlags {
  readonly format?: string[];
  readonly output?: string[];
  readonly failOn?: FailOn;
  readonly baseline?: string | false;
  readonly all?: boolean;
  readonly federate?: boolean;
  readonly watch?: boolean;
  readonly profile?: boolean;
  readonly '3d'?: boolean;
}

/** One run of `check`, as the flags and the project file together describe it. */
export interface CheckPlan {
  readonly models: readonly string[];
  /** The models that fit the run's patterns by now. */
  readonly listModels: () => string[];
  readonly rulesets: Rulesets;
  readonly outputs: readonly Output[];
  readonly failOn?: FailOn;
  readonly federate?: boolean;
  readonly baseline?: Baseline;
  /** Every file that the run reads. */
  readonly inputs: readonly string[];
}

export async function planCheck(named: readonly string[], flags: CheckFlags): Promise<CheckPlan> {
  const project = projectFor(flags);
  // The shells of Windows hand a pattern on as it is.
  const listModels = (): string[] =>
    named.length > 0 ? named.flatMap((path) => filesFitting(path, Source.from(path, path))) : (project?.models() ?? []);
  const models = listModels();
  if (models.length === 0) {
    throw new UsageError(
      `Name a model, as in "ifcrules check house.ifc", or list it under "models" in ${PROJECT_FILE}.`,
    );
  }
  // A look at another model or ruleset must not replace the project's reports, nor be held to its baseline.
  const ownRun = named.length === 0 && usesProjectRules(flags) ? project : undefined;
  const { formats } = handlersOf(await pluginsFrom(flags, project));
  const outputs =
    flags.format || flags.output
      ? planOutputs(flags.format ?? [], flags.output ?? [], formats)
      : outputsOf(ownRun, formats);
  const rulesets = await rulesetsFrom(flags, project);
  const baselineFile = flags.baseline ?? ownRun?.baseline;
  const baseline = baselineFile ? readBaseline(baselineFile) : undefined;
  const inputs = [
    ...models,
    ...filesOf(rulesets),
    ...(project ? [project.file] : []),
    ...(baselineFile ? [baselineFile] : []),
  ];
  for (const { file } of outputs) if (file) verifyWritable(file, inputs);
  return {
    models,
    listModels,
    rulesets,
    outputs,
    baseline,
    inputs,
    failOn: flags.failOn ?? (usesProjectRules(flags) ? project?.failOn : undefined),
    federate: flags.federate ?? (named.length === 0 && project?.federate),
  };
}

/** The project's files, and the text report on the screen unless another format goes there. */
function outputsOf(project: Project | undefined, known: readonly Format[]): Output[] {
  const listed = project?.outputs ?? [];
  const all = listed.some(({ file }) => file === '-') ? listed : [...listed, { file: '-' }];
  const named = all.filter(({ format }) => format !== undefined);
  const files = [...named, ...all.filter(({ format }) => format === undefined)].map(({ file }) => file);
  return planOutputs(
    named.flatMap(({ format }) => format ?? []),
    files,
    known,
  );
}
