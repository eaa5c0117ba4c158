import {
  joined,
  phrase,
  RulesetError,
  runRules,
  type Review,
  type Rule,
  type RulesetReference,
} from '../../engine/index.js';
import { phrasebookFor } from '../../engine/language/shipped.js';
import { Reads } from '../../engine/compile/reads.js';
import { Run } from '../../engine/run/frame.js';
import type { Memory } from '../../engine/run/run-rules.js';
import { isFor, resultsByRulesets, variantsOf } from '../../engine/run/variants.js';
import { tessellator } from '../geometry/tessellation/items.js';
import type { Dataset, ReadFact } from '../ifc/dataset.js';
import { elementReference, federatedReference, findingReport, ruleReport } from '../report/from-outcomes.js';
import { summarise } from '../report/summary.js';
import type { FailOn, ModelReport, Report } from '../report/types.js';
import { ModelError } from '../step/errors.js';
import { refuseIfHeapIsFull } from '../step/memory.js';
import type { Baseline } from './baseline.js';
import { BUILT_IN_PLUGINS } from './built-in-plugins.js';
import { giveHeadStart, needsGeometry } from './head-start.js';
import { canJudge, datasetOf, nameOf, openFile, readerOf, type ModelSource, type OpenedFile } from './open.js';
import { prepareRulesets, type RulesetOptions, type Rulesets } from './rulesets.js';
import { VERSION } from './version.js';
import { applyWaivers } from './waivers.js';

export type { ModelSource };

export interface Progress {
  readonly file: string;
  /** What is being done, such as a rule's id. */
  readonly stage: string;
  /** The share of the whole check that is done, from 0 to 1. */
  readonly done: number;
}

export interface CheckOptions extends RulesetOptions {
  /** Shipped names, paths or YAML text; or the result of `prepareRulesets`. The default is `schema`. */
  readonly rulesets?: readonly RulesetReference[] | Rulesets;
  readonly failOn?: FailOn;
  /** Check the models together, as one building. They must share their coordinates. */
  readonly federate?: boolean;
  /** An earlier report. Only findings that it lacks then fail the run. */
  readonly baseline?: Baseline;
  readonly onProgress?: (progress: Progress) => void;
  /** Called as each stage ends, and each rule within the stage "rules". */
  readonly onFinished?: (stage: string, rule?: string) => void;
  /** Hands out what each model's rules ran on, for the formats that draw. */
  readonly onChecked?: (file: string, dataset: Dataset) => void;
}

/** Checks each model. One that cannot be read gets an `error` in the report, and does not stop the others. */
export function check(models: readonly (ModelSource | OpenedFile)[], options: CheckOptions = {}): Promise<Report> {
  return checkOn(models, options, (files) => ({ run: new Run(datasetOf(files)) }));
}

interface Start {
  readonly run: Run;
  readonly memory?: Memory;
}

/** `check`, for a caller who supplies the run, with its dataset and what earlier runs have left. */
export async function checkOn(
  models: readonly (ModelSource | OpenedFile)[],
  options: CheckOptions,
  start: (files: readonly OpenedFile[]) => Start,
): Promise<Report> {
  const { rulesets: given = ['schema'], onProgress } = options;
  if (models.length === 0) throw new TypeError('check() needs at least one model.');
  const rulesets = 'rules' in given ? given : prepareRulesets(given, options);
  // web-ifc can load while the model is read.
  if (rulesets.rules.some((rule) => needsGeometry(rule, rulesets))) tessellator.warmUp();
  const batches = options.federate ? [models] : models.map((source) => [source]);
  const reports: ModelReport[] = [];
  const reviews: Review[] = [];
  for (const [index, sources] of batches.entries()) {
    const file = sources.map(nameOf).join(' + ');
    const advance = (stage: string, share: number): void => {
      refuseIfHeapIsFull(file);
      onProgress?.({ file, stage, done: (index + share) / batches.length });
    };
    advance('reading', 0);
    const opened: (OpenedFile | ModelError)[] = [];
    for (const source of sources) opened.push(await open(source, rulesets));
    options.onFinished?.('reading');
    // A federation that lacks a model would pass where that model clashes, so it is not checked at all.
    const errors = opened.filter((model) => model instanceof ModelError);
    for (const error of errors)
      reports.push({ file: error.file, error: error.message, rules: [], findings: [], derived: {} });
    if (errors.length > 0) continue;
    const started = start(opened as OpenedFile[]);
    if (rulesets.assigned) reviews.push(await rulesets.assigned.review(started.run.input as Dataset));
    reports.push(await checkDataset(started, rulesets, advance, options.onFinished));
    options.onFinished?.('collecting the results');
    options.onChecked?.(file, started.run.input as Dataset);
  }
  return finishReport(reports, reviews, rulesets, options);
}

/** Applies waivers and the baseline, and adds the totals. */
async function finishReport(
  raw: readonly ModelReport[],
  reviews: readonly Review[],
  rulesets: Rulesets,
  { failOn = 'error', baseline }: Pick<CheckOptions, 'failOn' | 'baseline'>,
): Promise<Report> {
  const waived = applyWaivers(raw, rulesets.waivers);
  const compared =
    baseline &&
    (await import('./baseline.js')).compareWithBaseline(waived.reports, baseline, rulesets.language ?? 'en');
  const { reports } = compared ?? waived;
  // An assignment may be meant for a model that could not be read.
  const unfit = raw.some(({ error }) => error) ? [] : notesOnAssignments(reviews, rulesets);
  const { words } = phrasebookFor(rulesets.language, rulesets.phrases);
  const notes = [...notesOnVariants(raw, rulesets), ...unfit, ...waived.notes, ...(compared?.notes ?? [])].map(words);
  return {
    version: 1,
    tool: { name: 'ifcrules', version: VERSION },
    rulesets: rulesets.files.map((ruleset) => ruleset.name),
    language: rulesets.language,
    phrases: rulesets.phrases,
    summary: summarise(reports, failOn),
    ...(notes.length > 0 && { notes }),
    models: reports,
  };
}

