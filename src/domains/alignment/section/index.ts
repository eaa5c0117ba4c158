import {
  COLOURS,
  dotted,
  findingsOf,
  groupBy,
  joined,
  phrase,
  quantity,
  SEVERITIES,
  significant,
  station,
  type Block,
  type Chart,
  type Finding,
  type Label,
  type LegendEntry,
  type Phrase,
  type Point,
  type Row,
  type SectionDefinition,
  type Tie,
} from '../../../public/core.js';
import { stationAt } from '../geometry/index.js';
import type { Axis } from './axis.js';
import { axesOf, axisOf, distanceOf } from './scenery.js';

export const ALIGNMENTS_SECTION: SectionDefinition<Axis[]> = {
  name: 'alignments',
  gather: async (dataset, model, has3d) => (has3d || model.derived.alignments ? axesOf(dataset, model) : []),
  build(model, { gathered: axes = [] }) {
    if (axes.length === 0) return undefined;
    const [along, open] = [groupBy(findingsOf(model), (finding) => axisOf(finding, axes)), new Set(model.findings)];
    return {
      title: phrase`Alignments`,
      columns: [{ title: phrase`Alignment` }, { title: phrase`Station` }, { title: phrase`Findings`, isNumeric: true }],
      rows: axes.map((axis) => rowOf(axis, along.get(axis) ?? [], open)),
      firstRow: axes.indexOf(axes.reduce((a, b) => (b.plan.length > a.plan.length ? b : a))),
      printed: 'details',
      isPartOfModel: true,
    };
  },
};

const GROUND = '#8a9a6b';
const colourOf = (kind: string): string =>
  kind === 'line' ? '#37424f' : kind === 'arc' || kind === 'parabola' ? '#1f6fd0' : '#0f9d84';
const inPlan = ([x, y]: readonly number[]): Point => [x, y];
const stationOf = ({ alignment }: Axis, distance: number): Phrase => station(stationAt(alignment, distance));

function rowOf(axis: Axis, findings: readonly Finding[], open: ReadonlySet<Finding>): Row {
  const severities = findings.filter((finding) => open.has(finding)).map(({ severity }) => severity);
  const count = severities.length === 1 ? phrase`${1} finding` : phrase`${severities.length} findings`;
  const stations = phrase`Stations ${stationOf(axis, 0)} to ${stationOf(axis, axis.length)}`;
  const undrawn: Block = { type: 'text', look: 'muted', text: phrase`This alignment has no plan to draw.` };
  const lines = axis.plan.map(({ kind, samples }) => ({
    points: samples.map(({ point }) => point),
    colour: colourOf(kind),
    width: 3.5,
  }));
  const frame = axis.samples.filter((_, at, all) => at % Math.ceil(all.length / 50) === 0 || at === all.length - 1);
  const whole = { tints: [], frame: frame.map(({ point }) => point) };
  return {
    cells: [axis.name, stations, count],
    mark: SEVERITIES.find((severity) => severities.includes(severity)),
    subtitle: dotted(phrase`${quantity(axis.length, 'm', 1)} long`, stations),
    details: [axis.length > 0 ? drawingsOf(axis, findings) : undrawn],
    findings: findings.map((finding) => ({ finding, subject: axis.name, overlay: whole, ...placeOf(finding, axis) })),
    overlay: whole,
    lines,
  };
}

/** Metres shown around a finding on a long alignment. */
const WINDOW = 2000;

function placeOf(finding: Finding, axis: Axis): Partial<Tie> {
  const [distance, at] = [distanceOf(finding), finding.data.station];
  const facts = typeof at === 'number' && Number.isFinite(at) ? [[phrase`Station`, station(at, 3)] as const] : [];
  if (distance === undefined || axis.length === 0) return { facts };
  const spot = axis.pointAt(distance);
  const lines = [COLOURS.ink, '#ffffff', COLOURS.fault].map((colour, ring) => ({
    points: [spot],
    colour,
    width: 24 - 5 * ring,
  }));
  const around = [-150, -75, 0, 75, 150].map((offset) => axis.pointAt(distance + offset));
  const start = Math.max(0, Math.min(axis.length - WINDOW, distance - WINDOW / 2));
  const range: Point = [start, start + WINDOW];
  const frame = Array.from({ length: 11 }, (_, step) => inPlan(axis.pointAt(start + (WINDOW * step) / 10)));
  return {
    facts,
    spot,
    overlay: { tints: [], lines, frame: around, surroundings: 30 },
    zoom: axis.length > WINDOW ? { range, frame, labels: endLabels(axis, range) } : undefined,
  };
}

