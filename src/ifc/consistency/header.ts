import { phrase, type Phrase, type Text } from '../../../engine/index.js';
import type { StepFile } from '../../step/file.js';
import type { HeaderEntry } from '../../step/scanner.js';
import { decodeString } from '../../step/strings.js';
import { Token, Tokenizer } from '../../step/tokenizer.js';
import type { StepValue } from '../../step/values.js';
import type { Fault } from './fault.js';
import { type SpellingTally, hasLowerCase } from './spelling.js';
import { describeCount } from './wording.js';

const TEXT = phrase`a text`;
const TEXTS = phrase`a list of at least one text`;

/** The mandatory entries of ISO 10303-21, in their order. */
const REQUIRED: Record<string, Record<string, Phrase>> = {
  FILE_DESCRIPTION: { description: TEXTS, implementation_level: TEXT },
  FILE_NAME: {
    name: TEXT,
    time_stamp: TEXT,
    author: TEXTS,
    organization: TEXTS,
    preprocessor_version: TEXT,
    originating_system: TEXT,
    authorization: TEXT,
  },
  FILE_SCHEMA: { schema_identifiers: TEXTS },
};
const REQUIRED_NAMES = Object.keys(REQUIRED);

export function checkHeader(step: StepFile, spelling: SpellingTally): Fault[] {
  const faults: Fault[] = [];
  const report = (offset: number, detail: Text): void => {
    faults.push({ kind: 'header', line: step.lineAt(offset), detail });
  };
  const start = step.header[0]?.start ?? 0;
  for (const name of REQUIRED_NAMES) {
    const [entry, repeat] = step.header.filter((candidate) => candidate.name.toUpperCase() === name);
    if (!entry) report(start, phrase`${name} is missing`);
    else for (const detail of fieldProblems(name, entry.values)) report(entry.start, detail);
    if (repeat) report(repeat.start, phrase`${name} is given more than once`);
  }
  const present = REQUIRED_NAMES.filter((name) => step.headerEntry(name));
  const written = [...new Set(step.header.map(({ name }) => name.toUpperCase()))];
  if (present.some((name, place) => name !== written[place])) {
    report(start, phrase`the header does not start with ${REQUIRED_NAMES} in this order`);
  }
  for (const entry of step.header) noteSpelling(step, entry, spelling);
  return faults;
}

function fieldProblems(name: string, values: StepValue[] | undefined): Text[] {
  // What cannot be read has its syntax fault already.
  if (!values) return [];
  const fields = Object.entries(REQUIRED[name]);
  if (values.length !== fields.length) {
    return [phrase`${name} has ${describeCount(values.length, 'value')} instead of ${fields.length}`];
  }
  return fields.flatMap(([field, type], place) =>
    fits(values[place], type) ? [] : phrase`${field} in ${name} is not ${type}`,
  );
}

function fits(value: StepValue, type: Phrase): boolean {
  if (type === TEXT) return typeof value === 'string';
  return Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === 'string');
}

function noteSpelling(step: StepFile, entry: HeaderEntry, spelling: SpellingTally): void {
  if (hasLowerCase(entry.name)) spelling.note('lower-case', entry.start);
  if (!entry.values) return;
  const tokens = new Tokenizer(step.bytes);
  tokens.reset(entry.start, entry.end);
  for (let token = tokens.next(); token !== Token.End; token = tokens.next()) {
    if (token !== Token.String) continue;
    decodeString(step.bytes, tokens.start + 1, tokens.position - 1, (oddity) => spelling.note(oddity, tokens.start));
  }
}
