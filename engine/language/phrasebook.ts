/** Translations by their English text. The key of one that belongs to a topic starts with `topic|`. */
export type Phrases = Readonly<Record<string, string>>;

/** The kinds of finished English text. They are kept apart so that a property named "line" is not taken for a term. */
export const TOPICS = ['reason', 'label', 'fault', 'term', 'rule', 'demand'] as const;
export type Topic = (typeof TOPICS)[number];

/** `{name}` is any text, and `{name:TOPIC}` one to translate in turn. */
const SLOT = /\{(\w+)(?::(\w+))?\}/g;
/** `{name:names}` is words with commas between, and `{name:rest}` any further sentences or none. */
const SHAPES = new Map([
  ['names', '([^\\s,]+(?:, [^\\s,]+)*)'],
  ['rest', '( .*|)'],
]);
/** The topics whose texts may be several, joined by "; ". */
const JOINED: readonly Topic[] = ['reason', 'fault', 'term'];

interface Pattern {
  /** Its longest fixed part, which rules out most sentences without the expression. */
  readonly clue: string;
  readonly fixedLength: number;
  readonly english: string;
  expression?: RegExp;
}

/** The wording that comes from code, in one language. Each phrase is found by its English text. */
export class Phrasebook {
  private readonly phrases: ReadonlyMap<string, string>;
  private readonly parts = new Map<string, string[]>();
  private readonly translated = new Map<string, string>();
  private patterns: Pattern[] | undefined;

  constructor(phrases: Phrases = {}) {
    this.phrases = new Map(Object.entries(phrases));
  }

  has(english: string): boolean {
    return this.phrases.has(english);
  }

  /** The phrase with its `{names}` filled in; in English where the book lacks it. */
  readonly say = (english: string, values: Readonly<Record<string, string | number>> = {}): string => {
    let parts = this.parts.get(english);
    if (!parts) this.parts.set(english, (parts = (this.phrases.get(english) ?? english).split(/\{(\w+)\}/)));
    let text = parts[0];
    for (let at = 1; at < parts.length; at += 2) text += `${values[parts[at]] ?? `{${parts[at]}}`}${parts[at + 1]}`;
    return text;
  };

  /**
   * A finished English sentence, such as the reason of an `Unknown`, or several joined by "; ". Facts and plugins
   * therefore need not know the language. What the book does not recognise stays as it is.
   */
  readonly translate = (topic: Topic, text: string): string => {
    if (this.phrases.size === 0) return text;
    const key = `${topic}|${text}`;
    let result = this.phrases.get(key) ?? this.translated.get(key);
    if (result === undefined) {
      const parts = JOINED.includes(topic) ? text.split('; ') : [text];
      result = parts.length > 1 ? parts.map((part) => this.translate(topic, part)).join('; ') : this.match(key);
      this.translated.set(key, (result ??= text));
    }
    return result;
  };

  private match(key: string): string | undefined {
    // The pattern with the most fixed text is the most exact one.
    this.patterns ??= [...this.phrases.keys()].flatMap(patternOf).sort((a, b) => b.fixedLength - a.fixedLength);
    for (const pattern of this.patterns) {
      const found = key.includes(pattern.clue) && (pattern.expression ??= expressionOf(pattern.english)).exec(key);
      if (!found) continue;
      const values = [...pattern.english.matchAll(SLOT)].map(([, name, kind], index): [string, string] => [
        name,
        isTopic(kind) ? this.translate(kind, found[index + 1]) : found[index + 1],
      ]);
      return this.say(pattern.english, Object.fromEntries(values));
    }
    return undefined;
  }
}

export function isTopic(name: string | undefined): name is Topic {
  return TOPICS.includes(name as Topic);
}

export const ENGLISH = new Phrasebook();

/** The names of a phrase's placeholders. */
export function slotsOf(phrase: string): string[] {
  return [...phrase.matchAll(SLOT)].map(([, name]) => name);
}

function fixedParts(english: string): string[] {
  return english.split(SLOT).filter((_, index) => index % 3 === 0);
}

function patternOf(english: string): Pattern[] {
  const [[topic], fixed] = [english.split('|'), fixedParts(english)];
  const fixedLength = fixed.join('').length;
  // Without fixed text, a pattern would fit its own placeholder for ever.
  if (!isTopic(topic) || fixed.length === 1 || fixedLength === topic.length + 1) return [];
  return [{ clue: fixed.reduce((a, b) => (b.length > a.length ? b : a)), fixedLength, english }];
}

function expressionOf(english: string): RegExp {
  const slots = [...english.matchAll(SLOT)].map(([, , kind]) => SHAPES.get(kind) ?? '(.+?)');
  const fixed = fixedParts(english).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${fixed.map((part, index) => part + (slots[index] ?? '')).join('')}$`, 's');
}
