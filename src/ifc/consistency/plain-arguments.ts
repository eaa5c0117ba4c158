import { Byte, isDigit } from '../../step/characters.js';
import type { StepFile } from '../../step/file.js';
import type { IdLookup } from '../../step/id-lookup.js';
import { NameTable } from '../../step/name-table.js';
import { endOfPlainText } from '../../step/plain-text.js';
import type { Rows } from '../../step/rows.js';
import type { AttributeCheck } from './arguments.js';
import type { ReferenceCounter } from './reference-counter.js';
import { Shape, type ValueCheck, type ValueChecks } from './value-check.js';

const enum Offset {
  NotPlain = -1,
}

/**
 * A short cut for nearly all instances: recognises arguments that are faultless and written without blanks or rare escapes.
 * It reports nothing, so whatever it declines is left to the `ArgumentWalker`.
 * Its readers return the offset just past what they accept.
 */
export class PlainArguments {
  private readonly bytes: Buffer;
  private readonly rows: Rows;
  private readonly ids: IdLookup;
  private readonly names: NameTable;
  /** The references that the current row adds to inverse counts once it is accepted. */
  private readonly pending: { counter: ReferenceCounter; target: number }[] = [];
  private counters: readonly ReferenceCounter[] = [];

  constructor(
    { bytes, rows, ids }: StepFile,
    private readonly checks: ValueChecks,
  ) {
    this.bytes = bytes;
    this.rows = rows;
    this.ids = ids;
    this.names = new NameTable(bytes);
  }

  /** Counts the row's references only if it accepts the row. */
  accepts(row: number, attributes: readonly AttributeCheck[]): boolean {
    const accepted = this.arguments(this.rows.argumentStarts[row], attributes) === this.rows.ends[row];
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      if (accepted) next.counter.add(next.target, row);
    }
    return accepted;
  }

  private arguments(start: number, attributes: readonly AttributeCheck[]): number {
    const { bytes } = this;
    let at = start;
    for (let place = 0; place < attributes.length; place++) {
      if (bytes[at++] !== (place === 0 ? Byte.Open : Byte.Comma)) return Offset.NotPlain;
      const { derived, optional, value, counters } = attributes[place];
      this.counters = counters;
      if (derived) at = bytes[at] === Byte.Star ? at + 1 : Offset.NotPlain;
      else at = optional && bytes[at] === Byte.Dollar ? at + 1 : this.value(value, at);
      if (at === Offset.NotPlain) return at;
    }
    return at > start && bytes[at] === Byte.Close && bytes[at + 1] === Byte.Semicolon ? at + 2 : Offset.NotPlain;
  }

  private value(check: ValueCheck, at: number): number {
    const { bytes } = this;
    const { shape } = check;
    if (bytes[at] === Byte.Hash) return this.reference(check, at + 1);
    if (shape === Shape.List) return this.list(check, at);
    if (shape === Shape.Real) return skipReal(bytes, at);
    if (shape === Shape.Enumeration) return skipEnumeration(bytes, at, check.values);
    if (shape === Shape.Text) return skipText(bytes, at);
    return shape === Shape.Integer ? skipDigits(bytes, at) : this.typed(check, at);
  }

  private typed({ namedTypes }: ValueCheck, start: number): number {
    const { bytes, names } = this;
    const type = namedTypes?.get(names.names[names.read(start)]);
    if (!type || bytes[names.end] !== Byte.Open) return Offset.NotPlain;
    const end = this.value(this.checks.of(type), names.end + 1);
    return end !== Offset.NotPlain && bytes[end] === Byte.Close ? end + 1 : Offset.NotPlain;
  }

  private list({ item, min, max }: ValueCheck, at: number): number {
    const { bytes } = this;
    if (bytes[at] !== Byte.Open) return Offset.NotPlain;
    let length = 0;
    do {
      at = this.value(item, at + 1);
      if (at === Offset.NotPlain) return at;
      length++;
    } while (bytes[at] === Byte.Comma);
    return bytes[at] === Byte.Close && length >= min && length <= max ? at + 1 : Offset.NotPlain;
  }

  /** Only a target of a class that the walker has already allowed in this place. */
  private reference({ verdicts }: ValueCheck, first: number): number {
    const { bytes, counters } = this;
    let at = first;
    let id = 0;
    for (let byte = bytes[at]; isDigit(byte); byte = bytes[++at]) id = id * 10 + (byte - Byte.Zero);
    const row = at > first ? this.ids.rowOf(id) : -1;
    if (row < 0 || verdicts[this.rows.types[row]] !== 1) return Offset.NotPlain;
    for (let place = 0; place < counters.length; place++) this.pending.push({ counter: counters[place], target: row });
    return at;
  }
}

function skipDigits(bytes: Buffer, first: number): number {
  let at = first;
  while (isDigit(bytes[at])) at++;
  return at > first ? at : Offset.NotPlain;
}

function skipReal(bytes: Buffer, start: number): number {
  let at = skipDigits(bytes, bytes[start] === Byte.Minus ? start + 1 : start);
  if (at === Offset.NotPlain || bytes[at] !== Byte.Dot) return Offset.NotPlain;
  do at++;
  while (isDigit(bytes[at]));
  const sign = bytes[at + 1];
  const exponent = at + (sign === Byte.Minus || sign === Byte.Plus ? 2 : 1);
  return bytes[at] === Byte.UpperE ? skipDigits(bytes, exponent) : at;
}

function skipEnumeration(bytes: Buffer, dot: number, values: readonly string[]): number {
  if (bytes[dot] !== Byte.Dot) return Offset.NotPlain;
  for (let place = 0; place < values.length; place++) {
    const value = values[place];
    let length = 0;
    while (length < value.length && bytes[dot + 1 + length] === value.charCodeAt(length)) length++;
    if (length === value.length && bytes[dot + 1 + length] === Byte.Dot) return dot + length + 2;
  }
  return Offset.NotPlain;
}

function skipText(bytes: Buffer, open: number): number {
  const close = endOfPlainText(bytes, open);
  return close < 0 ? Offset.NotPlain : close + 1;
}
