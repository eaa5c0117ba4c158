import { joined, Measure, phrase, ReasonError, suggestion, type Text } from '../../../engine/index.js';
import { encodeReal, encodeString } from '../../step/encode.js';
import type { EntityDefinition, ExpressType, Schema } from '../schema/index.js';
import { cached } from '../view/cache.js';
import { dimensionOfMeasure, measuresOfDimension } from '../view/measures.js';
import { underlying } from '../schema/types.js';

/** An instance of the model being built. */
export class Handle {
  constructor(
    readonly id: number,
    readonly entity: EntityDefinition,
  ) {}
}

/** A value with its type spelt out, for attributes that accept several: `{ type: 'IfcIdentifier', value: 'A1' }`. */
export interface TypedValue {
  readonly type: string;
  readonly value: BuilderValue;
}

/** Numbers are SI. `null` leaves an attribute empty. */
export type BuilderValue = null | string | number | boolean | Measure | Handle | TypedValue | readonly BuilderValue[];

/** A class, attribute or value that the schema does not allow. */
export class BuilderError extends ReasonError {}

/** The members of a select, through nested selects; any other type is its own only choice. */
export const choicesOf: (type: ExpressType) => readonly ExpressType[] = cached((type) =>
  type.kind === 'select' ? type.members.flatMap(choicesOf) : [type],
);

const nameOf = (type: ExpressType): string => (type.kind === 'aggregate' ? 'a list' : type.name);
const isList = (value: BuilderValue): value is readonly BuilderValue[] => Array.isArray(value);

function show(value: BuilderValue): Text {
  if (value instanceof Handle) return phrase`an ${value.entity.name}`;
  if (value instanceof Measure) return phrase`a value with this unit`;
  return isList(value) ? phrase`a list` : JSON.stringify(value);
}

function mismatch(expected: Text, value: BuilderValue): never {
  throw new BuilderError(phrase`Expected ${expected}, not ${show(value)}.`);
}

/** Writes values as STEP text in the form that their declared type asks for. */
export class ValueEncoder {
  constructor(
    private readonly schema: Schema,
    private readonly lengthFactor: number,
  ) {}

  encode(value: BuilderValue, type: ExpressType): string {
    if (value === null) return '$';
    switch (type.kind) {
      case 'simple':
        return encodeSimple(value, type.name);
      case 'enumeration':
        return encodeEnumeration(value, type.values);
      case 'aggregate':
        return `(${(isList(value) ? value : [value]).map((item) => this.encode(item, type.of)).join(',')})`;
      case 'defined':
        return this.encode(this.inModelUnits(value, type.name), underlying(type));
      default:
        return value instanceof Handle ? encodeReference(value, type) : this.encodeTyped(value, type);
    }
  }

  private inModelUnits(value: BuilderValue, typeName: string): BuilderValue {
    const dimension = dimensionOfMeasure(typeName);
    if (value instanceof Measure && value.dimension !== (dimension ?? '')) mismatch(phrase`an ${typeName}`, value);
    const si = value instanceof Measure ? value.si : value;
    if (typeof si !== 'number') return si;
    if (typeName === 'IfcCompoundPlaneAngleMeasure') return compoundAngle(si);
    return this.fromSi(si, typeName);
  }

  protected fromSi(si: number, typeName: string): number {
    // Only the length unit varies; every other unit is plain SI.
    return /^Ifc(Positive|NonNegative)?LengthMeasure$/.test(typeName) ? si / this.lengthFactor : si;
  }

  private encodeTyped(value: BuilderValue, select: ExpressType): string {
    const choices = choicesOf(select).filter((choice) => choice.kind !== 'entity');
    if (choices.length === 0) mismatch(phrase`an ${nameOf(select)}`, value);
    const typed = typeof value === 'object' && value !== null && 'type' in value ? value : undefined;
    const wanted = typed ? [typed.type] : likelyTypes(value);
    const type = wanted
      .map((name) => choices.find((choice) => nameOf(choice).toUpperCase() === name.toUpperCase()))
      .find(Boolean);
    if (type) return `${nameOf(type).toUpperCase()}(${this.encode((typed ? typed.value : value) ?? [], type)})`;
    throw new BuilderError(
      typed
        ? phrase`"${typed.type}" is no ${nameOf(select)} in ${this.schema.version}.${suggestion(typed.type, choices.map(nameOf))}`
        : phrase`${this.schema.version} has no ${nameOf(select)} for ${show(value)}. Write { type: IfcReal, value: NUMBER }.`,
    );
  }
}

function likelyTypes(value: BuilderValue): string[] {
  if (value instanceof Measure) return measuresOfDimension(value.dimension);
  if (typeof value === 'boolean') return ['IfcBoolean'];
  if (typeof value === 'number') return ['IfcReal'];
  return typeof value === 'string' ? ['IfcLabel'] : [];
}

function encodeReference(handle: Handle, type: ExpressType): string {
  const fits = choicesOf(type).some((choice) => choice.kind === 'entity' && handle.entity.isA(choice.name));
  return fits ? `#${handle.id}` : mismatch(phrase`an ${nameOf(type)}`, handle);
}

function encodeEnumeration(value: BuilderValue, values: readonly string[]): string {
  const name = typeof value === 'string' ? value.toUpperCase() : mismatch(phrase`one of ${joined(values)}`, value);
  if (values.includes(name)) return `.${name}.`;
  throw new BuilderError(phrase`"${name}" is not one of ${joined(values)}.${suggestion(name, [...values])}`);
}

function encodeSimple(value: BuilderValue, typeName: string): string {
  switch (typeName) {
    case 'STRING':
      // YAML reads `Name: 101` as a number.
      return typeof value === 'string' || typeof value === 'number'
        ? encodeString(String(value))
        : mismatch(phrase`text`, value);
    case 'BINARY':
      return typeof value === 'string' && /^[0-3][0-9A-F]*$/.test(value)
        ? `"${value}"`
        : mismatch(phrase`hex digits`, value);
    case 'BOOLEAN':
    case 'LOGICAL':
      if (typeName === 'LOGICAL' && value === 'UNKNOWN') return '.U.';
      return typeof value === 'boolean' ? (value ? '.T.' : '.F.') : mismatch(phrase`true or false`, value);
    case 'INTEGER':
      return Number.isSafeInteger(value) ? String(value) : mismatch(phrase`a whole number`, value);
    default:
      // Fifteen digits drop the noise of unit conversion.
      return typeof value === 'number' && Number.isFinite(value)
        ? encodeReal(Number(value.toPrecision(15)))
        : mismatch(phrase`a number`, value);
  }
}

/** Degrees, minutes, seconds and millionths of a second, all with the angle's sign. */
function compoundAngle(radians: number): number[] {
  const millionths = Math.round(((radians * 180) / Math.PI) * 3600e6);
  return [millionths / 3600e6, (millionths / 60e6) % 60, (millionths / 1e6) % 60, millionths % 1e6].map(Math.trunc);
}
