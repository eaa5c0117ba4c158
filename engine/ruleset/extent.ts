import { getHeapStatistics } from 'node:v8';

const MAX_YAML_LENGTH = 5_000_000;
export const MAX_YAML_DEPTH = 100;
export const MAX_ALIAS_USES = 10_000;
/** Counted with each alias written out. */
const MAX_VALUES = 1_000_000;

export const TOO_DEEP = `This is nested more than ${MAX_YAML_DEPTH} levels deep, or an alias contains itself. Give its inner parts names of their own.`;
export const TOO_MANY_ALIASES = `Its aliases repeat too much: the limits are ${MAX_ALIAS_USES} uses of one, and ${MAX_VALUES} values in all. Use named conditions or tables instead.`;

/** What the parser holds for each comma, colon, bracket and line end, in bytes. */
const BYTES_PER_MARK = 1000;
const SMALL_TEXT = 20_000;

/** Why a text is too much to parse, if it is. */
export function excessOfText(text: string): string | undefined {
  if (text.length < SMALL_TEXT) return undefined;
  if (text.length > MAX_YAML_LENGTH)
    return `This file is larger than the limit of ${MAX_YAML_LENGTH / 1e6} MB for YAML. Split it.`;
  const marks = text.length - text.replace(/[,:[{\n]/g, '').length;
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  if (marks * BYTES_PER_MARK < limit - used) return undefined;
  return 'This file needs more memory than Node.js allows. Split it, or raise --max-old-space-size in the environment variable NODE_OPTIONS.';
}

/** Why a parsed value is too much to work with, if it is. */
export function excessIn(root: unknown): string | undefined {
  let count = 0;
  const measure = (value: unknown, depth: number): string | undefined => {
    if (++count > MAX_VALUES) return TOO_MANY_ALIASES;
    if (typeof value !== 'object' || value === null) return undefined;
    if (depth > MAX_YAML_DEPTH) return TOO_DEEP;
    for (const item of Object.values(value)) {
      const excess = measure(item, depth + 1);
      if (excess) return excess;
    }
    return undefined;
  };
  return measure(root, 1);
}
