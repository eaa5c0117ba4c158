import { asPhrase, isPhrase, type Phrase } from './phrase.js';
import { inEnglish } from './phrasebook.js';

const kept = new WeakMap<object, Readonly<Record<string, unknown>>>();

/** For a rule made from another format: its phrases become the English that a ruleset holds, and are kept aside. */
export function withPhrases(rule: Readonly<Record<string, unknown>>): object {
  const entries = Object.entries(rule).map(([key, value]) => [key, isPhrase(value) ? inEnglish(value) : value]);
  const english = Object.fromEntries(entries) as object;
  kept.set(english, rule);
  return english;
}

/** The phrase behind a text of such a rule. */
export function phraseIn(rule: unknown, key: string): Phrase | undefined {
  const text = kept.get(rule as object)?.[key];
  return isPhrase(text) ? asPhrase('rule', text) : undefined;
}
