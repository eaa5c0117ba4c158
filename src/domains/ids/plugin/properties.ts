import {
  allSetsOf,
  attributeValue,
  cached,
  damageInSet,
  dataTypeOf,
  findProperty,
  Instance,
  joined,
  lostSet,
  Missing,
  namesInSet,
  namesOfSet,
  phrase,
  toList,
  types,
  Unknown,
  unreadable,
  type Dataset,
  type Property,
  type Registry,
  type Text,
  type Thing,
  type Value,
} from '../../../public/core.js';
import { isNamed, mistakeInPatterns, namesLabel, textsOption } from './names.js';
import { isPlain, shown, stated, type Column } from './stated.js';

interface Options {
  readonly set?: string[];
  readonly setPattern?: string[];
  readonly name?: string[];
  readonly namePattern?: string[];
  readonly accept: 'filled' | 'empty' | 'unset';
}

/** Without a set, a single name is `Set.Name`. */
const qualified = cached((options: Options): Options => {
  const [, set, name] = /^([^.]+)\.([^]+)$/.exec(options.name?.length === 1 ? options.name[0] : '') ?? [];
  return options.set || options.setPattern || !set ? options : { ...options, set: [set], name: [name] };
});

const contentOf = cached(({ kind, value, dataType, bounds, source }: Property): Column[] | Unknown => {
  const keys = kind === 'table' ? toList(attributeValue(source, 'DefiningValues')) : [];
  const unknown = [...keys, ...toList(value)].find((item) => item instanceof Unknown);
  if (unknown) return unknown;
  const range = bounds && Object.fromEntries(Object.entries(bounds).filter(([, end]) => isPlain(end)));
  const column = { values: toList(value).filter(isPlain), dataType, range };
  if (keys.length === 0) return [column];
  return [{ values: keys.filter(isPlain), dataType: dataTypeOf(source, 'DefiningValues') }, column];
});

function describe({ values, dataType, range }: Column): Text {
  if (values.length === 0) return phrase`without a value`;
  const ends = range && [range.lower, range.upper].map((end) => (end === undefined ? phrase`open` : shown([end])));
  const setPoint = range?.setPoint === undefined ? '' : phrase`, set to ${shown([range.setPoint])}`;
  return phrase`${ends ? phrase`${ends[0]} to ${ends[1]}${setPoint}` : shown(values)}${dataType ? ` (${dataType})` : ''}`;
}

function statedBy(property: Property, { accept }: Options, tellsName: boolean): Value {
  const columns = contentOf(property);
  if (columns instanceof Unknown) return columns;
  const counts = (value: Value): boolean => value !== '' || accept === 'empty';
  if (accept !== 'unset' && !columns.some(({ values }) => values.some(counts))) return undefined;
  const content = joined(columns.map(describe), 'with');
  const label = tellsName ? phrase`${content} in ${`${property.set}.${property.name}`}` : content;
  return stated(property.source.model, label, columns);
}

const doubtAboutSets = cached(lostSet);

/** The sets by each name that they answer to. Those of an occurrence and its type share an entry. */
const setsByName = cached((instance: Instance) => {
  const sets = new Map<string, Instance[]>();
  for (const set of allSetsOf(instance)) {
    for (const name of namesOfSet(set)) sets.set(name, [...(sets.get(name) ?? []), set]);
  }
  return sets;
});

function propertiesIn(instance: Instance, setName: string, sets: readonly Instance[], options: Options): Property[] {
  const { name, namePattern } = options;
  const names = name && !namePattern ? name : [...new Set(sets.flatMap(namesInSet))];
  // Asking the set for its own names leaves out the members of complex properties, which IDS does not support.
  return names
    .filter((one) => isNamed(one, name, namePattern) && sets.some((set) => namesInSet(set).includes(one)))
    .flatMap((one) => findProperty(instance, setName, one ?? '') ?? [])
    .filter(({ kind }) => kind !== 'reference');
}

function read(instance: Instance, options: Options): Value {
  if (instance.broken) return unreadable(instance);
  const { set, setPattern, name, namePattern, accept } = options;
  const isAnySet = !set && !setPattern;
  const tellsName = set?.length !== 1 || name?.length !== 1 || Boolean(setPattern ?? namePattern);
  const all = setsByName(instance);
  const found: Value[] = [];
  for (const setName of set && !setPattern ? set : all.keys()) {
    const sets = all.get(setName);
    if (!sets || !isNamed(setName, set, setPattern)) continue;
    const values = propertiesIn(instance, setName, sets, options).flatMap(
      (property) => statedBy(property, options, tellsName) ?? [],
    );
    const damage = values.length === 0 || tellsName ? sets.map(damageInSet).find(Boolean) : undefined;
    if (damage) values.push(damage);
    // Every set that was asked for and is there must have the property.
    if (values.length === 0 && accept === 'filled' && !isAnySet)
      values.push(new Missing(phrase`${setName} has no such value`));
    found.push(...values);
  }
  if (found.every((value) => value instanceof Missing)) return doubtAboutSets(instance);
  return found.length > 1 ? found : found[0];
}

function label({ set, setPattern, name, namePattern }: Options): Text {
  const [sets, names] = [namesLabel(set, setPattern), namesLabel(name, namePattern) || phrase`any property`];
  if (!sets) return names;
  return set?.length === 1 && name?.length === 1 ? phrase`${sets}.${names}` : phrase`${names} in ${sets}`;
}

export function registerProperties(registry: Registry<Dataset>): void {
  registry.addFact<Thing, Options>({
    name: 'propertyValue',
    description: 'Properties and quantities as IDS reads them, each with its data type and all its values.',
    type: types.any,
    shorthand: 'name',
    options: {
      set: textsOption('The name of a set, or a list of names.'),
      setPattern: textsOption('An XSD pattern for the name of the set.'),
      name: textsOption('The name of a property, or a list of names. Without a set, it can be Set.Name.'),
      namePattern: textsOption('An XSD pattern for the name of the property.'),
      accept: {
        type: types.choice('filled', 'empty', 'unset'),
        default: 'filled',
        description: 'With empty, empty text counts too; with unset, so does a property without any value.',
      },
    },
    verify: ({ setPattern, namePattern }) => mistakeInPatterns(setPattern, namePattern),
    label: (options) => label(qualified(options)),
    read: (thing, options) => (thing instanceof Instance ? read(thing, qualified(options)) : undefined),
  });
}
