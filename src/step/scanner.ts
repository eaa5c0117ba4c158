import { phrase, type Phrase, type Text } from '../../engine/index.js';
import { Byte, byteSet, hasWordAt, isDigit, skipAll } from './characters.js';
import { SyntaxFault, decodeArguments, excerpt } from './decode.js';
import type { EarlierScan } from './earlier-scan.js';
import { LineCounter } from './lines.js';
import { watchHeap } from './memory.js';
import { NameTable } from './name-table.js';
import { Rows } from './rows.js';
import { StatementBounds } from './statements.js';
import type { StepValue } from './values.js';

const KEYWORD_CHARACTER = byteSet(/[\w!-]/);
const ONLY_ONCE = ['ISO-10303-21', 'HEADER'];
/** Generous, because the untouched part of a typed array takes no memory. */
const BYTES_PER_ROW_GUESS = 32;

/** A fault in the file's structure. Faults inside an instance's brackets show only when it is decoded. */
export interface ScanFault {
  offset: number;
  detail: Text;
  row?: number;
}

export interface HeaderEntry {
  /** As written. */
  name: string;
  start: number;
  end: number;
  /** Undefined if they cannot be read. */
  values: StepValue[] | undefined;
}

type Section = 'HEADER' | 'DATA' | undefined;

/** One pass over a file that notes where each statement is. */
export class Scanner {
  readonly rows: Rows;
  readonly entityNames: NameTable;
  readonly lines: LineCounter;
  readonly header: HeaderEntry[] = [];
  readonly faults: ScanFault[] = [];
  /** Offsets of section keywords that are not in upper case. */
  readonly lowerCaseKeywords: number[] = [];
  /** Where the last data section closes. */
  dataEnd = -1;
  /** Whether the closing marker was reached. */
  complete = false;
  private readonly bounds: StatementBounds;
  private readonly opened = new Set<string>();
  private section: Section;

  constructor(
    private readonly bytes: Buffer,
    private readonly file: string,
    private readonly earlier?: EarlierScan,
  ) {
    this.rows = new Rows(Math.ceil(bytes.length / BYTES_PER_ROW_GUESS));
    this.entityNames = new NameTable(bytes);
    this.lines = new LineCounter(bytes);
    this.bounds = new StatementBounds(bytes);
  }

  scan(from: number): void {
    const { bytes, bounds } = this;
    let at = bounds.skipTrivia(from);
    while (at < bytes.length && !this.complete) {
      at = bounds.skipTrivia(bytes[at] === Byte.Hash ? this.instance(at) : this.keywordStatement(at));
    }
    // Padding with zeros or Ctrl-Z hides nothing, and the third edition puts signatures here.
    if (skipAll(byteSet(/[^!-\xff]/), bytes, at) < bytes.length && !hasWordAt(bytes, at, 'SIGNATURE')) {
      this.fault(at, phrase`the text after END-ISO-10303-21 is not read`);
    }
  }

  private instance(start: number): number {
    const { bytes, bounds, entityNames, rows, earlier } = this;
    const adopted = earlier && this.section === 'DATA' ? earlier.adopt(start, rows, entityNames) : start;
    if (adopted > start) return adopted;
    let at = start + 1;
    let id = 0;
    while (isDigit(bytes[at])) id = id * 10 + (bytes[at++] - Byte.Zero);
    if (at === start + 1 || id > Number.MAX_SAFE_INTEGER) return this.garbage(start);
    const idEnd = at;
    if (bytes[at] !== Byte.Equals) at = bounds.skipTrivia(at);
    const hasEquals = bytes[at] === Byte.Equals;
    const nameStart = hasEquals ? bounds.skipTrivia(at + 1) : at;
    const type = entityNames.read(nameStart);
    const nameEnd = entityNames.end;
    if (!hasEquals && (nameEnd === nameStart || bytes[nameEnd] !== Byte.Open)) return this.garbage(start);
    if (this.section !== 'DATA') this.assumeSection('DATA', start);

    const end = bounds.findEnd(nameEnd);
    // Skipping would count the lines of all that was adopted, which few readers ask for.
    if (bounds.isOneLine && !earlier) this.lines.skip(hasEquals && nameStart === idEnd + 1 ? start : nameStart, end);
    let problem = bounds.problem;
    if (!hasEquals) problem = phrase`the '=' after the instance number is missing`;
    if (nameEnd === nameStart) problem = phrase`there is no single entity name after '='`;
    if (problem !== undefined) this.fault(start, problem, rows.count);
    rows.add(id, type, start, nameEnd, end);
    return end;
  }

