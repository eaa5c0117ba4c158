import { Patterns, placeholdersOf, shapeOf, splitKey, type Match } from './patterns.js';
import { asPhrase, toText, type PhraseValue, type Template, type Text, type Topic } from './phrase.js';

/** Translations by their English text. The key of one that belongs to a topic starts with `topic|`. */
export type Phrases = Readonly<Record<string, string>>;

/** The topics whose finished texts may be several, joined by "; ". */
const JOINED: readonly Topic[] = ['reason', 'fault', 'term'];

/** Puts phrases into the words of one language. It reads no file, so a page can use it too. */
export class Phrasebook {
  /** The language, as `Intl` takes it. */
  readonly locale: string;
  private readonly phrases: ReadonlyMap<string, string>;
  /** The key of each translation by its fixed English, since a template does not name its values. */
  private readonly keys = new Map<string, string>();
  private readonly split = new Map<string, string[]>();
  private readonly translated = new Map<string, string>();
  private readonly formats = new Map<string, Intl.NumberFormat>();
  private readonly ownTopics: ReadonlySet<Topic | undefined>;
  private patterns?: Patterns;
  private point?: string;

  /** `own` are the phrases of rulesets and plugins, which win. */
  constructor(
    phrases: Phrases = {},
    language = 'en',
    private readonly own: Phrases = {},
  ) {
    this.locale = localeOf(language);
    this.phrases = new Map(Object.entries({ ...phrases, ...own }));
    for (const given of [phrases, own]) {
      // "none" may be a term, a part of a fault and a phrase. A template means the one without a topic.
      const keys = Object.keys(given);
      for (const key of [...keys, ...keys.filter((key) => !splitKey(key)[0])]) this.keys.set(shapeOf(key), key);
    }
    this.ownTopics = new Set(Object.keys(own).map((key) => splitKey(key)[0]));
  }

  has(english: string): boolean {
    return this.phrases.has(english);
  }

  /** A phrase in this language; in English where the book lacks it. A string stays as it is. */
  readonly words = (value: PhraseValue): string => {
    const text = toText(value);
    if (typeof text === 'string') return text;
    if ('digits' in text) return this.decimals(text.digits);
    if ('topic' in text) return this.underTopic(text.topic, text.text);
    if ('items' in text) return this.list(text.items, text.separator);
    const { parts, values } = text;
    const key = this.keys.size > 0 ? this.keys.get(parts.join('{}')) : undefined;
    if (key === undefined && this.keys.size > 0 && parts.some((part) => part.includes('; '))) {
      return clausesOf(text).map(this.words).join('; ');
    }
    if (key === undefined) return parts.reduce((sum, part, at) => sum + this.words(values[at - 1]) + part);
    const named = placeholdersOf(key).map(({ name, topic }, at): [string, Text] => [
      name,
      topic && Object.hasOwn(this.own, key) ? asPhrase(topic, values[at]) : values[at],
    ]);
    return this.say(key, Object.fromEntries(named));
  };

  /** The same for a phrase whose values have names: `say('{count} errors', { count })`. */
  readonly say = (english: string, values: Readonly<Record<string, PhraseValue>> = {}): string => {
    let parts = this.split.get(english);
    if (!parts) this.split.set(english, (parts = (this.phrases.get(english) ?? english).split(/\{(\w+)\}/)));
    let text = parts[0];
    for (let at = 1; at < parts.length; at += 2) {
      text += this.words(values[parts[at]] ?? `{${parts[at]}}`) + parts[at + 1];
    }
    return text;
  };

  /** A number as the language writes it, with its thousands grouped unless the options say otherwise. */
  readonly number = (value: number, options: Intl.NumberFormatOptions = {}): string => {
    const key = JSON.stringify(options);
    // Units and instance numbers stand beside it, so the digits are the same in every language.
    const format = this.formats.get(key) ?? new Intl.NumberFormat(this.locale, { numberingSystem: 'latn', ...options });
    this.formats.set(key, format);
    return format.format(value + 0);
  };

