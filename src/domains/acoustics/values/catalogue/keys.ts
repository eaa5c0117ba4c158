const onSides = (...keys: string[]): string[] =>
  ['', 'first.', 'last.'].flatMap((side) => keys.map((key) => side + key));

/** The keys that say what an entry fits and where its values come from. */
export const DESCRIPTIVE_KEYS = [
  'name',
  'type',
  'layers',
  'code',
  'kind',
  'leaves',
  'with',
  'use',
  'source',
  'assumes',
  'note',
];
export const LIST_KEYS = ['type', 'layers', 'with'];
export const CHOICE_KEYS = ['kind', 'system', 'screed', 'ceiling', ...onSides('facing')];
export const NUMBER_KEYS = [
  'leaves',
  'Rw',
  'Lnw',
  'bare.Rw',
  'bare.Lnw',
  'mass',
  'Dnfw',
  ...onSides('deltaRw', 'deltaLw'),
];
export const SPECTRUM_KEYS = ['R', 'Ln', 'bare.R', 'bare.Ln', 'Dnf', ...onSides('deltaR', 'deltaL'), 'TsLab', 'TsSitu'];

export const KEYS = [...new Set([...DESCRIPTIVE_KEYS, ...NUMBER_KEYS, ...CHOICE_KEYS, ...SPECTRUM_KEYS])];
