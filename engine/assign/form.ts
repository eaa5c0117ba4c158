import type { Problem } from '../ruleset/problem.js';
import { numberInCell, Sheet, type SheetRow } from '../ruleset/sheet.js';
import { Source } from '../ruleset/source.js';
import type { ValueType } from '../values/types.js';
import type { Assignment } from './assignments.js';

const FORM_VERSION = 1;

export interface Form {
  /** The columns that should be facts, by name. */
  readonly titles: ReadonlyMap<string, Source>;
  /** Only those that assign something. */
  readonly rows: readonly { place: Problem; names: Assignment['names']; cells: ReadonlyMap<string, Source> }[];
  /** What its author has probably meant otherwise. */
  readonly notices: readonly Problem[];
}

// A spreadsheet saves true and false in its own language.
const YES = /^(true|yes|y|x|1|wahr|ja|j|vrai|oui|waar|sand|sann|sant|tosi|kyllä|satt|já|verdadero|sí|vero|sì)$/i;
const NO = /^(false|no|n|0|falsch|nein|faux|non|onwaar|nee|falsk|nej|usann|nei|falskt|epätosi|ei|ósatt|falso)$/i;
// Reports show a dash for none. As a name, it would gather all common halls into one dwelling.
const NONE = /^([-–—]+|n\/a|keine?|aucune?|geen|ingen|ingenting)$/i;

const plainTitle = (title: string): string => title.replace(/[\s_-]/g, '').toLowerCase();
/** An apostrophe keeps a spreadsheet from taking "1.2" for a date. */
const unguarded = (cell = ''): string => cell.replace(/^'(?=\d)/, '');

/**
 * Reads a sheet of assignments. `identifiers` are the titles of columns that say which thing a row is for: the first
 * is unique, and the second is its name.
 */
export function readForm(text: string, file: string, identifiers: readonly string[], facts: readonly string[]): Form {
  if (!/\.(csv|tsv|txt)$/i.test(file) || text.startsWith('PK\x03\x04'))
    throw Source.from(file, file).error('"assign" reads CSV files. Save the sheet as CSV, and give that file.');
  const known = [...identifiers, ...facts, ...facts.map((fact) => `${fact}Source`), 'format'];
  const keyOf = (title: string): string | undefined => known.find((key) => plainTitle(key) === plainTitle(title));
  const sheet = new Sheet(text, file, [...identifiers, ...facts], keyOf);
  const { header } = sheet;
  const sourceOf = ({ line }: SheetRow, cell: string): Source => new Source(cell, () => sheet.locate(line, cell), file);

  const keys = header.cells.map((title) => (title.startsWith('#') ? '' : (keyOf(title) ?? title)));
  const twice = keys.find((key, index) => key && keys.indexOf(key) < index);
  if (twice) sheet.fail(header.line, `Two columns are titled "${twice}". Remove one.`);
  const [unique, name] = identifiers;
  // Whatever its title, the first column says which thing is meant.
  if (keys[0] && !known.includes(keys[0]) && !keys.includes(unique)) keys[0] = unique;
  if (!keys.some((key) => identifiers.includes(key)))
    sheet.fail(header.line, `No column says what a row is for. Add one titled ${unique} or ${name}.`);
  const titles = keys.filter((key) => key && (facts.includes(key) || !known.includes(key)));
  if (titles.length === 0) sheet.fail(header.line, `No column assigns anything. Add one of ${facts.join(', ')}.`);

  const emptied = new Map<string, Problem>();
  const rows = sheet.rows.flatMap((row) => {
    const cellOf = (key: string): string => unguarded(row.cells[keys.indexOf(key)]);
    if (cellOf('format') && numberInCell(cellOf('format')) !== FORM_VERSION)
      sheet.fail(row.line, `This version of ifcrules reads only format ${FORM_VERSION}.`);
    for (const fact of titles.filter((title) => !cellOf(title) && !emptied.has(title))) {
      const written = writtenIn(cellOf(`${fact}Source`));
      if (!written || ['yes', 'no'].includes(written)) continue;
      const message = `An empty cell assigns nothing, so ${fact} may still be "${written}". To take it away, write none.`;
      emptied.set(fact, { ...sheet.locate(row.line), message });
    }
    const cells = titles.filter((fact) => cellOf(fact) && !isAsWritten(cellOf(fact), cellOf(`${fact}Source`)));
    if (cells.length === 0) return [];
    const names: Assignment['names'] = cellOf(unique)
      ? [[[unique, name], cellOf(unique)]]
      : identifiers.filter(cellOf).map((key) => [key === name ? [unique, name] : [key], cellOf(key)]);
    if (names.length === 0) sheet.fail(row.line, `This row does not say what it is for. Give a ${unique} or ${name}.`);
    const place = { ...sheet.locate(row.line), message: '' };
    return { place, names, cells: new Map(cells.map((fact) => [fact, sourceOf(row, cellOf(fact))])) };
  });
  const notices = [...emptied.values()];
  return { titles: new Map(titles.map((title) => [title, sourceOf(header, title)])), rows, notices };
}

const writtenIn = (source: string): string | undefined => /^(?:inferred|stated): (.*)$/.exec(source)?.[1];

/**
 * The form notes beside each value what it was filled with, as "inferred: storage". A cell that still holds that
 * assigns nothing. So it stays marked as inferred, and follows what the user changes in other cells.
 */
function isAsWritten(cell: string, source: string): boolean {
  const written = writtenIn(source);
  if (written === undefined) return false;
  return cell === unguarded(written) || (written === 'yes' && YES.test(cell)) || (written === 'no' && NO.test(cell));
}

/** A cell as YAML would give its value. */
export function typedCell(cell: Source, { kind, choices, list }: ValueType): Source {
  const typed = (text: string): unknown => {
    const choice = choices?.find((one) => one.toLowerCase() === text.toLowerCase());
    if (kind !== 'boolean') return choice ?? (kind === 'text' && NONE.test(text) ? 'none' : text.normalize());
    if (!YES.test(text) && !NO.test(text)) throw cell.error(`Write yes or no here, not "${text}".`);
    return YES.test(text);
  };
  return cell.replacedBy(list ? cell.text.split('|').map((item) => typed(item.trim())) : typed(cell.text));
}
