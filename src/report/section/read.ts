import { parseUnit, suggest, type Phrasebook, type PhraseValue } from '../../../engine/index.js';
import { isPhrase } from '../../../engine/language/phrase.js';
import type { Finding } from '../types.js';
import type { WordedSection } from './types.js';

interface Reading {
  readonly phrasebook: Phrasebook;
  readonly places: ReadonlyMap<Finding, number>;
}

/** Checks a value that no compiler may have seen, and gives its copy for the renderers. */
type Reader = (value: unknown, reading: Reading) => unknown;

/** Collects the way to the mistake while it is thrown outwards. */
class Mistake extends Error {
  path = '';
}

function refuse(value: unknown, wanted: string): never {
  throw new Mistake(`must be ${wanted}, but is ${described(value)}`);
}

function described(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value instanceof Promise) return 'a promise';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  return isRecord(value) ? 'an object' : value === undefined ? 'missing' : String(value).slice(0, 40);
}

function within(step: string | number, read: Reader, value: unknown, reading: Reading): unknown {
  try {
    return read(value, reading);
  } catch (error) {
    if (error instanceof Mistake) error.path = (typeof step === 'number' ? `[${step}]` : `.${step}`) + error.path;
    throw error;
  }
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Promise);

function such(wanted: string, test: (value: unknown) => boolean): Reader {
  return (value) => (test(value) ? value : refuse(value, wanted));
}

const oneOf = (...words: unknown[]): Reader => such(`one of ${words.join(', ')}`, (own) => words.includes(own));

function orNull(read: Reader): Reader {
  return (value, reading) => (value === undefined || value === null ? null : read(value, reading));
}

function list(read: Reader, least = 0): Reader {
  return (value, reading) =>
    Array.isArray(value) && value.length >= least
      ? Array.from(value, (item, at) => within(at, read, item, reading))
      : refuse(value, least > 0 ? `a list of at least ${least}` : 'a list');
}

function tuple(...readers: Reader[]): Reader {
  return (value, reading) =>
    Array.isArray(value) && value.length === readers.length
      ? readers.map((read, at) => within(at, read, value[at], reading))
      : refuse(value, `a list of ${readers.length}`);
}

function record(required: Record<string, Reader>, optional: Record<string, Reader> = {}): Reader {
  const readers = new Map(Object.entries({ ...required, ...optional }));
  return (value, reading) => {
    if (!isRecord(value)) return refuse(value, 'an object');
    const stray = Object.keys(value).find((key) => !readers.has(key));
    if (stray) throw new Mistake(`has the unknown key "${stray}".${suggest(stray, readers.keys())}`);
    const copy: Record<string, unknown> = {};
    for (const [key, read] of readers) {
      if (key in required || (value[key] ?? null) !== null) copy[key] = within(key, read, value[key], reading);
    }
    return copy;
  };
}

const isText = (value: unknown): value is PhraseValue =>
  typeof value === 'string' ||
  Number.isFinite(value) ||
  isPhrase(value) ||
  (Array.isArray(value) ? value.every(isText) : isRecord(value) && Number.isFinite(value.si));

