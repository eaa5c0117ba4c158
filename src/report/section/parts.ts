// What those who write sections and those who render them share. It runs in the browser too.
import { fixed, joined, phrase, significant } from '../../../engine/language/phrase.js';
import type { Phrase, PhraseValue } from '../../../engine/language/phrase.js';
import type { Phrasebook } from '../../../engine/language/phrasebook.js';
import { parseUnit } from '../../../engine/values/units.js';
import type { Finding, ModelReport } from '../types.js';
import type { Cell, Column, Mark } from './types.js';

/** The colours that the page itself uses. */
export const COLOURS = {
  chosen: '#3f83d6',
  other: '#2a9d8f',
  fault: '#d92d20',
  boundary: '#e8890c',
  ink: '#1c2530',
} as const;

export const MARK_NAMES: Readonly<Record<Mark, Phrase>> = {
  error: phrase`Error`,
  warning: phrase`Warning`,
  info: phrase`Note`,
  passed: phrase`Passed`,
  'not-evaluated': phrase`Not evaluated`,
  'not-applicable': phrase`Not applicable`,
};

/** The open, waived and fixed findings. */
export const findingsOf = ({ findings, waived = [], fixed = [] }: ModelReport): Finding[] =>
  findings.concat(waived, fixed);

/** An amount in SI units, shown in `unit`. Without `decimals` it has four significant digits. */
export function quantity(si: number, unit = '', decimals?: number): Phrase {
  const found = unit ? parseUnit(unit) : { factor: 1, offset: 0 };
  if (!found) throw new TypeError(`"${unit}" is not a unit.`);
  const amount = (si - found.offset) / found.factor;
  const digits = decimals === undefined ? significant(amount) : fixed(amount, decimals);
  return unit ? joined([digits, unit.replaceAll('m2', 'm²').replaceAll('m3', 'm³')], ' ') : digits;
}

/** As on a drawing: kilometres, a plus sign, and metres. */
export function station(metres: number, decimals = 0): Phrase {
  const size = Number(Math.abs(metres).toFixed(decimals));
  const rest = (size % 1000).toFixed(decimals).padStart(decimals > 0 ? decimals + 4 : 3, '0');
  return { digits: `${metres < 0 && size > 0 ? '−' : ''}${Math.floor(size / 1000)}+${rest}` };
}

/** Those that are there, with dots between. */
export function dotted(...parts: (PhraseValue | false | null | undefined)[]): Phrase {
  const present = parts.filter((part): part is PhraseValue => Boolean(part) || part === 0);
  return joined(present, ' · ');
}

export function cellText(cell: Cell<string>, { unit, decimals, isSigned }: Column<string>, book: Phrasebook): string {
  if (typeof cell !== 'number') return typeof cell === 'string' ? cell : (cell?.text ?? '');
  return (isSigned && cell > 0 ? '+' : '') + book.words(quantity(cell, unit, decimals));
}

/** The places of the columns that are set to the right. */
export function numericColumns(
  columns: readonly Column<string>[],
  rows: readonly (readonly Cell<string>[])[],
): number[] {
  return [...columns.keys()].filter((at) => columns[at].isNumeric ?? rows.some((row) => typeof row[at] === 'number'));
}
