import { phrase, Unknown } from '../../../engine/index.js';
import { StepRef } from '../../step/values.js';
import type { Instance } from '../instance.js';
import { attributeValue, dataTypeOf, unreadable, type IfcValue } from './attributes.js';
import { cached } from './cache.js';

export type PropertyKind =
  | 'single'
  | 'enumerated'
  | 'list'
  | 'bounded'
  | 'table'
  | 'reference'
  | 'quantity'
  /** An attribute of a predefined set, such as IfcDoorLiningProperties. */
  | 'attribute';

export interface Property {
  /** `Outer.Inner` for a member of a complex property or quantity. */
  readonly name: string;
  readonly set: string;
  /** A list for the enumerated, list, bounded (lower, upper, set point) and table (defined values) kinds. */
  readonly value: IfcValue | undefined;
  readonly dataType?: string;
  readonly kind: PropertyKind;
  readonly source: Instance;
  readonly fromType: boolean;
  readonly bounds?: { readonly lower?: IfcValue; readonly upper?: IfcValue; readonly setPoint?: IfcValue };
  /** The rows of a table, each a defining value and its defined value. */
  readonly pairs?: readonly (readonly [IfcValue, IfcValue])[];
}

type Content = Omit<Property, 'name' | 'set' | 'source' | 'fromType'>;

const MEMBER_LISTS = ['HasProperties', 'Quantities', 'HasQuantities', 'Properties', 'ExtendedProperties'];

/** Attributes of a predefined set that identify it or its owner, and so are not properties. */
const IDENTIFYING = new Set(['GlobalId', 'OwnerHistory', 'Name', 'Description', 'Material', 'ProfileDefinition']);

const VALUE_ATTRIBUTES: Readonly<Record<string, readonly [PropertyKind, string]>> = {
  IfcPropertySingleValue: ['single', 'NominalValue'],
  IfcPropertyEnumeratedValue: ['enumerated', 'EnumerationValues'],
  IfcPropertyListValue: ['list', 'ListValues'],
  IfcPropertyReferenceValue: ['reference', 'PropertyReference'],
};

/** Shared members could otherwise multiply a deep nest of complex properties without bound. */
const MAX_NESTING = 8;

const memberListOf = (holder: Instance): string | undefined =>
  MEMBER_LISTS.find((name) => holder.entity?.attribute(name));

/** The names a set answers to. A predefined set has its class name, and its own name too if it was given one. */
export const namesOfSet = cached((set: Instance): readonly string[] => {
  const name = set.text('Name');
  if (!name || name === set.className) return [set.className];
  return memberListOf(set) ? [name] : [set.className, name];
});

/** The names directly in a set, found without converting any value. */
export const namesInSet = cached((set: Instance): readonly (string | undefined)[] => {
  const list = memberListOf(set);
  if (!list) return [...propertiesIn(set).keys()];
  const members = set.raw(list);
  if (Array.isArray(members) && members.every((member) => member instanceof StepRef)) {
    return members.map(({ id }) => set.model.nameOf(id));
  }
  return set.many(list).map((member) => member.text('Name'));
});

/** The properties of one set of any kind, by name. */
export const propertiesIn = cached((set: Instance): ReadonlyMap<string, Property> => {
  const properties = new Map<string, Property>();
  const [setName] = namesOfSet(set);
  const add = (name: string, source: Instance, content: Content): void => {
    if (properties.get(name)?.value !== undefined) return;
    properties.set(name, { name, set: setName, source, fromType: false, ...content });
  };
  const addMembers = (holder: Instance, list: string, prefix: string, outer: readonly Instance[]): void => {
    for (const member of holder.many(list)) {
      const name = member.text('Name');
      if (name === undefined || outer.includes(member)) continue;
      const innerList = memberListOf(member);
      if (!innerList) add(prefix + name, member, contentOf(member));
      else if (outer.length < MAX_NESTING) addMembers(member, innerList, `${prefix}${name}.`, [...outer, member]);
    }
  };

  const list = memberListOf(set);
  if (list) addMembers(set, list, '', [set]);
  for (const { name } of list ? [] : (set.entity?.attributes ?? [])) {
    const content = IDENTIFYING.has(name) ? undefined : attributeContent(set, 'attribute', name);
    if (content?.value !== undefined) add(name, set, content);
  }
  return properties;
});

function attributeContent(source: Instance, kind: PropertyKind, attribute: string): Content {
  return { kind, value: attributeValue(source, attribute), dataType: dataTypeOf(source, attribute) };
}

function contentOf(property: Instance): Content {
  const simple = VALUE_ATTRIBUTES[property.className];
  if (simple) return attributeContent(property, ...simple);
  if (property.isA('IfcPropertyBoundedValue')) return boundedContent(property);
  if (property.isA('IfcPropertyTableValue')) return tableContent(property);
  if (property.isA('IfcPhysicalSimpleQuantity')) {
    return attributeContent(property, 'quantity', `${property.className.slice('IfcQuantity'.length)}Value`);
  }
  return { kind: 'single', value: new Unknown(phrase`#${property.id} is an ${property.className}, not a property`) };
}

function boundedContent(property: Instance): Content {
  if (property.broken) return { kind: 'bounded', value: unreadable(property) };
  const parts = ['LowerBoundValue', 'UpperBoundValue', 'SetPointValue'].map((name) =>
    attributeContent(property, 'bounded', name),
  );
  const [lower, upper, setPoint] = parts.map((part) => part.value);
  const given = [lower, upper, setPoint].filter((value) => value !== undefined);
  return {
    kind: 'bounded',
    value: given.length > 0 ? given : undefined,
    dataType: parts.find((part) => part.dataType)?.dataType,
    bounds: { lower, upper, setPoint },
  };
}

function tableContent(property: Instance): Content {
  const content = attributeContent(property, 'table', 'DefinedValues');
  const [defining, defined] = [attributeValue(property, 'DefiningValues'), content.value];
  if (!Array.isArray(defining) || !Array.isArray(defined)) return { ...content, pairs: [] };
  return { ...content, pairs: defining.slice(0, defined.length).map((key, row) => [key, defined[row]]) };
}
