import {
  cached,
  classificationsOf,
  follow,
  Instance,
  lostAssignment,
  lostEnd,
  materialAssignmentOf,
  partsOfAssignment,
  phrase,
  types,
  unique,
  withType,
  type Dataset,
  type Link,
  type Registry,
  type Thing,
  type Value,
} from '../../../public/core.js';
import { isNamed, mistakeInPatterns, namesLabel, textsOption } from './names.js';
import { shown, stated } from './stated.js';

const namesWithin = cached((assignment: Instance): Value => {
  const parts = partsOfAssignment(assignment);
  if (!Array.isArray(parts)) return parts;
  const texts = parts.flatMap((part) => ['LayerSetName', 'Name', 'Category'].map((name) => part.text(name) ?? ''));
  const values = unique(texts.filter(Boolean));
  return stated(assignment.model, values.length > 0 ? shown(values) : phrase`unnamed`, [{ values }]);
});

function materialNamesOf(instance: Instance): Value {
  const assignment = materialAssignmentOf(instance);
  return assignment ? namesWithin(assignment) : lostAssignment(instance);
}

interface Systems {
  readonly system?: string[];
  readonly systemPattern?: string[];
}

const lostClassification = withType(lostEnd('IfcRelAssociatesClassification', 'Relating'));

function classificationCodesOf(instance: Instance, { system, systemPattern }: Systems): Value {
  const entries = classificationsOf(instance).filter((entry) => isNamed(entry.system, system, systemPattern));
  if (entries.length === 0) return lostClassification(instance);
  const codes = entries.flatMap(({ code }) => code ?? []);
  const values = unique([...codes, ...entries.flatMap(({ parentCodes }) => parentCodes)]);
  return stated(instance.model, codes.length > 0 ? shown(codes) : phrase`without a code`, [{ values }]);
}

/** The ways up from a part to its whole. */
const RELATIONS: Readonly<Record<string, readonly Link[]>> = {
  aggregation: [['IfcRelAggregates', 'RelatedObjects', 'RelatingObject']],
  group: [['IfcRelAssignsToGroup', 'RelatedObjects', 'RelatingGroup']],
  containment: [['IfcRelContainedInSpatialStructure', 'RelatedElements', 'RelatingStructure']],
  nesting: [['IfcRelNests', 'RelatedObjects', 'RelatingObject']],
  opening: [
    ['IfcRelFillsElement', 'RelatedBuildingElement', 'RelatingOpeningElement'],
    ['IfcRelVoidsElement', 'RelatedOpeningElement', 'RelatingBuildingElement'],
  ],
};
const ALL_LINKS = Object.values(RELATIONS).flat();
const LOST_WHOLE = new Map(ALL_LINKS.map((link) => [link, lostEnd(link[0], 'Relating')]));

function wholesOf(part: Instance, links: readonly Link[]): Value {
  const reached = new Set([part]);
  const gaps: Value[] = [];
  for (const instance of reached) {
    for (const link of links) {
      follow(instance, link).forEach((whole) => reached.add(whole));
      const gap = LOST_WHOLE.get(link)?.(instance);
      if (gap) gaps.push(gap);
    }
  }
  return [...[...reached].slice(1), ...gaps];
}

export function registerAssociations(registry: Registry<Dataset>): void {
  registry.addFact<Thing>({
    name: 'materialNames',
    description: 'The names and categories of its materials, and of their layers, profiles, constituents and sets.',
    type: types.any,
    label: () => phrase`the material`,
    read: (thing) => (thing instanceof Instance ? materialNamesOf(thing) : undefined),
  });
  registry.addFact<Thing, Systems>({
    name: 'classificationCodes',
    description: 'Its classification codes, with the broader codes above them. A system without a code counts too.',
    type: types.any,
    shorthand: 'system',
    options: {
      system: textsOption('The exact name of the system, or a list of names. The default is any system.'),
      systemPattern: textsOption('An XSD pattern for the name of the system.'),
    },
    verify: ({ systemPattern }) => mistakeInPatterns(systemPattern),
    label: ({ system, systemPattern }) =>
      (system ?? systemPattern)
        ? phrase`the classification in ${namesLabel(system, systemPattern)}`
        : phrase`the classification`,
    read: (thing, options) => (thing instanceof Instance ? classificationCodesOf(thing, options) : undefined),
  });
  registry.addFact<Thing, { by: string }>({
    name: 'partOf',
    description: 'All that it is part of, at any depth, nearest first.',
    type: types.listOf(types.thing('IfcObjectDefinition')),
    shorthand: 'by',
    options: {
      by: {
        type: types.choice('any', ...Object.keys(RELATIONS)),
        default: 'any',
        description: 'The kind of relation.',
      },
    },
    label: () => phrase`whole`,
    read: (thing, { by }) => (thing instanceof Instance ? wholesOf(thing, RELATIONS[by] ?? ALL_LINKS) : undefined),
  });
}
