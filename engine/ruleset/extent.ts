export const MAX_YAML_LENGTH = 5_000_000;
export const MAX_YAML_DEPTH = 100;
export const MAX_ALIAS_USES = 10_000;
/** Counted with each alias written out. */
const MAX_VALUES = 1_000_000;

export const TOO_DEEP = `This is nested more than ${MAX_YAML_DEPTH} levels deep, or an alias contains itself. Give its inner parts names of their own.`;
export const TOO_MANY_ALIASES = `Its aliases repeat too much: the limits are ${MAX_ALIAS_USES} uses of one, and ${MAX_VALUES} values in all. Use named conditions or tables instead.`;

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
