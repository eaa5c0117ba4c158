import {
  asPhrase,
  COLOURS,
  dotted,
  fixed,
  joined,
  phrase,
  quantity,
  significant,
  term,
  type Bar,
  type Block,
  type Chart,
  type Limit,
  type Path,
  type Phrase,
  type Point,
} from '../../../public/core.js';
import { BANDS, type Spectrum } from '../construction.js';
import type { RoomPairReport } from '../derived.js';
import { shiftedReference, type SoundKind } from '../formulas/rating.js';
import type { AirborneResult, ImpactResult, PathResult } from '../prognosis.js';

/** The facts' names as acousticians write them. */
const SYMBOLS = new Map([
  ['RwApparent', 'R′w'],
  ['LnwApparent', 'L′n,w'],
  ['DnTw', 'DnT,w'],
  ['LnTw', 'L′nT,w'],
  ['Dnw', 'Dn,w'],
]);

export const symbolOf = ({ label }: Limit): string =>
  label.replace(/\w+/g, (word) => SYMBOLS.get(word) ?? word.replace('_', '-')).replaceAll(' dB', '');

export const marginOf = ({ actual, limit, isMinimum }: Limit): number =>
  Math.round((isMinimum ? actual - limit : limit - actual) * 1e6) / 1e6 + 0;

export const signed = (margin: number): Phrase => joined([margin >= 0 ? '+' : '', fixed(margin, 1)], '');

export const demandOf = ({ isMinimum, limit }: Limit): Phrase =>
  joined([isMinimum ? '≥' : '≤', significant(limit)], ' ');

/** Insulation has a least value and impact sound a greatest, which tells their limits apart. */
export const limitsOf = ({ limits }: RoomPairReport, kind: SoundKind): Limit[] =>
  limits.filter(({ isMinimum }) => isMinimum === (kind === 'airborne'));

export function limitText(limit: Limit): Phrase {
  const [actual, margin] = [fixed(limit.actual, 1), signed(marginOf(limit))].map((own) =>
    joined([own, limit.unit], ' '),
  );
  return phrase`${symbolOf(limit)} = ${actual}; required ${demandOf(limit)}, margin ${margin}`;
}

const notesOf = (notes: readonly string[]): Phrase[] => notes.map((note) => asPhrase('reason', note));

/** Each kind of sound with its limits, paths and inputs. */
export function prognosisOf(pair: RoomPairReport): Block[] {
  const caution = (pair.airborne ?? pair.impact) ? [phrase`This is a prognosis, not a measurement.`] : [];
  const notes = [...caution, ...notesOf(pair.assumptions)];
  return [...soundOf(pair, 'airborne'), ...soundOf(pair, 'impact'), { type: 'notes', notes }];
}

function soundOf(pair: RoomPairReport, kind: SoundKind): Block[] {
  const [result, reason] = [pair[kind], pair.notEvaluated[kind]];
  const title: Block = {
    type: 'text',
    look: 'heading',
    text: kind === 'airborne' ? phrase`Airborne sound` : phrase`Impact sound`,
  };
  if (!result) {
    if (reason === undefined) return [];
    const text = joined([phrase`Not evaluated`, asPhrase('reason', reason)], ': ');
    return [{ type: 'group', blocks: [title, { type: 'text', mark: 'not-evaluated', text }] }];
  }
  const { spectrum, hasEstimates, method, paths, notes } = result;
  const [symbol, index, value] =
    'RwApparent' in result ? ['R′', 'w', result.RwApparent] : ['L′', 'n,w', result.LnwApparent];
  const limits = limitsOf(pair, kind);
  const single = spectrum ? [] : [phrase`Worked out from single numbers, so there is no spectrum to show.`];
  const verdict: (Block | false)[] = [
    title,
    { type: 'result', symbol, index, text: quantity(value, 'dB', spectrum ? 0 : 1) },
    hasEstimates && { type: 'text', look: 'tag', text: phrase`with estimated values` },
    ...limits.map((own): Block => ({
      type: 'text',
      mark: marginOf(own) < 0 ? 'error' : 'passed',
      text: limitText(own),
    })),
    limits.length === 0 && { type: 'text', look: 'muted', text: phrase`No limit applies.` },
    { type: 'text', look: 'muted', text: joined([phrase`Method: ${term(method)}.`, ...single], ' ') },
  ];
  const inputs: Block[] = [{ type: 'notes', notes: notesOf(notes) }, inputsOf(paths)];
  const blocks: Block[] = [
    { type: 'group', blocks: verdict.filter((block) => block !== false) },
    { type: 'bars', title: phrase`Share of the transmitted sound, by path`, bars: barsOf(paths) },
    ...(spectrum ? [spectrumChart(kind, spectrum, value)] : []),
    { type: 'group', folded: phrase`Values and where they come from`, blocks: inputs },
  ];
  return [{ type: 'group', isRow: true, blocks }];
}

