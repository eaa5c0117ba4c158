import { basename } from 'node:path';
import { enrich } from '../api/enrich.js';
import { formatEnrichSummary } from '../report/enrich-summary.js';
import { jsonText } from '../report/json.js';
import { EXIT, tell, UsageError } from './errors.js';
import { ProgressBar } from './progress.js';
import { filesOf, projectFor, rulesetsFrom, type RulesetFlags } from './ruleset-arguments.js';
import { verifyWritable, writeAtomically } from './write-file.js';

export interface EnrichFlags extends RulesetFlags {
  readonly output?: string;
  readonly dryRun?: boolean;
  readonly format: 'text' | 'json';
  readonly all?: boolean;
}

export async function enrichCommand(model: string, flags: EnrichFlags): Promise<number> {
  const output = flags.dryRun ? undefined : outputOf(flags);
  const rulesets = await rulesetsFrom(flags, projectFor(flags), true);
  if (!rulesets.rules.some((rule) => rule.enabled && rule.actions.length > 0)) {
    throw new UsageError('These rulesets only check, and add nothing. "ifcrules rules" lists those named enrich-….');
  }
  const inputs = [model, ...filesOf(rulesets)];
  if (output) verifyWritable(output, inputs);

  const bar = new ProgressBar(process.stderr);
  const { content, summary } = await enrich(model, {
    rulesets,
    zipAs: output && /\.ifczip$/i.test(output) ? basename(output).replace(/zip$/i, '') : undefined,
    onProgress: (step) => bar.update(step),
  }).finally(() => bar.clear());
  if (output) writeAtomically(output, content);
  process.stdout.write(flags.format === 'json' ? jsonText(summary) : formatEnrichSummary(summary, flags));
  for (const note of summary.notes ?? []) tell(`Note: ${note}`);
  tell(output ? `Wrote ${output}.` : 'This was a dry run: nothing was written.');
  return EXIT.ok;
}

function outputOf({ output }: EnrichFlags): string {
  if (!output) throw new UsageError('Name the file to write with -o, or add --dry-run for the summary alone.');
  if (/\.ifc(zip)?$/i.test(output)) return output;
  throw new UsageError(`-o ${output}: the enriched model needs a name that ends in .ifc or .ifczip.`);
}
