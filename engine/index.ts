export { isShipped, packagePath } from './package-path.js';
export { suggest, suggestion } from './suggest.js';
export { andThen, mapInOrder, type MaybeAsync } from './maybe-async.js';
export { dimensionOf, parseUnit, usualUnit, type Dimension, type Unit } from './values/units.js';
export {
  amountOf,
  isAbsent,
  isList,
  isThing,
  labelled,
  Measure,
  Missing,
  parseQuantity,
  ReasonError,
  Term,
  toList,
  Unknown,
  Worded,
} from './values/value.js';
export type { Thing, Value } from './values/value.js';
export { commonType, optionsOfType, types } from './values/types.js';
export type { OptionSpec, OptionSpecs, SettingsOf, ValuesOf, ValueType } from './values/types.js';
export { formatNumber, formatValue, valuePhrase } from './values/format.js';
export { fitsWildcard } from './values/wildcard.js';
export { decodeText, utf16Of } from './decode-text.js';
export { Registry } from './registry/registry.js';
export { defineAnalysis, type Analysis } from './registry/analysis.js';
export type * from './registry/definitions.js';
export { loadRulesets, type RulesetFile, type RulesetReference, type Translator } from './ruleset/load.js';
export type { ParameterValues } from './ruleset/parameters.js';
export { formatProblem, RulesetError, type Problem } from './ruleset/problem.js';
export { Source, type Locator, type SourcePath } from './ruleset/source.js';
export { findPackage } from './ruleset/packages.js';
export { isFile, readText } from './ruleset/read-text.js';
export { parseYaml } from './ruleset/parse.js';
export { validateAgainst } from './ruleset/validate.js';
export { compileRulesets, type CompiledRules } from './compile/index.js';
export type { Rule } from './compile/rule.js';
export { runRules, type RunOptions } from './run/run-rules.js';
export { SEVERITIES, type RuleFinding, type RuleOutcome, type RuleStatus, type Severity } from './run/result.js';
export { asPhrase, fixed, joined, phrase, significant, term } from './language/phrase.js';
export type { Phrase, PhraseValue, Text } from './language/phrase.js';
export { inEnglish, Phrasebook, type Phrases } from './language/phrasebook.js';
export { withPhrases } from './language/generated.js';
export { groupBy } from './group-by.js';
export type { Limit } from './run/limits.js';
export type { AssignedOptions, Assignments, Review } from './assign/assignments.js';
