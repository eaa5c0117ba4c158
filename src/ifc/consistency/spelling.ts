import { isUtf8 } from 'node:buffer';
import { phrase, type Text } from '../../../engine/index.js';
import type { StepFile } from '../../step/file.js';
import type { Fault } from './fault.js';

const DETAILS = {
  'utf-8-bom': phrase`the file starts with a byte-order mark`,
  'utf-16': phrase`the file is saved as UTF-16`,
  'raw-non-ascii': phrase`a text holds characters beyond ASCII that are not escaped`,
  'control-character': phrase`a text holds a tab or another control character that is not escaped`,
  'bad-escape': phrase`a text holds a backslash that is not doubled and starts no valid escape`,
  'lower-case': phrase`a name is not in upper case`,
  'integer-for-real': phrase`a real number is written without a decimal point`,
  'irregular-real': phrase`a real number is written in a form such as '1E5', '1.e5' or '.5'`,
  'star-for-dollar': phrase`'*' stands where '$' belongs`,
  'dollar-for-star': phrase`'$' stands where '*' belongs`,
  'value-for-star': phrase`a value stands where '*' belongs, because the attribute is derived`,
} satisfies Record<string, Text>;

export type SpellingSort = keyof typeof DETAILS;

/** Counts what is readable but not standard. An exporter repeats such habits throughout, so each sort is one fault. */
export class SpellingTally {
  private readonly sorts = new Map<SpellingSort, { offset: number; occurrences: number }>();

  note(sort: SpellingSort, offset: number): void {
    const tally = this.sorts.get(sort);
    if (!tally) this.sorts.set(sort, { offset, occurrences: 1 });
    else {
      tally.occurrences++;
      tally.offset = Math.min(tally.offset, offset);
    }
  }

  /** Takes over another tally's counts and leaves it empty. */
  absorb(other: SpellingTally): void {
    if (other.sorts.size === 0) return;
    for (const [sort, { offset, occurrences }] of other.sorts) {
      const tally = this.sorts.get(sort) ?? { offset, occurrences: 0 };
      this.sorts.set(sort, { offset: Math.min(tally.offset, offset), occurrences: tally.occurrences + occurrences });
    }
    other.clear();
  }

  clear(): void {
    this.sorts.clear();
  }

  faults(step: StepFile): Fault[] {
    const isAllowed = (sort: SpellingSort): boolean => sort === 'raw-non-ascii' && isThirdEditionUtf8(step);
    return [...this.sorts]
      .filter(([sort]) => !isAllowed(sort))
      .map(([sort, { offset, occurrences }]) => ({
        kind: 'spelling',
        line: step.lineAt(offset),
        detail: DETAILS[sort],
        occurrences,
      }));
  }
}

/** The third edition of ISO 10303-21, whose implementation levels start with 4, allows UTF-8 in texts. */
function isThirdEditionUtf8(step: StepFile): boolean {
  const level = step.headerEntry('FILE_DESCRIPTION')?.values?.[1];
  return typeof level === 'string' && level.startsWith('4;') && isUtf8(step.bytes);
}

export function hasLowerCase(name: string): boolean {
  return name !== name.toUpperCase();
}
