import type { Phrase } from '../../../public/core.js';
import type { Tests } from './values.js';

export type Condition = Readonly<Record<string, unknown>>;

/** What a rule needs so that an element passes as the facet's cardinality asks. */
export interface Demand {
  readonly when?: readonly Condition[];
  readonly require: readonly Condition[];
  readonly message?: Phrase;
}

export interface Demands {
  readonly required: Demand;
  readonly optional?: Demand;
  readonly prohibited?: Demand;
}

/** Other readings of a fact than the one that finds its filled values. */
interface Readings {
  /** What makes an optional facet apply. */
  readonly given?: Condition;
  /** What an optional facet then tests. */
  readonly judged?: Condition;
  /** What a prohibited facet without a value must not find. */
  readonly any?: Condition;
}

/** The three cardinalities of a fact with tests. */
export function demands(filled: Condition, tests: Tests, readings: Readings = {}): Demands {
  const given = readings.given ?? filled;
  const { any = given, judged = given } = readings;
  const { hasDataType, ...onValue } = tests;
  const hasValueTests = Object.keys(onValue).length > 0;
  const [present, forbidden] = hasValueTests && hasDataType ? [{ hasDataType }, onValue] : [{}, tests];
  return {
    required: { require: [{ ...filled, exists: true, ...tests }] },
    optional: { when: [{ ...given, exists: true }], require: [{ ...judged, exists: true, ...tests }] },
    prohibited:
      Object.keys(tests).length === 0
        ? { require: [{ ...any, exists: false }] }
        : { when: [{ ...filled, exists: true, ...present }], require: [{ not: { ...filled, ...forbidden } }] },
  };
}
