import { resolve } from 'node:path';
import { suggest } from '../../engine/index.js';
import { byEnding, namesOf } from '../api/handlers.js';
import type { Format } from '../report/handlers.js';
import { UsageError } from './errors.js';

export interface Output {
  readonly format: Format;
  /** Absent for standard output. */
  readonly file?: string;
}

/** Pairs the first `-f` with the first `-o`, and so on. A file without a format goes by its ending. */
export function planOutputs(formats: readonly string[], files: readonly string[], known: readonly Format[]): Output[] {
  if (Math.max(formats.length, files.length) - files.filter((file) => file !== '-').length > 1) {
    throw new UsageError('Only one format can go to the screen. Give each other "-f FORMAT" its own "-o FILE".');
  }
  if (new Set(files.map((file) => resolve(file))).size < files.length) {
    throw new UsageError('Two outputs name the same file. Give each its own.');
  }
  return Array.from({ length: Math.max(formats.length, files.length, 1) }, (_, index) => {
    const [name, file] = [formats.at(index), files[index] === '-' ? undefined : files.at(index)];
    if (file) return { file, format: name === undefined ? formatByEnding(file, known) : formatFor(file, name, known) };
    return { file, format: formatForStdout(name ?? 'text', known) };
  });
}

function formatByName(name: string, known: readonly Format[]): Format {
  const format = known.find((one) => one.name === name.toLowerCase());
  if (format) return format;
  const names = namesOf(known);
  throw new UsageError(`Unknown format "${name}".${suggest(name, names)} The formats are ${names.join(', ')}.`);
}

/** Endings that promise no particular format. */
const PLAIN = ['.txt', '.xml'];

/** "-o report.json -f text" reads like two outputs, but would put text into a file that no program can then open. */
function formatFor(file: string, name: string, known: readonly Format[]): Format {
  const format = formatByName(name, known);
  const [{ name: usual } = format, ending = ''] = byEnding(known, file);
  const isKin = format.name.includes(usual) || format.endings?.some((own) => own.toLowerCase().endsWith(ending));
  if (isKin || PLAIN.includes(ending)) return format;
  throw new UsageError(
    `"-f ${name}" goes with "-o ${file}", whose ending means ${usual}. ` +
      `Change the ending, or write "-f ${usual} -o ${file} -f ${name}" to get both.`,
  );
}

function formatForStdout(name: string, known: readonly Format[]): Format {
  const format = formatByName(name, known);
  if (format.isBinary && process.stdout.isTTY) {
    throw new UsageError(`The format "${name}" cannot be shown on the screen. Add "-o FILE".`);
  }
  return format.piped ? formatByName(format.piped, known) : format;
}

function formatByEnding(file: string, known: readonly Format[]): Format {
  const [format] = byEnding(known, file);
  if (format) return format;
  const choices = namesOf(known).join(', ');
  throw new UsageError(`The ending of "${file}" does not tell its format. Add -f with one of: ${choices}.`);
}
