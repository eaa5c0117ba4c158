import { phrase, ReasonError, type Text } from '../../../public/core.js';
import type { Place } from '../model.js';
import type { ReadingLog } from './log.js';

const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;

const excerpt = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** Thrown where a part of a file makes no sense; `attempt` turns it into a defect. */
export class Unreadable extends ReasonError {
  constructor(
    readonly place: Place,
    cause: Text,
  ) {
    super(cause);
  }
}

/** Reads one part of a file, or reports that it had to be left out. */
export function attempt<Part>(log: ReadingLog, part: Text, read: () => Part): Part | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    log.defect('unreadable', error.place, phrase`${error.phrase}, so ${part} is left out`);
    return undefined;
  }
}

export function numberIn(text: string | undefined, what: Text, place: Place, log: ReadingLog): number {
  const written = text?.trim();
  if (!written) throw new Unreadable(place, phrase`${what} is missing`);
  const hasComma = written.includes(',');
  const value = DECIMAL.test(written) ? Number(hasComma ? written.replace(',', '.') : written) : NaN;
  if (!Number.isFinite(value))
    throw new Unreadable(place, phrase`${what} is "${excerpt(written)}", which is not a number`);
  if (hasComma)
    log.defect('decimal-comma', place, phrase`${what} has a decimal comma: "${written}" is read as ${value}`);
  return value;
}

/** Two or three numbers between blanks. */
export function coordinatesIn(text: string, what: Text, place: Place, log: ReadingLog): number[] {
  const words = text.trim().split(/\s+/);
  if (words.length < 2 || words.length > 3) {
    throw new Unreadable(place, phrase`${what} is "${excerpt(text.trim())}", not two or three numbers between blanks`);
  }
  return words.map((word) => numberIn(word, what, place, log));
}
