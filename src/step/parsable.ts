import { MAX_NESTING } from './limits.js';
import { Token, type Tokenizer } from './tokenizer.js';

/** Whether `decodeArguments` would succeed on what the tokenizer is set to. It builds no values. */
export function isParsable(tokens: Tokenizer): boolean {
  return tokens.next() === Token.Open && skipList(tokens, 1) && tokens.next() === Token.End;
}

function skipList(tokens: Tokenizer, depth: number): boolean {
  let token = tokens.next();
  if (token === Token.Close) return true;
  while (skipValue(tokens, token, depth)) {
    token = tokens.nextSeparator();
    if (token !== Token.Comma) return token === Token.Close;
    token = tokens.next();
  }
  return false;
}

function skipValue(tokens: Tokenizer, token: Token, depth: number): boolean {
  if (depth > MAX_NESTING) return false;
  if (token === Token.Open) return skipList(tokens, depth + 1);
  if (token === Token.Close || token === Token.Comma || token === Token.End || token === Token.Invalid) return false;
  if (token !== Token.Keyword) return true;
  return tokens.next() === Token.Open && skipValue(tokens, tokens.next(), depth + 1) && tokens.next() === Token.Close;
}
