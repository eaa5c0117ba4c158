import type { Phrase, PhraseValue, Text } from '../../engine/index.js';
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
export {
  canEdit,
  EditError,
  editing,
  editorOf,
  type Editor,
  type NewInstance,
  type Target,
} from '../ifc/edit/index.js';
export { formatConvertSummary, type ConvertSummary, type TargetFormat } from '../domains/alignment/convert/summary.js';
export { formatEnrichSummary, type EnrichChange, type EnrichSummary } from '../report/enrich-summary.js';
export { formatJson } from '../report/json.js';
export type { Plugin, Scenery, SectionContext, SectionDefinition } from '../report/plugin.js';
export { COLOURS, dotted, findingsOf, quantity, station } from '../report/section/parts.js';
export type { Block, Cell, Chart, Column, Drawing, Overlay, Row, Section } from '../report/section/types.js';
export type * from '../report/types.js';
export type { Dataset, DerivedThing } from '../ifc/dataset.js';
export type { Instance } from '../ifc/instance.js';
export type { IfcModel } from '../ifc/model.js';
export { convertIds, type IdsConversion } from '../domains/ids/convert.js';
export { formatReport, formatText } from './format-report.js';
export type { FormatOptions } from '../report/formats.js';
export { readBaseline } from './read-baseline.js';
export type { Format, Reader, TargetInput, Translator, Written } from '../report/handlers.js';
export type { Target as ConvertTarget } from '../report/handlers.js';
export { csvOf } from '../report/csv.js';
export { element, xmlDocument } from '../xml/output.js';
export { decodeText } from '../../engine/index.js';
export { ModelError } from '../step/errors.js';
export type { Baseline } from './baseline.js';
export { attributeValue, findProperty, instancesOf, storeyOf, typeOf } from '../ifc/view/index.js';
export { amountOf, defineAnalysis, Measure, RulesetError, types, Unknown } from '../../engine/index.js';
export type { Analysis, Results, SettingsDefinition } from '../../engine/index.js';
export type { Problem, Registry, RulesetReference, RuleStatus, Severity, Thing, Value } from '../../engine/index.js';
export { fixed, joined, phrase, term } from '../../engine/index.js';
export type { Phrase, PhraseValue, Selection, Text } from '../../engine/index.js';
