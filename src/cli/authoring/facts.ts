import { inEnglish, suggest, type Selection, type Source, type Thing } from '../../../engine/index.js';
import { compileSelection } from '../../../engine/compile/selection.js';
import { inspectThing } from '../../api/facts.js';
import { readerOf } from '../../api/facts/reader.js';
import { surveyFacts } from '../../api/facts/survey.js';
import { globalIdsOf, involves } from '../../api/facts/targets.js';
import { datasetOf, openFile } from '../../api/open.js';
import type { Rulesets } from '../../api/rulesets.js';
import type { Dataset } from '../../ifc/dataset.js';
import { counted } from '../../report/terminal.js';
import { UsageError } from '../errors.js';
import { overviewLines, surveyLines, thingLines } from './facts-text.js';
import { print, rulesetsWith, theInstance, type AuthoringFlags, type Listing } from './shared.js';

interface Scene {
  readonly file: string;
  readonly dataset: Dataset;
  readonly rulesets: Rulesets;
  readonly depth: 'shape' | 'all';
}

export async function factsCommand(
  file: string,
  target: string | undefined,
  element: string | undefined,
  flags: AuthoringFlags,
): Promise<number> {
  const isOnTarget = (rule: Source): boolean =>
    (rule.get('for') ?? rule.get('find'))?.items().some(({ text }) => text === target) ?? false;
  // Computed subjects have names in lower case. Their rules bring the settings that they cannot be found without.
  const needsRules = target !== undefined && target !== 'model' && /^(?!ifc)[a-z]/.test(target);
  const rulesets = await rulesetsWith(flags, needsRules ? isOnTarget : () => true, `"${target}"`);
  const dataset = datasetOf([await openFile(file, rulesets.plugins)]);
  const scene: Scene = { file, dataset, rulesets, depth: flags.all ? 'all' : 'shape' };
  if (target === undefined) return print(await overview(scene), flags);

  const className = rulesets.registry.findClass(target);
  if (className === undefined) {
    const hint = suggest(target, rulesets.registry.classNames());
    if (element !== undefined) throw new UsageError(`"${target}" is neither a class nor a computed subject.${hint}`);
    return print(await ofThings([theInstance(dataset, target, file, hint)], scene), flags);
  }
  const selection = await select(className, scene);
  if (element === undefined && className !== 'model') return print(await ofClass(className, selection, scene), flags);
  const instance = element === undefined ? undefined : theInstance(dataset, element, file);
  const things = selection.things.filter((thing) => !instance || involves(thing, instance));
  if (things.length === 0) throw new UsageError(`No ${className} involves ${instance?.label ?? file}.`);
  return print(await ofThings(things, scene), flags);
}

/** A computed subject takes the options of the first rule on it. */
async function select(className: string, { dataset, rulesets }: Scene): Promise<Selection> {
  const reader = readerOf(dataset, rulesets);
  const rule = rulesets.rules.find(({ classes }) => classes.length === 1 && classes[0] === className);
  if (rule) return rule.select(reader.run);
  const { context } = reader.probeOf({ className });
  return compileSelection([className], undefined, context.file.root, context)(reader.run);
}

async function overview(scene: Scene): Promise<Listing> {
  const { file, dataset, rulesets } = scene;
  const [model] = (await select('model', scene)).things as (Thing | undefined)[];
  const facts = model ? (await inspectThing(model, dataset, rulesets, { depth: 'file' })).facts : [];
  const counts = new Map<string, number>();
  const listed = scene.depth === 'all' ? undefined : ['IfcObjectDefinition', 'IfcMaterial', 'IfcRelSpaceBoundary'];
  for (const { step, entityOfType } of dataset.models) {
    entityOfType.forEach((entity, type) => {
      if (!entity || listed?.some((name) => entity.isA(name)) === false) return;
      counts.set(entity.name, (counts.get(entity.name) ?? 0) + step.rows.ofTypes([type]).length);
    });
  }
  const classes = [...counts].map(([name, count]) => ({ name, count })).sort((a, b) => (a.name < b.name ? -1 : 1));
  const format = dataset.models.at(0)?.schemaName ?? dataset.documents?.[0].format;
  const data = {
    file,
    format,
    instances: dataset.models.at(0)?.count,
    facts,
    classes,
    subjects: [...rulesets.registry.subjects.keys()],
  };
  return { data, lines: overviewLines(data) };
}

async function ofClass(className: string, { things, unevaluated = [] }: Selection, scene: Scene): Promise<Listing> {
  const { file, dataset, rulesets, depth } = scene;
  const facts = await surveyFacts(things, dataset, rulesets, depth);
  const reasons = [...new Set(unevaluated.map(({ reason }) => inEnglish(reason)))];
  const lines = [
    `${className}: ${things.length === 0 ? 'none' : things.length} in ${file}`,
    ...(unevaluated.length > 0 ? [`Not evaluated: ${counted(unevaluated.length, 'other')}; ${reasons[0]}`] : []),
    ...surveyLines(facts),
  ];
  const example = things.length > 0 ? globalIdsOf(things[0]).at(0) : undefined;
  const subject = rulesets.registry.subjects.has(className) ? `${className} ` : '';
  if (example) lines.push('', `For one of them, with lines to paste: ifcrules facts ${file} ${subject}'${example}'`);
  return { data: { file, class: className, count: things.length, notEvaluated: reasons, facts }, lines };
}

async function ofThings(things: readonly Thing[], { file, dataset, rulesets, depth }: Scene): Promise<Listing> {
  const subjects = [];
  for (const thing of things) {
    const seen = await inspectThing(thing, dataset, rulesets, { depth });
    const { label } = readerOf(dataset, rulesets).run.shown(thing);
    subjects.push({ subject: label, class: thing.className, globalIds: globalIdsOf(thing), ...seen });
  }
  const withOptions = [...rulesets.registry.facts.values()]
    .flat()
    .filter(
      ({ on, settings }) =>
        settings?.includes('geometry') && on?.some((name) => rulesets.registry.isA(things[0], name)),
    )
    .some(({ options }) => options);
  const more =
    '# --all adds what takes the shapes around it, such as its neighbours, and the facts that your rulesets name.';
  const lines = subjects.flatMap((subject, index) => [...(index > 0 ? [''] : []), ...thingLines(subject)]);
  return { data: { file, subjects }, lines: withOptions && depth !== 'all' ? [...lines, '', more] : lines };
}
