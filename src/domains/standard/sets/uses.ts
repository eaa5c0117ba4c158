// Exporters repeat one habit on thousands of elements, so like uses of a set or property make one subject.
import {
  cached,
  dataTypeOf,
  follow,
  pointingAt,
  predefinedTypeOf,
  standardSet,
  StepTyped,
  typeOf,
  type DerivedThing,
  type IfcModel,
  type Instance,
  type SetVersion,
  type StandardSet,
} from '../../../public/core.js';

/** The prefixes that IFC keeps for its own sets, with the slips that people make in them. */
const RESERVED = /^\s*(pset|qto)[_ .-]/i;

const MEMBER_LISTS = {
  IfcPropertySet: 'HasProperties',
  IfcElementQuantity: 'Quantities',
  IfcExtendedProperties: 'Properties',
  IfcExtendedMaterialProperties: 'ExtendedProperties',
};

const VALUES = [
  'NominalValue',
  'EnumerationValues',
  'ListValues',
  'UpperBoundValue',
  'LowerBoundValue',
  'SetPointValue',
];

export class Use implements DerivedThing {
  readonly isCollective = true;
  /** The sets in the file that it stands for. */
  readonly sets = new Set<Instance>();
  /** Where only some owners of those sets are meant. */
  readonly owners = new Set<Instance>();

  constructor(
    readonly className: string,
    readonly version: SetVersion,
    readonly setName: string,
    readonly standard: StandardSet | undefined,
    /** The first of the like sets, owners or properties. */
    readonly sample: Instance,
  ) {}

  get label(): string {
    return this.sample.isA('IfcRoot') || this.owners.size > 0
      ? this.setName
      : `${this.setName}.${this.sample.text('Name')}`;
  }

  get elements(): Instance[] {
    const owners = this.owners.size > 0 ? this.owners : new Set([...this.sets].flatMap(ownersOf));
    return [...(owners.size > 0 ? owners : this.sets)];
  }

  get line(): number {
    return this.sample.line;
  }

  get group(): string {
    return this.setName;
  }
}

const ownersOf = cached((set: Instance): Instance[] => [
  ...follow(set, ['IfcRelDefinesByProperties', 'RelatingPropertyDefinition', 'RelatedObjects']),
  ...pointingAt(set, 'IfcTypeObject', 'HasPropertySets'),
  ...set.many('Material'),
  ...set.many('ProfileDefinition'),
]);

export const reservedSets = cached((model: IfcModel) =>
  Object.entries(MEMBER_LISTS).flatMap(([className, list]) =>
    model
      .ofClass(className)
      .map((set) => ({ set, list, name: set.text('Name') ?? '' }))
      .filter(({ name }) => RESERVED.test(name)),
  ),
);

/** The type of a property's value, as the file writes it. A quantity has none to choose. */
export function valueTypeOf(property: Instance): string | undefined {
  const attribute = VALUES.find((name) => property.raw(name));
  return attribute && dataTypeOf(property, attribute);
}

export function choicesOf(property: Instance): string[] {
  const written = property.raw('EnumerationValues');
  return (Array.isArray(written) ? written : [])
    .map((item) => (item instanceof StepTyped ? item.value : item))
    .flatMap((value) => (typeof value === 'string' || typeof value === 'number' ? String(value) : []));
}

const signatureOf = cached((property: Instance) =>
  [property.text('Name'), property.className, valueTypeOf(property), ...choicesOf(property)].join('\n'),
);

export type UseKind = 'reservedSet' | 'setUse' | 'propertyUse';

export function usesIn(model: IfcModel, version: SetVersion, kind: UseKind): Use[] {
  const byName = new Map<string, { standard?: StandardSet; uses: Map<string, Use> }>();
  for (const { set, list, name } of reservedSets(model)) {
    const named = byName.get(name) ?? { standard: standardSet(version, name), uses: new Map<string, Use>() };
    byName.set(name, named);
    const record = (key: string, sample: Instance): Use => {
      const use = named.uses.get(key) ?? new Use(kind, version, name, named.standard, sample);
      named.uses.set(key, use);
      use.sets.add(set);
      return use;
    };
    if (kind === 'reservedSet') record('', set);
    if (kind === 'propertyUse' && named.standard) {
      for (const property of set.many(list)) record(signatureOf(property), property);
    }
    for (const owner of kind === 'setUse' && named.standard ? ownersOf(set) : []) {
      const isNarrowed = named.standard?.applicability.some(({ predefinedType }) => predefinedType);
      const key = [
        owner.className,
        typeClassOf(owner),
        isNarrowed && predefinedTypeOf(owner),
        isNarrowed && owner.text('ObjectType'),
      ];
      record(key.join('\n'), owner).owners.add(owner);
    }
  }
  return [...byName.values()].flatMap(({ uses }) => [...uses.values()]);
}

/** IFC2X3 tells many elements apart only by their type. */
export function typeClassOf(owner: Instance): string | undefined {
  return owner.model.schema.version === 'IFC2X3' ? typeOf(owner)?.className : undefined;
}
