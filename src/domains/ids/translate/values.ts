import {
  dimensionOfMeasure,
  joined,
  parseQuantity,
  parseUnit,
  phrase,
  underlying,
  usualUnit,
  valuePhrase,
  type ExpressType,
  type Phrase,
} from '../../../public/core.js';
import { BOOLEANS, numberIn } from '../literals.js';
import { patternFor } from '../pattern.js';
import type { IdsDocument } from '../read/document.js';
import { admits, isReserved, oneOrAll, safePattern, type Restriction } from '../read/restriction.js';

export type Tests = Readonly<Record<string, unknown>>;

/** What all the types that a value can have in some IFC version agree on. */
interface Nature {
  readonly kind?: 'text' | 'number' | 'integer' | 'boolean';
  readonly unit?: string;
}

const KINDS: Readonly<Record<string, Nature['kind']>> = {
  STRING: 'text',
  REAL: 'number',
  NUMBER: 'number',
  INTEGER: 'integer',
  BOOLEAN: 'boolean',
};

function unitOf(type: ExpressType): string | undefined {
  const dimension = type.kind === 'defined' && dimensionOfMeasure(type.name);
  if (!dimension) return undefined;
  const symbols = [usualUnit(dimension).symbol, dimension];
  return symbols.find((symbol) => parseUnit(symbol)?.factor === 1 && parseUnit(symbol)?.dimension === dimension);
}

function natureOf(types: readonly ExpressType[]): Nature {
  const agreed = <Item>(items: Item[]): Item | undefined => (new Set(items).size === 1 ? items[0] : undefined);
  const kinds = types.map(underlying).map((type) => (type.kind === 'simple' ? KINDS[type.name] : undefined));
  const kind = agreed(kinds) ?? agreed(kinds.map((one) => (one === 'integer' ? 'number' : one)));
  return { kind, unit: kind === 'number' ? agreed(types.map(unitOf)) : undefined };
}

function mistakeIn(text: string, { kind }: Nature): string | undefined {
  if (kind === 'boolean' && !BOOLEANS.has(text.trim())) return 'Write true or false, in lower case.';
  if (kind === 'integer' && !/^[-+]?\d+$/.test(text.trim())) return 'Write a whole number, without a decimal point.';
  if (kind !== 'number' || numberIn(text) !== undefined) return undefined;
  return 'Write a number in SI units, with a decimal point and without its unit.';
}

/** A value as one would type it in YAML: `0.9 m` where the data type tells the unit. */
function literal(text: string, { kind, unit }: Nature): unknown {
  if (kind === 'boolean') return BOOLEANS.get(text.trim());
  const amount = kind === 'number' || kind === 'integer' ? numberIn(text) : undefined;
  if (amount === undefined) return text;
  return unit ? `${amount} ${unit}` : amount;
}

/** The tests that say a restriction, for a value that has one of these types. */
export function testsFor(restriction: Restriction, types: readonly ExpressType[], document: IdsDocument): Tests {
  const { element, values, patterns, bounds, lengths } = restriction;
  const nature = natureOf(types);
  for (const value of values) {
    const mistake = mistakeIn(value, nature);
    if (mistake) document.refuse(element, `No model can have the value "${value}" here. ${mistake}`);
  }
  const limits = Object.fromEntries([
    ...bounds.map(([test, text]) => [test, literal(text, { kind: 'number', unit: nature.unit })] as const),
    ...lengths,
  ]);
  if (values.some(isReserved)) {
    const allowed = values.filter((value) => admits(restriction, value));
    return { xsdPattern: allowed.length > 0 ? oneOrAll(allowed.map(patternFor)) : '[a-[a]]', ...limits };
  }
  return {
    ...(values.length > 0 && {
      [values.length === 1 ? 'hasValue' : 'hasValueIn']: oneOrAll(values.map((value) => literal(value, nature))),
    }),
    ...(patterns.length > 0 && { xsdPattern: oneOrAll(patterns.map(safePattern)) }),
    ...limits,
  };
}

const LISTED = 4;

export function listed(items: unknown): Phrase {
  const all = [items].flat().map((item) => {
    if (typeof item === 'number') return item;
    return valuePhrase(parseQuantity(String(item))?.measure ?? String(item));
  });
  return all.length > LISTED + 1
    ? phrase`${all.slice(0, LISTED)} or one of ${all.length - LISTED} more`
    : joined(all, 'or');
}

const PHRASES: Readonly<Record<string, (operand: Phrase) => Phrase>> = {
  hasDataType: (operand) => phrase`of type ${operand}`,
  hasValue: (operand) => phrase`equal to ${operand}`,
  hasValueIn: (operand) => phrase`equal to ${operand}`,
  xsdPattern: (operand) => phrase`matching ${operand}`,
  minInclusive: (operand) => phrase`at least ${operand}`,
  maxInclusive: (operand) => phrase`at most ${operand}`,
  minExclusive: (operand) => phrase`above ${operand}`,
  maxExclusive: (operand) => phrase`below ${operand}`,
  minLength: (operand) => phrase`with a length of at least ${operand}`,
  maxLength: (operand) => phrase`with a length of at most ${operand}`,
};

/** A thing and its tests in words, such as `Name matching D-\d+`. */
export function inWords(thing: Phrase, tests: Tests): Phrase {
  const phrases = Object.entries(tests).map(([test, operand]) => PHRASES[test](listed(operand)));
  return phrases.length > 0 ? phrase`${thing} ${phrases}` : thing;
}
