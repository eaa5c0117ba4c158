import { phrase } from '../../../engine/index.js';
import type { Instance } from '../instance.js';
import { decodeArguments, SyntaxFault } from '../../step/decode.js';
import { Token, Tokenizer } from '../../step/tokenizer.js';
import type { StepValue } from '../../step/values.js';
import { EditError } from './types.js';

// Arguments are held as Latin-1 text, one character for each byte, so that any encoding passes through unchanged.

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where each argument of an instance stands in the file, without the blanks and comments around it. */
export function argumentSpans(instance: Instance): Span[] {
  const { bytes, rows } = instance.model.step;
  if (instance.broken) throw new EditError(phrase`${instance.label} cannot be read`);
  const spans = itemSpans(bytes, rows.argumentStarts[instance.row], rows.ends[instance.row]);
  if (spans.length !== instance.entity?.attributes.length) {
    throw new EditError(phrase`${instance.label} does not have the attributes that its schema prescribes`);
  }
  return spans;
}

function itemSpans(bytes: Buffer, from: number, to: number): Span[] {
  const tokens = new Tokenizer(bytes);
  tokens.reset(from, to);
  tokens.next();
  const spans: Span[] = [];
  let [start, end, depth] = [-1, -1, 0];
  for (let token = tokens.next(); token !== Token.End && token !== Token.Invalid; token = tokens.next()) {
    if (depth === 0 && (token === Token.Comma || token === Token.Close)) {
      if (start >= 0) spans.push({ start, end });
      if (token === Token.Close) break;
      start = -1;
      continue;
    }
    if (token === Token.Open) depth++;
    if (token === Token.Close) depth--;
    if (start < 0) start = tokens.start;
    end = tokens.position;
  }
  return spans;
}

export function forEachReference(tokens: Tokenizer, start: number, end: number, visit: (id: number) => void): void {
  tokens.reset(start, end);
  for (let token = tokens.next(); token !== Token.End && token !== Token.Invalid; token = tokens.next()) {
    if (token === Token.Reference) visit(tokens.id);
  }
}

export function idsIn(argument: string): number[] {
  const ids: number[] = [];
  if (!argument.includes('#')) return ids;
  forEachReference(new Tokenizer(Buffer.from(argument, 'latin1')), 0, argument.length, (id) => ids.push(id));
  return ids;
}

export function decodeArgument(argument: string): StepValue | undefined {
  const bytes = Buffer.from(`(${argument});`, 'latin1');
  const values = decodeArguments(bytes, 0, bytes.length);
  return values instanceof SyntaxFault ? undefined : values[0];
}

export const listOf = (ids: readonly number[]): string => `(${ids.map((id) => `#${id}`).join(',')})`;
