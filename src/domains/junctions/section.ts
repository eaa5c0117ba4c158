import {
  COLOURS,
  dotted,
  findingsOf,
  groupBy,
  joined,
  phrase,
  quantity,
  term,
  type Block,
  type Card,
  type Drawing,
  type Finding,
  type Label,
  type Phrase,
  type PhraseValue,
  type Point,
  type Row,
  type Section,
  type SectionDefinition,
} from '../../public/core.js';
import type { CoreReport, JunctionReport } from './derived.js';

type Junctions = readonly JunctionReport[];

export const JUNCTIONS_SECTION: SectionDefinition = {
  name: 'junctions',
  build(model, { medium }) {
    const { junctions, cores = [] } = model.derived as { junctions?: Junctions; cores?: CoreReport[] };
    if (!junctions) return undefined;
    if (junctions.length === 0) return { title: phrase`Junctions`, headline: phrase`none found` };
    return medium === 'text' ? totalsOf(junctions, cores) : listOf(junctions, findingsOf(model));
  },
};

const lengthOf = (junctions: Junctions): number => junctions.reduce((sum, { length }) => sum + length, 0);

/** More would not fit a line. */
const STOREYS_IN_A_TABLE = 8;

/** How many junctions of each type each storey has, and how the cores behind them were found. */
function totalsOf(junctions: Junctions, cores: readonly CoreReport[]): Section {
  const lowest = (own: Junctions): number => own.reduce((least, { start }) => Math.min(least, start[2]), Infinity);
  const storeys = [...groupBy(junctions, ({ storey }) => storey)].sort((a, b) => lowest(a[1]) - lowest(b[1]));
  const types = [...groupBy(junctions, ({ type, aliases }) => String([type, aliases])).values()].sort(
    (a, b) => Number(!a[0].type) - Number(!b[0].type) || lengthOf(b) - lengthOf(a),
  );
  const nameOf = ({ type, aliases }: JunctionReport): PhraseValue =>
    type === null ? phrase`unclassified` : type + (aliases.length > 0 ? ` (${aliases.join(', ')})` : '');
  const tables = storeys.flatMap((_, first): Block[] => {
    if (first % STOREYS_IN_A_TABLE > 0) return [];
    const shown = storeys.slice(first, first + STOREYS_IN_A_TABLE).map(([name]) => name);
    const columns = [
      { title: phrase`Type` },
      ...shown.map((name) => ({ title: name ?? phrase`no storey`, width: 12 })),
      { title: phrase`All` },
      { title: phrase`Length`, unit: 'm', decimals: 1 },
    ];
    const counts = (own: Junctions): (number | null)[] =>
      shown.map((name) => own.filter(({ storey }) => storey === name).length || null);
    const rows = types.map((own) => [nameOf(own[0]), ...counts(own), own.length, lengthOf(own)]);
    return [{ type: 'table', columns, rows }];
  });
  const share = Math.floor((100 * lengthOf(junctions.filter(({ type }) => type))) / lengthOf(junctions));
  return {
    title: phrase`Junctions`,
    headline: joined([
      junctions.length,
      quantity(lengthOf(junctions), 'm', 1),
      phrase`${share} % of that length classified`,
    ]),
    overview: [...tables, { type: 'text', text: coresText(cores) }],
  };
}

const COUNTED: Readonly<Record<string, (count: number) => Phrase>> = {
  'load-bearing': (count) => phrase`${count} by their LoadBearing layer`,
  material: (count) => phrase`${count} by material name`,
  thickness: (count) => phrase`${count} as the thickest layer (a guess)`,
  whole: (count) => phrase`${count} as the whole element`,
  lining: (count) => (count === 1 ? phrase`${count} lining` : phrase`${count} linings`),
  elastic: (count) => (count === 1 ? phrase`${count} elastic strip` : phrase`${count} elastic strips`),
  rim: (count) => (count === 1 ? phrase`${count} slab rim` : phrase`${count} slab rims`),
};

