import {
  asPhrase,
  COLOURS,
  dotted,
  findingsOf,
  fixed,
  groupBy,
  joined,
  phrase,
  quantity,
  term,
  type Block,
  type Cell,
  type Finding,
  type Mark,
  type Overlay,
  type Row,
  type Section,
  type SectionDefinition,
  type Text,
} from '../../../public/core.js';
import type { RoomPairReport } from '../derived.js';
import type { SoundKind } from '../formulas/rating.js';
import { describePath, limitingPath } from '../prognosis.js';
import type { TemplateEntry } from '../values/template-entry.js';
import { demandOf, limitsOf, limitText, marginOf, prognosisOf, signed, symbolOf } from './prognosis.js';

type Pairs = readonly RoomPairReport[];

export const ROOM_PAIRS_SECTION: SectionDefinition = {
  name: 'roomPairs',
  build(model, { medium, all }) {
    const { roomPairs, lackingValues = [] } = model.derived as { roomPairs?: Pairs; lackingValues?: TemplateEntry[] };
    return (
      roomPairs && (medium === 'text' ? resultsOf(roomPairs, lackingValues, all) : listOf(roomPairs, findingsOf(model)))
    );
  },
};

const isPredicted = ({ airborne, impact }: RoomPairReport): boolean => Boolean(airborne ?? impact);
const leastMargin = ({ limits }: RoomPairReport): number => Math.min(...limits.map(marginOf));

function nameOf({ label, layout, source }: RoomPairReport): Text {
  const at = source === null ? -1 : label.indexOf(` ${layout} `);
  const [first, second] = [label.slice(0, at), label.slice(at + layout.length + 2)];
  return at < 0 ? label : layout === 'above' ? phrase`${first} above ${second}` : phrase`${first} beside ${second}`;
}

const [SHOWN_ROWS, SHOWN_NOTES] = [12, 4];

/** For a terminal: a line for each result, worst first, and the build-ups that lack values. */
function resultsOf(pairs: Pairs, lacking: readonly TemplateEntry[], all: boolean): Section {
  const some = <T>(items: readonly T[], most = SHOWN_ROWS): readonly T[] => (all ? items : items.slice(0, most));
  const predicted = pairs.filter(isPredicted);
  const results = predicted
    .flatMap((pair) => [resultOf(pair, 'airborne') ?? [], resultOf(pair, 'impact') ?? []].flat())
    .sort((a, b) => a.margin - b.margin || a.rank - b.rank);
  const notes = predicted.flatMap(({ assumptions, airborne, impact }) =>
    all ? [...assumptions, ...(airborne?.notes ?? []), ...(impact?.notes ?? [])] : assumptions,
  );
  const columns = [
    { title: phrase`Rooms`, width: 44 },
    { title: phrase`Result, dB` },
    { title: '', isNumeric: true },
    { title: phrase`Limit` },
    { title: phrase`Margin`, isNumeric: true },
    { title: phrase`Limiting path` },
  ];
  const [hidden, unlisted] = [results.length - some(results).length, lacking.length - some(lacking).length];
  const buildUps = lacking.length === 1 ? phrase`${1} build-up` : phrase`${lacking.length} build-ups`;
  const blocks: (Block | false)[] = [
    { type: 'table', columns, rows: some(results).map(({ cells }) => cells) },
    hidden > 0 && { type: 'text', text: phrase`and ${hidden} more; --all lists them, with what was assumed` },
    results.length > 0 && {
      type: 'text',
      text: phrase`This is a prognosis, not a measurement. ISO 12354 gives a scatter of about 2 dB for heavy construction; expect more in timber. * marks a result with estimated or stand-in values. The JSON report gives the origin of each.`,
    },
    { type: 'notes', notes: some([...new Set(notes)], SHOWN_NOTES).map((note) => asPhrase('reason', note)) },
    lacking.length > 0 && {
      type: 'text',
      text: phrase`Values are lacking for ${buildUps}. "-f catalogue -o values.yaml" writes a form to fill in.`,
    },
    { type: 'notes', notes: some(lacking).map((own) => joined([term(own.kind), `"${own.name}":`, own.lacking], ' ')) },
    unlisted > 0 && { type: 'text', text: phrase`and ${unlisted} more` },
  ];
  const count = pairs.length === 1 ? phrase`${1} pair of rooms` : phrase`${pairs.length} pairs of rooms`;
  return {
    title: phrase`Sound insulation`,
    headline: [count, phrase`${predicted.length} with a prognosis`],
    overview: blocks.filter((block) => block !== false),
  };
}

