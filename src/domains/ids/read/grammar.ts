// The structure of IDS 1.0, as its XML Schema lays it down.

export interface Shape {
  /** The shape of each child, in order. `?` after a name is at most one, `*` any number, `+` at least one. */
  readonly children?: Readonly<Record<string, Shape>>;
  readonly isUnordered?: boolean;
  /** Takes exactly one of its children. */
  readonly isChoice?: boolean;
  /** The values that each attribute takes, where they are limited. `!` after a name makes it required. */
  readonly attributes?: Readonly<Record<string, readonly string[] | undefined>>;
  readonly hasText?: boolean;
  /** Its content is for people, and may be anything. */
  readonly isFree?: boolean;
}

export const BOUNDS = ['minInclusive', 'maxInclusive', 'minExclusive', 'maxExclusive'];
export const LENGTHS = ['length', 'minLength', 'maxLength'];
export const IFC_VERSIONS = ['IFC2X3', 'IFC4', 'IFC4X3_ADD2'];

/** What the fact `partOf` calls each relation. */
export const RELATIONS: Readonly<Record<string, string>> = {
  IFCRELAGGREGATES: 'aggregation',
  IFCRELASSIGNSTOGROUP: 'group',
  IFCRELCONTAINEDINSPATIALSTRUCTURE: 'containment',
  IFCRELNESTS: 'nesting',
  'IFCRELVOIDSELEMENT IFCRELFILLSELEMENT': 'opening',
};

const ANY = undefined;
const text: Shape = { hasText: true };
const annotation: Shape = { isFree: true };
const limit: Shape = { attributes: { 'value!': ANY, id: ANY, fixed: ANY }, children: { 'annotation?': annotation } };
const restriction: Shape = {
  attributes: { base: ANY, id: ANY },
  isUnordered: true,
  children: {
    'annotation?': annotation,
    'enumeration*': limit,
    'pattern*': limit,
    ...Object.fromEntries([...BOUNDS, ...LENGTHS].map((name) => [`${name}?`, limit])),
  },
};
const value: Shape = { isChoice: true, children: { 'simpleValue?': text, 'restriction?': restriction } };

const entity: Shape = { children: { name: value, 'predefinedType?': value } };
const partOf: Shape = { children: { entity }, attributes: { relation: Object.keys(RELATIONS) } };
const classification: Shape = { children: { 'value?': value, system: value } };
const attribute: Shape = { children: { name: value, 'value?': value } };
const property: Shape = {
  children: { propertySet: value, baseName: value, 'value?': value },
  attributes: { dataType: ANY },
};
const material: Shape = { children: { 'value?': value } };

const required = (facet: Shape, more: Shape['attributes']): Shape => ({
  ...facet,
  attributes: { ...facet.attributes, instructions: ANY, ...more },
});
const cardinality = ['required', 'optional', 'prohibited'];

const specification: Shape = {
  attributes: { 'name!': ANY, 'ifcVersion!': ANY, identifier: ANY, description: ANY, instructions: ANY },
  children: {
    applicability: {
      attributes: { minOccurs: ANY, maxOccurs: ANY },
      children: {
        'entity?': entity,
        'partOf*': partOf,
        'classification*': classification,
        'attribute*': attribute,
        'property*': property,
        'material*': material,
      },
    },
    'requirements?': {
      attributes: { description: ANY },
      isUnordered: true,
      children: {
        'entity*': required(entity, {}),
        'partOf*': required(partOf, { cardinality: ['required', 'prohibited'] }),
        'classification*': required(classification, { cardinality, uri: ANY }),
        'attribute*': required(attribute, { cardinality }),
        'property*': required(property, { cardinality, uri: ANY }),
        'material*': required(material, { cardinality, uri: ANY }),
      },
    },
  },
};

export const INFO = ['copyright', 'version', 'description', 'author', 'date', 'purpose', 'milestone'];

export const IDS: Shape = {
  children: {
    info: { children: { title: text, ...Object.fromEntries(INFO.map((name) => [`${name}?`, text])) } },
    specifications: { children: { 'specification+': specification } },
  },
};