const text: Reader = (value, { phrasebook }) => (isText(value) ? phrasebook.words(value) : refuse(value, 'a text'));
const number = such('a finite number', Number.isFinite);
const string = such('a string', (own) => typeof own === 'string');
const flag = such('true or false', (own) => typeof own === 'boolean');
const count = such('a whole number', (own) => Number.isInteger(own) && Number(own) >= 0);
const decimals = oneOf(0, 1, 2, 3, 4, 5, 6);
const colour = such('a colour like "#1f6fd0"', (own) => typeof own === 'string' && /^#([\da-f]{2}){3,4}$/i.test(own));
const unit = such('a unit like "mm"', (own) => typeof own === 'string' && parseUnit(own) !== undefined);
const mark = oneOf('error', 'warning', 'info', 'passed', 'not-evaluated', 'not-applicable');
const finding: Reader = (own, { places }) => places.get(own as Finding) ?? refuse(own, "one of the model's findings");
const [point, vector] = [tuple(number, number), tuple(number, number, number)];
const [elements, facts] = [list(orNull(string)), list(tuple(text, text))];

const linkedCell = record({ text }, { element: string, tag: text });
const cell = orNull((value, reading) => {
  if (typeof value === 'number') return number(value, reading);
  return (isRecord(value) && 'text' in value && !isPhrase(value) ? linkedCell : text)(value, reading);
});
const flags = { isSigned: flag, isNumeric: flag, hasTotal: flag, isUnlisted: flag };
const columns = list(record({ title: text }, { unit, decimals, filter: text, width: count, ...flags }), 1);

const labels = list(record({ at: point, text }, { side: oneOf('above', 'below'), span: number }));
const path = record(
  { points: list(point, 1) },
  { holes: list(list(point)), colour, width: number, isDashed: flag, fill: colour, dots: number, notes: list(text) },
);
const figure = { type: string, title: text, paths: list(path) };
const marked = { labels, markers: list(record({ finding, at: point })), legend: list(tuple(colour, text)) };
const drawing = record({ ...figure, view: oneOf('plan', 'section', 'sketch') }, { ...marked, frame: list(point, 1) });
const bar = record({ name: text, value: number, text }, { note: text, colour });
const card = record({ name: text }, { note: text, colour, sketch: drawing });

/** Each row has a cell for each column. */
function tabular(read: Reader): Reader {
  return (value, reading) => {
    const copy = read(value, reading) as { columns?: unknown[]; rows?: (unknown[] | { cells: unknown[] })[] };
    const lengths = copy.rows?.map((row) => (Array.isArray(row) ? row : row.cells).length) ?? [];
    const [wanted, at] = [copy.columns?.length ?? 0, lengths.findIndex((own) => own !== copy.columns?.length)];
    if (at >= 0) throw new Mistake(`has ${wanted} columns, but rows[${at}] has ${lengths[at]} cells`);
    return copy;
  };
}

const blocks = list((value, reading) => {
  if (!isRecord(value)) return refuse(value, 'an object');
  return BLOCKS[within('type', blockType, value.type, reading) as string](value, reading);
});
const BLOCKS: Record<string, Reader> = {
  text: record({ type: string, text }, { mark, look: oneOf('heading', 'muted', 'tag') }),
  result: record({ type: string, symbol: text, text }, { index: text }),
  notes: record({ type: string, notes: list(text) }),
  facts: record({ type: string, facts }),
  table: tabular(record({ type: string, columns, rows: list(list(cell)) })),
  bars: record({ type: string, title: text, bars: list(bar) }),
  cards: record({ type: string, title: text, cards: list(card) }),
  group: record({ type: string, blocks }, { isRow: flag, folded: text }),
  chart: record(figure, {
    ...marked,
    size: point,
    x: record({}, { range: point, unit: text, ticks: list(tuple(number, text)), stations: list(point, 1) }),
    y: record({}, { range: point, leastMargin: number, sides: tuple(text, text) }),
  }),
  drawing,
};
const blockType = oneOf(...Object.keys(BLOCKS));

const lines = list(record({ points: list(vector, 1), colour }, { width: number, name: text, storey: string }));
const rings = record({ outer: list(vector, 3), inner: list(list(vector, 3)) });
const surface: Reader = (own, reading) =>
  rings(isRecord(own) ? { outer: own.outer, inner: own.inner ?? [] } : own, reading);
const tints = list(record({ elements, colour }, { opacity: number, name: text, isContext: flag }));
const patches = list(record({ surfaces: list(surface), colour }, { name: text }));
const overlay = record({}, { tints, patches, lines, frame: list(vector), surroundings: number });
const zoom = record({}, { range: point, frame: list(point, 1), labels });
const findings = list(record({ finding }, { subject: text, facts, overlay, spot: vector, zoom }));
const row = record(
  { cells: list(cell) },
  { key: string, mark, colour, sketch: drawing, subtitle: text, details: blocks, elements, findings, overlay, lines },
);
const printed = oneOf('table', 'details', 'nothing');
const parts = { headline: text, overview: blocks, columns, rows: list(row), firstRow: count, printed };
const section = tabular(record({ title: text }, { ...parts, isPartOfModel: flag }));

/** Puts a section into words. Throws where it is malformed, with the place. */
export function readSection(given: unknown, reading: Reading): Omit<WordedSection, 'name'> {
  try {
    return section(given, reading) as WordedSection;
  } catch (error) {
    throw error instanceof Mistake ? new Error(`${error.path.slice(1) || 'the section'} ${error.message}`) : error;
  }
}
