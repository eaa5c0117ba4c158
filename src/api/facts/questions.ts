import type { FactDefinition, Thing } from '../../../engine/index.js';
import type { Probe, Written } from '../../../engine/inspect/probe.js';
import { Instance } from '../../ifc/instance.js';
import { classificationsOf, propertySetsOf } from '../../ifc/view/index.js';

/** How far to go: what the file says, the element's own shape too, or also what needs the shapes around it. */
export const DEPTHS = ['file', 'shape', 'all'] as const;
export type Depth = (typeof DEPTHS)[number];

export type FactKind = 'attribute' | 'property' | 'quantity' | 'fact' | 'geometry' | 'link' | 'result' | 'named';

/** Something that a rule can ask of a thing. */
export interface Question {
  readonly kind: FactKind;
  readonly group: string;
  readonly label: string;
  readonly written: Written;
}

/** Paths that rules often need, and that no single fact shows. */
const PATHS_AFTER: Readonly<Record<string, string>> = {
  layers: 'layers.LayerThickness',
  BoundedBy: 'BoundedBy.RelatedBuildingElement',
  ProvidesBoundaries: 'ProvidesBoundaries.RelatingSpace',
};

const withPaths = (name: string): string[] => (Object.hasOwn(PATHS_AFTER, name) ? [name, PATHS_AFTER[name]] : [name]);

/** What to ask of this thing, in the order in which to show it. */
export function questionsFor(thing: Thing, probe: Probe, depth: Depth): Question[] {
  const members = thing instanceof Instance ? memberQuestions(thing, probe) : [];
  const facts = factQuestions(thing, probe, depth);
  const ofKind = (questions: Question[], kind: FactKind): Question[] => questions.filter((one) => one.kind === kind);
  return [
    ...ofKind(members, 'attribute'),
    ...ofKind(facts, 'fact'),
    ...(thing instanceof Instance ? [...classificationQuestions(thing), ...propertyQuestions(thing)] : []),
    ...facts.filter(({ kind }) => kind !== 'fact'),
    ...ofKind(members, 'link'),
  ];
}

function memberQuestions({ entity }: Instance, probe: Probe): Question[] {
  return [...(entity?.attributes ?? []), ...(entity?.inverses ?? [])]
    .flatMap(({ name }) => withPaths(name))
    .map((label) => {
      const written = { attribute: label };
      return probe.expression(written)?.type.kind === 'thing'
        ? { kind: 'link', group: 'IFC links', label, written }
        : { kind: 'attribute', group: 'Attributes', label, written };
    });
}

function propertyQuestions(instance: Instance): Question[] {
  return [...propertySetsOf(instance)].flatMap(([group, properties]) =>
    // A predefined set answers to its class and to its own name, which often differs for each element.
    [...properties]
      .filter(([, { set }]) => set === group)
      .map(([label, property]) => {
        const kind = property.kind === 'quantity' ? 'quantity' : 'property';
        // A ruleset refuses text between typographic quotes as a slip, but takes it as a pattern.
        return { kind, group, label, written: { [kind]: `${group}.${label}`.replace(/^[“„‘].*[”“’]$/, '$&*') } };
      }),
  );
}

function classificationQuestions(instance: Instance): Question[] {
  return [...new Set(classificationsOf(instance).map(({ system }) => system || '*'))].map((system) => ({
    kind: 'fact',
    group: 'Classifications',
    label: system === '*' ? 'any system' : system,
    written: { classification: system },
  }));
}

function factQuestions(thing: Thing, { context }: Probe, depth: Depth): Question[] {
  const { registry, scope, file, provided } = context;
  const ask = (kind: FactKind, group: string, label: string): Question => ({
    kind,
    group,
    label,
    written: { fact: label },
  });
  const named = new Set(scope.names(file, 'facts'));
  const results = [...provided]
    .filter(([name, givers]) => !named.has(name) && givers.some(({ classes }) => isOf(classes)))
    .map(([name]) => name);
  const hidden = new Set([...named, ...results, ...scope.names(file, 'conditions'), 'classification']);
  const registered = [...registry.facts.values()]
    .flat()
    .filter((fact) => isOf(fact.on) && !hidden.has(fact.name))
    .filter((fact) => !(thing instanceof Instance) || DEPTHS.indexOf(depthOf(fact)) <= DEPTHS.indexOf(depth))
    .flatMap((fact) =>
      fact.settings?.includes('geometry')
        ? ask('geometry', 'Geometry', fact.name)
        : withPaths(fact.name).map((path) => ask('fact', 'Facts', path)),
    );
  const box = registered.some(({ label }) => label === 'box') ? ['box.minZ', 'box.maxZ'] : [];
  return [
    ...registered.filter(({ label }) => label !== 'box'),
    ...box.map((path) => ask('geometry', 'Geometry', path)),
    ...(depth === 'file' ? [] : results.map((name) => ask('result', 'Set by rules', name))),
    ...(depth === 'all' ? [...named].map((name) => ask('named', 'Named in the rulesets', name)) : []),
  ];

  function isOf(classes: readonly string[] | undefined): boolean {
    return classes?.some((className) => registry.isA(thing, className)) ?? true;
  }
}

function depthOf({ settings = [], type, options }: FactDefinition<unknown>): Depth {
  // With their default options, these search the model or repeat what other lines say.
  if (options) return 'all';
  if (!settings.includes('geometry')) return 'file';
  const findsOthers = type.kind === 'thing' && !type.classes?.includes('boundingBox');
  return settings.length > 1 || findsOthers ? 'all' : 'shape';
}
