import { joined, phrase, significant, withUnit, type Text } from '../language/phrase.js';
import { inEnglish } from '../language/phrasebook.js';
import { usualUnit, type Unit } from './units.js';
import { isList, isThing, Measure, Missing, Unknown, Worded, WrittenMeasure, type Value } from './value.js';

const LISTED_ITEMS = 6;

/** A value as a message shows it. A measure takes `unit` where that fits, with `digits` significant digits. */
export function valuePhrase(value: Value, unit?: Unit, digits = 4): Text {
  if (value === undefined || value instanceof Missing) return phrase`(no value)`;
  if (value instanceof Unknown) return phrase`(unknown)`;
  if (value instanceof WrittenMeasure) {
    const [, number, rest] = /^(\s*[-+]?[\d.,]*)(.*)$/s.exec(value.text) ?? [];
    return joined([{ digits: number }, rest], '');
  }
  if (typeof value === 'number') {
    return unit?.dimension === '' ? valuePhrase(new Measure(value, ''), unit, digits) : significant(value, digits);
  }
  if (value instanceof Measure) {
    const shown = unit?.dimension === value.dimension ? unit : usualUnit(value.dimension);
    return withUnit(significant((value.si - shown.offset) / shown.factor, digits), shown.symbol);
  }
  if (isList(value)) {
    if (value.length === 0) return phrase`(none)`;
    const list = joined(value.slice(0, LISTED_ITEMS).map((item) => valuePhrase(item, unit, digits)));
    return value.length > LISTED_ITEMS ? phrase`${list} and ${value.length - LISTED_ITEMS} more` : list;
  }
  if (value instanceof Worded) return value.phrase;
  return isThing(value) ? (value.labelPhrase ?? value.label) : String(value);
}

/** `valuePhrase` in English. */
export function formatValue(value: Value, unit?: Unit, digits = 4): string {
  return inEnglish(valuePhrase(value, unit, digits));
}

export function formatNumber(value: number, digits = 4): string {
  return inEnglish(significant(value, digits));
}
