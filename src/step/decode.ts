import { joined, phrase, type Text } from '../../engine/index.js';
import { MAX_NESTING } from './limits.js';
import { decodeString } from './strings.js';
import { Token, Tokenizer } from './tokenizer.js';
import { DERIVED, StepBinary, StepEnum, StepRef, StepTyped, type StepValue } from './values.js';

/** Why a list of arguments could not be read, and where. */
export class SyntaxFault {
  constructor(
    readonly offset: number,
    readonly detail: Text,
  ) {}
}

/** Decodes `(a, b, …);` between two offsets. */
export function decodeArguments(bytes: Buffer, start: number, end: number): StepValue[] | SyntaxFault {
  const tokens = new Tokenizer(bytes);
  tokens.reset(start, end);
  try {
    expect(tokens, Token.Open, "'('");
    const values = decodeList(tokens, 1);
    expect(tokens, Token.End, "';'");
    return values;
  } catch (thrown) {
    if (thrown instanceof SyntaxFault) return thrown;
    throw thrown;
  }
}

function decodeList(tokens: Tokenizer, depth: number): StepValue[] {
  const values: StepValue[] = [];
  let token = tokens.next();
  if (token === Token.Close) return values;
  for (;;) {
    values.push(decodeValue(tokens, token, depth));
    token = tokens.nextSeparator();
    if (token === Token.Close) return values;
    if (token !== Token.Comma) throw unexpected(tokens, token, joined(["','", "')'"], 'or'));
    token = tokens.next();
  }
}

function decodeValue(tokens: Tokenizer, token: Token, depth: number): StepValue {
  if (depth > MAX_NESTING)
    throw new SyntaxFault(tokens.start, phrase`brackets are nested more than ${MAX_NESTING} deep`);
  switch (token) {
    case Token.Reference:
      return new StepRef(tokens.id);
    case Token.Null:
      return null;
    case Token.Derived:
      return DERIVED;
    case Token.Integer:
    case Token.Real:
      return Number(tokens.text());
    case Token.String:
      return decodeString(tokens.bytes, tokens.start + 1, tokens.position - 1);
    case Token.Enumeration:
      return new StepEnum(tokens.text(1).toUpperCase());
    case Token.Binary:
      return new StepBinary(tokens.text(1));
    case Token.Open:
      return decodeList(tokens, depth + 1);
    case Token.Keyword:
      return decodeTyped(tokens, depth + 1);
    default:
      throw unexpected(tokens, token, phrase`a value`);
  }
}

function decodeTyped(tokens: Tokenizer, depth: number): StepTyped {
  const { start } = tokens;
  const type = tokens.text();
  if (tokens.next() !== Token.Open)
    throw new SyntaxFault(start, phrase`expected ${phrase`a value`}, found ${excerpt(tokens.bytes, start)}`);
  const value = decodeValue(tokens, tokens.next(), depth);
  expect(tokens, Token.Close, "')'");
  return new StepTyped(type.toUpperCase(), value);
}

function expect(tokens: Tokenizer, wanted: Token, description: Text): void {
  const token = tokens.next();
  if (token !== wanted) throw unexpected(tokens, token, description);
}

function unexpected(tokens: Tokenizer, token: Token, wanted: Text): SyntaxFault {
  const found = token === Token.End ? phrase`the end of the instance` : excerpt(tokens.bytes, tokens.start);
  return new SyntaxFault(tokens.start, phrase`expected ${wanted}, found ${found}`);
}

/** The start of what stands at an offset, quoted and safe to print. */
export function excerpt(bytes: Buffer, at: number): string {
  const [line] = bytes.toString('latin1', at, at + 20).split(/[\r\n]/);
  return `"${line.replace(/[^ -~]/g, '?')}"`;
}
