import { dimensionOf, Measure } from '../../../../engine/index.js';
import type { ExpressType } from '../../schema/index.js';
import type { IfcBuilder } from '../builder.js';
import type { BuilderValue, Handle } from '../values.js';
import { isKeyword, type Element, type Elements } from './elements.js';
import type { Input } from './input.js';
import { classesOf, plainValue } from './values.js';

type Members = [name: string, input: Input][];

const QUANTITY_UNITS = { Length: 'm', Area: 'm2', Volume: 'm3', Weight: 'kg', Time: 's' };

export function writeProperties(elements: Elements, { input, handle }: Element): void {
  const { builder } = elements;
  const [properties, quantities] = [input.get('properties'), input.get('quantities')];
  if (handle.entity.isA('IfcObjectDefinition')) {
    const sets = [
      ...bySet(properties).map(([Name, members]) =>
        builder.add('IfcPropertySet', { Name, HasProperties: addProperties(builder, members) }),
      ),
      ...bySet(quantities).map(([Name, members]) =>
        builder.add('IfcElementQuantity', {
          Name,
          Quantities: members.map((member) => addQuantity(builder, ...member)),
        }),
      ),
    ];
    if (!handle.entity.isA('IfcTypeObject'))
      sets.forEach((set) => builder.relate('IfcRelDefinesByProperties', set, handle));
    else if (sets.length > 0) builder.update(handle, { HasPropertySets: sets });
    return;
  }
  if (quantities.given) quantities.fail(`An ${handle.entity.name} cannot have quantities.`);
  for (const [name, members] of bySet(properties)) {
    properties.blame(() => addResourceSet(elements, handle, name, members, properties));
  }
}

function bySet(input: Input): [string, Members][] {
  const sets = new Map<string, Members>();
  for (const key of input.given ? input.keys() : []) {
    const [, set, name] =
      /^([^.]+)\.(.+)$/s.exec(key) ??
      input.get(key).fail(`Write "${key}" with the name of its set, as in Pset_WallCommon.IsExternal.`);
    sets.set(set, [...(sets.get(set) ?? []), [name, input.get(key)]]);
  }
  return [...sets];
}

/** A set of a material or profile, in the form of the model's schema. */
function addResourceSet(elements: Elements, owner: Handle, Name: string, members: Members, input: Input): void {
  const { builder } = elements;
  const isProfile = owner.entity.isA('IfcProfileDef');
  if (!isProfile && !owner.entity.isA('IfcMaterial') && !owner.entity.isA('IfcMaterialDefinition')) {
    input.fail(`An ${owner.entity.name} cannot have properties in ${builder.schema.version}.`);
  }
  const [setClass, link] = isProfile
    ? ['IfcProfileProperties', { ProfileDefinition: owner }]
    : ['IfcMaterialProperties', { Material: owner }];
  if (builder.schema.version !== 'IFC2X3') {
    builder.add(setClass, { ...link, Name, Properties: addProperties(builder, members) });
  } else if (builder.schema.entity(Name)?.isA(setClass)) {
    const set = builder.add(Name, link);
    for (const [name, value] of members) writeAttribute(elements, set, name, value);
  } else if (isProfile) {
    input.fail('In IFC2X3 the set of a profile is named after a class, such as IfcGeneralProfileProperties.');
  } else {
    builder.add('IfcExtendedMaterialProperties', {
      ...link,
      Name,
      ExtendedProperties: addProperties(builder, members),
    });
  }
}

function addProperties(builder: IfcBuilder, members: Members): Handle[] {
  return members.map(([name, input]) => input.blame(() => addProperty(builder, name, input)));
}

function addProperty(builder: IfcBuilder, Name: string, input: Input): Handle {
  if (input.isMap) input.allowOnly(['type', 'value', 'enumerated', 'lower', 'upper']);
  const type = input.get('type').optionalText();
  const read = (item: Input): BuilderValue => {
    const value = plainValue(item, builder.schema, type === undefined ? undefined : builder.schema.type(type));
    return type === undefined || value === null ? value : { type, value };
  };
  const forms = [input.has('value'), input.has('enumerated'), input.has('lower') || input.has('upper')];
  if (forms.filter(Boolean).length > 1) input.fail('Give only one of "value", "enumerated" or bounds.');

  if (input.has('enumerated')) {
    return builder.add('IfcPropertyEnumeratedValue', {
      Name,
      EnumerationValues: input.get('enumerated').items().map(read),
    });
  }
  if (input.has('lower') || input.has('upper')) {
    const [LowerBoundValue, UpperBoundValue] = [input.get('lower'), input.get('upper')].map(read);
    return builder.add('IfcPropertyBoundedValue', { Name, LowerBoundValue, UpperBoundValue });
  }
  const content = input.isMap ? input.get('value') : input;
  if (!Array.isArray(content.value))
    return builder.add('IfcPropertySingleValue', { Name, NominalValue: read(content) });
  const values = content.items().map(read);
  return builder.add('IfcPropertyListValue', { Name, ListValues: values.length > 0 ? values : null });
}

function addQuantity(builder: IfcBuilder, Name: string, input: Input): Handle {
  const value = plainValue(input, builder.schema);
  const kind =
    typeof value === 'number'
      ? 'Count'
      : Object.entries(QUANTITY_UNITS).find(
          ([, unit]) => value instanceof Measure && value.dimension === dimensionOf(unit),
        )?.[0];
  if (!kind) input.expected('a count, or a length, area, volume, weight or time with its unit');
  return input.blame(() => builder.add(`IfcQuantity${kind}`, { Name, [`${kind}Value`]: value }));
}

const SHORT_NAMES: Readonly<Record<string, string>> = { name: 'Name', thickness: 'LayerThickness' };

/** Classes that are not valid without a name. */
const NAMED = ['IfcTypeObject', 'IfcProject', 'IfcMaterial', 'IfcBuildingElementProxy'];

/** Sets what the description may leave out. */
export function writeDefaults({ builder }: Elements, { input, handle, predefined }: Element): void {
  const { entity } = handle;
  if (predefined) return;
  if (NAMED.some((className) => entity.isA(className))) builder.update(handle, { Name: entity.name.slice(3) });
  if (input.get('id').given && (entity.isA('IfcObjectDefinition') || entity.isA('IfcMaterial'))) {
    builder.update(handle, { Name: input.get('id').text() });
  }
  // Without declared units, a length in anything but metres would be misread.
  if (entity.isA('IfcProject') && builder.lengthUnit !== 'm') builder.update(handle, { UnitsInContext: builder.units });
}

export function writeAttributes(elements: Elements, { input, handle }: Element): void {
  for (const key of input.keys()) {
    const name = isKeyword(key) ? SHORT_NAMES[key] : key;
    if (name) writeAttribute(elements, handle, name, input.get(key));
  }
}

function writeAttribute(elements: Elements, handle: Handle, name: string, input: Input): void {
  const { builder } = elements;
  input.blame(() => {
    const { type } = builder.attributeOf(handle.entity, name);
    builder.update(handle, { [name]: valueOf(elements, input, type) });
  });
}

function valueOf(elements: Elements, input: Input, type: ExpressType): BuilderValue {
  if (!input.given || input.has('value') || classesOf(type).length === 0) {
    return plainValue(input, elements.builder.schema, type);
  }
  if (type.kind === 'aggregate') return input.items().map((item) => valueOf(elements, item, type.of));
  return elements.resolve(input);
}
