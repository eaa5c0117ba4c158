import { check } from '../api/check.js';
import type { ModelSource, OpenedFile } from '../api/open.js';
import type { Dataset } from '../ifc/dataset.js';
import { summaryLine } from '../report/text.js';
import { wordsOf } from '../report/words.js';
import { planCheck, type CheckFlags, type CheckPlan } from './check-plan.js';
import { tell } from './errors.js';
import { Profile } from './profile.js';
import { ProgressBar } from './progress.js';
import { refuseIfFilledIn, writeAtomically } from './write-file.js';

export async function checkCommand(models: string[], flags: CheckFlags): Promise<number> {
  if (flags.watch) return (await import('./watch.js')).watchCommand(models, flags, runCheck);
  const profile = new Profile(0);
  profile.lap('starting');
  const plan = await planCheck(models, flags);
  return runCheck(plan, plan.models, flags, profile);
}

export type RunCheck = typeof runCheck;

async function runCheck(
  { rulesets, outputs, failOn, federate, baseline }: CheckPlan,
  models: readonly (ModelSource | OpenedFile)[],
  flags: CheckFlags,
  profile: Profile,
): Promise<number> {
  profile.lap('compiling the rulesets');
  const datasets = new Map<string, Dataset>();
  const keepsModels = outputs.some(({ format }) => format.needsModels);
  const bar = new ProgressBar(process.stderr);
  const report = await check(models, {
    rulesets,
    failOn,
    federate,
    baseline,
    onChecked: (file, dataset) => keepsModels && datasets.set(file, dataset),
    onProgress: (step) => bar.update(step),
    onFinished: (stage, rule) => profile.lap(stage, rule),
  }).finally(() => bar.clear());
  for (const { error } of report.models) if (error) tell(error);
  // With nothing checked there is no report, and an earlier one is worth more than an empty one.
  if (report.summary.unreadableModels === report.models.length) return report.summary.exitCode;

  for (const { format, file } of outputs) {
    const colour = !file && process.stdout.isTTY && process.stdout.hasColors();
    const content = await format.write(report, {
      colour,
      all: flags.all,
      datasets,
      view3d: flags['3d'],
      plugins: rulesets.plugins,
    });
    if (file && format.isForm) refuseIfFilledIn(file, content);
    if (file) writeAtomically(file, content);
    else process.stdout.write(content);
    profile.lap(`writing ${file ?? 'to the screen'}`);
  }
  const files = outputs.flatMap(({ file }) => file ?? []);
  const words = wordsOf(report);
  for (const note of report.notes ?? []) tell(`${words.say('Note')}: ${note}`);
  const totals = files.length === outputs.length ? `${summaryLine(report.summary, words)} ` : '';
  if (files.length > 0) tell(totals + words.say('Wrote {files}.', { files: files.join(', ') }));
  if (flags.profile) tell(profile.table());
  return report.summary.exitCode;
}
