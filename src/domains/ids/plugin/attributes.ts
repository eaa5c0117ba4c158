import {
  attributeValue,
  dataTypeOf,
  Instance,
  phrase,
  toList,
  types,
  underlying,
  Unknown,
  unreadable,
  type AttributeDefinition,
  type Dataset,
  type Registry,
  type Thing,
  type Value,
} from '../../../public/core.js';
import { isNamed, mistakeInPatterns, namesLabel, textsOption } from './names.js';
import { isPlain, shown, stated } from './stated.js';

interface Options {
  readonly name?: string[];
  readonly namePattern?: string[];
  readonly accept: 'filled' | 'empty';
}

function statedIn(instance: Instance, { name, type }: AttributeDefinition, { accept }: Options): Value {
  const value = attributeValue(instance, name);
  if (value === '' && accept === 'filled') return undefined;
  if (value === undefined || value instanceof Unknown) return value;
  // Objects, lists and selects are there, but IDS compares them with nothing.
  const isComparable = isPlain(value) && !['select', 'aggregate'].includes(underlying(type).kind);
  const column = { values: isComparable ? [value] : [], dataType: dataTypeOf(instance, name) };
  return stated(instance.model, shown(toList(value)), [column]);
}

function read(instance: Instance, options: Options): Value {
  if (!instance.entity || instance.broken) return unreadable(instance);
  const found: Value[] = [];
  for (const attribute of instance.entity.attributes) {
    const value = isNamed(attribute.name, options.name, options.namePattern) && statedIn(instance, attribute, options);
    if (value) found.push(value);
  }
  return found.length > 1 ? found : found[0];
}

export function registerAttributes(registry: Registry<Dataset>): void {
  registry.addFact<Thing, Options>({
    name: 'attributeValue',
    description: 'The attributes of these names that have a value, as IDS reads them: no inverses and no paths.',
    type: types.any,
    shorthand: 'name',
    options: {
      name: textsOption('The name of an attribute, or a list of names.'),
      namePattern: textsOption('An XSD pattern for the name.'),
      accept: { type: types.choice('filled', 'empty'), default: 'filled', description: 'Whether empty text counts.' },
    },
    verify: ({ namePattern }) => mistakeInPatterns(namePattern),
    label: ({ name, namePattern }) => namesLabel(name, namePattern) || phrase`any attribute`,
    read: (thing, options) => (thing instanceof Instance ? read(thing, options) : undefined),
  });
}
