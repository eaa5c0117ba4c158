import { createHash } from 'node:crypto';
import { Measure, Term, Unknown } from './value.js';

const keys = new WeakMap<object, string>();
let numbered = 0;

export const digest = (text: string): string => createHash('sha1').update(text).digest('base64');

/**
 * A short text that two pieces of data share only if they are equal. Lists, records and values count by their content,
 * which is read once and must not change; any other object equals itself alone.
 */
export function keyOf(data: unknown): string {
  if (typeof data === 'string') return JSON.stringify(data);
  if (data === null || (typeof data !== 'object' && typeof data !== 'function')) return String(data);
  if (!keys.has(data)) {
    // Numbered first, so that data which holds itself comes to an end.
    keys.set(data, `#${numbered++}`);
    if (Array.isArray(data)) keys.set(data, digest(`[${data.map(keyOf).join()}]`));
    else if (Object.getPrototypeOf(data) === Object.prototype || isValue(data)) {
      const entries = Object.entries(data).map(([name, value]) => `${keyOf(name)}:${keyOf(value)}`);
      keys.set(data, digest(`{${entries.join()}}`));
    }
  }
  return keys.get(data) ?? '';
}

const isValue = (data: object): boolean => data instanceof Measure || data instanceof Term || data instanceof Unknown;

/** Lets an object count by what it was made from, such as a table by the text of its file. */
export function madeFrom<T>(result: T, origin: string): T {
  if (typeof result === 'object' && result !== null) keys.set(result, digest(origin));
  return result;
}
