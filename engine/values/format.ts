import { ENGLISH, type Phrasebook } from '../language/phrasebook.js';
import { usualUnit, type Unit } from './units.js';
import { isList, isThing, Measure, Missing, Unknown, Worded, WrittenMeasure, type Value } from './value.js';

const LISTED_ITEMS = 6;

/** A value as a message shows it. A measure takes `unit` where that fits, with `digits` significant digits. */
export function formatValue(value: Value, unit?: Unit, digits = 4, phrasebook = ENGLISH): string {
  if (value === undefined || value instanceof Missing) return phrasebook.say('(no value)');
  if (value instanceof Unknown) return phrasebook.say('(unknown)');
  if (value instanceof WrittenMeasure) return value.text;
  if (typeof value === 'number') {
    return unit?.dimension === '' ? formatValue(new Measure(value, ''), unit, digits) : formatNumber(value, digits);
  }
  if (value instanceof Measure) {
    const shown = unit?.dimension === value.dimension ? unit : usualUnit(value.dimension);
    return `${formatNumber((value.si - shown.offset) / shown.factor, digits)} ${shown.symbol}`.trim();
  }
  if (isList(value)) {
    if (value.length === 0) return phrasebook.say('(none)');
    const items = value.slice(0, LISTED_ITEMS).map((item) => formatValue(item, unit, digits, phrasebook));
    const [list, count] = [items.join(', '), value.length - LISTED_ITEMS];
    return count > 0 ? phrasebook.say('{list} and {count} more', { list, count }) : list;
  }
  if (value instanceof Worded) return phrasebook.words(value.phrase);
  return isThing(value) ? phrasebook.words(value.labelPhrase ?? value.label) : String(value);
}

export function formatNumber(value: number, digits = 4): string {
  return String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** `formatValue` in the language of a run. */
export function showValue(value: Value, phrasebook: Phrasebook, unit?: Unit): string {
  return formatValue(value, unit, undefined, phrasebook);
}
