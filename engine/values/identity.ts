import { isList, Measure, Missing, Term, Unknown, Worded, WrittenMeasure, type Value } from './value.js';

const numbering = new WeakMap<object, number>();
let numbered = 0;

/** A map key that two values share exactly when every operator treats them alike. */
export function identityOf(value: Value): string | number | boolean | undefined {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object') return value;
  if (value instanceof WrittenMeasure) return `written ${value.text}`;
  if (value instanceof Measure) return `${value.si} ${value.dimension}`;
  if (value instanceof Worded) return identityOf(String(value));
  if (value instanceof Term) return `term ${JSON.stringify(value.names)}`;
  if (value instanceof Unknown) return value instanceof Missing ? 'missing' : 'unknown';
  if (isList(value)) return `[${value.map((item) => String(identityOf(item))).join()}]`;
  if (!numbering.has(value)) numbering.set(value, numbered++);
  return `#${numbering.get(value)}`;
}
