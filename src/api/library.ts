import type { Conversion, ConvertOptions } from '../domains/alignment/convert/summary.js';
import { convert as convertFile, type Converted, type TargetOptions } from './convert.js';
import type { ModelSource } from './open.js';

/** Converts a file. The summary's type is known for the targets that write alignments and terrain. */
export const convert = convertFile as unknown as {
  (source: ModelSource, options: ConvertOptions): Promise<Conversion>;
  (source: ModelSource, options: TargetOptions): Promise<Converted>;
};
export type { Conversion, Converted, ConvertOptions, TargetOptions };

export { check, type CheckOptions, type ModelSource, type Progress } from './check.js';
export { enrich, type Enrichment, type EnrichOptions } from './enrich.js';
export { testExamples, type ExampleResults } from './examples.js';
export { prepareRulesets, shippedRulesets, type RulesetOptions, type Rulesets } from './rulesets.js';
export { formatConvertSummary, type ConvertSummary, type TargetFormat } from '../domains/alignment/convert/summary.js';
export { formatEnrichSummary, type EnrichChange, type EnrichSummary } from '../report/enrich-summary.js';
export { formatJson } from '../report/json.js';
export type * from '../report/types.js';
export { convertIds, type IdsConversion } from '../domains/ids/convert.js';
export { formatReport, formatText } from './format-report.js';
export type { FormatOptions } from '../report/formats.js';
export { readBaseline } from './read-baseline.js';
export type { Baseline } from './baseline.js';
export * from '../public/core.js';
