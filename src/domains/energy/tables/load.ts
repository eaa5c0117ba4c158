import { numberInCell, parseYamlOrCsv, Problems, Sheet, Source, suggest } from '../../../public/core.js';
import { COLUMNS, isAmbiguous, keysOf, sectionNames, SECTIONS } from './columns.js';
import { requireKeys } from './keys.js';
import { readRow, type Row } from './row.js';

export type Table = readonly Row[];

/** A table of materials, constructions, fillings or rooms, from YAML or CSV. */
export function loadTable(text: string, file: string): Table {
  const root = parseYamlOrCsv(text, file, parseCsvTable);
  if (!root.isMap) throw root.error('This is not an energy table. YAML needs "format: 1"; CSV needs the ending .csv.');
  requireKeys(root, ['format', 'description', ...sectionNames()], ['format']);
  if (root.at('format').value !== 1) throw root.at('format').error('This version of ifcrules reads only format 1.');
  const problems = new Problems();
  const rows = sectionNames().flatMap((section) =>
    (root.get(section)?.items() ?? []).flatMap((row) => problems.attempt(() => readRow(section, row)) ?? []),
  );
  problems.throwIfAny();
  return rows;
}

type Fail = (message: string) => never;

const UNIT_IN_TITLE = /[([](.*)[)\]]/;

const plain = (title: string): string =>
  title
    .replace(UNIT_IN_TITLE, '')
    .replace(/[\s_-]/g, '')
    .toLowerCase();
const itemsIn = (cell: string): string[] => cell.split('|').flatMap((item) => item.trim() || []);

/** Reads a sheet with the rows of one section into the form of a YAML table. */
function parseCsvTable(text: string, file: string): Source {
  const sheet = new Sheet(
    text,
    file,
    sectionNames().map((name) => SECTIONS[name].key),
    plain,
  );
  const { header, rows } = sheet;
  const failAt =
    (line: number, cell?: string): Fail =>
    (message) =>
      sheet.fail(line, message, cell);
  const section = sectionNames().find((name) => header.cells.map(plain).includes(SECTIONS[name].key));
  if (!section) return failAt(header.line)('The quotes in this header do not pair up.');

  const known = [...keysOf(section), 'format'];
  const keys = header.cells.map((title, index) => {
    if (!title || title.startsWith('#')) return undefined;
    const fail = failAt(header.line, title);
    if (header.cells.slice(0, index).map(plain).includes(plain(title))) fail(`The column "${title}" is given twice.`);
    const hint = suggest(title, known) || ` The columns are ${known.join(', ')}; start one of your own with #.`;
    return known.find((key) => plain(key) === plain(title)) ?? fail(`Unknown column "${title}".${hint}`);
  });
  const entries = rows.map(({ cells, line }) => {
    const entry: Record<string, unknown> = {};
    for (const [index, cell] of cells.entries()) {
      const [key, title, fail] = [keys[index], header.cells[index], failAt(line, cell)];
      if (key === 'format' && cell && cell !== '1') fail('This version of ifcrules reads only format 1.');
      if (cell && key && key !== 'format') entry[key] = valueIn(cell, key, UNIT_IN_TITLE.exec(title)?.[1], fail);
    }
    return entry;
  });
  if (entries.length === 0) failAt(header.line)('The table has no rows below its header.');
  return new Source({ format: 1, [section]: entries }, ([, index, key]) => {
    const { line, cells } = rows[Number(index)] ?? header;
    return sheet.locate(line, key === undefined ? '' : cells[keys.indexOf(String(key))]);
  });
}

function valueIn(cell: string, key: string, unit: string | undefined, fail: Fail): unknown {
  if (key === 'layers') return itemsIn(cell).map(layerIn);
  if (!Object.hasOwn(COLUMNS, key)) return ['source', 'external', 'estimate'].includes(key) ? cell : itemsIn(cell);
  if (COLUMNS[key].unit === undefined) {
    const hours = cell
      .split(/[,;]?\s+|[|;]/)
      .filter(Boolean)
      .map(numberInCell);
    return hours.includes(undefined) ? cell : hours;
  }
  if (isAmbiguous(key, cell, unit)) fail(`"${cell}" is ambiguous. Write it without a thousands separator.`);
  const number = numberInCell(cell);
  if (number === undefined) return cell;
  // Air changes are a count for each hour, and "-" is how a title says that there is no unit.
  return unit && unit !== '-' && !(key === 'airChanges' && unit === '1/h') ? `${number} ${unit}` : number;
}

/** "Mineral wool 120 mm", or a name alone. */
function layerIn(text: string): object {
  const [, material, thickness] = /^(.+?)[\s:]+(\d+(?:[.,]\d+)?\s*(?:mm|cm|m|in|ft))$/.exec(text) ?? [];
  return material ? { material, thickness } : { material: text };
}
