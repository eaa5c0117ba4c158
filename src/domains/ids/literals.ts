// How XML Schema spells values.

export const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ['true', true],
  ['false', false],
  ['1', true],
  ['0', false],
]);

export function numberIn(text: string): number | undefined {
  const number = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/.test(text.trim()) ? Number(text) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** A date, or a date and time, in milliseconds. Without a zone it is UTC, so that every machine agrees. */
export function timeIn(value: unknown): number | undefined {
  const parts = typeof value === 'string' && /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?(Z|[-+]\d\d:\d\d)?$/.exec(value);
  const time = parts ? Date.parse(`${parts[1]}${parts[2] ?? 'T00:00'}${parts[3] ?? 'Z'}`) : NaN;
  return Number.isNaN(time) ? undefined : time;
}
