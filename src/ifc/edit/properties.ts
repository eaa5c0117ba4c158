import { formatValue, Measure, phrase } from '../../../engine/index.js';
import { Instance } from '../instance.js';
import type { EntityDefinition } from '../schema/index.js';
import { findProperty } from '../view/index.js';
import { isSame, type Draft } from './draft.js';
import { leave, removeIfUnused } from './remove.js';
import { EditError, type Attributes, type Outcome, type Target } from './types.js';

export interface TableValue {
  readonly table: readonly (readonly [number, number])[];
  readonly definingType: string;
  readonly definedType: string;
}

export type PropertyValue = string | boolean | number | Measure | TableValue;

export interface PropertyOptions {
  readonly origin: string;
  /** Such as IfcThermalTransmittanceMeasure. The default follows from the value. */
  readonly type?: string;
  /** Whether a value that is there, on the target or its type, gives way. */
  readonly replace?: boolean;
  readonly isGuess?: boolean;
}

const isTable = (value: PropertyValue): value is TableValue => typeof value === 'object' && 'table' in value;
const LONGEST_LABEL = 255;

export function setProperty(
  draft: Draft,
  owner: Target,
  set: string,
  name: string,
  value: PropertyValue,
  options: PropertyOptions,
): Outcome {
  requireOwner(draft, owner);
  const predefined = draft.model.schema.entity(set);
  const effect =
    predefined?.isA('IfcMaterialProperties') && !isTable(value)
      ? setPredefined(draft, owner, predefined, { [name]: value }, options)
      : setMember(draft, owner, set, name, value, options);
  if (effect === 'kept') return effect;
  const detail = isTable(value) ? `${value.table.length} rows` : formatValue(value);
  draft.note(owner, {
    what: `property ${set}.${name}`,
    detail,
    origin: options.origin,
    isGuess: options.isGuess,
    effect,
  });
  return effect;
}

function setMember(
  draft: Draft,
  owner: Target,
  setName: string,
  name: string,
  value: PropertyValue,
  options: PropertyOptions,
): Outcome {
  const namedIn = (set: Target): Target[] =>
    draft.many(set, memberListOf(draft, set) ?? '').filter((member) => draft.raw(member, 'Name') === name);
  const sets = setsNamed(draft, owner, setName);
  const types = draft
    .referrers(owner, 'IfcRelDefinesByType', 'RelatedObjects')
    .flatMap((link) => draft.many(link, 'RelatingType'));
  const own = sets.flatMap(namedIn);
  const visible = own.length > 0 ? own : types.flatMap((type) => setsNamed(draft, type, setName)).flatMap(namedIn);
  const present = visible.find((property) => hasValue(draft, property));
  if (present && !options.replace) return 'kept';

  const entity = draft.concrete(isTable(value) ? 'IfcPropertyTableValue' : 'IfcPropertySingleValue');
  const attributes = { Name: name, ...valueAttributes(value, options.type) };
  const values = draft.encode(entity, attributes);
  if (present && draft.entityOf(present) === entity) {
    // The first two arguments are the name and the description.
    if (draft.content(present).values.every((text, at) => at < 2 || isSame(text, values[at]))) return 'kept';
  }
  const holders = own.length > 0 ? sets.filter((set) => namedIn(set).length > 0) : sets.slice(0, 1);
  const isPlain = (set: Target): boolean => !['Quantities', undefined].includes(memberListOf(draft, set));
  if (!holders.every(isPlain) || visible.some((member) => !draft.isA(member, 'IfcProperty'))) {
    const isHeld = owner instanceof Instance && findProperty(owner, setName, name)?.value !== undefined;
    if (isHeld && !options.replace) return 'kept';
    throw new EditError(phrase`${setName} is a set of quantities or of fixed attributes, not of properties`);
  }
  // IFC4X3 calls the description Specification.
  const property = draft.add(entity.name, { ...attributes, [entity.attributes[1].name]: options.origin });
  if (holders.length === 0) addSet(draft, owner, setName, property);
  for (const set of holders) putInSet(draft, owner, set, property, namedIn(set));
  return present ? 'replaced' : 'added';
}

/** IFC2X3 has material properties with fixed attributes, such as IfcThermalMaterialProperties. */
function setPredefined(
  draft: Draft,
  owner: Target,
  entity: EntityDefinition,
  attributes: Attributes,
  { replace }: PropertyOptions,
): Outcome {
  const set = draft.referrers(owner, entity.name, 'Material').at(0);
  if (!set) {
    draft.add(entity.name, { Material: owner, ...attributes });
    return 'added';
  }
  const [name] = Object.keys(attributes);
  const before = draft.raw(set, name) ?? null;
  if (before !== null && !replace) return 'kept';
  draft.update(set, attributes);
  if (before === null) return 'added';
  return before === draft.raw(set, name) ? 'kept' : 'replaced';
}

