import { setTimeout as pause } from 'node:timers/promises';
import { KEYWORDS } from '../../../engine/compile/keywords.js';
import { loadRulesets } from '../../../engine/index.js';
import type { Progress } from '../../api/check.js';
import { enrich } from '../../api/enrich.js';
import { testExamples } from '../../api/examples.js';
import { inspectThing } from '../../api/facts.js';
import { handlersOf } from '../../api/handlers.js';
import { datasetOf, openFile, type OpenedFile } from '../../api/open.js';
import { Rechecker } from '../../api/recheck.js';
import { schemaWithAssignable } from '../../api/editor-schema.js';
import { prepareRulesets, shippedRulesets, type Rulesets } from '../../api/rulesets.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { namesInSet, namesOfSet } from '../../ifc/view/property-set.js';
import { formatEnrichSummary } from '../../report/enrich-summary.js';
import type { FormatOptions } from '../../report/formats.js';
import { pageFindings, pageGeometry, type PageGeometry } from '../../report/html/index.js';
import type { FailOn, Report } from '../../report/types.js';
import {
  isEnriching,
  type Activity,
  type Calls,
  type FileKinds,
  type Setup,
  type Start,
  type Vocabulary,
  type Word,
} from '../protocol.js';
import { Refusal } from '../refusal.js';
import type { ModelFile } from './messages.js';
import { asListed, confined, prepare } from './prepare.js';
import { checking, compile, only, verdictsOf, type ReviewOptions } from './review.js';

type Answer<Name extends keyof Calls> = Promise<ReturnType<Calls[Name]>>;

interface Result {
  readonly report: Report;
  readonly options: FormatOptions;
}

/** The work of the studio. Each public method is a job. */
export class Jobs {
  private sources: readonly ModelFile[] = [];
  private models: readonly OpenedFile[] = [];
  private rechecker: Rechecker | undefined;
  private last: Result | undefined;
  private meshing: Promise<PageGeometry> | undefined;
  private enrichment: Uint8Array | undefined;

  constructor(
    private readonly options: ReviewOptions & { readonly failOn?: FailOn },
    private readonly advance: (activity: Activity) => void,
  ) {}

  async load(sources: readonly ModelFile[]): Promise<void> {
    this.advance({ stage: 'reading the model' });
    const models: OpenedFile[] = [];
    for (const source of sources) models.push(await openFile(source, this.options.plugins));
    [this.sources, this.models, this.rechecker] = [sources, models, new Rechecker(models)];
    this.last = this.meshing = this.enrichment = undefined;
  }

  shipped(): Promise<Start['shipped']> {
    const shipped = shippedRulesets();
    return confined({ drafts: {} }, () => {
      const files = loadRulesets([...shipped.keys()], shipped);
      const descriptionOf = (path: string): unknown =>
        files.find(({ file }) => file === path)?.root.get('description')?.text;
      return [...shipped].map(([name, path]) => ({ name, description: String(descriptionOf(path) ?? '').trim() }));
    });
  }

  kinds(): FileKinds {
    const { formats, readers, translators } = handlersOf(this.options.plugins);
    return {
      formats: formats.map(({ name, endings = [], label = name, description = '' }) => {
        return { name, ending: endings.at(0) ?? `.${name}`, label, description };
      }),
      endings: {
        models: ['.ifc', '.ifczip', ...readers.flatMap(({ endings = [] }) => endings)],
        rulesets: ['.yaml', '.yml', ...translators.flatMap(({ endings }) => endings)],
      },
    };
  }

  async review(setup: Setup): Answer<'review'> {
    return (await compile(setup, this.options)).review;
  }

  async check(setup: Setup): Answer<'check'> {
    const { review, rulesets } = await compile(setup, this.options);
    const loaded = this.sources.map(({ file }) => file);
    if (!rulesets || !this.rechecker) return { ...review, loaded };
    const { report, options } = await this.recheck(rulesets);
    return {
      ...review,
      loaded,
      findings: await pageFindings(report, options),
      verdicts: verdictsOf(report, rulesets),
      ran: this.rechecker.ran.length,
    };
  }

  /** It does not wait, so that edits are checked while the tessellator works. */
  async geometry(): Answer<'geometry'> {
    if (!this.last) throw new Refusal(409, 'Check the model first.');
    this.meshing ??= pageGeometry(this.last.report, this.last.options);
    return { geometry: await Promise.race([this.meshing, pause(10, undefined)]) };
  }

  async vocabulary(): Answer<'vocabulary'> {
    return vocabularyOf(this.anyRulesets(), datasetOf(this.models).models);
  }

