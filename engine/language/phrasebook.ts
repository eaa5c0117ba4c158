export type Phrases = Readonly<Record<string, string>>;

/** `{name}` is filled in by the caller; `{1}`, `{1:names}` and `{1:phrase}` are read from a finished sentence. */
const SLOT = /\{(\w+)(?::(names|phrase))?\}/g;
const NAME = '[^\\s,]+';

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
  readonly translate = (text: string): string => {
    if (this.phrases.size === 0) return text;
    let result = this.translated.get(text);
    if (result === undefined) {
      const sentences = text.split('; ');
      result =
        this.phrases.get(text) ?? (sentences.length > 1 ? sentences.map(this.translate).join('; ') : this.match(text));
      this.translated.set(text, result);
    }
    return result;
  };

  private match(text: string): string {
    // The pattern with the most fixed text is the most exact one.
    this.patterns ??= [...this.phrases.keys()].flatMap(patternOf).sort((a, b) => b.fixedLength - a.fixedLength);
    for (const pattern of this.patterns) {
      const found = text.includes(pattern.clue) && (pattern.expression ??= expressionOf(pattern.english)).exec(text);
      if (!found) continue;
      const values = [...pattern.english.matchAll(SLOT)].map(([, name, kind], index): [string, string] => [
        name,
        kind === 'phrase' ? this.translate(found[index + 1]) : found[index + 1],
      ]);
      return this.say(pattern.english, Object.fromEntries(values));
    }
    return text;
  }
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
  const [slots, fixed] = [slotsOf(english), fixedParts(english)];
  const clue = fixed.reduce((a, b) => (b.length > a.length ? b : a));
  const isPattern = clue !== '' && slots.length > 0 && slots.every((name) => /^\d+$/.test(name));
  return isPattern ? [{ clue, fixedLength: fixed.join('').length, english }] : [];
}

function expressionOf(english: string): RegExp {
  const slots = [...english.matchAll(SLOT)].map(([, , kind]) =>
    kind === 'names' ? `(${NAME}(?:, ${NAME})*)` : '(.+?)',
  );
  const fixed = fixedParts(english).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${fixed.map((part, index) => part + (slots[index] ?? '')).join('')}$`, 's');
}