const pathName = ({ name, junction }: PathResult): Phrase =>
  junction ? dotted(`${name} ${junction.number}`, junction.type ?? phrase`Unclassified`) : dotted(name, phrase`direct`);

const MOST_BARS = 7;

function barsOf(paths: (AirborneResult | ImpactResult)['paths']): Bar[] {
  const sorted = [...paths].sort((a, b) => b.share - a.share);
  const rest = sorted.length > MOST_BARS + 1 ? sorted.splice(MOST_BARS) : [];
  const restShare = rest.reduce((sum, { share }) => sum + share, 0);
  const bar = (name: Phrase, value: number, colour?: string): Bar => ({
    name,
    value,
    text: quantity(value, '%', 0),
    colour,
  });
  return [
    ...sorted.map((path) => ({
      ...bar(pathName(path), path.share, path.junction ? undefined : '#1b3d6e'),
      note: quantity('Rw' in path ? path.Rw : path.Lnw, 'dB', 1),
    })),
    ...(rest.length > 0 ? [bar(phrase`${rest.length} other paths`, restShare, '#b6bfca')] : []),
  ];
}

function inputsOf(paths: readonly PathResult[]): Block {
  const rows = paths.flatMap((path) =>
    Object.entries(path.inputs).map(([symbol, { value, origin, isEstimate }], index) => [
      index === 0 ? pathName(path) : null,
      symbol,
      Number.isFinite(value) ? value : '–',
      { text: origin, tag: isEstimate ? phrase`estimate` : undefined },
    ]),
  );
  const columns = [phrase`Path`, phrase`Quantity`, phrase`Value`, phrase`Origin`].map((title) => ({ title }));
  return { type: 'table', columns, rows };
}

const [PREDICTED, UNFAVOURABLE] = ['#1f6fd0', '#eba49d'];

/** The predicted bands against the reference curve of ISO 717, shifted to the rating. Unknown bands are left out. */
function spectrumChart(kind: SoundKind, spectrum: Spectrum, rating: number): Chart {
  const reference = shiftedReference(kind, rating);
  const pointsOf = (levels: Spectrum): Point[] =>
    levels.map((level, band): Point => [band, level]).filter(([, level]) => Number.isFinite(level));
  const [points, levels] = [pointsOf(spectrum), [...spectrum, ...reference].filter(Number.isFinite)];
  const unfavourable = points
    .filter(([band, level]) => (kind === 'airborne' ? level < reference[band] : level > reference[band]))
    .map((point): Path => ({ points: [point, [point[0], reference[point[0]]]], colour: UNFAVOURABLE, width: 6 }));
  const notes = points.map(([band, level]) => joined([quantity(BANDS[band], 'Hz'), quantity(level, 'dB', 1)], ': '));
  return {
    type: 'chart',
    title: kind === 'airborne' ? phrase`Apparent sound reduction index, dB` : phrase`Normalised impact sound level, dB`,
    x: {
      range: [-0.5, BANDS.length - 0.5],
      unit: 'Hz',
      ticks: BANDS.map((frequency, band) => [band, frequency] as const).filter(([band]) => band % 3 === 1),
    },
    y: { range: [Math.floor(Math.min(...levels) / 10) * 10, Math.ceil(Math.max(...levels) / 10) * 10] },
    paths: [
      ...unfavourable,
      { points: pointsOf(reference), colour: COLOURS.ink, width: 1.5, isDashed: true },
      { points, colour: PREDICTED, dots: 2.5, notes },
    ],
    legend: [
      [PREDICTED, phrase`Prognosis`],
      [COLOURS.ink, phrase`Shifted reference curve, ISO 717`],
      [UNFAVOURABLE, phrase`Unfavourable`],
    ],
  };
}
