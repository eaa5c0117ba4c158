import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import {
  packagePath,
  parseYamlOrCsv,
  Problems,
  suggest,
  validateAgainst,
  type Source,
} from '../../../../public/core.js';
import { numberIn, parseCsvCatalogue } from './csv.js';
import { filled, readEntry, type Catalogue, type Entry } from './entry.js';
import { NUMBER_KEYS, SPECTRUM_KEYS } from './keys.js';

/** A project's catalogue, from YAML or CSV. */
export function loadCatalogue(text: string, file: string): Catalogue {
  const sources = entriesIn(text, file);
  const problems = new Problems();
  const placeOf = (source: Source): string => `catalogue ${basename(file)}:${source.problem('').line}`;
  const entries = sources.flatMap((source) => problems.attempt(() => readEntry(source, placeOf(source))) ?? []);
  problems.throwIfAny();

  const used = sources.map((source) => filled(source, 'use')?.spelling.trim());
  const complete = (index: number, chain: readonly number[]): Entry => {
    const use = filled(sources[index], 'use');
    if (!use) return entries[index];
    if (chain.includes(index)) throw use.error('Entries use each other in a circle. Remove one "use".');
    const own = entries.findIndex(({ name }, other) => other !== index && name === used[index]);
    const base = own < 0 ? starterEntry(use, entries) : complete(own, [...chain, index]);
    return inheriting(entries[index], base, placeOf(sources[index]), filled(sources[index], 'assumes')?.text);
  };
  const catalogue = entries.flatMap(({ name, types, layers, code }, index) => {
    if (types.length + layers.length === 0 && !code && !(name && used.includes(name))) {
      problems.add(sources[index].problem('This entry fits nothing. Give it a "type", "layers" or a "code".'));
    }
    return problems.attempt(() => complete(index, [])) ?? [];
  });
  problems.throwIfAny();
  return catalogue;
}

/** Its values are cited by their entry's name, since users do not have the file before them. */
export function loadStarterCatalogue(text: string, file: string): Catalogue {
  return entriesIn(text, file).map((source) =>
    readEntry(source, `starter catalogue "${source.get('name')?.text ?? ''}"`),
  );
}

function entriesIn(text: string, file: string): Source[] {
  const root = parseYamlOrCsv(text, file, parseCsvCatalogue);
  if (!root.isMap)
    throw root.error('This is not a catalogue. It needs "format: 1" and "entries"; a table needs the ending .csv.');
  const catalogue = root.replacedBy(withNumbers(root.value));
  validateAgainst('catalogue', catalogue);
  return filled(catalogue, 'entries')?.items() ?? [];
}

/** YAML takes 54,5 and 54 dB for text. `key` is that of the number or spectrum that the value belongs to. */
function withNumbers(value: unknown, key?: string): unknown {
  if (typeof value === 'string') return (key === undefined ? undefined : numberIn(value, key)) ?? value;
  if (Array.isArray(value)) return value.map((item) => withNumbers(item, key));
  if (typeof value !== 'object' || value === null) return value;
  const numeric = [...NUMBER_KEYS, ...SPECTRUM_KEYS];
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, withNumbers(item, numeric.includes(name) ? name : key)]),
  );
}

let shipped: Catalogue | undefined;

function starterEntry(use: Source, own: Catalogue): Entry {
  const file = packagePath('rulesets', 'catalogues', 'starter.yaml');
  shipped ??= loadStarterCatalogue(readFileSync(file, 'utf8'), file);
  const wanted = use.spelling.trim();
  const entry = shipped.find(({ name }) => name === wanted);
  if (entry) return entry;
  const names = [...own, ...shipped].flatMap(({ name }) => name ?? []);
  const hint = suggest(wanted, names) || ` The names are ${names.join(', ')}.`;
  throw use.error(`Neither this file nor the starter catalogue has an entry named "${wanted}".${hint}`);
}

function inheriting(entry: Entry, base: Entry, place: string, assumes: string | undefined): Entry {
  const values = { ...entry.values };
  for (const [key, value] of Object.entries(base.values)) {
    // A single number and its spectrum are replaced together, lest they contradict each other.
    const stem = key.replace(/w$/, '');
    if (!value || entry.values[stem] || entry.values[`${stem}w`]) continue;
    const origin = `${place}, from ${value.origin}`;
    values[key] = assumes
      ? { ...value, origin: `${origin}; assumes ${assumes}`, isEstimate: true }
      : { ...value, origin };
  }
  return { ...entry, kind: entry.kind ?? base.kind, leaves: entry.leaves ?? base.leaves, values };
}
