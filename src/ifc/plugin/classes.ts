import { commonType, types, usualUnit, type ClassFamily, type ValueType } from '../../../engine/index.js';
import type { Dataset } from '../dataset.js';
import { Instance } from '../instance.js';
import { allClassNames, definitionsOf } from '../schema/every-version.js';
import { loadSchema, SCHEMA_VERSIONS, type EntityDefinition, type ExpressType } from '../schema/index.js';
import { attributeValue, dimensionOfMeasure, instancesOf, isInstanceOf } from '../view/index.js';

function withSubtypes(classes: Iterable<string>): EntityDefinition[] {
  const entities = new Set([...classes].flatMap(definitionsOf));
  for (const entity of entities) entity.subtypes.forEach((subtype) => entities.add(subtype));
  return [...entities];
}

/** The subtypes of some classes that declare a member, found without building every definition. */
function declaring(member: string, classes: readonly string[] | undefined): EntityDefinition[] {
  return SCHEMA_VERSIONS.flatMap((version) => loadSchema(version).entitiesDeclaring(member)).filter(
    (entity) => classes?.some((className) => derivesFrom(entity.name, className)) ?? true,
  );
}

function memberTypes(entities: readonly EntityDefinition[], name: string): ValueType[] {
  return entities.flatMap((entity) => {
    const [attribute, inverse] = [entity.attribute(name), entity.inverse(name)];
    if (attribute?.name === name) return valueTypeOf(attribute.type);
    return inverse?.name === name ? { ...types.thing(inverse.entity), list: !inverse.single } : [];
  });
}

function valueTypeOf(type: ExpressType): ValueType {
  switch (type.kind) {
    case 'simple':
      if (type.name === 'BOOLEAN' || type.name === 'LOGICAL') return types.boolean;
      return type.name === 'STRING' || type.name === 'BINARY' ? types.text : types.number;
    case 'entity':
      return types.thing(type.name);
    case 'aggregate':
      return types.listOf(valueTypeOf(type.of));
    case 'enumeration':
      return types.choice(...type.values);
    case 'select':
      return commonType(type.members.map(valueTypeOf));
    case 'defined': {
      const dimension = dimensionOfMeasure(type.name);
      return dimension ? types.quantity(usualUnit(dimension).symbol) : valueTypeOf(type.underlying);
    }
  }
}

/** Classes that stand in for each other across versions share a supertype, though neither derives from the other. */
function rootsOf(className: string): string[] {
  const parents = definitionsOf(className).flatMap((entity) => entity.supertype?.name ?? []);
  return /^Ifc(Building|Built)Element(Type)?$|^Ifc(Door|Window)Style$/.test(className) ? parents : [className];
}

const derivesFrom = (a: string, b: string): boolean => definitionsOf(a).some((entity) => entity.isA(b));

export const ifcClasses: ClassFamily<Dataset> = {
  names: allClassNames,
  find: (name) => (/^ifc/i.test(name) ? definitionsOf(name)[0]?.name : undefined),
  select: ({ models }, className) => models.flatMap((model) => instancesOf(model, className)),
  isA: (thing, className) => thing instanceof Instance && isInstanceOf(thing, className),
  overlaps: (a, b) =>
    derivesFrom(a, b) ||
    derivesFrom(b, a) ||
    rootsOf(a).some((x) => rootsOf(b).some((y) => derivesFrom(x, y) || derivesFrom(y, x))),

  member(classes, name) {
    if (!/^(?!Ifc)[A-Z]/.test(name)) return undefined;
    // Subtypes add members, so `for: IfcElement` may ask for OverallWidth; those without it have no value.
    let found = memberTypes((classes ?? []).flatMap(definitionsOf), name);
    if (found.length === 0) found = memberTypes(declaring(name, classes), name);
    if (found.length === 0) return undefined;
    return {
      type: commonType(found),
      read: (thing) => (thing instanceof Instance ? attributeValue(thing, name) : undefined),
    };
  },

  memberNames: (classes) =>
    withSubtypes(classes ?? allClassNames()).flatMap((entity) =>
      [...entity.attributes, ...entity.inverses].map((member) => member.name),
    ),
};
