import { isUtf8 } from 'node:buffer';
import { Byte } from './characters.js';

/** The position of the apostrophe that closes the string opened at `open`, or -1 if there is none before `end`. */
export function findStringEnd(bytes: Buffer, open: number, end: number): number {
  for (let at = open + 1; at < end; at++) {
    if (bytes[at] !== Byte.Apostrophe) continue;
    const first = at;
    while (at + 1 < end && bytes[at + 1] === Byte.Apostrophe) at++;
    const run = at - first + 1;
    if (followsPageEscape(bytes, first)) {
      // The standard writes § as \S\' and some exporters as \S\'', so only what comes next tells them apart.
      if (run > 1 && (bytes[at + 1] === Byte.Comma || bytes[at + 1] === Byte.Close)) return at;
    } else if (run % 2 === 1) return at;
  }
  return -1;
}

function followsPageEscape(bytes: Buffer, at: number): boolean {
  return bytes[at - 1] === Byte.Backslash && bytes[at - 2] === Byte.UpperS && bytes[at - 3] === Byte.Backslash;
}

/** Ways in which a string can be readable and yet break the standard. */
export type StringOddity = 'raw-non-ascii' | 'bad-escape' | 'control-character';

const NEEDS_DECODING = /[^ -&(-[\]-~]/;
const NON_ASCII = /[\x80-\xff]/;
const CONTROL = /[^ -~\x80-\xff\r\n]/;
const ESCAPE =
  /''|\\(?:\\|[NF]\\|S\\(''(?=(?:'')*(?!'))|[ -~])|P([A-I])\\|X\\([\dA-F]{2})|X2\\([\dA-F]+)\\X0\\|X4\\([\dA-F]+)\\X0\\)?/gi;

/** Decodes the bytes between a string's apostrophes. A backslash that starts no escape stands for itself. */
export function decodeString(bytes: Buffer, start: number, end: number, note?: (oddity: StringOddity) => void): string {
  let text = bytes.toString('latin1', start, end);
  if (!NEEDS_DECODING.test(text)) return text;
  if (note && CONTROL.test(text)) note('control-character');
  if (NON_ASCII.test(text)) {
    note?.('raw-non-ascii');
    text = isUtf8(bytes.subarray(start, end)) ? bytes.toString('utf8', start, end) : fromWindows1252(text);
  }
  // Line ends are layout even inside a string; a line break in the text is written \X\0A.
  return resolveEscapes(text.replace(/[\r\n]/g, ''), note);
}

function resolveEscapes(text: string, note?: (oddity: StringOddity) => void): string {
  let isoPart = 1;
  const asWritten = (escape: string): string => {
    note?.('bad-escape');
    return escape;
  };
  return text.replace(ESCAPE, (escape, shifted?: string, page?: string, x?: string, x2?: string, x4?: string) => {
    if (escape === "''" || escape === '\\\\') return escape[0];
    // Lower-case hex digits are understood, but a lower-case directive is more likely part of a path.
    if (escape === '\\' || /[a-z]/.test(escape[1])) return asWritten(escape);
    // These only steer a printer.
    if (escape === '\\N\\' || escape === '\\F\\') return '';
    if (shifted !== undefined) return fromIso8859(isoPart, shifted.charCodeAt(0) + 0x80);
    if (/[a-z]/.test(escape)) note?.('bad-escape');
    if (page !== undefined) {
      isoPart = parseInt(page, 36) - 9;
      return '';
    }
    return fromHex(x ?? x2 ?? x4 ?? '', x ? 2 : x2 ? 4 : 8) ?? asWritten(escape);
  });
}

function fromHex(hex: string, digitsEach: number): string | undefined {
  if (hex.length % digitsEach !== 0) return undefined;
  let text = '';
  for (let at = 0; at < hex.length; at += digitsEach) {
    const code = parseInt(hex.slice(at, at + digitsEach), 16);
    if (code > 0x10ffff) return undefined;
    text += String.fromCodePoint(code);
  }
  return text;
}

function fromIso8859(part: number, byte: number): string {
  return part === 1 ? String.fromCharCode(byte) : new TextDecoder(`iso-8859-${part}`).decode(Uint8Array.of(byte));
}

// Bytes 80 to 9F. TextDecoder is no help here: some Node releases decode Windows-1252 as Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}
