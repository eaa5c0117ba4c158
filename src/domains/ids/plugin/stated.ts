import { inEnglish, Measure, Term, valuePhrase, type Text, type Thing, type Value } from '../../../public/core.js';

export type Plain = string | number | boolean | Measure;

/** Values of one data type. Only a table has more than one column. */
export interface Column {
  readonly values: readonly Plain[];
  readonly dataType?: string;
  /** Of a bounded property. An end that is not given is open. */
  readonly range?: { readonly lower?: Plain; readonly upper?: Plain; readonly setPoint?: Plain };
}

/** What one attribute, property, material assignment or classification states: any number of values, with their type. */
export class Stated implements Thing {
  readonly className = 'statedValue';

  constructor(
    readonly label: string,
    readonly labelPhrase: Text,
    readonly columns: readonly Column[],
  ) {}
}

export const isPlain = (value: Value): value is Plain =>
  (typeof value !== 'object' && value !== undefined) || value instanceof Measure;

/** Enough digits that a value just outside the tolerance of IDS does not look equal. */
const DIGITS = 9;

export const shown = (values: readonly Value[]): Text =>
  valuePhrase(
    values.map((value) => (typeof value === 'string' ? `"${value}"` : value)),
    undefined,
    DIGITS,
  );

const pools = new WeakMap<object, Map<string, Stated>>();

/** Equal statements of a model are one object, so that the engine judges them once. */
export function stated(model: object, text: Text, columns: readonly Column[]): Stated {
  const label = inEnglish(text);
  const pool = pools.get(model) ?? new Map<string, Stated>();
  const key = label + JSON.stringify(columns);
  const known = pool.get(key);
  if (known) return known;
  const created = new Stated(label, text, columns);
  pools.set(model, pool.set(key, created));
  return created;
}

/** Lets the tests of IDS judge the values of any other fact too. */
export function columnsOf(value: Value): readonly Column[] {
  if (value instanceof Stated) return value.columns;
  if (value instanceof Term) return [{ values: value.names }];
  return [{ values: isPlain(value) ? [value] : [] }];
}
