import { basename, resolve } from 'node:path';
import { suggest } from '../../engine/index.js';
import { FORMATS, type Format } from '../report/formats.js';
import { UsageError } from './errors.js';

export interface Output {
  readonly format: Format;
  /** Absent for standard output. */
  readonly file?: string;
}

/** Pairs the first `-f` with the first `-o`, and so on. A file without a format goes by its ending. */
export function planOutputs(formats: readonly string[], files: readonly string[]): Output[] {
  if (Math.max(formats.length, files.length) - files.filter((file) => file !== '-').length > 1) {
    throw new UsageError('Only one format can go to the screen. Give each other "-f FORMAT" its own "-o FILE".');
  }
  if (new Set(files.map((file) => resolve(file))).size < files.length) {
    throw new UsageError('Two outputs name the same file. Give each its own.');
  }
  return Array.from({ length: Math.max(formats.length, files.length, 1) }, (_, index) => {
    const [name, file] = [formats.at(index), files[index] === '-' ? undefined : files.at(index)];
    if (file) return { file, format: name === undefined ? formatByEnding(file) : formatFor(file, name) };
    return { file, format: formatForStdout(name ?? 'text') };
  });
}

const choices = (): string => [...FORMATS.keys()].join(', ');

function formatByName(name: string): Format {
  const format = FORMATS.get(name.toLowerCase());
  if (format) return format;
  throw new UsageError(`Unknown format "${name}".${suggest(name, FORMATS.keys())} The formats are ${choices()}.`);
}

/** "-o report.json -f text" reads like two outputs, but would put text into a file that no program can then open. */
function formatFor(file: string, name: string): Format {
  const format = formatByName(name);
  const [usual] = [...FORMATS].find(([, other]) => other === fittingFormat(file)) ?? [];
  const isPlain = usual === undefined || ['text', 'ged-xml'].includes(usual);
  const isKin = name.toLowerCase().includes(usual ?? '') || (usual === 'json' && format === FORMATS.get('sarif'));
  if (isPlain || isKin) return format;
  throw new UsageError(
    `"-f ${name}" goes with "-o ${file}", whose ending means ${usual}. ` +
      `Change the ending, or write "-f ${usual} -o ${file} -f ${name}" to get both.`,
  );
}

function formatForStdout(name: string): Format {
  const format = formatByName(name);
  if (format.isBinary && process.stdout.isTTY) {
    throw new UsageError(`The format "${name}" cannot be shown on the screen. Add "-o FILE".`);
  }
  return format.piped ? formatByName(format.piped) : format;
}

function fittingFormat(file: string): Format | undefined {
  // The dot lets a file called "junit.xml" have the ending ".junit.xml".
  const name = `.${basename(file).toLowerCase()}`;
  const fitting = [...FORMATS.values()]
    .flatMap((format) => format.endings.map((ending) => ({ format, ending })))
    .filter(({ ending }) => name.endsWith(ending) && (name !== ending || ending.includes('.', 1)))
    .sort((a, b) => b.ending.length - a.ending.length);
  return fitting.at(0)?.format;
}

function formatByEnding(file: string): Format {
  const format = fittingFormat(file);
  if (format) return format;
  throw new UsageError(`The ending of "${file}" does not tell its format. Add -f with one of: ${choices()}.`);
}
