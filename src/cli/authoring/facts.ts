import { compileSelection } from '../../../engine/compile/selection.js';
import { groupBy, inEnglish, suggest, type Selection, type Source, type Thing } from '../../../engine/index.js';
import { flowYaml } from '../../../engine/inspect/flow-yaml.js';
import { inspectThing, type FactLine, type UnknownFact } from '../../api/facts.js';
import { readerOf } from '../../api/facts/reader.js';
import { surveyFacts, type FactSummary } from '../../api/facts/survey.js';
import { globalIdsOf, involves } from '../../api/facts/targets.js';
import { datasetOf, openFile } from '../../api/open.js';
import type { Rulesets } from '../../api/rulesets.js';
import type { Dataset } from '../../ifc/dataset.js';
import { counted, grouped, shortened, table, wrapped } from '../../report/terminal.js';
import { UsageError } from '../errors.js';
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

interface Overview {
  readonly file: string;
  readonly format?: string;
  readonly instances?: number;
  readonly facts: readonly FactLine[];
  readonly classes: readonly { readonly name: string; readonly count: number }[];
  readonly subjects: readonly string[];
}

function overviewLines({ file, format, instances, facts, classes, subjects }: Overview): string[] {
  const rows = classes.map(({ name, count }) => [name, grouped(count)]);
  return [
    `${file}: ${format}${instances === undefined ? '' : `, ${counted(instances, 'instance')}`}`,
    ...(rows.length > 0 ? ['', 'Classes', ...table(rows, '  ')] : []),
    ...(facts.length > 0 ? ['', 'For rules on "model"', ...facts.map((fact) => `  ${pasteable(fact)}`)] : []),
    '',
    'Computed subjects',
    ...wrapped('  ', subjects.join(', ')),
    '',
    'Add a class, a computed subject or a GlobalId to see what a rule can read there.',
  ];
}

interface Inspected {
  readonly subject: string;
  readonly facts: readonly FactLine[];
  readonly unknown: readonly UnknownFact[];
}

/** The whole output is YAML, so any part of it can be pasted. */
function thingLines({ subject, facts, unknown }: Inspected): string[] {
  return [
    `# ${subject}: each line holds for it, and can be pasted under "when" or "require".`,
    ...[...groupBy(facts, ({ group }) => group)].flatMap(([group, own]) => ['', `# ${group}`, ...own.map(pasteable)]),
    ...(unknown.length > 0
      ? ['', '# Not evaluated', ...unknown.map(({ label, reason }) => `# ${label}: ${reason}`)]
      : []),
  ];
}

function pasteable({ condition, value }: FactLine): string {
  const saysAll =
    /, exists: false \}$/.test(condition) || [value, flowYaml(value)].some((text) => condition.endsWith(`: ${text} }`));
  return saysAll ? `- ${condition}` : `- ${condition}  # ${shortened(value, 90)}`;
}

const KEYS: Readonly<Record<string, string>> = {
  attribute: 'attribute',
  link: 'attribute',
  property: 'property',
  quantity: 'quantity',
};

function surveyLines(facts: readonly FactSummary[]): string[] {
  return [...groupBy(facts, ({ group }) => group)].flatMap(([group, own]) => {
    const rows = own.map((fact) => [nameOf(fact), `${grouped(fact.count)} of ${grouped(fact.asked)}`, typical(fact)]);
    return ['', group, ...table(rows, '  ', [0, 2])];
  });
}

function nameOf({ kind, group, label }: FactSummary): string {
  if (group === 'Classifications' && kind === 'fact') return `classification: ${flowYaml(label)}`;
  return `${KEYS[kind] ?? 'fact'}: ${flowYaml(kind === 'property' || kind === 'quantity' ? `${group}.${label}` : label)}`;
}

/** Names of one kind tend to differ at their end. */
const abridged = (text: string): string => (text.length > 36 ? `${text.slice(0, 20)}…${text.slice(-15)}` : text);

function typical({ values, distinct, range, unknown }: FactSummary): string {
  const open = unknown > 0 ? [`${grouped(unknown)} not evaluated`] : [];
  const frequent = values.map(
    ({ value, count }) => abridged(value) + (distinct > 1 && count > 1 ? ` (${grouped(count)}×)` : ''),
  );
  if (distinct <= values.length) return [...frequent, ...open].join('; ');
  const others = range ? `from ${range[0]} to ${range[1]}` : `${counted(distinct - 2, 'other')}`;
  return [...frequent.slice(0, range ? Number(values[0].count > 1) : 2), others, ...open].join('; ');
}
