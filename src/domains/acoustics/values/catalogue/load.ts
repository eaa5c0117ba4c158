import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import {
  numberInCell,
  packagePath,
  parseYamlOrCsv,
  Problems,
  Sheet,
  Source,
  suggest,
  validateAgainst,
} from '../../../../public/core.js';
import { filled, readEntry, type Catalogue, type Entry } from './entry.js';
import { CHOICE_KEYS, KEYS, LIST_KEYS, NUMBER_KEYS, SPECTRUM_KEYS } from './keys.js';

/** A project's catalogue, from YAML or CSV. */
export function loadCatalogue(text: string, file: string): Catalogue {
  const sources = entriesIn(text, file);
  const problems = new Problems();
  const placeOf = (source: Source): string => `catalogue ${basename(file)}:${source.problem('').line}`;
  const entries = sources.flatMap((source) => problems.attempt(() => readEntry(source, placeOf(source))) ?? []);
  problems.throwIfAny();

  const used = sources.map((source) => filled(source, 'use')?.spelling.trim());
  const complete = (index: number, chain: readonly number[]): Entry => {
    const use = filled(sources[index], 'use');
    if (!use) return entries[index];
    if (chain.includes(index)) throw use.error('Entries use each other in a circle. Remove one "use".');
    const own = entries.findIndex(({ name }, other) => other !== index && name === used[index]);
    const base = own < 0 ? starterEntry(use, entries) : complete(own, [...chain, index]);
    return inheriting(entries[index], base, placeOf(sources[index]), filled(sources[index], 'assumes')?.text);
  };
  const catalogue = entries.flatMap(({ name, types, layers, code }, index) => {
    if (types.length + layers.length === 0 && !code && !(name && used.includes(name))) {
      problems.add(sources[index].problem('This entry fits nothing. Give it a "type", "layers" or a "code".'));
    }
    return problems.attempt(() => complete(index, [])) ?? [];
  });
  problems.throwIfAny();
  return catalogue;
}

/** Its values are cited by their entry's name, since users do not have the file before them. */
export function loadStarterCatalogue(text: string, file: string): Catalogue {
  return entriesIn(text, file).map((source) =>
    readEntry(source, `starter catalogue "${source.get('name')?.text ?? ''}"`),
  );
}

function entriesIn(text: string, file: string): Source[] {
  const root = parseYamlOrCsv(text, file, parseCsvCatalogue);
  if (!root.isMap)
    throw root.error('This is not a catalogue. It needs "format: 1" and "entries"; a table needs the ending .csv.');
  const catalogue = root.replacedBy(withNumbers(root.value));
  validateAgainst('catalogue', catalogue);
  return filled(catalogue, 'entries')?.items() ?? [];
}

/** YAML takes 54,5 and 54 dB for text. `key` is that of the number or spectrum that the value belongs to. */
function withNumbers(value: unknown, key?: string): unknown {
  if (typeof value === 'string') return (key === undefined ? undefined : numberIn(value, key)) ?? value;
  if (Array.isArray(value)) return value.map((item) => withNumbers(item, key));
  if (typeof value !== 'object' || value === null) return value;
  const numeric = [...NUMBER_KEYS, ...SPECTRUM_KEYS];
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, withNumbers(item, numeric.includes(name) ? name : key)]),
  );
}

let shipped: Catalogue | undefined;

function starterEntry(use: Source, own: Catalogue): Entry {
  const file = packagePath('rulesets', 'catalogues', 'starter.yaml');
  shipped ??= loadStarterCatalogue(readFileSync(file, 'utf8'), file);
  const wanted = use.spelling.trim();
  const entry = shipped.find(({ name }) => name === wanted);
  if (entry) return entry;
  const names = [...own, ...shipped].flatMap(({ name }) => name ?? []);
  const hint = suggest(wanted, names) || ` The names are ${names.join(', ')}.`;
  throw use.error(`Neither this file nor the starter catalogue has an entry named "${wanted}".${hint}`);
}

function inheriting(entry: Entry, base: Entry, place: string, assumes: string | undefined): Entry {
  const values = { ...entry.values };
  for (const [key, value] of Object.entries(base.values)) {
    // A single number and its spectrum are replaced together, lest they contradict each other.
    const stem = key.replace(/w$/, '');
    if (!value || entry.values[stem] || entry.values[`${stem}w`]) continue;
    const origin = `${place}, from ${value.origin}`;
    values[key] = assumes
      ? { ...value, origin: `${origin}; assumes ${assumes}`, isEstimate: true }
      : { ...value, origin };
  }
  return { ...entry, kind: entry.kind ?? base.kind, leaves: entry.leaves ?? base.leaves, values };
}

/** A band is given where each of a spectrum's bands has its own column, as in "R 125". */
interface Column {
  readonly key: string;
  readonly band?: string;
}

const MATCHING_KEYS = ['type', 'layers', 'code'];

/** Reads a table with one entry in each row into the form of a YAML catalogue. */
function parseCsvCatalogue(text: string, file: string): Source {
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

function numberIn(typed: string, key: string): number | undefined {
  const text = typed.replace(/\s*(dB|kg\/m[2²])$/i, '');
  // Only a mass can reach a thousand, so only there is 1,200 ambiguous.
  return key === 'mass' && /^\d[.,]\d{3}$/.test(text) ? undefined : numberInCell(text);
}
