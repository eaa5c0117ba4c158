import {
  nearestName,
  phrase,
  predefinedTypeOf,
  SET_VERSIONS,
  standardSet,
  standardSetNames,
  types,
  unreadable,
  type Dataset,
  type EntityDefinition,
  type Instance,
  type PropertyRow,
  type Registry,
  type Schema,
  type Selection,
} from '../../../public/core.js';
import { choicesOf, reservedSets, typeClassOf, usesIn, valueTypeOf, type Use, type UseKind } from './uses.js';

function lineage(entity: EntityDefinition | undefined): string[] {
  return entity ? [entity.name, ...lineage(entity.supertype)] : [];
}

/** The classes that an owner counts as: its own with their supertypes, and for a type those of its occurrences. */
function classesOf(owner: Instance): string[] {
  const { schema } = owner.model;
  const own = lineage(owner.entity);
  const ofType = lineage(schema.entity(typeClassOf(owner) ?? ''));
  const occurrences = owner.isA('IfcTypeObject')
    ? own.flatMap((name) => lineage(schema.entity(name.replace(/(Type|Style)$/, '').replace(/^IfcType/, 'Ifc'))))
    : [];
  return [...new Set([...own, ...ofType, ...occurrences])];
}

/** A defined type and those that it narrows: a positive length is a length too. */
function typeLineage(schema: Schema, name: string): string[] {
  const type = schema.type(name);
  const base = type?.kind === 'defined' ? type.underlying : undefined;
  return [name, ...(base?.kind === 'defined' ? typeLineage(schema, base.name) : [])];
}

const SUBJECTS: Record<UseKind, string> = {
  reservedSet: 'All the property or quantity sets of one name that starts like Pset_ or Qto_.',
  setUse: 'A standard set on all its owners of one kind.',
  propertyUse: 'All the properties in a standard set that agree in name, class, type of value and enumerated values.',
};

const texts = types.listOf(types.text);
const versions = types.listOf(types.choice(...SET_VERSIONS));

function select({ models }: Dataset, kind: UseKind): Selection<Use> {
  const tabled = models.map((model) => ({ model, version: SET_VERSIONS.find((it) => it === model.schema.version) }));
  return {
    things: tabled.flatMap(({ model, version }) => (version ? usesIn(model, version, kind) : [])),
    unevaluated: tabled
      .filter(({ model, version }) => !version && reservedSets(model).length > 0)
      .map(({ model }) => ({ reason: phrase`there is no table of the standard sets of ${model.schema.version}` })),
  };
}

export function registerSets(registry: Registry<Dataset>): void {
  for (const [name, description] of Object.entries(SUBJECTS) as [UseKind, string][]) {
    registry.addSubject<Use>({ name, description, select: (dataset) => select(dataset, name) });
  }
  const add = registry.factsOn<Use>(...Object.keys(SUBJECTS));
  add('setName', types.text, 'The name of the set.', (use) => use.setName);
  add('schema', types.choice(...SET_VERSIONS), "The file's IFC version.", (use) => use.version);
  registerNames(registry);
  registerOwners(registry);
  registerProperties(registry);
}

function registerNames(registry: Registry<Dataset>): void {
  const add = registry.factsOn<Use>('reservedSet');
  add(
    'isStandard',
    types.boolean,
    "Whether the file's IFC version defines a set of this name.",
    (use) => !!use.standard,
  );
  add('standardIn', versions, 'The IFC versions that define it.', ({ setName }) =>
    SET_VERSIONS.filter((version) => standardSet(version, setName)),
  );
  add('likelyName', types.text, 'The standard name that it is probably a slip for.', ({ setName, version }) =>
    nearestName(setName, standardSetNames(version)),
  );
}

function registerOwners(registry: Registry<Dataset>): void {
  const add = registry.factsOn<Use>('setUse');
  add('ownerClass', types.text, 'The class of the owners.', ({ sample }) => sample.className);
  add('ownerClasses', texts, 'That class, its supertypes, and for a type the classes of its occurrences.', (use) =>
    classesOf(use.sample),
  );
  add('ownerLevel', types.choice('occurrence', 'type'), 'Whether the owners are types.', ({ sample }) =>
    sample.isA('IfcTypeObject') ? 'type' : 'occurrence',
  );
  add(
    'ownerTypes',
    texts,
    'Their predefined type and ObjectType, in upper case; NOTDEFINED without either.',
    ({ sample }) =>
      [...new Set([predefinedTypeOf(sample) ?? 'NOTDEFINED', sample.text('ObjectType')])].flatMap(
        (word) => word?.toUpperCase() || [],
      ),
  );
  add('standardClasses', texts, 'The classes that the set is defined for.', ({ standard }) =>
    [...new Set(standard?.applicability.map(({ className }) => className))].filter(Boolean),
  );
  add(
    'standardLevel',
    types.choice('occurrence', 'type'),
    'Where the set belongs, unless it may be on either.',
    ({ standard }) => (standard?.level === 'either' ? undefined : standard?.level),
  );
  add(
    'standardTypes',
    texts,
    'The predefined types that the set is kept for in this class, if any.',
    ({ standard, sample }) => {
      // Sets for "IfcMaterial/Wood" name a kind of material, which no attribute has to state.
      if (!sample.isA('IfcRoot')) return undefined;
      const classes = classesOf(sample);
      const narrowed = standard?.applicability
        .filter(({ className }) => classes.includes(className))
        .map((it) => it.predefinedType);
      return narrowed?.every(Boolean) ? [...new Set(narrowed)] : undefined;
    },
  );
}

function registerProperties(registry: Registry<Dataset>): void {
  const add = registry.factsOn<Use>('propertyUse');
  const nameOf = ({ sample }: Use): string => sample.text('Name') ?? '';
  const rowOf = (use: Use): PropertyRow | undefined => use.standard?.properties.get(nameOf(use));
  add('propertyName', types.text, 'The name of the property or quantity.', nameOf);
  add('isStandard', types.boolean, 'Whether the standard set has it.', (use) =>
    use.sample.broken ? unreadable(use.sample) : rowOf(use) !== undefined,
  );
  add('standardIn', versions, 'The IFC versions in which the set has it.', (use) =>
    SET_VERSIONS.filter((version) => standardSet(version, use.setName)?.properties.has(nameOf(use))),
  );
  add('likelyName', types.text, 'The standard name that it is probably a slip for.', (use) =>
    nearestName(nameOf(use), use.standard?.properties.keys() ?? []),
  );
  add('propertyClass', types.text, 'Its class, such as IfcPropertySingleValue.', ({ sample }) => sample.className);
  add('standardClass', types.text, 'The class that the standard gives it.', (use) => rowOf(use)?.[0] || undefined);
  add('valueTypes', texts, 'The type of its value, followed by those that this type narrows.', ({ sample }) => {
    const type = valueTypeOf(sample);
    return type && typeLineage(sample.model.schema, type);
  });
  add('standardValueType', types.text, 'The type that the standard gives it.', (use) => rowOf(use)?.[1] || undefined);
  add('chosenValues', texts, 'The values of an enumerated property.', ({ sample }) => choicesOf(sample));
  add('standardValues', texts, 'The values that the standard lists for it.', (use) => rowOf(use)?.[2]);
}