/** The stations at both ends of a stretch, each on the side away from the axis. */
function endLabels(axis: Axis, [from, to]: Point): Label[] {
  return [from, to].map((distance, end) => {
    const [point, inward] = [0, (to - from) / (end ? -12 : 12)].map((offset) => axis.pointAt(distance + offset));
    return { at: inPlan(point), text: stationOf(axis, distance), side: point[1] > inward[1] ? 'above' : 'below' };
  });
}

/** The plan, beside the profile over the terrain and the curvature band. */
function drawingsOf(axis: Axis, findings: readonly Finding[]): Block {
  const { plan, profiles, ground, length, alignment } = axis;
  const markers = (at: (distance: number, finding: Finding) => Point | undefined): Chart['markers'] =>
    findings.flatMap((finding) => {
      const distance = distanceOf(finding);
      const point = distance === undefined ? undefined : at(distance, finding);
      return point ? { finding, at: point } : [];
    });
  const equations = alignment.equations.map(({ distance, ahead }): Point => [distance, ahead]);
  const stations = [[0, alignment.startStation] as const, ...equations].filter((own) => own.every(Number.isFinite));
  const x = { range: [0, length] as const, stations: stations.length > 0 ? stations : undefined };
  const legend: LegendEntry[] = [
    [colourOf('line'), phrase`Straight`],
    [colourOf('arc'), phrase`Curve`],
    [colourOf('clothoid'), phrase`Transition`],
  ];
  if (ground.length > 0) legend.push([GROUND, phrase`Terrain`]);
  const profile: Chart = {
    type: 'chart',
    title: joined([phrase`Profile`, 'm']),
    size: [660, 150],
    x,
    y: { leastMargin: 0.5 },
    paths: [
      ...ground.map((points) => ({ points, colour: GROUND, width: 1, fill: '#e9eedfb3' })),
      ...profiles.flatMap((segments, index) =>
        segments.map(({ kind, heights }) => ({
          points: heights,
          colour: colourOf(kind),
          width: index ? 1 : 2.2,
          isDashed: index > 0,
        })),
      ),
    ],
    markers: markers((distance, { data, line }) => {
      const level = data.layout === 'profile' ? axis.levelAt(distance, line) : undefined;
      return level === undefined ? undefined : [distance, level];
    }),
  };
  // Right-hand curves lie above the line.
  const curvature: Chart = {
    type: 'chart',
    title: phrase`Curvature`,
    size: [660, 94],
    x,
    y: { sides: [phrase`left`, phrase`right`] },
    paths: plan.map(({ kind, samples }) => ({
      points: samples.map(({ distance, curvature }) => [distance, -curvature]),
      colour: colourOf(kind),
      fill: `${colourOf(kind)}24`,
    })),
    labels: plan.flatMap(({ kind, samples: [{ distance, curvature }, ...rest] }): Label[] => {
      if (kind !== 'arc' || curvature === 0) return [];
      const span = rest[rest.length - 1].distance - distance;
      const text = joined(['R', significant(Math.abs(1 / curvature))], ' ');
      return [{ at: [distance + span / 2, -curvature], text, span, side: curvature > 0 ? 'below' : 'above' }];
    }),
    markers: markers((distance, { data }) => (data.layout === 'profile' ? undefined : [distance, 0])),
  };
  const level: Block[] =
    profiles.length > 0 ? [] : [{ type: 'text', look: 'muted', text: phrase`This alignment has no profile.` }];
  const drawing: Block = {
    type: 'drawing',
    view: 'plan',
    title: phrase`Plan`,
    paths: plan.map(({ kind, samples }) => ({
      points: samples.map(({ point }) => inPlan(point)),
      colour: colourOf(kind),
      width: 2.5,
    })),
    labels: endLabels(axis, [0, length]),
    markers: markers((distance) => inPlan(axis.pointAt(distance))),
    legend,
  };
  return { type: 'group', isRow: true, blocks: [drawing, { type: 'group', blocks: [profile, ...level, curvature] }] };
}