function hasValue(draft: Draft, property: Target): boolean {
  if (!draft.isA(property, 'IfcPropertySingleValue')) return true;
  const value = draft.raw(property, 'NominalValue');
  const inner = typeof value === 'object' && value !== null && 'value' in value ? value.value : value;
  return inner !== null && !(typeof inner === 'string' && inner.trim() === '');
}

function valueAttributes(value: PropertyValue, given: string | undefined): Attributes {
  if (isTable(value)) {
    return {
      DefiningValues: value.table.map(([key]) => ({ type: value.definingType, value: key })),
      DefinedValues: value.table.map(([, entry]) => ({ type: value.definedType, value: entry })),
    };
  }
  const type = given ?? (typeof value === 'string' && value.length > LONGEST_LABEL ? 'IfcText' : undefined);
  const plain = value instanceof Measure && value.dimension === '' ? value.si : value;
  return { NominalValue: type ? { type, value: plain } : plain };
}

const DEFINES = 'IfcRelDefinesByProperties';

/** The attribute in which a set lists its members. */
function memberListOf(draft: Draft, set: Target): string | undefined {
  return ['HasProperties', 'Properties', 'ExtendedProperties', 'Quantities'].find(
    (name) => set.entity && draft.entityOf(set).attribute(name),
  );
}

/** The sets of a name that the owner has itself, not through its type. */
function setsNamed(draft: Draft, owner: Target, name: string): Target[] {
  const sets = draft.isA(owner, 'IfcRoot')
    ? [
        ...draft.many(owner, 'HasPropertySets'),
        ...draft
          .referrers(owner, DEFINES, 'RelatedObjects')
          .flatMap((link) => draft.many(link, 'RelatingPropertyDefinition')),
      ]
    : draft.referrers(owner, 'IfcMaterialProperties', 'Material');
  return sets.filter((set) => draft.raw(set, 'Name') === name);
}

/** Throws unless a set can be given to this owner. */
function requireOwner(draft: Draft, owner: Target): void {
  const owners = ['IfcObject', 'IfcContext', 'IfcTypeObject', 'IfcMaterial', 'IfcMaterialDefinition'];
  if (owners.some((name) => draft.isA(owner, name))) return;
  throw new EditError(phrase`an ${owner.className} cannot have properties in ${draft.model.schema.version}`);
}

function addSet(draft: Draft, owner: Target, name: string, property: Target): void {
  if (draft.isA(owner, 'IfcRoot')) {
    const seed = `${draft.identity(owner)} ${name}`;
    attach(draft, owner, draft.add('IfcPropertySet', { Name: name, HasProperties: [property] }, seed));
  } else if (draft.model.schema.entity('IfcExtendedMaterialProperties')) {
    draft.add('IfcExtendedMaterialProperties', { Material: owner, Name: name, ExtendedProperties: [property] });
  } else draft.add('IfcMaterialProperties', { Material: owner, Name: name, Properties: [property] });
}

/** Puts a property into a set in place of others. Where the set is shared, the owner gets a copy of its own. */
function putInSet(draft: Draft, owner: Target, set: Target, property: Target, old: readonly Target[]): void {
  const list = memberListOf(draft, set) ?? 'HasProperties';
  const members = [...draft.many(set, list).filter((member) => !old.includes(member)), property];
  const links = draft.referrers(set, DEFINES, 'RelatingPropertyDefinition');
  const holders = draft.referrers(set, 'IfcTypeObject', 'HasPropertySets');
  const isShared =
    holders.some((holder) => holder !== owner) ||
    links.some((link) => draft.many(link, 'RelatedObjects').some((object) => object !== owner));
  if (!isShared) {
    draft.update(set, { [list]: members });
    for (const member of old) removeIfUnused(draft, member);
    return;
  }
  const seed = `${draft.identity(owner)} ${draft.identity(set)}`;
  const copy = draft.add('IfcPropertySet', { HasProperties: members }, seed, draft.content(set).values);
  if (holders.includes(owner)) {
    const rest = draft.many(owner, 'HasPropertySets').filter((other) => other !== set);
    draft.setList(
      owner,
      'HasPropertySets',
      rest.map(({ id }) => id),
    );
  }
  for (const link of links.filter((one) => draft.many(one, 'RelatedObjects').includes(owner))) {
    // One relationship may hand over several sets, and the owner keeps the others.
    const others = draft.many(link, 'RelatingPropertyDefinition').filter((other) => other !== set);
    leave(draft, link, 'RelatedObjects', owner);
    for (const other of others) attach(draft, owner, other);
  }
  attach(draft, owner, copy);
}

function attach(draft: Draft, owner: Target, set: Target): void {
  if (draft.isA(owner, 'IfcTypeObject')) {
    return draft.update(owner, { HasPropertySets: [...draft.many(owner, 'HasPropertySets'), set] });
  }
  const seed = `${draft.identity(owner)} ${draft.identity(set)}`;
  draft.add(DEFINES, { RelatedObjects: [owner], RelatingPropertyDefinition: set }, seed);
}