  async facts({ id, file }: { id: number; file?: string }): Answer<'facts'> {
    const dataset = datasetOf(this.models);
    const element = dataset.models.find((model) => file === undefined || model.file === file)?.byId(id);
    if (!element) throw new Refusal(404, 'This element has no IFC facts.');
    this.advance({ stage: 'reading its facts' });
    // A rule that starts from one of them has to work in any ruleset, so it gets none that a ruleset names.
    return inspectThing(element, dataset, this.anyRulesets());
  }

  examples(setup: Setup & { path: string }): Answer<'examples'> {
    this.advance({ stage: 'running the examples' });
    return confined(setup, async () => {
      const rulesets = prepare({ ...setup, rulesets: [setup.path], parameters: {} }, this.options);
      const own = rulesets.files.at(-1)?.file;
      const { passed, failures, untested } = await testExamples(rulesets, ({ file }) => file === own);
      return { passed, failures: failures.map(asListed), untested: [...untested] };
    });
  }

  async report(setup: Setup & { format: string }): Answer<'report'> {
    const format = handlersOf(this.options.plugins).formats.find(({ name }) => name === setup.format);
    if (!format) throw new Refusal(404, `There is no format "${setup.format}".`);
    if (checking(setup).rulesets.length === 0) throw new Refusal(422, 'Tick a ruleset first.');
    const { report, options } = await this.recheck(await confined(setup, () => prepare(checking(setup), this.options)));
    const error = report.models.find((model) => model.error)?.error;
    if (error) throw new Refusal(422, error);
    this.advance({ stage: 'writing the report' });
    const content = await format.write(report, options);
    return typeof content === 'string' ? new TextEncoder().encode(content) : content;
  }

  async enrich(setup: Setup): Answer<'enrich'> {
    if (this.sources.length !== 1) throw new Refusal(422, 'Open the one model that is to be enriched.');
    const shipped = shippedRulesets();
    const adding = only(setup, (name) => isEnriching(name) || !shipped.has(name));
    const rulesets = adding.rulesets.length > 0 && (await confined(setup, () => prepare(adding, this.options)));
    if (!rulesets || !rulesets.rules.some((rule) => rule.enabled && rule.actions.length > 0)) {
      throw new Refusal(422, 'Nothing that is ticked adds to the model. Tick one of the enrich-… rulesets.');
    }
    const { content, summary } = await enrich(this.sources[0], { rulesets, onProgress: this.onProgress() });
    this.enrichment = content;
    return { summary: formatEnrichSummary(summary).replaceAll(' (--all lists them)', '') };
  }

  async enriched(): Answer<'enriched'> {
    const content = this.enrichment;
    if (!content) throw new Refusal(404, 'No model has been enriched yet.');
    this.enrichment = undefined;
    return content;
  }

  private async recheck(rulesets: Rulesets): Promise<Result> {
    if (!this.rechecker) throw new Refusal(422, 'Open a model first.');
    const datasets = new Map<string, Dataset>();
    const onChecked = (file: string, dataset: Dataset): void => void datasets.set(file, dataset);
    const { failOn } = this.options;
    const report = await this.rechecker.check({ rulesets, failOn, onChecked, onProgress: this.onProgress() });
    return (this.last = { report, options: { all: true, datasets, view3d: true, plugins: rulesets.plugins } });
  }

  private onProgress(): (progress: Progress) => void {
    return ({ stage, done }) => this.advance({ stage, done });
  }

  private anyRulesets(): Rulesets {
    return prepareRulesets(['schema'], this.options);
  }
}

const words = (definitions: Iterable<Word>): Word[] =>
  [...definitions].map(({ name, description }) => ({ name, description }));

/** What the editor offers as completions. */
export function vocabularyOf(rulesets: Rulesets, models: readonly IfcModel[]): Vocabulary {
  const { registry } = rulesets;
  const sets = (className: string): Instance[] => models.flatMap((model) => model.ofClass(className));
  const classes = models.flatMap((model) => model.entityOfType.flatMap((entity) => entity?.name ?? []));
  const rooted = classes.filter((name) => registry.overlaps([name], ['IfcRoot', 'IfcMaterial', 'IfcMaterialLayer']));
  return {
    schema: schemaWithAssignable(rulesets),
    classes: registry.classNames(),
    facts: words([...registry.facts.values()].map(([first]) => first)),
    operators: words(registry.operators.values()),
    actions: words(registry.actions.values()),
    keywords: KEYWORDS,
    attributes: [
      ...new Set(registry.families.flatMap((family) => [...family.memberNames(rooted.length ? rooted : undefined)])),
    ],
    properties: namesIn(sets('IfcPropertySet')),
    quantities: namesIn(sets('IfcElementQuantity')),
  };
}

function namesIn(sets: readonly Instance[]): string[] {
  const names = new Set<string>();
  for (const set of sets) {
    const [setName] = namesOfSet(set);
    for (const name of namesInSet(set)) if (name) names.add(setName ? `${setName}.${name}` : name);
  }
  return [...names].sort();
}