function coresText(cores: readonly CoreReport[]): Phrase {
  const tally = (kinds: string[]): Phrase[] =>
    [...groupBy(kinds, String)].map(([kind, { length }]) => COUNTED[kind]?.(length) ?? joined([length, kind], ' '));
  const methods = tally(cores.flatMap(({ method }) => method ?? []));
  const found = phrase`Cores found: ${methods}.`;
  const aside = tally(cores.flatMap(({ role }) => (role === 'flanking' ? [] : role)));
  return aside.length > 0 ? joined([found, phrase`Not flanking: ${aside}.`], ' ') : found;
}

/** By type: the unclassified first, then the most frequent. */
function listOf(junctions: Junctions, findings: readonly Finding[]): Section {
  const rank = (own: Junctions): number => (own[0].type === null ? junctions.length : own.length);
  const types = [...groupBy(junctions, ({ type }) => type).values()].sort((a, b) => rank(b) - rank(a));
  const onLine = groupBy(findings, ({ data: { start, end, zones } }) => zones && String([start, end]));
  return {
    title: phrase`Junctions`,
    overview: [{ type: 'cards', title: phrase`Junction types`, cards: types.map(cardOf) }],
    columns: [
      { title: phrase`Type`, filter: phrase`All types` },
      { title: phrase`Length`, unit: 'm', decimals: 2, hasTotal: true },
      { title: phrase`Storey`, filter: phrase`All storeys` },
      { title: phrase`Elements` },
    ],
    rows: types.flat().map((junction) => rowOf(junction, onLine.get(String([junction.start, junction.end])) ?? [])),
    printed: 'nothing',
  };
}

const typeOf = ({ type }: JunctionReport): PhraseValue => type ?? phrase`Unclassified`;
const namesOf = (items: JunctionReport['fasteners']): string =>
  items.map(({ name, id }) => name || `#${id}`).join(', ');

function cardOf(junctions: Junctions): Card {
  // Least where all cores come close to the line and reach far from it, as in a textbook.
  const oddnessOf = ({ elements }: JunctionReport): number =>
    elements.reduce(
      (sum, { section }) =>
        sum + 1 + (section ? Math.hypot(...section[0]) - Math.min(0.6, Math.hypot(...section[2])) : Infinity),
      0,
    );
  const typical = junctions.reduce((a, b) => (oddnessOf(b) < oddnessOf(a) ? b : a));
  const note = dotted(junctions.length, quantity(lengthOf(junctions), 'm', 0));
  return { name: typeOf(typical), note, colour: colourOf(typical), sketch: sketchOf(typical, false) };
}

function rowOf(junction: JunctionReport, findings: readonly Finding[]): Row {
  const { start, end, length, storey, elements } = junction;
  const [points, colour] = [[start, end], colourOf(junction)];
  const tints = Object.entries({ wall: COLOURS.boundary, slab: COLOURS.chosen }).map(([kind, colour]) => ({
    elements: elements.filter((element) => element.kind === kind).map(({ globalId }) => globalId),
    colour,
    opacity: 0.1,
  }));
  const outlined = [
    { points, colour: COLOURS.ink, width: 10 },
    { points, colour, width: 7 },
  ];
  const faulty = { lines: [{ points, colour: COLOURS.fault, width: 5, name: phrase`Junction` }], surroundings: 6 };
  return {
    key: String(points),
    cells: [typeOf(junction), length, storey, namesOf(elements)],
    subtitle: dotted(quantity(length, 'm', 2), storey),
    colour,
    sketch: sketchOf(junction, false),
    details: [detailsOf(junction)],
    findings: findings.map((finding) => ({
      finding,
      facts: [[phrase`Length`, quantity(length, 'm', 2)]],
      overlay: faulty,
    })),
    overlay: { tints, lines: outlined, surroundings: 6 },
    lines: [{ points, colour, storey }],
  };
}

