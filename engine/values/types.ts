/**
 * What is known of a value before any input is read; it lets mistakes in a ruleset surface at once.
 * `Received` is what TypeScript gets for an option of this type. Only `ValuesOf` reads it.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- as a member it would keep types from mixing in a list
export interface ValueType<Received = unknown> {
  readonly kind: 'any' | 'boolean' | 'text' | 'number' | 'thing' | 'className' | 'record' | 'file';
  readonly list?: boolean;
  /** For numbers: the unit they are measured in. '' is a pure number; absent means that it is not known. */
  readonly unit?: string;
  /** For text: the only values it takes. */
  readonly choices?: readonly string[];
  /** For text that a ruleset writes out: says what is wrong with it, if anything. */
  readonly verify?: (text: string) => string | undefined;
  /** For things: their possible classes; absent means any. */
  readonly classes?: readonly string[];
  /** For records, which only options take. */
  readonly fields?: OptionSpecs;
  /** For data files, which only options take. */
  readonly load?: DataLoader;
}

/** Turns a data file's text into the option's value, or throws a RulesetError. */
export type DataLoader<Data = unknown> = (text: string, file: string) => Data;

export interface OptionSpec<Received = unknown> {
  readonly type: ValueType<Received>;
  readonly description: string;
  /** Written as in a ruleset, such as `'1 mm'`. */
  readonly default?: unknown;
  readonly optional?: boolean;
  /** A quantity arrives as a Measure, not as a bare SI number. */
  readonly keepsUnit?: boolean;
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

type ValueOf<Spec> = Spec extends { readonly type: ValueType<infer Received> } ? Received : never;
type OptionalIn<Specs> = { [Name in keyof Specs]: Specs[Name] extends { optional: true } ? Name : never }[keyof Specs];

/** The values that arrive for a table of options. */
export type ValuesOf<Specs> = { readonly [Name in Exclude<keyof Specs, OptionalIn<Specs>>]: ValueOf<Specs[Name]> } & {
  readonly [Name in OptionalIn<Specs>]?: ValueOf<Specs[Name]>;
};

/** The same for a settings group. Declare that with `satisfies SettingsDefinition`, which keeps its options known. */
export type SettingsOf<Group extends { readonly options: OptionSpecs }> = ValuesOf<Group['options']>;

export const types = {
  any: { kind: 'any' } as ValueType,
  boolean: { kind: 'boolean' } as ValueType<boolean>,
  text: { kind: 'text' } as ValueType<string>,
  number: { kind: 'number', unit: '' } as ValueType<number>,
  className: { kind: 'className' } as ValueType<string>,
  quantity: (unit: string): ValueType<number> => ({ kind: 'number', unit }),
  choice: <Choice extends string>(...choices: Choice[]): ValueType<Choice> => ({ kind: 'text', choices }),
  thing: (...classes: string[]): ValueType => ({ kind: 'thing', classes: classes.length > 0 ? classes : undefined }),
  record: <Fields extends OptionSpecs>(fields: Fields): ValueType<ValuesOf<Fields>> => ({ kind: 'record', fields }),
  /** A path, relative to the ruleset that gives it. The file is loaded once, when rulesets are compiled. */
  file: <Data>(load: DataLoader<Data>): ValueType<Data> => ({ kind: 'file', load }),
  listOf: <Item>(item: ValueType<Item>): ValueType<readonly Item[]> => ({ ...item, list: true }),
};

/** Options of one type, from their names and descriptions. */
export function optionsOfType<Name extends string, Received>(
  type: ValueType<Received>,
  descriptions: Readonly<Record<Name, string>>,
): Record<Name, OptionSpec<Received>> {
  const specs = Object.entries<string>(descriptions).map(([name, description]) => [name, { type, description }]);
  return Object.fromEntries(specs);
}

/** The narrowest type that covers all of the given ones. */
export function commonType(candidates: readonly ValueType[]): ValueType {
  const [first] = candidates;
  const list = candidates.some((type) => type.list);
  if (!first || candidates.some((type) => type.kind !== first.kind)) return { kind: 'any', list };
  const union = (key: 'choices' | 'classes'): string[] | undefined =>
    candidates.every((type) => type[key]) ? [...new Set(candidates.flatMap((type) => type[key] ?? []))] : undefined;
  const unit = candidates.every((type) => type.unit === first.unit) ? first.unit : undefined;
  return { kind: first.kind, list, unit, choices: union('choices'), classes: union('classes') };
}

export function describeType(type: ValueType): string {
  switch (type.kind) {
    case 'any':
      return 'a value';
    case 'boolean':
      return 'true or false';
    case 'text':
      return 'text';
    case 'number':
      return type.unit ? `a number in ${type.unit}` : 'a number';
    case 'thing':
      return type.classes ? `an object (${type.classes.slice(0, 3).join(', ')})` : 'an object';
    case 'className':
      return 'the name of a class';
    case 'file':
      return 'the path of a file';
    case 'record':
      return `a group of keys (${Object.keys(type.fields ?? {}).join(', ')})`;
  }
}
