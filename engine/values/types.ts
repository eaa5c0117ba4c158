/** What is known of a value before any input is read; it lets mistakes in a ruleset surface at once. */
export interface ValueType {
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
export type DataLoader = (text: string, file: string) => unknown;

export interface OptionSpec {
  readonly type: ValueType;
  readonly description: string;
  /** Written as in a ruleset, such as `'1 mm'`. */
  readonly default?: unknown;
  readonly optional?: boolean;
  /** A quantity arrives as a Measure, not as a bare SI number. */
  readonly keepsUnit?: boolean;
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

export const types = {
  any: { kind: 'any' } as ValueType,
  boolean: { kind: 'boolean' } as ValueType,
  text: { kind: 'text' } as ValueType,
  number: { kind: 'number', unit: '' } as ValueType,
  className: { kind: 'className' } as ValueType,
  quantity: (unit: string): ValueType => ({ kind: 'number', unit }),
  choice: (...choices: string[]): ValueType => ({ kind: 'text', choices }),
  thing: (...classes: string[]): ValueType => ({ kind: 'thing', classes: classes.length > 0 ? classes : undefined }),
  record: (fields: OptionSpecs): ValueType => ({ kind: 'record', fields }),
  /** A path, relative to the ruleset that gives it. The file is loaded once, when rulesets are compiled. */
  file: (load: DataLoader): ValueType => ({ kind: 'file', load }),
  listOf: (item: ValueType): ValueType => ({ ...item, list: true }),
};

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
