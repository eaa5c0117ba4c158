export const COMBINATORS = ['all', 'any', 'not'] as const;
export const QUANTIFIERS = ['every', 'some', 'none'] as const;
/** Tests that the compiler builds itself, because they look at more than one plain value. */
export const OWN_TESTS = ['exists', 'is', 'isNot'] as const;
export const AGGREGATES = ['count', 'sum', 'min', 'max', 'distinct'] as const;
export const SOURCES = ['fact', 'attribute', 'value', 'first', 'lookup', 'cycle', ...AGGREGATES] as const;
export const ARITHMETIC = ['plus', 'minus', 'times', 'dividedBy'] as const;
export const MODIFIERS = ['of', 'where', 'by', 'default', 'unit', 'absolute', ...ARITHMETIC] as const;

export const KEYWORDS: readonly string[] = [
  ...COMBINATORS,
  ...QUANTIFIERS,
  ...OWN_TESTS,
  ...SOURCES,
  ...MODIFIERS,
  'require',
  'self',
  'subject',
];
