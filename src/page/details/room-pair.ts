import type { Limit } from '../../../engine/index.js';
import type { RoomPairReport } from '../../domains/acoustics/derived.js';
import type { SoundKind } from '../../domains/acoustics/formulas/rating.js';
import type { AirborneResult, ImpactResult, PathResult } from '../../domains/acoustics/prognosis.js';
import { figure } from '../charts/parts.js';
import { spectrumFigure } from '../charts/spectrum.js';
import { disclosure, div, html, span, table, type Child } from '../dom.js';
import { icon, type Mark } from '../marks.js';
import { decimal, dotted, say, significant, term } from '../words.js';
import { heading } from './parts.js';

const MOST_BARS = 7;
const SYMBOLS = new Map([
  ['RwApparent', 'R′w'],
  ['LnwApparent', 'L′n,w'],
  ['DnTw', 'DnT,w'],
  ['LnTw', 'L′nT,w'],
  ['Dnw', 'Dn,w'],
]);

export const marginOf = ({ actual, limit, isMinimum }: Limit): number =>
  Math.round((isMinimum ? actual - limit : limit - actual) * 1e6) / 1e6 + 0;

export const pairName = ({ label, layout }: RoomPairReport): string =>
  label.replace(` ${layout} `, ` ${term(layout)} `);

/** A pair passes only if it was held to a limit, and nothing that was asked for is lacking. */
export function markOf({ limits, notEvaluated }: RoomPairReport): Mark {
  if (limits.some((limit) => marginOf(limit) < 0)) return 'error';
  if (notEvaluated.airborne ?? notEvaluated.impact) return 'not-evaluated';
  return limits.length > 0 ? 'passed' : 'not-applicable';
}

export function resultsText({ airborne, impact, notEvaluated }: RoomPairReport): string {
  const star = ({ hasEstimates }: AirborneResult | ImpactResult): string => (hasEstimates ? '*' : '');
  return dotted(
    airborne && `R′w ${decimal(airborne.RwApparent, 1)} dB${star(airborne)}`,
    impact && `L′n,w ${decimal(impact.LnwApparent, 1)} dB${star(impact)}`,
    (notEvaluated.airborne ?? notEvaluated.impact) &&
      say(airborne || impact ? 'Partly not evaluated' : 'Not evaluated'),
  );
}

export function limitText(limit: Limit): string {
  const symbol = limit.label
    .replace(/\w+/g, (word) => SYMBOLS.get(word) ?? word.replace('_', '-'))
    .replaceAll(' dB', '');
  const margin = `${marginOf(limit) > 0 ? '+' : ''}${decimal(marginOf(limit), 1)} ${limit.unit}`;
  const required = `${limit.isMinimum ? '≥' : '≤'} ${significant(limit.limit)}`;
  return `${symbol} = ${decimal(limit.actual, 1)} ${limit.unit}; ${say('required {required}, margin {margin}', { required, margin })}`;
}

export function roomPairDetails(pair: RoomPairReport): Child {
  const separators = pair.separators.map(({ name }) => name).join(', ');
  return [heading(pairName(pair), dotted(`${decimal(pair.area, 1)} m²`, separators)), prognosisOf(pair)];
}

export function prognosisOf(pair: RoomPairReport): Child {
  const isPredicted = Boolean(pair.airborne ?? pair.impact);
  const notes = [isPredicted ? [say('This is a prognosis, not a measurement.')] : [], pair.assumptions].flat();
  return [soundPanel(pair, 'airborne'), soundPanel(pair, 'impact'), noteList(notes)];
}

const noteList = (notes: readonly string[]): Child =>
  notes.length > 0 &&
  html(
    'ul',
    { class: 'notes' },
    notes.map((note) => html('li', {}, note)),
  );

function soundPanel(pair: RoomPairReport, kind: SoundKind): Child {
  const [result, reason] = [pair[kind], pair.notEvaluated[kind]];
  const title = html('h3', {}, say(kind === 'airborne' ? 'Airborne sound' : 'Impact sound'));
  if (!result) {
    const lacking = html('p', { class: 'line' }, icon('not-evaluated'), `${say('Not evaluated')}: ${reason}`);
    return reason !== undefined && html('section', { class: 'sound lacking' }, title, lacking);
  }
  const [symbol, index, value] =
    'RwApparent' in result ? ['R′', 'w', result.RwApparent] : ['L′', 'n,w', result.LnwApparent];
  // Insulation has a least value and impact sound a greatest, which tells their limits apart.
  const limits = pair.limits.filter(({ isMinimum }) => isMinimum === (kind === 'airborne'));
  const single = say('Worked out from single numbers, so there is no spectrum to show.');
  return html(
    'section',
    { class: 'sound' },
    div(
      'result',
      title,
      html('p', { class: 'rating' }, symbol, html('sub', {}, index), ` ${decimal(value, result.spectrum ? 0 : 1)} dB`),
      result.hasEstimates && span('tag estimate', say('with estimated values')),
      limits.map((limit) =>
        html('p', { class: 'line' }, icon(marginOf(limit) < 0 ? 'error' : 'passed'), limitText(limit)),
      ),
      limits.length === 0 && html('p', { class: 'muted' }, say('No limit applies.')),
      html('p', { class: 'muted' }, `${say('Method')}: ${result.method}. `, !result.spectrum && single),
    ),
    figure(say('Share of the transmitted sound, by path'), pathBars(result.paths)),
    result.spectrum && spectrumFigure(kind, result.spectrum, value),
    disclosure(say('Values and where they come from'), () => [noteList(result.notes), inputTable(result.paths)]),
  );
}

const pathName = ({ name, junction }: PathResult): string =>
  junction ? `${name} ${junction.number} · ${junction.type ?? say('Unclassified')}` : `${name} · ${say('direct')}`;

function pathBars(paths: (AirborneResult | ImpactResult)['paths']): HTMLElement {
  const sorted = [...paths].sort((a, b) => b.share - a.share);
  const rest = sorted.length > MOST_BARS + 1 ? sorted.splice(MOST_BARS) : [];
  const restShare = rest.reduce((sum, { share }) => sum + share, 0);
  const longest = Math.max(sorted[0].share, restShare);
  const row = (name: string, share: number, look: string, level?: number): Child => {
    const bar = span(`bar ${look}`);
    bar.style.width = `${(100 * share) / longest}%`;
    const figures = [`${decimal(share * 100)} %`, level === undefined ? '' : `${decimal(level, 1)} dB`];
    return [span('', name), span('', bar), span('number', figures[0]), span('number muted', figures[1])];
  };
  return div(
    'bars',
    sorted.map((path) =>
      row(pathName(path), path.share, path.junction ? '' : 'direct', 'Rw' in path ? path.Rw : path.Lnw),
    ),
    rest.length > 0 && row(say('{n} other paths', { n: rest.length }), restShare, 'rest'),
  );
}

function inputTable(paths: readonly PathResult[]): HTMLElement {
  const rows = paths.flatMap((path) =>
    Object.entries(path.inputs).map(([symbol, { value, origin, isEstimate }], index) => [
      index === 0 && pathName(path),
      symbol,
      Number.isFinite(value) ? significant(value) : '–',
      [origin, ' ', isEstimate && span('tag estimate', say('estimate'))],
    ]),
  );
  return table([say('Path'), say('Quantity'), say('Value'), say('Origin')], rows, [2]);
}
