import { phrase, type Text } from '../../engine/index.js';
import { Byte, BLANK, byteSet, skipAll, skipTrivia } from './characters.js';
import { findStringEnd } from './strings.js';

const SIGNIFICANT = byteSet(/[;'=/\r\n]/);
const STATEMENT_INITIAL = byteSet(/[#EFDefd]/);
const STATEMENT_HEAD =
  /^(?:#\d+\s*=\s*[A-Z]\w*\s*\(|ENDSEC\s*;|DATA\s*;|END-ISO-10303-21|FILE_(?:DESCRIPTION|NAME|SCHEMA)\s*\()/i;
const LONGEST_HEAD = 100;

export const MISSING_SEMICOLON = phrase`the closing ';' is missing`;
const UNCLOSED_STRING = phrase`a text is not closed, or holds an apostrophe that is not doubled`;

/** Finds where statements end without parsing them, and where to go on after a broken one. */
export class StatementBounds {
  /** What was wrong with the statement that `findEnd` saw last. */
  problem: Text | undefined;
  /** Whether those arguments are known to hold no line end. */
  isOneLine = false;
  /** A comment that opens after the last closing mark is known to be unclosed without a search. */
  private commentLimit: number;
  private furthestProblem = 0;

  constructor(private readonly bytes: Buffer) {
    this.commentLimit = bytes.length;
  }

  skipTrivia(from: number): number {
    const { bytes } = this;
    const at = skipAll(BLANK, bytes, from);
    if (at === bytes.length || bytes[at] !== Byte.Slash) return at;
    const end = skipTrivia(bytes, at, this.commentLimit);
    if (bytes[end] === Byte.Slash && bytes[end + 1] === Byte.Star) this.commentLimit = Math.min(this.commentLimit, end);
    return end;
  }

  /** The offset just past the statement whose arguments start at `from`. */
  findEnd(from: number): number {
    const { bytes } = this;
    this.problem = undefined;
    const at = skipInsignificant(bytes, from, bytes.length);
    this.isOneLine = bytes[at] === Byte.Semicolon && bytes[at - 1] === Byte.Close;
    return this.isOneLine ? at + 1 : this.findEndBeyond(from, at);
  }

  /** Goes on from the first text, comment, line end or fault. */
  private findEndBeyond(from: number, at: number): number {
    const { bytes } = this;
    const { length } = bytes;
    for (;;) {
      at = skipInsignificant(bytes, at, length);
      if (at >= length || bytes[at] === Byte.Equals) return this.recover(from, at, MISSING_SEMICOLON);
      if (bytes[at] === Byte.Semicolon) {
        if (bytes[at - 1] === Byte.Close || this.followsBracketOrComment(at)) return at + 1;
        return this.recover(from, at, phrase`a ';' comes before the closing bracket`);
      }
      if (bytes[at] === Byte.Apostrophe) {
        const close = findStringEnd(bytes, at, length);
        if (close < 0) return this.recover(from, length, UNCLOSED_STRING);
        at = this.skipTrivia(close + 1);
        if (bytes[at] !== Byte.Comma && bytes[at] !== Byte.Close) return this.recover(from, at, this.stringProblem(at));
      } else at = Math.max(at + 1, this.skipTrivia(at));
    }
  }

  /** The start of the next thing that looks like a statement, or the end of the file. */
  findNextStatement(from: number): number {
    const { bytes } = this;
    for (let at = from; at < bytes.length; at++) {
      if (STATEMENT_INITIAL[bytes[at]] === 0) continue;
      if (bytes[at] !== Byte.Hash && BLANK[bytes[at - 1]] === 0 && bytes[at - 1] !== Byte.Semicolon) continue;
      if (STATEMENT_HEAD.test(bytes.toString('latin1', at, at + LONGEST_HEAD))) return at;
    }
    return bytes.length;
  }

  private followsBracketOrComment(at: number): boolean {
    do at--;
    while (BLANK[this.bytes[at]] === 1);
    return this.bytes[at] === Byte.Close || this.bytes[at] === Byte.Slash;
  }

  private stringProblem(after: number): Text {
    return this.bytes[after] === Byte.Semicolon ? phrase`a bracket is not closed` : UNCLOSED_STRING;
  }

  /**
   * An unclosed string shows only some instances later, so the search goes back to the broken statement.
   * It does not go back over the same stretch twice, which keeps a file full of faults from taking quadratic time.
   */
  private recover(from: number, noticedAt: number, problem: Text): number {
    const searchFrom = noticedAt >= this.furthestProblem ? Math.max(from, this.furthestProblem) : from;
    if (noticedAt < this.bytes.length) this.furthestProblem = Math.max(this.furthestProblem, noticedAt);
    this.problem = problem;
    let end = this.findNextStatement(searchFrom);
    while (end > from && BLANK[this.bytes[end - 1]] === 1) end--;
    return end;
  }
}

/** Most bytes of a file pass through here, so it takes four at a time. */
function skipInsignificant(bytes: Buffer, at: number, end: number): number {
  const table = SIGNIFICANT;
  while (
    at + 4 <= end &&
    (table[bytes[at]] | table[bytes[at + 1]] | table[bytes[at + 2]] | table[bytes[at + 3]]) === 0
  ) {
    at += 4;
  }
  while (at < end && table[bytes[at]] === 0) at++;
  return at;
}