  /** Finished English, or several such joined by "; ". What the book does not recognise stays as it is. */
  readonly translate = (topic: Topic, text: string): string => {
    if (this.phrases.size === 0) return text;
    const key = `${topic}|${text}`;
    let result = this.phrases.get(key) ?? this.translated.get(key);
    if (result === undefined) {
      const parts = JOINED.includes(topic) ? text.split('; ') : [text];
      result = parts.length > 1 ? parts.map((part) => this.translate(topic, part)).join('; ') : this.match(topic, text);
      this.translated.set(key, (result ??= text));
    }
    return result;
  };

  private underTopic(topic: Topic, text: Text): string {
    if (typeof text === 'string') return this.translate(topic, text);
    if (this.ownTopics.has(topic) && this.hasOwnPattern(topic, text)) return this.translate(topic, inEnglish(text));
    return this.words('items' in text ? { ...text, items: text.items.map((item) => asPhrase(topic, item)) } : text);
  }

  /** A user's entry need not have the shape of a template: it may fit one sentence of it, or those of several. */
  private hasOwnPattern(topic: Topic, text: Text): boolean {
    const [english, shapes] = [inEnglish(text), shapesIn(text)];
    return [english, ...(JOINED.includes(topic) ? english.split('; ') : [])].some((part, at, { length }) => {
      const exact = `${topic}|${part}`;
      const key = this.has(exact) || (at === 0 && length > 2) ? exact : this.recognise(topic, part)?.key;
      return key !== undefined && Object.hasOwn(this.own, key) && !shapes.includes(shapeOf(key));
    });
  }

  private recognise(topic: Topic, english: string): Match | undefined {
    return (this.patterns ??= new Patterns([...this.phrases.keys()])).match(topic, english);
  }

  private match(topic: Topic, english: string): string | undefined {
    const found = this.recognise(topic, english);
    const values = found?.values.map(({ name, topic, text }) => [name, topic ? this.translate(topic, text) : text]);
    return found && values && this.say(found.key, Object.fromEntries(values) as Record<string, string>);
  }

  /** Only the decimal sign changes. A grouped "9.275" could be misread, and a whole number may be an id. */
  private decimals(digits: string): string {
    if (this.locale === 'en' || !digits.includes('.')) return digits;
    return digits.replace('.', (this.point ??= this.number(1.5).replace(/\d/g, '')));
  }

  private list(items: readonly Text[], separator: string): string {
    const texts = items.map(this.words);
    if (/^[a-z]+$/.test(separator)) return texts.join(` ${this.say(separator)} `);
    const hasDecimalComma = (): boolean =>
      this.decimals('.') === ',' && texts.some((text, at) => typeof items[at] !== 'string' && /\d,\d/.test(text));
    return texts.join(separator === ', ' && hasDecimalComma() ? '; ' : separator);
  }
}

/** The parts of a template between semicolons, which a translation may give one by one. */
function clausesOf({ parts, values }: Template): Template[] {
  const left = [...values];
  return parts
    .join('\0')
    .split('; ')
    .map((clause) => {
      const own = clause.split('\0');
      return { parts: own, values: left.splice(0, own.length - 1) };
    });
}

function shapesIn(text: Text): string[] {
  if (typeof text === 'string' || 'digits' in text) return [];
  if ('topic' in text) return shapesIn(text.text);
  return 'items' in text
    ? text.items.flatMap(shapesIn)
    : [...[text, ...clausesOf(text)].map(({ parts }) => parts.join('{}')), ...text.values.flatMap(shapesIn)];
}

/** A tag that `Intl` does not know would get the numbers of the machine's own language. */
function localeOf(language: string): string {
  if (language === 'en') return language;
  try {
    return Intl.NumberFormat.supportedLocalesOf(language).at(0) ?? 'en';
  } catch {
    return 'en';
  }
}

export const ENGLISH = new Phrasebook();

/** For what machines read, and for what is the same in every language. */
export function inEnglish(value: PhraseValue): string {
  return ENGLISH.words(value);
}
