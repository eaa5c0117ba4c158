const shared = globalThis as Record<symbol, Set<unknown> | undefined>;

/** The `Unknown` class of each copy of the library in this process. Values of one copy mean nothing to another. */
export const LOADED_COPIES = (shared[Symbol.for('ifcrules.copies')] ??= new Set());