function detailsOf(junction: JunctionReport): Block {
  const { elements, aliases, interlayers, fasteners } = junction;
  const columns = [
    { title: phrase`Slot` },
    { title: phrase`Element` },
    { title: phrase`Kind` },
    { title: phrase`Core`, unit: 'mm', decimals: 0 },
  ];
  const rows = elements.map(({ kind, slots, section, ...element }) => [
    slots.join('') || '–',
    { text: namesOf([element]), element: element.globalId },
    term(kind),
    section ? Math.hypot(section[0][0] - section[3][0], section[0][1] - section[3][1]) : '–',
  ]);
  const facts = [
    [phrase`Also called`, aliases],
    [phrase`Interlayers`, namesOf(interlayers)],
    [phrase`Fasteners`, namesOf(fasteners)],
  ] as const;
  const sketch: Block = elements[0].section
    ? sketchOf(junction, true)
    : { type: 'text', look: 'muted', text: phrase`A curved junction has no one section.` };
  const members: Block[] = [
    { type: 'table', columns, rows },
    { type: 'facts', facts },
  ];
  return { type: 'group', isRow: true, blocks: [sketch, { type: 'group', blocks: members }] };
}

const KIND_COLOURS: Readonly<Record<string, string>> = { wall: '#ecd6ae', slab: '#b9d1ec' };

/** The cores that meet, to scale, each with its slots. */
function sketchOf(junction: JunctionReport, isLabelled: boolean): Drawing {
  const { elements, start, end, length } = junction;
  const members = elements.filter((own, at) => elements.findIndex(({ member }) => member === own.member) === at);
  const cores = members.flatMap(({ section, kind, slots }) => (section ? { section, kind, slots } : []));
  const labels = cores.map(({ section, slots }): Label => {
    // Towards its far end, clear of the crossing.
    const along = (axis: number): number =>
      0.1 * (section[0][axis] + section[3][axis]) + 0.4 * (section[1][axis] + section[2][axis]);
    return { at: [along(0), along(1)], text: slots.join('') };
  });
  return {
    type: 'drawing',
    view: 'sketch',
    title: Math.abs(end[2] - start[2]) > 0.999 * length ? phrase`Plan view` : phrase`Section`,
    frame: [-1, 1].map((side): Point => (isLabelled ? [0.86 * side, 0.86 * side] : [0.62 * side, 0.62 * side])),
    paths: [
      ...cores.map(({ section, kind }) => ({ points: section, colour: '#4a5562', width: 1, fill: KIND_COLOURS[kind] })),
      { points: [[0, 0]], colour: colourOf(junction), dots: isLabelled ? 4 : 11 },
    ],
    ...(isLabelled && { labels, legend: Object.entries(KIND_COLOURS).map(([kind, colour]) => [colour, term(kind)]) }),
  };
}

/** A type has the same colour in every report. */
const TYPE_COLOURS: Readonly<Record<string, string>> = {
  'Lh1-2': '#1f6fd0',
  'Th1-24': '#00a3c4',
  'Th2-1-4': '#7048c8',
  'Th1-2:4': '#16357a',
  'Xh1-24-3': '#c05ad6',
  'Lv1-2': '#8a6a3b',
  'Tv1-24': '#d6458f',
  'Tv1-2:4': '#8f1d5a',
  'Tv2-1-4': '#ee8a12',
  'Tv2-13': '#2f9e44',
  'Tv2-1:3': '#9ab510',
  'Xv1-24-3': '#b04a00',
  'Xv2-13-4': '#0b6b5d',
  'Xv2-1:3-4': '#d9b400',
  'Xh2-1:3-4': '#7fa6e6',
  'Ih1:3': '#5f6f85',
  'Iv1:3': '#57c4a4',
  'Iv2:4': '#403a4f',
};
const SPARE_COLOURS = ['#b08a9e', '#5a7320', '#f0917a', '#a39bdb', '#8c9a8e', '#c9a36a', '#3f7f93'];

function colourOf({ type }: JunctionReport): string {
  if (type === null) return COLOURS.fault;
  const sum = [...type].reduce((total, letter) => (total * 31 + letter.charCodeAt(0)) % 9973, 0);
  return Object.hasOwn(TYPE_COLOURS, type) ? TYPE_COLOURS[type] : SPARE_COLOURS[sum % SPARE_COLOURS.length];
}
