import { zipSync } from 'fflate';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const WINDOWS_1252 = { '€': '\x80', '„': '\x84', '“': '\x93', '–': '\x96' };
export const windows1252 = (text: string) =>
  Buffer.from(
    text.replace(/[€„“–]/g, (sign) => WINDOWS_1252[sign]),
    'latin1',
  );

/** The ways in which editors save one text. */
export const SAVED: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16 BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Windows-1252': (text) => windows1252(text.replace('encoding="UTF-8"', 'encoding="windows-1252"')),
  'CR LF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'no last line end': (text) => Buffer.from(text.trimEnd()),
  'empty lines at the end': (text) => Buffer.from(`${text}\n \n\n`),
};

/** The ways in which spreadsheets save a table that has commas, decimal points and no quotes. */
export const SHEETS: Record<string, (text: string) => string> = {
  semicolons: (text) => text.replaceAll(',', ';'),
  'semicolons and decimal commas': (text) => text.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2'),
  tabs: (text) => text.replaceAll(',', '\t'),
  'a title above the header': (text) => `Project Süd,,\n\n${text}`,
  'a sep= line': (text) => `sep=;\n${text.replaceAll(',', ';')}`,
  'empty rows': (text) => text.replaceAll('\n', '\n,,\n\n'),
  'a header in capitals': (text) => text.replace(/.*/, (header) => header.toUpperCase()),
  'every cell in quotes': (text) => text.replace(/[^,\n]+/g, '"$&"'),
  'spaces after commas': (text) => text.replaceAll(',', ', '),
};

export const zipped = (files, level: 0 | 6 = 6) => Buffer.from(zipSync(files, { level, mtime: '2024-01-01T12:00' }));
