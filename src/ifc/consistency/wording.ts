import { phrase, type Phrase, type Text } from '../../../engine/index.js';
import type { Instance } from '../instance.js';

const MOST_NAMES_LISTED = 12;
const LONGEST_QUOTE = 40;

/** "#12 (IfcWall)" */
export function describeInstance(instance: Instance): string {
  return `#${instance.id} (${instance.className})`;
}

const COUNTS = {
  item: (count: number): Phrase => [phrase`no items`, phrase`1 item`].at(count) ?? phrase`${count} items`,
  attribute: (count: number): Phrase =>
    [phrase`no attributes`, phrase`1 attribute`].at(count) ?? phrase`${count} attributes`,
  value: (count: number): Phrase => [phrase`no values`, phrase`1 value`].at(count) ?? phrase`${count} values`,
};

export function describeCount(count: number, noun: keyof typeof COUNTS): Phrase {
  return COUNTS[noun](count);
}

export function describeBounds(min: number, max: number, things: Text): Phrase {
  if (min === max) return phrase`exactly ${min} ${things}`;
  if (max === Infinity) return phrase`at least ${min} ${things}`;
  return min === 0 ? phrase`at most ${max} ${things}` : phrase`${min} to ${max} ${things}`;
}

/** "A, B or C", cut short if long. */
export function describeChoice(names: readonly Text[]): Text {
  if (names.length <= 1) return names.at(0) ?? '';
  if (names.length <= MOST_NAMES_LISTED) return phrase`${names.slice(0, -1)} or ${names.slice(-1)}`;
  return phrase`${names.slice(0, MOST_NAMES_LISTED - 1)} or ${names.length - MOST_NAMES_LISTED + 1} others`;
}

/** Text from the model, made short and safe to print on one line. */
export function shorten(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return short.replace(/[\p{Cc}\p{Cs}]/gu, ' ');
}