  private keywordStatement(start: number): number {
    watchHeap(this.file);
    const end = skipAll(KEYWORD_CHARACTER, this.bytes, start);
    const written = this.bytes.toString('latin1', start, Math.min(end, start + 100));
    const keyword = written.toUpperCase();
    const next = this.bounds.skipTrivia(end);
    if (!this.enter(keyword, start)) {
      const isHeaderEntry = written !== '' && this.bytes[next] === Byte.Open && this.section !== 'DATA';
      return isHeaderEntry ? this.headerEntry(written, start, next) : this.garbage(start);
    }
    if (written !== keyword) this.lowerCaseKeywords.push(start);
    if (this.bytes[next] === Byte.Semicolon) return next + 1;
    if (keyword === 'DATA' && this.bytes[next] === Byte.Open) return this.namedDataSection(start, next);
    this.fault(start, phrase`the ';' after ${keyword} is missing`);
    return next;
  }

  /** Follows a keyword that opens or closes a section; false for any other word. */
  private enter(keyword: string, at: number): boolean {
    const isRepeat = ONLY_ONCE.includes(keyword) && this.opened.has(keyword);
    if (isRepeat || (keyword === 'ENDSEC' && !this.section)) this.fault(at, notAnInstance(`"${keyword}"`));
    if (ONLY_ONCE.includes(keyword)) this.opened.add(keyword);
    if (keyword === 'ISO-10303-21') return true;
    if (!['HEADER', 'DATA', 'ENDSEC', 'END-ISO-10303-21'].includes(keyword)) return false;
    if (this.section === 'DATA') this.dataEnd = at;
    if (keyword !== 'ENDSEC' && this.section) this.fault(at, phrase`ENDSEC is missing before ${keyword}`);
    this.section = keyword === 'HEADER' || keyword === 'DATA' ? keyword : undefined;
    this.complete = keyword === 'END-ISO-10303-21';
    return true;
  }

  private assumeSection(section: NonNullable<Section>, at: number): void {
    this.fault(at, phrase`the keyword ${section} is missing before this line`);
    this.section = section;
  }

  private namedDataSection(start: number, open: number): number {
    const end = this.bounds.findEnd(open);
    if (this.bounds.problem) this.fault(start, phrase`in ${'DATA'}, ${this.bounds.problem}`);
    return end;
  }

  private headerEntry(name: string, start: number, open: number): number {
    if (this.section !== 'HEADER') this.assumeSection('HEADER', start);
    const end = this.bounds.findEnd(open);
    const values = decodeArguments(this.bytes, open, end);
    const problem = this.bounds.problem ?? (values instanceof SyntaxFault ? values.detail : undefined);
    if (problem) this.fault(start, phrase`in ${name}, ${problem}`);
    this.header.push({ name, start, end, values: values instanceof SyntaxFault ? undefined : values });
    return end;
  }

  private garbage(start: number): number {
    this.fault(start, notAnInstance(excerpt(this.bytes, start)));
    return this.bounds.findNextStatement(start + 1);
  }

  private fault(offset: number, detail: Text, row?: number): void {
    watchHeap(this.file);
    this.faults.push(row === undefined ? { offset, detail } : { offset, detail, row });
  }
}

const notAnInstance = (found: string): Phrase => phrase`expected ${phrase`an instance`}, found ${found}`;
