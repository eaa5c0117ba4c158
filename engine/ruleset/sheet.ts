import { createRequire } from 'node:module';
import type * as CsvParse from 'csv-parse/sync';
import { parseYaml } from './parse.js';
import { RulesetError, type Location } from './problem.js';
import type { Source } from './source.js';

export interface SheetRow {
  readonly cells: readonly string[];
  readonly line: number;
}

const SEPARATORS = [';', '\t', ',', '|'];
const NUMBER = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;
const MAX_ROWS = 100_000;

/** A number with a decimal point or comma. */
export function numberInCell(cell: string): number | undefined {
  const text = cell.replace('−', '-');
  const value = NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** Parses a data file that may be YAML or CSV, by its ending. */
export function parseYamlOrCsv(text: string, file: string, parseCsv: (text: string, file: string) => Source): Source {
  if (/\.(xls[xmb]?|ods|numbers)$/i.test(file) || text.startsWith('PK\x03\x04'))
    throw new RulesetError([{ file, message: 'This is a workbook. Save its sheet as CSV, and give that file.' }]);
  return /\.(csv|tsv|txt)$/i.test(file) ? parseCsv(text, file) : parseYaml(text, file);
}

/** A CSV file as spreadsheets save it. Its header is the first row with a key title, and tells the separator. */
export class Sheet {
  readonly header: SheetRow;
  /** Without those that are empty or start with #. */
  readonly rows: readonly SheetRow[];
  private readonly lines: readonly string[];

  constructor(
    text: string,
    private readonly file: string,
    keyTitles: readonly string[],
    keyOf: (title: string) => string | undefined,
  ) {
    this.lines = text.replace(/^\uFEFF/, '').split(/\r\n?|\n/, MAX_ROWS + 1);
    if (this.lines.length > MAX_ROWS) this.fail(1, `The table has more than ${MAX_ROWS} lines. Split it.`);
    const headers = this.lines.flatMap((line, index) =>
      SEPARATORS.flatMap((separator) => {
        const titles = line.replaceAll('"', '').split(separator).filter(Boolean);
        const isHeader = titles.some((title) => keyTitles.includes(keyOf(title.trim()) ?? ''));
        return isHeader ? { index, separator, isWide: titles.length > 1 } : [];
      }),
    );
    // A title above the table may be one such word, such as "Material".
    const found = headers.find(({ isWide }) => isWide) ?? headers.at(0);
    if (!found)
      this.fail(1, `No header was found. One row must name the columns, among them one of ${keyTitles.join(', ')}.`);
    const [header, ...rows] = this.parse(found.index, found.separator);
    this.header = header;
    this.rows = rows.filter(({ isRemark, cells }) => !isRemark && cells.some(Boolean));
    for (const { cells, line } of this.rows) {
      const stray = cells.find((cell, index) => cell && !header.cells[index]);
      const advice = 'Name the column, or put quotes round a cell that holds the separator.';
      if (stray) this.fail(line, `"${stray}" is in a column without a title. ${advice}`, stray);
    }
  }

  locate(line: number, cell = ''): Location {
    const excerpt = this.lines[line - 1] ?? '';
    return { file: this.file, line, column: Math.max(0, excerpt.indexOf(cell)) + 1, excerpt };
  }

  fail(line: number, message: string, cell?: string): never {
    throw new RulesetError([{ ...this.locate(line, cell), message }]);
  }

  private parse(skipped: number, delimiter: string): (SheetRow & { isRemark: boolean })[] {
    // Loaded on demand: most runs have no CSV file.
    const { parse } = createRequire(import.meta.url)('csv-parse/sync') as typeof CsvParse;
    const rows: (SheetRow & { isRemark: boolean })[] = [];
    let line = skipped + 1;
    const keep = (record: string[], { lines: read }: { lines: number }): null => {
      // The apostrophe keeps a spreadsheet from taking the cell for a formula.
      const cells = record.map((cell) => cell.trim().replace(/^'(?=[=+\-@#'＝＋－＠])/, ''));
      rows.push({ cells, line, isRemark: record[0].trim().startsWith('#') });
      line = skipped + read + 1;
      return null;
    };
    try {
      const options = { delimiter, relax_column_count: true, relax_quotes: true, trim: true, on_record: keep };
      parse(this.lines.slice(skipped).join('\n'), options);
    } catch {
      this.fail(line, 'The quotes in this row do not pair up. Close each one, and double those inside a cell.');
    }
    return rows;
  }
}
