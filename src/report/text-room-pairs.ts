import { formatNumber, type Limit } from '../../engine/index.js';
import { describePath, limitingPath } from '../domains/acoustics/paths.js';
import type { RoomPairReport } from '../domains/acoustics/derived.js';
import type { TemplateEntry } from '../domains/acoustics/values/template-entry.js';
import { shortened, table, wrapped } from './terminal.js';
import type { View } from './text-findings.js';
import type { ModelReport } from './types.js';
import type { Words } from './words.js';

const SHOWN_ROWS = 12;
const SHOWN_NOTES = 4;

const CAUTION =
  'This is a prognosis, not a measurement. ISO 12354 gives a scatter of about 2 dB for heavy construction; expect ' +
  'more in timber. * marks a result with estimated or stand-in values. The JSON report gives the origin of each.';

interface Row {
  readonly cells: readonly string[];
  /** Lower is worse. */
  readonly rank: readonly [margin: number, result: number];
}

/** The predicted pairs of rooms, worst first. */
export function roomPairLines({ derived }: ModelReport, view: View): string[] {
  const { paint, all, words } = view;
  const { say, translate, number, counted } = words;
  const pairs = derived.roomPairs as readonly RoomPairReport[] | undefined;
  if (!pairs) return [];
  const predicted = pairs.filter(({ airborne, impact }) => airborne ?? impact);
  const counts = [
    counted(pairs.length, '{count} pair of rooms', '{count} pairs of rooms'),
    say('{count} with a prognosis', { count: number(predicted.length) }),
  ];
  const heading = `${paint('bold', say('Sound insulation'))}: ${counts.join(', ')}`;
  const lacking = lackingLines((derived.lackingValues ?? []) as readonly TemplateEntry[], view);
  if (predicted.length === 0) return [heading, ...lacking, ''];

  const rows = predicted.flatMap((pair) => [...rowsOf(pair, 'airborne', words), ...rowsOf(pair, 'impact', words)]);
  rows.sort((a, b) => a.rank[0] - b.rank[0] || a.rank[1] - b.rank[1] || 0);
  const shown = all ? rows : rows.slice(0, SHOWN_ROWS);
  const notes = [
    ...new Set(
      predicted.flatMap(({ assumptions, airborne, impact }) => [
        ...assumptions,
        ...(all ? [...(airborne?.notes ?? []), ...(impact?.notes ?? [])] : []),
      ]),
    ),
  ];
  return [
    heading,
    ...table(
      [
        [say('Rooms'), say('Result, dB'), '', say('Limit'), say('Margin'), say('Limiting path')],
        ...shown.map(({ cells }) => cells),
      ],
      '    ',
      [0, 1, 3, 5],
    ),
    ...(rows.length > shown.length
      ? [
          `    ${say('and {count} more; --all lists them, with what was assumed', { count: number(rows.length - shown.length) })}`,
        ]
      : []),
    ...wrapped('    ', say(CAUTION)),
    ...notes.slice(0, all ? Infinity : SHOWN_NOTES).flatMap((note) => wrapped('    - ', translate('reason', note))),
    ...lacking,
    '',
  ];
}

function lackingLines(entries: readonly TemplateEntry[], { all, words }: View): string[] {
  const { say, translate, number, counted } = words;
  if (entries.length === 0) return [];
  const shown = all ? entries : entries.slice(0, SHOWN_ROWS);
  return [
    ...wrapped(
      '    ',
      say('Values are lacking for {buildUps}. "-f catalogue -o values.yaml" writes a form to fill in.', {
        buildUps: counted(entries.length, '{count} build-up'),
      }),
    ),
    ...shown.flatMap(({ kind, name, lacking }) =>
      wrapped('    - ', `${translate('term', kind)} "${name}": ${lacking.join(', ')}`),
    ),
    ...(entries.length > shown.length
      ? [`    ${say('and {count} more', { count: number(entries.length - shown.length) })}`]
      : []),
  ];
}

function rowsOf(pair: RoomPairReport, sound: 'airborne' | 'impact', { translate }: Words): Row[] {
  const result = pair[sound];
  if (!result) return [];
  const [symbol, value] = 'RwApparent' in result ? ["R'w", result.RwApparent] : ["L'n,w", result.LnwApparent];
  const path = limitingPath<(typeof result.paths)[number]>(result.paths);
  // Insulation has a least value and impact sound a greatest, which tells their limits apart.
  const limits = pair.limits.filter(({ isMinimum, unit }) => unit === 'dB' && isMinimum === (sound === 'airborne'));
  const limit = limits.toSorted((a, b) => marginOf(a) - marginOf(b)).at(0);
  const mark = result.hasEstimates ? '*' : ' ';
  const cells = [
    shortened(translate('term', pair.label), 44),
    limit ? symbolOf(limit.label) : symbol,
    (limit?.actual ?? value).toFixed(1) + mark,
    limit ? `${limit.isMinimum ? '≥' : '≤'} ${formatNumber(limit.limit)}` : '',
    limit ? `${marginOf(limit) >= 0 ? '+' : ''}${marginOf(limit).toFixed(1)}` : '',
    `${translate('term', describePath(path))}, ${Math.round(path.share * 100)} %`,
  ];
  return [{ cells, rank: [limit ? marginOf(limit) : Infinity, sound === 'airborne' ? value : 105 - value] }];
}

function marginOf({ actual, limit, isMinimum }: Limit): number {
  return Math.round((isMinimum ? actual - limit : limit - actual) * 1e6) / 1e6 + 0;
}

/** The facts' names as acousticians write them. */
function symbolOf(label: string): string {
  const symbols: Record<string, string> = {
    RwApparent: "R'w",
    LnwApparent: "L'n,w",
    DnTw: 'DnT,w',
    LnTw: "L'nT,w",
    Dnw: 'Dn,w',
  };
  return label
    .replace(/\w+/g, (word) => (Object.hasOwn(symbols, word) ? symbols[word] : word.replace('_', '-')))
    .replaceAll(' dB', '');
}
