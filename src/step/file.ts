import { isZipArchive, unzipModel } from './archive.js';
import { hasWordAt, skipTrivia } from './characters.js';
import { decodeArguments, type SyntaxFault } from './decode.js';
import type { EarlierScan } from './earlier-scan.js';
import { ModelError } from './errors.js';
import { explainForeignFormat } from './foreign-formats.js';
import { IdLookup } from './id-lookup.js';
import { MAX_NESTING, refuseIfTooLarge } from './limits.js';
import type { LineCounter } from './lines.js';
import { watchHeap } from './memory.js';
import type { Rows } from './rows.js';
import { Scanner, type HeaderEntry, type ScanFault } from './scanner.js';
import { Token, Tokenizer } from './tokenizer.js';
import type { StepValue } from './values.js';

const OPENING_MARKER = 'ISO-10303-21';

/** An indexed ISO 10303-21 file. Instances are addressed by row, their place in file order, and decoded on demand. */
export class StepFile {
  /** What all offsets refer to: the file itself, after unzipping and after turning UTF-16 into UTF-8. */
  readonly bytes: Buffer;
  readonly encoding: FileEncoding;
  readonly count: number;
  readonly rows: Rows;
  /** Entity names as written, by the codes in `rows.types`. */
  readonly entityNames: readonly string[];
  readonly header: readonly HeaderEntry[];
  readonly faults: readonly ScanFault[];
  readonly lowerCaseKeywords: readonly number[];
  /** The offset of the ENDSEC that closes the last data section, where instances can be appended; -1 without one. */
  readonly dataEnd: number;
  readonly ids: IdLookup;
  private readonly lines: LineCounter;
  private tokens?: Tokenizer;

  /** Throws a ModelError if the content is empty, cut off or in another format. */
  constructor(
    content: Uint8Array | string,
    private readonly file: string,
    earlier?: EarlierScan,
  ) {
    const given =
      typeof content === 'string'
        ? Buffer.from(content)
        : Buffer.from(content.buffer, content.byteOffset, content.length);
    const { bytes, encoding, start } = toByteText(isZipArchive(given) ? unzipModel(given, file) : given);
    refuseIfTooLarge(bytes.length, file);
    requireOpeningMarker(bytes, start, file);

    const scanner = new Scanner(bytes, file, earlier);
    scanner.scan(start);
    this.lines = scanner.lines;
    if (!scanner.complete) {
      const explanation = 'the file is cut off: it ends without "END-ISO-10303-21;". Copy or export it again.';
      throw new ModelError('cut-off', file, explanation, this.lineAt(bytes.length - 1));
    }
    this.bytes = bytes;
    this.encoding = encoding;
    this.rows = scanner.rows;
    this.count = scanner.rows.count;
    this.entityNames = scanner.entityNames.names;
    this.header = scanner.header;
    this.faults = scanner.faults;
    this.lowerCaseKeywords = scanner.lowerCaseKeywords;
    this.dataEnd = scanner.dataEnd;
    this.ids = new IdLookup(scanner.rows);
  }

  /** A header entry by its upper-case name, such as FILE_NAME. */
  headerEntry(name: string): HeaderEntry | undefined {
    return this.header.find((entry) => entry.name.toUpperCase() === name);
  }

  /** The bytes of an instance, from its `#` to just past its `;`. */
  range(row: number): { start: number; end: number } {
    return { start: this.rows.starts[row], end: this.rows.ends[row] };
  }

  decode(row: number): StepValue[] | SyntaxFault {
    watchHeap(this.file);
    return decodeArguments(this.bytes, this.rows.argumentStarts[row], this.rows.ends[row]);
  }

  /** Whether the file has an instance of this number, and `decode` would succeed on it. */
  isReadable(id: number): boolean {
    const row = this.ids.rowOf(id);
    if (row < 0) return false;
    const tokens = (this.tokens ??= new Tokenizer(this.bytes));
    tokens.reset(this.rows.argumentStarts[row], this.rows.ends[row]);
    return isParsable(tokens);
  }

  lineAt(offset: number): number {
    return this.lines.lineAt(offset);
  }
}

function requireOpeningMarker(bytes: Buffer, start: number, file: string): void {
  const first = skipTrivia(bytes, start, bytes.length);
  if (first === bytes.length) throw new ModelError('empty', file, 'the file is empty. Copy or export it again.');
  // A file cut off within the marker passes here, to be reported as cut off.
  if (!hasWordAt(bytes, first, OPENING_MARKER.slice(0, bytes.length - first))) {
    throw new ModelError('not-ifc', file, explainForeignFormat(bytes, start));
  }
}

type FileEncoding = 'plain' | 'utf-8-bom' | 'utf-16';

const UTF8_BOM = Buffer.from([0xef, 0xbb, 0xbf]);
const CHUNK_BYTES = 1 << 24;

export interface ByteText {
  bytes: Buffer;
  encoding: FileEncoding;
  /** Just past the byte-order mark. */
  start: number;
}

/** Makes a file readable byte by byte: UTF-16 becomes UTF-8, and anything else stays as it is. */
function toByteText(bytes: Buffer): ByteText {
  if (bytes.subarray(0, 3).equals(UTF8_BOM)) return { bytes, encoding: 'utf-8-bom', start: UTF8_BOM.length };
  const utf16 = detectUtf16(bytes);
  if (!utf16) return { bytes, encoding: 'plain', start: 0 };
  // In chunks, because a large model exceeds the longest string.
  const decoder = new TextDecoder(utf16);
  const chunks: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    chunks.push(Buffer.from(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true })));
  }
  return { bytes: Buffer.concat(chunks), encoding: 'utf-16', start: 0 };
}

function detectUtf16([a, b, c, d]: Buffer): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}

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
