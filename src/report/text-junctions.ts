import { groupBy } from '../../engine/index.js';
import type { CoreReport, JunctionReport } from '../domains/junctions/derived.js';
import { shortened, table, wrapped } from './terminal.js';
import type { View } from './text-findings.js';
import type { ModelReport } from './types.js';
import type { Words } from './words.js';

const CORE_WORDS: Readonly<Record<string, string>> = {
  'load-bearing': 'by their LoadBearing layer',
  material: 'by material name',
  thickness: 'as the thickest layer (a guess)',
  whole: 'as the whole element',
};
const ASIDE_WORDS: Readonly<Record<string, string>> = { lining: 'lining', elastic: 'elastic strip', rim: 'slab rim' };
/** More would not fit a line. */
const STOREYS_IN_A_TABLE = 8;

const totalLength = (junctions: readonly JunctionReport[]): number =>
  junctions.reduce((sum, { length }) => sum + length, 0);

/** How many junctions of each type each storey has, and how the cores behind them were found. */
export function junctionLines({ derived }: ModelReport, { paint, words }: View): string[] {
  const { say, number } = words;
  const junctions = derived.junctions as readonly JunctionReport[] | undefined;
  if (!junctions) return [];
  if (junctions.length === 0) return [paint('bold', say('Junctions: none found')), ''];
  const share = Math.floor((100 * totalLength(junctions.filter(({ type }) => type))) / totalLength(junctions));
  const lowest = (own: JunctionReport[]): number =>
    own.reduce((least, { start }) => Math.min(least, start[2]), Infinity);
  const storeys = [...groupBy(junctions, ({ storey }) => storey ?? say('no storey'))].sort(
    (a, b) => lowest(a[1]) - lowest(b[1]),
  );
  const byType = [
    ...groupBy(
      junctions,
      ({ type, aliases }) => (type ?? say('unclassified')) + (aliases.length > 0 ? ` (${aliases.join(', ')})` : ''),
    ),
  ];
  byType.sort((a, b) => Number(!a[1][0].type) - Number(!b[1][0].type) || totalLength(b[1]) - totalLength(a[1]));

  const tables = storeys.flatMap((_, first) => {
    if (first % STOREYS_IN_A_TABLE > 0) return [];
    const shown = storeys.slice(first, first + STOREYS_IN_A_TABLE).map(([name]) => name);
    const rows = byType.map(([type, own]) => [
      type,
      ...shown.map((name) => String(own.filter(({ storey }) => (storey ?? say('no storey')) === name).length || '')),
      String(own.length),
      `${totalLength(own).toFixed(1)} m`,
    ]);
    return table(
      [[say('Type'), ...shown.map((name) => shortened(name, 12)), say('All'), say('Length')], ...rows],
      '    ',
    );
  });
  return [
    `${paint('bold', say('Junctions'))}: ${number(junctions.length)}, ${totalLength(junctions).toFixed(1)} m, ${say('{share} % of that length classified', { share })}`,
    ...tables,
    ...coreLines((derived.cores ?? []) as readonly CoreReport[], words),
    '',
  ];
}

function coreLines(cores: readonly CoreReport[], { say, number, counted }: Words): string[] {
  const methods = [
    ...groupBy(
      cores.filter(({ method }) => method),
      ({ method = '' }) => method,
    ),
  ].map(([method, own]) => say(`{count} ${CORE_WORDS[method]}`, { count: number(own.length) }));
  const aside = [
    ...groupBy(
      cores.filter(({ role }) => role !== 'flanking'),
      ({ role }) => role,
    ),
  ].map(([role, own]) => counted(own.length, `{count} ${ASIDE_WORDS[role]}`));
  const notFlanking = aside.length > 0 ? ` ${say('Not flanking')}: ${aside.join(', ')}.` : '';
  return wrapped('    ', `${say('Cores found')}: ${methods.join(', ')}.${notFlanking}`);
}
