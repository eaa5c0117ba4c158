import { TextDecoder } from 'node:util';
import { utf16Of } from '../../engine/index.js';
import { ModelError } from '../step/errors.js';

const CHUNK = 1 << 16;

/** The encoding that the first bytes prove, whatever the declaration says. */
export function evidentEncoding(bytes: Buffer): string | undefined {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : utf16Of(bytes);
}

/** The start of a file, decoded well enough to recognise its markup. */
export function openingOf(bytes: Buffer): string {
  return new TextDecoder(evidentEncoding(bytes) ?? 'utf-8').decode(bytes.subarray(0, 4096));
}

export const isXml = (bytes: Buffer): boolean => /^\s*</.test(openingOf(bytes));

function encodingOf(bytes: Buffer): string {
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(openingOf(bytes))?.[1];
  // A declaration of UTF-16 that can be read byte by byte is wrong; .NET writes it when saving through a string.
  return evidentEncoding(bytes) ?? (declared === undefined || /^utf-?16/i.test(declared) ? 'utf-8' : declared);
}

function* chunksOf(bytes: Buffer, decoder: TextDecoder): Generator<string> {
  for (let at = 0; at < bytes.length; at += CHUNK) {
    yield decoder.decode(bytes.subarray(at, at + CHUNK), { stream: true });
  }
}

function lineOfBadByte(bytes: Buffer, encoding: string): number {
  let line = 1;
  for (const chunk of chunksOf(bytes, new TextDecoder(encoding))) {
    const [good, bad] = chunk.split('\ufffd', 2);
    line += good.split('\n').length - 1;
    if (bad !== undefined) break;
  }
  return line;
}

/** The text of an XML file, piece by piece. */
export function* decode(bytes: Buffer, file: string): Generator<string> {
  const encoding = encodingOf(bytes);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new ModelError('unreadable', file, `the encoding "${encoding}" is not known. Save the file as UTF-8.`, 1);
  }
  try {
    yield* chunksOf(bytes, decoder);
  } catch {
    throw new ModelError(
      'unreadable',
      file,
      `the text is not valid ${encoding.toUpperCase()}. Save the file as UTF-8, or name its true encoding in the ` +
        'first line, such as encoding="windows-1252".',
      lineOfBadByte(bytes, encoding),
    );
  }
}
