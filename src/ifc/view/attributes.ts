import { Measure, phrase, Unknown } from '../../../engine/index.js';
import { StepBinary, StepEnum, StepRef, StepTyped, type StepValue } from '../../step/values.js';
import type { Instance } from '../instance.js';
import type { ExpressType } from '../schema/index.js';
import { measureKind } from './measures.js';
import { unitsOf } from './units.js';

export type IfcValue = string | number | boolean | Measure | Instance | Unknown | IfcValue[];

/** Where a value comes from, and the unit that overrides the project's. */
interface Origin {
  readonly instance: Instance;
  readonly attribute: string;
  readonly unit?: Instance | Unknown;
}

/** An attribute or inverse in SI units; undefined if it is empty or the class has no such attribute. */
export function attributeValue(instance: Instance, name: string): IfcValue | undefined {
  const inverse = instance.entity?.inverse(name);
  if (inverse) {
    const related = [...instance.many(name)];
    return inverse.single || related.length === 0 ? related[0] : related;
  }
  return valueInUnit(instance, name, unitAttributeFor(instance, name));
}

export function unreadable(instance: Instance): Unknown {
  return new Unknown(phrase`#${instance.id} on line ${instance.line} cannot be read`);
}

/** The attribute that holds the own unit of a property's or quantity's value. */
function unitAttributeFor(instance: Instance, name: string): string | undefined {
  if (name === 'DefiningValues') return 'DefiningUnit';
  if (name === 'DefinedValues') return 'DefinedUnit';
  if (name === 'ValueComponent') return 'UnitComponent';
  return instance.entity?.attribute('Unit') && /Values?$/.test(name) ? 'Unit' : undefined;
}

function valueInUnit(instance: Instance, name: string, unitAttribute: string | undefined): IfcValue | undefined {
  if (!instance.entity) return unreadable(instance);
  const attribute = instance.entity.attribute(name);
  if (!attribute) return undefined;
  if (instance.broken) return unreadable(instance);
  const unitHolder = name === 'EnumerationValues' ? (instance.one('EnumerationReference') ?? instance) : instance;
  const unit = ownUnit(unitHolder, unitHolder === instance ? unitAttribute : 'Unit');
  return decode(instance.raw(name), attribute.type, { instance, attribute: attribute.name, unit });
}

function ownUnit(instance: Instance, attribute: string | undefined): Instance | Unknown | undefined {
  const reference = attribute && instance.raw(attribute);
  return reference instanceof StepRef ? resolve(reference, { instance, attribute: 'unit' }) : undefined;
}

function resolve(reference: StepRef, { instance, attribute }: Origin): Instance | Unknown {
  return (
    instance.model.byId(reference.id) ??
    new Unknown(phrase`the ${attribute} of #${instance.id} refers to #${reference.id}, which is not in the file`)
  );
}

function decode(value: StepValue | undefined, type: ExpressType | undefined, origin: Origin): IfcValue | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return decodeNumber(value, type?.kind === 'defined' ? type.name : '', origin);
  if (value instanceof StepRef) return resolve(value, origin);
  if (value instanceof StepEnum) return decodeEnumeration(value.name.toUpperCase(), type);
  if (value instanceof StepBinary) return value.hex;
  if (Array.isArray(value)) return decodeList(value, type, origin);
  if (!(value instanceof StepTyped)) return undefined;
  // By name rather than through the schema, since exporters borrow measure types from later versions.
  if (typeof value.value === 'number') return decodeNumber(value.value, value.type, origin);
  return decode(value.value, origin.instance.model.schema.type(value.type), origin);
}

function decodeNumber(value: number, typeName: string, { instance, unit }: Origin): IfcValue {
  if (unit instanceof Unknown) return unit;
  return unitsOf(instance.model).toSi(value, typeName, unit);
}

function decodeEnumeration(name: string, type: ExpressType | undefined): string | boolean | undefined {
  if (type?.kind === 'enumeration') return name;
  if (name === 'T' || name === 'F') return name === 'T';
  return name === 'U' ? undefined : name;
}

function decodeList(values: StepValue[], type: ExpressType | undefined, origin: Origin): IfcValue | undefined {
  if (values.length === 0) return undefined;
  const angle = type?.kind === 'defined' && type.name === 'IfcCompoundPlaneAngleMeasure' && measureKind(type.name);
  if (angle && values.every((part) => typeof part === 'number')) {
    const [degrees, minutes = 0, seconds = 0, millionths = 0] = values;
    const total = degrees + minutes / 60 + (seconds + millionths / 1e6) / 3600;
    return new Measure((total * Math.PI) / 180, angle.dimension);
  }
  let aggregate = type;
  while (aggregate?.kind === 'defined') aggregate = aggregate.underlying;
  const itemType = aggregate?.kind === 'aggregate' ? aggregate.of : type;
  const items = values.map((item) => decode(item, itemType, origin)).filter((item) => item !== undefined);
  return items.length > 0 ? items : undefined;
}

/** The defined type of an attribute's value, such as IfcLabel; for a list, that of its first item. */
export function dataTypeOf(instance: Instance, name: string): string | undefined {
  const raw = instance.raw(name);
  const value = Array.isArray(raw) ? raw[0] : raw;
  if (value instanceof StepTyped) {
    const type = instance.model.schema.type(value.type);
    return type && 'name' in type ? type.name : (measureKind(value.type)?.name ?? value.type);
  }
  let declared = instance.entity?.attribute(name)?.type;
  while (declared?.kind === 'aggregate') declared = declared.of;
  return declared?.kind === 'defined' || declared?.kind === 'enumeration' ? declared.name : undefined;
}
