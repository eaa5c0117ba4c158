import type { Text } from '../../../engine/index.js';
import type { Instance } from '../instance.js';

export const FAULT_KINDS = [
  'syntax',
  'spelling',
  'header',
  'unknown-entity',
  'abstract-entity',
  'attribute-count',
  'missing-value',
  'value-type',
  'reference-type',
  'select',
  'enumeration',
  'list-bounds',
  'inverse-cardinality',
  'dangling-reference',
  'cycle',
  'repeated-instance-number',
  'repeated-global-id',
  'malformed-global-id',
] as const;

export type FaultKind = (typeof FAULT_KINDS)[number];

/** One way in which a file breaks ISO 10303-21 or its schema. The texts are fragments for a ruleset's sentences. */
export interface Fault {
  kind: FaultKind;
  line: number;
  instance?: Instance;
  /** The instance wrongly referred to, or the first one with the repeated number or GlobalId. */
  other?: Instance;
  /** An attribute or inverse of `instance`. */
  attribute?: string;
  expected?: Text;
  found?: Text;
  /** For syntax, spelling and header faults. */
  detail?: Text;
  /** Where one fault stands for several places: a sort of spelling, items of one list, uses of one missing instance. */
  occurrences?: number;
}
