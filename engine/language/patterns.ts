import { TOPICS, type Topic } from './phrase.js';

/** `{name}` is any text, and `{name:TOPIC}` one to translate in turn. */
const SLOT = /\{(\w+)(?::(\w+))?\}/g;
/** `{name:names}` is words with commas between, and `{name:rest}` any further sentences or none. */
const SHAPES = new Map([
  ['names', '([^\\s,]+(?:, [^\\s,]+)*)'],
  ['rest', '( .*|)'],
]);

interface Pattern {
  readonly key: string;
  /** Its longest fixed part, which rules out most sentences without the expression. */
  readonly clue: string;
  readonly fixedLength: number;
  expression?: RegExp;
}

export interface Match {
  readonly key: string;
  readonly values: readonly { readonly name: string; readonly topic?: Topic; readonly text: string }[];
}

/** Recognises finished English by the keys of a translation. It serves text that comes without a template. */
export class Patterns {
  private readonly patterns: Pattern[];

  constructor(keys: readonly string[]) {
    // The pattern with the most fixed text is the most exact one.
    this.patterns = keys.flatMap(patternOf).sort((a, b) => b.fixedLength - a.fixedLength);
  }

  match(topic: Topic, english: string): Match | undefined {
    const text = `${topic}|${english}`;
    for (const pattern of this.patterns) {
      const { key, clue } = pattern;
      const found = text.includes(clue) && (pattern.expression ??= expressionOf(key)).exec(text);
      if (!found) continue;
      return { key, values: placeholdersOf(key).map((slot, index) => ({ ...slot, text: found[index + 1] })) };
    }
    return undefined;
  }
}

export function isTopic(name: string | undefined): name is Topic {
  return TOPICS.includes(name as Topic);
}

export function placeholdersOf(phrase: string): { name: string; topic?: Topic }[] {
  return [...phrase.matchAll(SLOT)].map(([, name, kind]) => ({ name, topic: isTopic(kind) ? kind : undefined }));
}

/** What a key has in common with its template: the English, with `{}` for each value. */
export function shapeOf(key: string): string {
  return fixedParts(splitKey(key)[1]).join('{}');
}

/** The names of a phrase's placeholders. */
export function slotsOf(phrase: string): string[] {
  return placeholdersOf(phrase).map(({ name }) => name);
}

function fixedParts(phrase: string): string[] {
  return phrase.split(SLOT).filter((_, index) => index % 3 === 0);
}

/** The topic of a key, if it has one, and its English. */
export function splitKey(key: string): [topic: Topic | undefined, english: string] {
  const [topic] = key.split('|', 1);
  return isTopic(topic) && key !== topic ? [topic, key.slice(topic.length + 1)] : [undefined, key];
}

function patternOf(key: string): Pattern[] {
  const [topic, english] = splitKey(key);
  const fixedLength = fixedParts(english).join('').length;
  // Without fixed text, a pattern would fit its own placeholder for ever.
  if (!topic || fixedLength === 0) return [];
  return [{ key, clue: fixedParts(key).reduce((a, b) => (b.length > a.length ? b : a)), fixedLength }];
}

function expressionOf(key: string): RegExp {
  const slots = [...key.matchAll(SLOT)].map(([, , kind]) => SHAPES.get(kind) ?? '(.+?)');
  const fixed = fixedParts(key).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${fixed.map((part, index) => part + (slots[index] ?? '')).join('')}$`, 's');
}
