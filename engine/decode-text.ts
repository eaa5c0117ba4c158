import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';

const NON_ASCII_RUN = /[\x80-\xff]+/g;
/** Accented letters and punctuation in UTF-8. Read as Windows-1252 they would be "Ã¤" or "â€“", which nobody types. */
const SURELY_UTF8 = /^(?:[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2})+$/;

/** Text as editors save it: UTF-8 or UTF-16 with or without a byte-order mark, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = evidentEncoding(bytes);
  if (encoding) return decode(bytes, encoding);
  // Line by line, so that one line pasted from elsewhere does not garble the names in all the others.
  return linesOf(bytes).map(decodeLine).join('\n');
}

/** The first line that `decodeText` would garble, because it is in a code page such as GBK or CP1251, or in UTF-32. */
export function lineInOtherEncoding(bytes: Uint8Array): number | undefined {
  if (/^(?:fffe0000|0000feff)/.test(Buffer.from(bytes.subarray(0, 4)).toString('hex'))) return 1;
  // An archive, such as a workbook, gets its own message from those who read the text.
  if (evidentEncoding(bytes) || (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)) return undefined;
  const index = linesOf(bytes).findIndex(
    (line) => !/^\s*#/.test(line) && !isUtf8(bytesOf(line)) && !looksWestern(line),
  );
  return index < 0 ? undefined : index + 1;
}

/** The byte order, where a mark or the first character shows UTF-16. */
export function utf16Of([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

function evidentEncoding(bytes: Uint8Array): string | undefined {
  return utf16Of(bytes) ?? (isUtf8(bytes) ? 'utf-8' : declaredInXml(bytes));
}

function declaredInXml(bytes: Uint8Array): string | undefined {
  const opening = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf)([^"']+)/i.exec(opening)?.[1];
  try {
    return declared && new TextDecoder(declared).encoding;
  } catch {
    return undefined;
  }
}

// Without `stream`, some Node 20 releases take a Latin-1 shortcut that loses € and typographic quotes.
const decode = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

const bytesOf = (latin1: string): Buffer => Buffer.from(latin1, 'latin1');

/** Each byte as one character, without the byte-order mark. */
const linesOf = (bytes: Uint8Array): string[] =>
  Buffer.from(bytes)
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .split('\n');

function decodeLine(line: string): string {
  if (isUtf8(bytesOf(line))) return bytesOf(line).toString();
  return line.replace(NON_ASCII_RUN, (run) => decode(bytesOf(run), SURELY_UTF8.test(run) ? 'utf-8' : 'windows-1252'));
}

/** Read as Windows-1252, other scripts turn into long runs of accented letters, or of signs that never stand together. */
function looksWestern(line: string): boolean {
  const text = decode(bytesOf(line.replace(NON_ASCII_RUN, (run) => (SURELY_UTF8.test(run) ? 'u' : run))), 'latin1');
  // Polish and Slovak letters become signs in the middle of a word.
  if (/[\x80-\x9f]|[a-z]{2}[³¹¿¾][a-z]{2}/.test(text)) return false;
  return [...text.matchAll(/(\p{ASCII}?)(\P{ASCII}{2,})(?=(\p{ASCII}?))/gu)].every(([, before, run, after]) => {
    const letters = run.replace(/^[\xa0„“”‚‘’«»–—…¿¡]+|[\xa0„“”‚‘’«»–—…®™]+$/g, '');
    if (letters.length < 2 || /^[\xa0°²³·×±µ€§Øø½¼¾–]{2,3}$/.test(letters)) return true;
    const isInWord = /[a-z]/i.test(before + after);
    return /^[À-ÖØ-öø-ÿŒœŠšŽž’–\xa0]+$/.test(letters) && letters.length <= (isInWord ? 3 : 0);
  });
}
