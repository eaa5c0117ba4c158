// The part of `ifcrules` that plugins build on. The rest, in api/library.ts, runs them.

// Values, types, phrases, analyses, and the files that rulesets name.
export {
  asPhrase,
  defineAnalysis,
  fitsWildcard,
  fixed,
  formatNumber,
  formatValue,
  groupBy,
  inEnglish,
  isAbsent,
  joined,
  labelled,
  Measure,
  Missing,
  optionsOfType,
  packagePath,
  parseQuantity,
  parseUnit,
  phrase,
  ReasonError,
  RulesetError,
  SEVERITIES,
  significant,
  Source,
  suggest,
  term,
  Term,
  toList,
  types,
  Unknown,
  usualUnit,
  valuePhrase,
  withPhrases,
  Worded,
  type FactSource,
  type Limit,
  type Locator,
  type OperatorDefinition,
  type OptionSpec,
  type OptionSpecs,
  type Phrase,
  type PhraseValue,
  type Problem,
  type Registry,
  type Results,
  type RulesetReference,
  type Selection,
  type SettingsDefinition,
  type SettingsOf,
  type Text,
  type Thing,
  type Unevaluated,
  type Value,
  type ValuesOf,
  type ValueType,
} from '../../engine/index.js';
export { Problems } from '../../engine/ruleset/problem.js';
export { readText } from '../../engine/ruleset/read-text.js';
export { numberInCell, parseYamlOrCsv, Sheet } from '../../engine/ruleset/sheet.js';
export { validateAgainst } from '../../engine/ruleset/validate.js';
export { mismatch } from '../../engine/values/compare.js';
export { guardCounts, matchesWhole } from '../../engine/values/pattern.js';
export { amountOf, dimensionOfValue, WrittenMeasure } from '../../engine/values/value.js';

// Reading, writing and changing IFC.
export { IfcBuilder, type Attributes as BuilderAttributes } from '../ifc/builder/builder.js';
export { Handle } from '../ifc/builder/values.js';
export type { Dataset, DerivedThing, Document, ReadFact } from '../ifc/dataset.js';
export { GUESS_OPTION, originOf, replaceOption } from '../ifc/edit/actions.js';
export {
  EditError,
  editing,
  editorOf,
  NewInstance,
  type Attributes,
  Editor,
  type Layer,
  type PropertyValue,
  type TableValue,
  type Target,
} from '../ifc/edit/index.js';
export { stableGlobalId } from '../ifc/global-id.js';
export { Instance } from '../ifc/instance.js';
export { parseModel, IfcModel } from '../ifc/model.js';
export {
  damageInSet,
  danglingIn,
  doubting,
  lostAssignment,
  lostEnd,
  lostSet,
  lostType,
  partsOfAssignment,
  withType,
} from '../ifc/plugin/lost-links.js';
export { allClassNames, allSchemas, definitionsOf } from '../ifc/schema/every-version.js';
export type { AttributeDefinition, EntityDefinition, ExpressType, NamedType, Schema } from '../ifc/schema/index.js';
export { nearestName } from '../ifc/schema/nearest-name.js';
export {
  SET_VERSIONS,
  standardSet,
  standardSetNames,
  type PropertyRow,
  type SetVersion,
  type StandardSet,
} from '../ifc/schema/standard-sets.js';
export { underlying } from '../ifc/schema/types.js';
export { unreadable } from '../ifc/view/attributes.js';
export { cached, cachedWith } from '../ifc/view/cache.js';
export {
  attributeValue,
  buildingOf,
  classificationsOf,
  containerOf,
  dataTypeOf,
  dimensionOfMeasure,
  fillingsOf,
  findProperty,
  hostOf,
  instancesOf,
  isInstanceOf,
  layersOf,
  materialAssignmentOf,
  materialsOf,
  openingsOf,
  predefinedTypeOf,
  propertiesNamed,
  storeyOf,
  typeOf,
  unitsOf,
  wholeOf,
  type IfcValue,
  type Property,
} from '../ifc/view/index.js';
export { findUpwards, follow, pointingAt, unique, type Link } from '../ifc/view/links.js';
export { allSetsOf } from '../ifc/view/properties.js';
export { namesInSet, namesOfSet, propertiesIn } from '../ifc/view/property-set.js';
export { conversionOf } from '../ifc/view/unit-scale.js';

// Reports: formats, sections and text for the terminal.
export { csvOf, formCell, NUMBER_LIKE } from '../report/csv.js';
export { geometryOf } from '../report/finding-geometry.js';
export type { FormatOptions } from '../report/formats.js';
export type { Target as ConvertTarget, Format, Reader, TargetOption } from '../report/handlers.js';
export type { Plugin, Scenery, SectionDefinition } from '../report/plugin.js';
export { COLOURS, dotted, findingsOf, quantity, station } from '../report/section/parts.js';
export type {
  Bar,
  Block,
  Card,
  Cell,
  Chart,
  Drawing,
  Label,
  LegendEntry,
  Mark,
  Overlay,
  Path,
  Point,
  Row,
  Section,
  Tie,
} from '../report/section/types.js';
export { counted, inert, wrapped } from '../report/terminal.js';
export type { Finding, ModelReport, Report } from '../report/types.js';

// STEP and XML.
export { decodeArguments, SyntaxFault } from '../step/decode.js';
export { encodeReal, encodeString } from '../step/encode.js';
export { ModelError } from '../step/errors.js';
export { IFC_XML, UNKNOWN_FORMAT } from '../step/foreign-formats.js';
export { StepEnum, StepRef, StepTyped, type StepValue } from '../step/values.js';
export { evidentEncoding, isXml, openingOf } from '../xml/decode.js';
export { childOf, childrenOf, textOf, type XmlElement } from '../xml/scan.js';
export {
  decimal,
  element,
  xmlDocument,
  XmlOutput,
  type Attributes as XmlAttributes,
  type XmlNode,
} from '../xml/output.js';
export { scan, type Visitor } from '../xml/scan.js';

// No shipped domain needs these, but a pack may.
export { canEdit } from '../ifc/edit/index.js';
export type { SectionContext } from '../report/plugin.js';
export type { Column } from '../report/section/types.js';
export type { TargetInput, Translator, Written } from '../report/handlers.js';
export { decodeText } from '../../engine/index.js';
export type { Analysis, RuleStatus, Severity } from '../../engine/index.js';
