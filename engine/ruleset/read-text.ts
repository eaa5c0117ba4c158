import { readFileSync, statSync } from 'node:fs';
import { decodeText, lineInOtherEncoding } from '../decode-text.js';
import { fileAccess } from './file-access.js';
import { RulesetError } from './problem.js';
import type { Source } from './source.js';

/** For a ruleset, an IDS file, a catalogue or a table. */
const MAX_TEXT_BYTES = 50_000_000;

export function isFile(path: string): boolean {
  try {
    return fileAccess().allows(path) && statSync(path).isFile();
  } catch {
    return false;
  }
}

export function readText(file: string, reference: Source): string {
  if (!fileAccess().allows(file)) throw reference.error(`There is no file at ${file}. Check the path.`);
  const draft = fileAccess().draftOf(file);
  if (draft !== undefined) return draft;
  const bytes = readBytes(file, reference);
  const line = lineInOtherEncoding(bytes);
  if (line === undefined) return decodeText(bytes);
  const message =
    `Line ${line} is not UTF-8, UTF-16 or Windows-1252 text, so its letters cannot be read. ` +
    'Save the file as UTF-8; in Excel, as "CSV UTF-8".';
  throw new RulesetError([{ file, message }]);
}

function readBytes(file: string, reference: Source): Buffer {
  try {
    if (statSync(file).size <= MAX_TEXT_BYTES) return readFileSync(file);
  } catch (error) {
    throw reference.error(`Cannot read ${file} (${(error as NodeJS.ErrnoException).code}). Check its permissions.`);
  }
  const message = `This file is larger than the limit of ${MAX_TEXT_BYTES / 1e6} MB. Check that it is not a model, or split it.`;
  throw new RulesetError([{ file, message }]);
}
