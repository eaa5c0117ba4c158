import { phrase } from '../language/phrase.js';
import { resolveParameter } from '../ruleset/parameters.js';
import type { Source } from '../ruleset/source.js';
import { suggest } from '../suggest.js';
import { valuePhrase } from '../values/format.js';
import { describeType, types, type ValueType } from '../values/types.js';
import { dimensionOf, rivalUnits, UNIT_NAMES } from '../values/units.js';
import { Measure, parseQuantity, splitQuantity, Unknown } from '../values/value.js';
import { constant, type Context, type Expression } from './context.js';

/** Follows `$name` to the parameter's value or the table's rows; anything else stands for itself. */
export function dereference(source: Source, context: Context): Source | Unknown {
  if (typeof source.value !== 'string' || !/^\$[A-Za-z][\w-]*$/.test(source.value)) return source;
  const { scope, file, parameters } = context;
  const name = source.value.slice(1);
  const history = scope.use(file, 'parameters', name);
  if (history.length > 0) {
    const unset = phrase`the parameter "${name}" has no value; give it under "parameters" or with --set ${name}=...`;
    const value = resolveParameter(name, history, parameters);
    context.reads.written.set(`${file.file} $${name}`, value);
    return value ?? new Unknown(unset);
  }
  const table = scope.find(file, 'tables', name);
  if (table) {
    context.reads.written.set(`${file.file} $${name}`, table.source.at('rows'));
    return table.source.at('rows');
  }
  const known = [...scope.names(file, 'parameters'), ...scope.names(file, 'tables')].map((other) => `$${other}`);
  throw source.error(`Unknown parameter "$${name}".${suggest(`$${name}`, known) || ' Declare it under "parameters".'}`);
}

/** A plain value, read as the type that its place expects. */
export function compileLiteral(source: Source, expected: ValueType, context: Context): Expression {
  const { value } = source;
  const wrongType = (): Error => source.error(`Expected ${describeType(expected)} here, but found ${shown(source)}.`);
  if (value === null || typeof value === 'object') throw wrongType();
  if (typeof value === 'number' && !Number.isFinite(value)) throw source.error('This is not a usable number.');
  switch (expected.kind) {
    case 'number':
      return compileNumber(source, expected, context);
    case 'text':
      return compileText(source, expected);
    case 'boolean':
      if (typeof value !== 'boolean') throw wrongType();
      return constant(value, types.boolean, source.text);
    case 'any':
      if (typeof value === 'number' || parseQuantity(source.text)) return compileNumber(source, expected, context);
      return compileLiteral(source, typeof value === 'boolean' ? types.boolean : types.text, context);
    case 'className':
      return constant(findClass(source, source.text, context), types.text, source.text);
    default:
      throw wrongType();
  }
}

export function findClass(source: Source, name: string, { registry }: Context): string {
  const found = registry.findClass(name);
  if (found !== undefined) return found;
  const hint = name.includes(',') ? ` For several, write [${name}].` : suggest(name, registry.classNames());
  throw source.error(`Unknown class "${name}".${hint}`);
}

const LISTED_CHOICES = 30;

function compileText(source: Source, { choices, verify }: ValueType): Expression {
  const text = source.spelling;
  const fault = verify?.(text);
  if (fault) throw source.error(fault);
  if (choices && !choices.includes(text)) {
    const listing = choices.length <= LISTED_CHOICES ? ` It can be ${choices.join(', ')}.` : '';
    throw source.error(`"${text}" is not a value that this can have.${suggest(text, choices) || listing}`);
  }
  return constant(text, types.text, text);
}

function compileNumber(source: Source, expected: ValueType, context: Context): Expression {
  const parts = splitQuantity(source.text);
  if (!parts && context.scope.names(context.file, 'parameters').includes(source.text)) {
    throw source.error(`A parameter is read with $ before its name. Did you mean "$${source.text}"?`);
  }
  if (!parts) throw source.error(`Expected a number here, such as 3 or 120 mm, but found ${shown(source)}.`);
  const dimension = expected.unit === undefined ? undefined : dimensionOf(expected.unit);

  if (parts.symbol === '') {
    if (!dimension) return constant(parts.amount, { kind: 'number' }, source.text);
    const measure = new Measure(parts.amount, dimension);
    const units = rivalUnits(parts.amount, dimension)?.join(' or ');
    if (units) throw source.error(`This number needs a unit, such as ${units}.`);
    return constant(measure, types.quantity(expected.unit ?? ''), valuePhrase(measure));
  }

  const quantity = parseQuantity(source.text);
  if (!quantity && /^,\d/.test(parts.symbol)) {
    throw source.error(`"${source.text}" is ambiguous. Use a decimal point, and no thousands separator.`);
  }
  if (!quantity) throw source.error(`Unknown unit "${parts.symbol}".${suggest(parts.symbol, UNIT_NAMES)}`);
  if (dimension !== undefined && quantity.unit.dimension !== dimension) {
    const wanted = expected.unit ? `a number in ${expected.unit} or a like unit` : 'a number without a unit';
    throw source.error(`The unit does not fit: expected ${wanted}, but found ${source.text}.`);
  }
  return constant(quantity.measure, types.quantity(parts.symbol), source.text);
}

function shown(source: Source): string {
  if (source.value === null) return 'nothing';
  if (source.isList) return 'a list';
  return source.isMap ? 'a group of keys' : `"${source.text}"`;
}
