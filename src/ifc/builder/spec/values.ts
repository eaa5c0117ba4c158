import { parseQuantity } from '../../../../engine/index.js';
import type { ExpressType, Schema } from '../../schema/index.js';
import { underlying } from '../../schema/types.js';
import { choicesOf, type BuilderValue } from '../values.js';
import type { Input } from './input.js';

/** The classes that an attribute of this type can refer to. */
export function classesOf(type: ExpressType): string[] {
  if (type.kind === 'aggregate') return classesOf(type.of);
  return choicesOf(type).flatMap((choice) => (choice.kind === 'entity' ? choice.name : []));
}

function holdsText(type: ExpressType | undefined): boolean {
  const base = type && underlying(type);
  if (base?.kind === 'aggregate') return holdsText(base.of);
  return base?.kind === 'enumeration' || (base?.kind === 'simple' && base.name === 'STRING');
}

/** A value that is no reference. Text such as '200 mm' becomes a measure unless `type` asks for text. */
export function plainValue(input: Input, schema: Schema, type?: ExpressType): BuilderValue {
  const { value } = input;
  if (Array.isArray(value)) {
    if (input.path.length > MAX_DEPTH) input.fail('This list contains itself.');
    return input.items().map((item) => (item.given ? plainValue(item, schema, type) : item.expected('a value')));
  }
  if (input.isMap) {
    const typeName = input.allowOnly(['type', 'value']).required('type').text();
    return { type: typeName, value: plainValue(input.required('value'), schema, schema.type(typeName)) };
  }
  if (typeof value === 'string') {
    const quantity = holdsText(type) ? undefined : parseQuantity(value);
    return quantity?.unit ? quantity.measure : value;
  }
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  return input.given ? input.expected('text, a number, true or false') : null;
}

/** YAML aliases can make a description circular; no real one nests this deep. */
export const MAX_DEPTH = 48;
