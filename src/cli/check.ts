import { check } from '../api/check.js';
import type { Dataset } from '../ifc/dataset.js';
import { summaryLine } from '../report/text.js';
import type { FailOn } from '../report/types.js';
import { tell } from './errors.js';
import { planOutputs } from './outputs.js';
import { ProgressBar } from './progress.js';
import { rulesetsFrom } from './ruleset-arguments.js';
import { verifyWritable, writeAtomically } from './write-file.js';

export interface CheckFlags {
  readonly ruleset?: string[];
  readonly format?: string[];
  readonly output?: string[];
  readonly set?: string[];
  readonly failOn: FailOn;
  readonly all?: boolean;
  readonly federate?: boolean;
  readonly lang?: string;
  readonly '3d'?: boolean;
}

export async function checkCommand(models: string[], flags: CheckFlags): Promise<number> {
  const outputs = planOutputs(flags.format ?? [], flags.output ?? []);
  const rulesets = await rulesetsFrom(flags);
  const inputs = [...models, ...rulesets.files.flatMap(({ file, dataFiles }) => [file, ...dataFiles.paths])];
  for (const { file } of outputs) if (file) verifyWritable(file, inputs);

  const datasets = new Map<string, Dataset>();
  const bar = new ProgressBar(process.stderr);
  const report = await check(models, {
    rulesets,
    failOn: flags.failOn,
    federate: flags.federate,
    onChecked: outputs.some(({ format }) => format.needsModels)
      ? (file, dataset) => datasets.set(file, dataset)
      : undefined,
    onProgress: (step) => bar.update(step),
  }).finally(() => bar.clear());
  for (const { error } of report.models) if (error) tell(error);
  // With nothing checked there is no report, and an earlier one is worth more than an empty one.
  if (report.summary.unreadableModels === report.models.length) return report.summary.exitCode;

  for (const { format, file } of outputs) {
    const colour = !file && process.stdout.isTTY && process.stdout.hasColors();
    const content = await format.write(report, { colour, all: flags.all, datasets, view3d: flags['3d'] });
    if (file) writeAtomically(file, content);
    else process.stdout.write(content);
  }
  const files = outputs.flatMap(({ file }) => file ?? []);
  if (files.length > 0) tell(`${summaryLine(report.summary)} Wrote ${files.join(', ')}.`);
  return report.summary.exitCode;
}
