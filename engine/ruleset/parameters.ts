import { suggest } from '../suggest.js';
import { parseUnit, UNIT_NAMES, type Unit } from '../values/units.js';
import { parseQuantity, splitQuantity } from '../values/value.js';
import type { Definition } from './scope.js';
import { Source } from './source.js';

export type ParameterValues = Readonly<Record<string, unknown>>;

/**
 * A parameter's value in force: from the caller, else from the last ruleset that gives one.
 * It is undefined for a parameter that waits for the user's value.
 */
export function resolveParameter(name: string, history: Definition[], given: ParameterValues): Source | undefined {
  const declarations = history.map(({ source }) => source);
  const values = declarations.flatMap((source) => (source.isMap ? (source.get('default') ?? []) : source));
  const declared = (key: string): Source | undefined => declarations.findLast((s) => s.isMap && s.get(key))?.get(key);
  const [original] = values;
  const isList = declared('list')?.value === true || (original?.isList ?? false);
  const unit = declaredUnit(declared('unit')) ?? (original && parseQuantity(original.items()[0]?.text ?? '')?.unit);
  const kind = unit ? 'number' : typeof original?.items()[0]?.value;

  const value = Object.hasOwn(given, name) ? fromCaller(name, given[name], isList, kind) : values.at(-1);
  if (!value) return undefined;
  if (value.isList && original && !isList) throw value.error(`"${name}" takes one value, not a list.`);
  const choices = declared('oneOf')?.items();
  const items = value.items().map((item) => conform(name, item, kind, unit, choices));
  return value.replacedBy(isList || value.isList ? items : items[0]);
}

function declaredUnit(source: Source | undefined): Unit | undefined {
  const unit = source && parseUnit(source.text);
  if (source && !unit) throw source.error(`Unknown unit "${source.text}".${suggest(source.text, UNIT_NAMES)}`);
  return unit;
}

function fromCaller(name: string, value: unknown, isList: boolean, kind: string): Source {
  const origin = `--set ${name}=${String(value)}`;
  if (typeof value !== 'string') return Source.from(origin, value);
  // A shell leaves typographic quotes in place.
  const unquoted = (text: string): string => text.replace(/^[“„‘‚]([^“„”‘‚’]*)[”“’‘]$/, '$1');
  if (!isList) return Source.from(origin, unquoted(value));
  // Numbers with decimal commas are parted by semicolons, or by a comma and a space.
  const separator = kind === 'number' ? [/;/, /,\s/].find((one) => one.test(value)) : undefined;
  const items = unquoted(value).split(separator ?? ',');
  return Source.from(
    origin,
    items.map((item) => unquoted(item.trim())),
  );
}

/** The value as the kind that the parameter's first default has. */
function conform(name: string, item: Source, kind: string, unit?: Unit, choices?: Source[]): unknown {
  if (choices) {
    const match = choices.find((choice) => choice.text === item.text);
    const names = choices.map((choice) => choice.text);
    if (!match) throw item.error(`"${name}" must be one of ${names.join(', ')}.${suggest(item.text, names)}`);
    return match.value;
  }
  if (kind === 'boolean') {
    if (!/^(true|false)$/i.test(item.text)) throw item.error(`"${name}" must be true or false.`);
    return item.text.toLowerCase() === 'true';
  }
  // Without a default there is no kind to go by, and --set gives everything as text.
  if (kind === 'undefined' && /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(item.text)) return JSON.parse(item.text);
  if (kind === 'string') return item.spelling;
  if (kind !== 'number') return item.value;
  const parts = splitQuantity(item.text);
  if (
    !parts ||
    !Number.isFinite(parts.amount) ||
    (parts.symbol && parseUnit(parts.symbol)?.dimension !== (unit?.dimension ?? ''))
  ) {
    const hint = /^[,.]\d/.test(parts?.symbol ?? '') ? ' Use a decimal point, and no thousands separator.' : '';
    throw item.error(`"${name}" must be a number${unit ? ` in ${unit.symbol}` : ''}, but is "${item.text}".${hint}`);
  }
  const symbol = parts.symbol || unit?.symbol;
  return symbol ? `${parts.amount} ${symbol}` : parts.amount;
}