function resultOf(pair: RoomPairReport, kind: SoundKind): { cells: Cell[]; margin: number; rank: number } | undefined {
  const result = pair[kind];
  if (!result) return undefined;
  const [symbol, value] = 'RwApparent' in result ? ['R′w', result.RwApparent] : ['L′n,w', result.LnwApparent];
  const path = limitingPath<(typeof result.paths)[number]>(result.paths);
  const limit = limitsOf(pair, kind)
    .filter(({ unit }) => unit === 'dB')
    .sort((a, b) => marginOf(a) - marginOf(b))
    .at(0);
  const cells = [
    nameOf(pair),
    (limit ? symbolOf(limit) : symbol).replaceAll('′', "'"),
    joined([fixed(limit?.actual ?? value, 1), result.hasEstimates ? '*' : ' '], ''),
    limit && demandOf(limit),
    limit && signed(marginOf(limit)),
    [asPhrase('term', describePath(path)), quantity(path.share, '%', 0)],
  ];
  // Without limits, a high insulation and a low impact level are good. Mirrored like this, they sort into one list.
  return { cells, margin: limit ? marginOf(limit) : Infinity, rank: kind === 'airborne' ? value : 105 - value };
}

function listOf(pairs: Pairs, findings: readonly Finding[]): Section {
  const byFirst = groupBy(findings, ({ elements }) => elements.at(0)?.globalId);
  const findingsOn = ({ source, receiver, separators, limits }: RoomPairReport): Finding[] =>
    (byFirst.get(source ?? separators.at(0)?.globalId) ?? []).filter(
      ({ rule, elements }) =>
        limits.some((limit) => limit.rule === rule) && (!source || elements.at(1)?.globalId === receiver),
    );
  const hasEstimates = pairs.some(({ airborne, impact }) => airborne?.hasEstimates || impact?.hasEstimates);
  const caution = phrase`This is a prognosis, not a measurement.`;
  return {
    title: phrase`Room pairs`,
    headline: dotted(
      phrase`${pairs.filter(isPredicted).length} with a prognosis`,
      hasEstimates && joined(['*', phrase`with estimated values`], ' '),
    ),
    overview: pairs.length > 0 ? [{ type: 'text', look: 'muted', text: caution }] : [],
    columns: [
      { title: phrase`Rooms` },
      { title: phrase`Prognosis` },
      { title: phrase`Limit`, isUnlisted: true },
      { title: phrase`Margin`, unit: 'dB', decimals: 1, isSigned: true },
    ],
    rows: pairs
      .toSorted((a, b) => leastMargin(a) - leastMargin(b) || Number(isPredicted(b)) - Number(isPredicted(a)))
      .map((pair) => rowOf(pair, findingsOn(pair))),
    firstRow: 0,
  };
}

function rowOf(pair: RoomPairReport, findings: readonly Finding[]): Row {
  const { source, label, area, airborne, impact, notEvaluated, limits, separators } = pair;
  const rated = (symbol: string, value: number, isEstimate: boolean): Text =>
    joined([symbol, quantity(value, 'dB', 1), isEstimate ? '*' : ''], '');
  const isLacking = (notEvaluated.airborne ?? notEvaluated.impact) !== undefined;
  const results = dotted(
    airborne && rated('R′w ', airborne.RwApparent, airborne.hasEstimates),
    impact && rated('L′n,w ', impact.LnwApparent, impact.hasEstimates),
    isLacking && (isPredicted(pair) ? phrase`Partly not evaluated` : phrase`Not evaluated`),
  );
  // A pair passes only if it was held to a limit, and nothing that was asked for is lacking.
  const held: Mark = isLacking ? 'not-evaluated' : limits.length > 0 ? 'passed' : 'not-applicable';
  const overlay = overlayOf(pair);
  return {
    key: String([source, label, area]),
    cells: [nameOf(pair), results, joined(limits.map(limitText), '\n'), limits.length > 0 ? leastMargin(pair) : null],
    mark: leastMargin(pair) < 0 ? 'error' : held,
    subtitle: dotted(quantity(area, 'm2', 1), separators.map(({ name }) => name).join(', ')),
    details: prognosisOf(pair),
    findings: findings.map((finding) => ({ finding, subject: nameOf(pair), overlay })),
    overlay,
  };
}

function overlayOf({ source, receiver, separators }: RoomPairReport): Overlay {
  const between = separators.map(({ globalId }) => globalId);
  return {
    tints: [
      { elements: [source], colour: COLOURS.chosen, opacity: 0.24, name: phrase`Source room` },
      { elements: [receiver], colour: COLOURS.other, opacity: 0.24, name: phrase`Receiving room` },
      {
        elements: between,
        colour: COLOURS.boundary,
        opacity: 0.07,
        name: phrase`Separating element`,
        isContext: source !== null,
      },
    ],
  };
}
