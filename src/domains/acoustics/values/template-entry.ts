import type { Construction } from '../construction.js';
import { describePly } from './assemble.js';
import { liningsOf, type BuildUp } from './build-up.js';
import { DESCRIPTIVE_KEYS, KEYS } from './catalogue/keys.js';
import type { Abbreviation } from './settings.js';
import { typeNamesOf } from './type-names.js';
import { codeOf, formatCode } from './vabdat.js';

/** A build-up that lacks values, with what a catalogue needs to match it. */
export interface TemplateEntry {
  readonly name: string;
  readonly kind: Construction['kind'];
  readonly leaves: number;
  /** Absent for an element without any name, which is matched by its layers. */
  readonly type?: string;
  /** The types of its linings that are modelled apart. */
  readonly with: readonly string[];
  readonly layers: readonly string[];
  readonly code?: string;
  /** Keys of a catalogue entry. */
  readonly lacking: readonly string[];
}

export type Identity = Pick<TemplateEntry, 'type' | 'with' | 'layers' | 'code'>;

export function identityOf(buildUp: BuildUp, abbreviations: readonly Abbreviation[]): Identity {
  const code = codeOf(buildUp.plies, abbreviations);
  return {
    type: typeNamesOf(buildUp.element).at(0),
    with: [...new Set(liningsOf(buildUp).map((lining) => typeNamesOf(lining).at(0) ?? '*'))],
    layers: buildUp.plies.map(describePly),
    code: code && formatCode(code),
  };
}

/** The catalogue's keys for values that are named as in `Construction`. */
export function keysFor({ screed, complete }: Construction, valueNames: readonly string[]): string[] {
  const keys = valueNames.map((name) => name.replace(/^(complete|sides(\.\d|\[\d\])?)\./, ''));
  // With the whole floor's Rw, that of the bare floor can often be estimated.
  if (screed && !complete.Rw && keys.includes('bare.Rw')) keys.push('Rw');
  return KEYS.filter((key) => keys.includes(key) && !DESCRIPTIVE_KEYS.includes(key));
}
