import { numberInCell, Sheet, Source, suggest } from '../../../../public/core.js';
import { CHOICE_KEYS, KEYS, LIST_KEYS, NUMBER_KEYS, SPECTRUM_KEYS } from './keys.js';

/** A band is given where each of a spectrum's bands has its own column, as in "R 125". */
interface Column {
  readonly key: string;
  readonly band?: string;
}

const MATCHING_KEYS = ['type', 'layers', 'code'];

/** Reads a table with one entry in each row into the form of a YAML catalogue. */
export function parseCsvCatalogue(text: string, file: string): Source {
  const sheet = new Sheet(text, file, MATCHING_KEYS, (title) => columnOf(title)?.key);
  const { header, rows } = sheet;
  const fail = sheet.fail.bind(sheet);
  const columns = header.cells.map((title, index) => {
    const column = columnOf(title);
    if (!column && title && !title.startsWith('#')) {
      const hint = suggest(title, KEYS) || ' To keep a column of your own, start its title with #.';
      fail(header.line, `Unknown column "${title}".${hint}`, title);
    }
    const isRepeat = header.cells
      .slice(0, index)
      .map(columnOf)
      .some(
        (other) => other && other.key === column?.key && (!other.band || !column.band || other.band === column.band),
      );
    return isRepeat ? fail(header.line, `The column "${title}" is given twice. Remove one.`, title) : column;
  });

  const entries = rows.map(({ cells, line }) => {
    const entry: Record<string, unknown> = {};
    for (const [index, cell] of cells.entries()) {
      const column = columns[index];
      if (!cell || !column) continue;
      const { key, band } = column;
      const number = (typed: string): number =>
        numberIn(typed, key) ??
        fail(
          line,
          `"${typed}" under "${header.cells[index]}" is not a plain number. Write it like 54.5 or 54,5.`,
          typed,
        );
      entry[key] = band ? { ...(entry[key] as object), [band]: number(cell) } : valueIn(cell, key, number);
    }
    return entry;
  });
  return new Source({ format: 1, entries }, ([, index, key]) => {
    const { line, cells } = rows[Number(index)] ?? header;
    return sheet.locate(line, cells[columns.findIndex((column) => column && column.key === key)]);
  });
}

/** Titles are read whatever their case, punctuation and unit: "Ln,w (dB)" is Lnw. */
function columnOf(title: string): Column | undefined {
  const plain = (text: string): string =>
    text
      .replaceAll('Δ', 'delta')
      .replace(/\(.*\)|\[.*\]|[\s.,_-]/g, '')
      .toLowerCase();
  const [, stem, band] = /^(\D*)(\d+)?(?:hz)?$/.exec(plain(title)) ?? [];
  const key = (band ? SPECTRUM_KEYS : KEYS).find((each) => plain(each) === stem);
  return key === undefined ? undefined : { key, band };
}

function valueIn(cell: string, key: string, number: (typed: string) => number): unknown {
  if (NUMBER_KEYS.includes(key)) return number(cell);
  if (SPECTRUM_KEYS.includes(key)) return cell.split(/[,;]?\s+|;/).map(number);
  if (LIST_KEYS.includes(key))
    return cell
      .split('|')
      .map((item) => item.trim())
      .filter(Boolean);
  return CHOICE_KEYS.includes(key) ? cell.toLowerCase() : cell;
}

export function numberIn(typed: string, key: string): number | undefined {
  const text = typed.replace(/\s*(dB|kg\/m[2²])$/i, '');
  // Only a mass can reach a thousand, so only there is 1,200 ambiguous.
  return key === 'mass' && /^\d[.,]\d{3}$/.test(text) ? undefined : numberInCell(text);
}
