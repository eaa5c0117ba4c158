import { csvOf, formCell, type Report } from '../../public/core.js';
import { CEILINGS, FACINGS, SCREEDS, SYSTEMS } from './construction.js';
import type { TemplateEntry } from './values/index.js';

const BANDS_HINT = '21 bands from 50 Hz, or 16 from 100 Hz';
const HINTS: Readonly<Record<string, string | undefined>> = {
  Rw: 'dB, of the complete build-up',
  Lnw: 'dB, of the complete floor',
  'bare.Rw': 'dB, of the core with its directly fixed boards; of a double wall, one leaf',
  'bare.Lnw': 'dB, of the floor without screed and ceiling',
  mass: 'kg/m², of the core with its directly fixed boards',
  Dnfw: 'dB, the flanking level difference',
  deltaRw: 'dB, what the lining or floating floor adds',
  deltaLw: 'dB, what the floating floor takes off the impact level',
  system: SYSTEMS.join(', '),
  facing: FACINGS.join(', '),
  screed: SCREEDS.join(', '),
  ceiling: CEILINGS.join(', '),
};

const hintFor = (key: string): string => HINTS[key] ?? (key.endsWith('w') ? 'dB' : BANDS_HINT);
const onOneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ');

/** The build-ups that lack values, as a YAML catalogue with blanks. */
export function formatCatalogue(report: Report): string {
  const entries = lackingIn(report).map((entry) => [
    '',
    ...commentsOn(entry).map((comment) => `  # ${onOneLine(comment)}`),
    `  - kind: ${entry.kind}`,
    ...(entry.kind === 'wall' ? [`    leaves: ${entry.leaves}`] : []),
    ...Object.entries(matchOf(entry)).map(([key, texts]) => {
      const quoted = texts.map((text) => JSON.stringify(text)).join(', ');
      return `    ${key}: ${texts.length === 1 ? quoted : `[${quoted}]`}`;
    }),
    '    source: # the test report or data sheet',
    ...entry.lacking.map((key) => `    ${key}: # ${hintFor(key)}`),
  ]);
  const lines = [
    '# Fill in what you know, and check again with --set catalogue=THIS-FILE. A blank is skipped.',
    'format: 1',
    entries.length > 0 ? 'entries:' : 'entries: [] # no build-up lacks values',
    ...entries.flat(),
  ];
  return `${lines.join('\n')}\n`;
}

/** The same as a table. The byte-order mark tells spreadsheets that it is UTF-8. */
export function formatCatalogueCsv(report: Report): string {
  const entries = lackingIn(report);
  const keys = [...new Set(entries.flatMap(({ lacking }) => lacking))];
  const rows = entries.map((entry) => {
    const match = matchOf(entry);
    // A bar separates the items of a cell, so one in a name is matched by a wildcard.
    const listed = (key: string): string => (match[key] ?? []).map((text) => text.replaceAll('|', '?')).join(' | ');
    const wanted = entry.lacking.map((key) => `${key} (${hintFor(key)})`).join(' / ');
    return [
      entry.kind,
      entry.kind === 'wall' ? String(entry.leaves) : '',
      listed('type'),
      listed('with'),
      listed('layers'),
      ...keys.map(() => ''),
      '',
      wanted,
      entry.layers.join(' | '),
      entry.code ?? '',
    ];
  });
  const header = ['kind', 'leaves', 'type', 'with', 'layers', ...keys, 'source', '# to fill in', '# layers', '# code'];
  return csvOf([header, ...rows], formCell);
}

/** Each build-up once, with all that it lacks in any model. */
function lackingIn({ models }: Report): TemplateEntry[] {
  const merged = new Map<string, TemplateEntry>();
  for (const entry of models.flatMap(({ derived }) => (derived.lackingValues ?? []) as TemplateEntry[])) {
    const key = JSON.stringify([entry.kind, entry.leaves, matchOf(entry)]);
    merged.set(key, { ...entry, lacking: [...new Set([...(merged.get(key)?.lacking ?? []), ...entry.lacking])] });
  }
  return [...merged.values()];
}

function matchOf({ kind, type, layers, with: linings }: TemplateEntry): Record<string, readonly string[]> {
  if (type === undefined && layers.length > 0) return { layers };
  // Without "with", the values would also go to the same type where it has other linings.
  const isLayered = kind === 'wall' || kind === 'slab';
  return { type: [type ?? '?'], ...(isLayered && { with: linings.length > 0 ? linings.toSorted() : ['none'] }) };
}

function commentsOn({ name, type, layers, code }: TemplateEntry): string[] {
  const isNameless = type === undefined && layers.length === 0;
  return [
    ...(isNameless ? [`${name} has no name to match it by. Give it a type in the model.`] : []),
    ...(layers.length > 0 ? [`Layers in mm: ${layers.join(' | ')}`] : []),
    ...(code ? [`Code: ${code}`] : []),
  ];
}
