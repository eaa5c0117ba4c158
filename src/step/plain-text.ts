import { Byte, byteSet, skipAll } from './characters.js';
import { decodeString } from './strings.js';

/** Printable ASCII without the apostrophe and the backslash. */
const PLAIN = byteSet(/[ -&(-[\]-~]/);
const HEX_DIGIT = byteSet(/[\dA-F]/);
const [X, ZERO, TWO] = Buffer.from('X02');

/**
 * The closing apostrophe of a text in its commonest form: printable ASCII and faultless \X2\ escapes.
 * -1 for any other text, which needs `findStringEnd`.
 */
export function endOfPlainText(bytes: Buffer, open: number): number {
  if (bytes[open] !== Byte.Apostrophe) return -1;
  let at = skipAll(PLAIN, bytes, open + 1);
  while (isDirective(bytes, at, TWO)) {
    const end = skipAll(HEX_DIGIT, bytes, at + 4);
    if (end === at + 4 || (end - at) % 4 !== 0 || !isDirective(bytes, end, ZERO)) return -1;
    at = skipAll(PLAIN, bytes, end + 4);
  }
  return bytes[at] === Byte.Apostrophe && bytes[at + 1] !== Byte.Apostrophe ? at : -1;
}

function isDirective(bytes: Buffer, at: number, digit: number): boolean {
  return (
    bytes[at] === Byte.Backslash && bytes[at + 1] === X && bytes[at + 2] === digit && bytes[at + 3] === Byte.Backslash
  );
}

/** Decodes each spelling once. A model repeats a few hundred property names hundreds of thousands of times. */
export class RepeatedTexts {
  private readonly byHash = new Map<number, { start: number; length: number; text: string }>();

  constructor(private readonly bytes: Buffer) {}

  /** The text that opens at this offset; undefined if it is not plain. */
  at(open: number): string | undefined {
    const { bytes } = this;
    const [start, end] = [open + 1, endOfPlainText(bytes, open)];
    if (end < 0) return undefined;
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + bytes[at]) & 0x3fffffff;
    const known = this.byHash.get(hash);
    let same = 0;
    if (known?.length === end - start) {
      while (same < known.length && bytes[known.start + same] === bytes[start + same]) same++;
      if (same === known.length) return known.text;
    }
    const text = decodeString(bytes, start, end);
    this.byHash.set(hash, { start, length: end - start, text });
    return text;
  }
}