/** Counts that are sums, and tables that show one ruleset's results, would otherwise puzzle the reader. */
function notesOnVariants(reports: readonly ModelReport[], { rules }: Rulesets): string[] {
  const parted = rules.filter(({ variants }) => variants);
  if (parted.length === 0) return [];
  const { words } = parted[0].phrasebook;
  const names = [...new Set(parted.flatMap(variantsOf).flatMap(({ heads }) => heads.map(({ name }) => name)))];
  const first = reports.find(({ variants }) => variants)?.variants?.[0].rulesets;
  return [
    phrase`The rulesets ${joined(names, 'and')} adapt rules that they share in different ways. Those ran once for each, and their counts are sums. For one's changes to hold for all, list them under "extends" in one ruleset.`,
    ...(first
      ? [phrase`The tables of results are those of ${first}. The JSON report has the others under "variants".`]
      : []),
  ].map((note) => words(note));
}

export function notesOnAssignments(reviews: readonly Review[], { assigned, rules }: Rulesets): string[] {
  return assigned?.notes(reviews).map((note) => rules[0].phrasebook.words(note)) ?? [];
}

async function open(source: ModelSource | OpenedFile, { rules, plugins }: Rulesets): Promise<OpenedFile | ModelError> {
  try {
    const opened = await openFile(source, plugins);
    const { subjects = [], ruleset } = readerOf(opened) ?? {};
    if (!('format' in opened) || subjects.length === 0) return opened;
    if (rules.some((rule) => rule.enabled && canJudge(rule, datasetOf([opened])))) return opened;
    const fitting = ruleset ? `the ruleset "${ruleset}"` : `rules for ${subjects.join(' or ')}`;
    const advice = `Use ${fitting}, or convert the file to IFC.`;
    return new ModelError('not-ifc', opened.file, `this is ${opened.format}, but these rules need IFC. ${advice}`);
  } catch (error) {
    if (error instanceof ModelError) return error;
    throw error;
  }
}

function withoutIfc(rule: Rule): Rule {
  const unevaluated = [{ reason: phrase`it needs an IFC model` }];
  return { ...rule, reads: new Reads(), variants: undefined, select: () => ({ things: [], unevaluated }) };
}

/** Without the settings and rules of the rulesets beside these. */
function narrowed(rulesets: Rulesets, names: readonly string[]): Rulesets {
  const heads = rulesets.files.filter(({ name }) => names.includes(name));
  return {
    ...rulesets,
    files: rulesets.files.filter((file) => heads.some(({ lineage }) => lineage.includes(file))),
    rules: rulesets.rules.flatMap(variantsOf).filter((rule) => isFor(rule, heads)),
  };
}

async function checkDataset(
  { run, memory }: Start,
  rulesets: Rulesets,
  advance: (stage: string, share: number) => void,
  onFinished: CheckOptions['onFinished'],
): Promise<ModelReport> {
  const dataset = run.input as Dataset;
  const { models, documents = [] } = dataset;
  if (models.length > 0) giveHeadStart(rulesets, run);
  const rules = rulesets.rules.map((rule) => (canJudge(rule, dataset) ? rule : withoutIfc(rule)));
  const outcomes = await runRules(rules, dataset, {
    run,
    memory,
    onProgress: (share, rule) => advance(rule.id, share),
    afterRule: ({ rule }) => void onFinished?.('rules', rule.id),
  });
  const { words } = phrasebookFor(rulesets.language, rulesets.phrases);
  const variants = resultsByRulesets(rules, run).map((group) => ({ ...group, derived: {} }));
  for (const { derived, results, rulesets: names } of variants) {
    const own = variants.length > 1 ? narrowed(rulesets, names) : rulesets;
    for (const plugin of rulesets.plugins) {
      const read: ReadFact = async (thing, fact) => {
        const { readerOf } = await import('./facts/reader.js');
        return readerOf(dataset, own).read(thing, fact, BUILT_IN_PLUGINS.includes(plugin));
      };
      try {
        Object.assign(derived, await plugin.derive?.(dataset, results, read, words));
      } catch (error) {
        if (BUILT_IN_PLUGINS.includes(plugin) || error instanceof ModelError) throw error;
        const message = `Its "derive" failed (${String(error)}). Mend the plugin, or tell its author.`;
        throw new RulesetError([{ file: `plugin ${plugin.name}`, message }]);
      }
    }
  }
  const files = [...models, ...documents].map(({ file }) => file);
  const formats = [...models.map((model) => model.schemaName), ...documents.map(({ format }) => format)];
  const refer = files.length > 1 ? federatedReference : elementReference;
  return {
    file: files.join(' + '),
    ...(files.length > 1 && { files }),
    schema: [...new Set(formats)].join(' + '),
    ...(models.length > 0 && { instances: models.reduce((sum, model) => sum + model.count, 0) }),
    rules: outcomes.map((outcome) => ruleReport(outcome, refer)),
    findings: outcomes.flatMap(({ rule, findings }) =>
      findings.map((finding) => findingReport(rule.id, finding, refer)),
    ),
    derived: variants[0].derived,
    ...(variants.length > 1 && { variants: variants.map(({ rulesets, derived }) => ({ rulesets, derived })) }),
  };
}
