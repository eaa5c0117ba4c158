import { stationAt } from '../../alignment/geometry/stations.js';
import type { PageAlignment } from '../../report/html/types.js';
import { distanceOf, heightAt, pointOnAxis, samplesOf } from '../axes.js';
import { INK, segmentColour, SEVERITY_COLOURS } from '../colours.js';
import { svg, type Child } from '../dom.js';
import type { Entry } from '../model-view.js';
import { decimal, say, significant, stationText } from '../words.js';
import { chart, curve, gridLine, text } from './parts.js';
import { linear, pathOf, rangeOf, roundStep, ticksOf, type Range, type Scale } from './scale.js';

export const GROUND = '#8a9a6b';

export interface Drawing {
  readonly alignment: PageAlignment;
  /** The distances that the bands show. */
  readonly range: Range;
  readonly entries: readonly Entry[];
  readonly chosen?: Entry;
  readonly onChoose: (entry: Entry) => void;
}

const [WIDTH, LEFT, RIGHT] = [660, 44, 652];

/** The gravest are drawn last, and the chosen one after them. */
function markers(
  { entries, chosen, onChoose }: Drawing,
  placeOf: (at: number, entry: Entry) => Range | undefined,
): Child {
  return [...entries.filter((entry) => entry !== chosen).reverse(), ...(chosen ? [chosen] : [])].map((entry) => {
    const { severity, message } = entry.finding;
    const distance = distanceOf(entry.finding);
    const place = distance === undefined ? undefined : placeOf(distance, entry);
    const look = { class: 'marker', fill: SEVERITY_COLOURS[severity], r: entry === chosen ? 6.5 : 4.5 };
    const ring = { stroke: entry === chosen ? INK : '#fff', click: () => onChoose(entry) };
    return place && svg('circle', { ...look, ...ring, cx: place[0], cy: place[1] }, svg('title', {}, message));
  });
}

/** North is up, and both directions have one scale. */
export function planChart(drawing: Drawing): SVGElement {
  const { alignment, range } = drawing;
  const [width, height] = [300, 262];
  const ends = range.flatMap((at) => pointOnAxis(alignment, at));
  const within = samplesOf(alignment).filter(([at]) => at >= range[0] && at <= range[1]);
  const [east, north] = [0, 1].map((axis) =>
    rangeOf([...within.map((sample) => sample[axis + 1] ?? 0), ...ends.map((point) => point[axis])]),
  );
  const perPixel = Math.max((east[1] - east[0]) / (width - 70), (north[1] - north[0]) / (height - 76), 1e-3);
  const around = ([low, high]: Range, pixels: number): Range => [
    (low + high - pixels * perPixel) / 2,
    (low + high + pixels * perPixel) / 2,
  ];
  const [x, y] = [linear(around(east, width), [0, width]), linear(around(north, height), [height - 6, -6])];
  const bar = roundStep(perPixel * 35);
  return chart(
    say('Plan'),
    width,
    height,
    svg('rect', { class: 'paper', x: 0.5, y: 0.5, width: width - 1, height: height - 1, rx: 4 }),
    alignment.plan.map(({ kind, samples }) =>
      curve(pathOf(samples.map((sample) => [x(sample[1]), y(sample[2])])), segmentColour(kind), 2.5),
    ),
    ends.map(([own, other], end) => {
      // On the side away from the axis.
      const [inward] = pointOnAxis(alignment, range[end] + (end === 0 ? 1 : -1) * 20 * perPixel);
      const isUpper = other > inward[1];
      return text(x(own), y(other) + (isUpper ? -10 : 18), stationText(stationAt(alignment, range[end])));
    }),
    markers(drawing, (at) => pointOnAxis(alignment, at).map(([own, other]): Range => [x(own), y(other)])[0]),
    curve(`M12 ${height - 16}v5h${bar / perPixel}v-5`, INK, 1),
    text(18 + bar / perPixel, height - 10, `${significant(bar)} m`, 'start'),
    curve(`M${width - 14} ${height - 10}v-16m-3.5 5l3.5-5l3.5 5`, INK, 1),
    text(width - 26, height - 10, 'N'),
  );
}

/** A band along the stations, cut off at its ends. */
function band(label: string, height: number, { alignment, range }: Drawing, labels: Child, content: Child): SVGElement {
  const x = linear(range, [LEFT, RIGHT]);
  // Round stations, counted anew after each equation.
  const starts = [range[0], ...alignment.equations.map(({ distance }) => distance)].filter(
    (at) => at >= range[0] && at < range[1],
  );
  const step = roundStep((range[1] - range[0]) / 9);
  const ticks = starts
    .sort((a, b) => a - b)
    .flatMap((start, index) => {
      const first = start + Math.ceil(stationAt(alignment, start) / step) * step - stationAt(alignment, start);
      const all = Array.from({ length: 11 }, (_, count) => first + count * step);
      return all.filter((at) => at <= (starts[index + 1] ?? range[1]));
    })
    .filter((at, index, all) => index === 0 || at - all[index - 1] > 0.7 * step);
  const window = {
    x: LEFT - 7,
    width: RIGHT - LEFT + 14,
    height,
    viewBox: `${LEFT - 7} 0 ${RIGHT - LEFT + 14} ${height}`,
  };
  return chart(
    label,
    WIDTH,
    height + 18,
    ticks.map((at) => [
      gridLine(x(at), 0, x(at), height),
      x(at) < WIDTH - 18 && text(x(at), height + 14, stationText(stationAt(alignment, at), step < 1 ? 1 : 0)),
    ]),
    labels,
    svg('svg', window, content),
  );
}

export function profileChart(drawing: Drawing): SVGElement | undefined {
  const { alignment, range } = drawing;
  const height = 132;
  const designs = alignment.profiles.map((segments) => segments.flatMap(({ samples }) => samples));
  const lines = [...designs, ...alignment.ground].filter((samples) => samples.length > 0);
  if (lines.length === 0) return undefined;
  const heights = lines.flatMap((samples) => [
    ...samples.filter(([at]) => at >= range[0] && at <= range[1]).map((sample) => sample[1]),
    ...range.map((at) => heightAt(samples, at) ?? 0),
  ]);
  const [low, high] = rangeOf(heights);
  const margin = Math.max(0.5, (high - low) * 0.1);
  const levels: Range = [low - margin, high + margin];
  const [x, y] = [linear(range, [LEFT, RIGHT]), linear(levels, [height, 4])];
  const pathAlong = (samples: readonly Range[]): string => pathOf(samples.map(([at, level]) => [x(at), y(level)]));
  const labels = ticksOf(levels, 5).map((level) => [
    gridLine(LEFT, y(level), RIGHT, y(level)),
    text(LEFT - 9, y(level) + 4, decimal(level, high - low < 2 ? 1 : 0), 'end'),
  ]);
  return band(say('Profile'), height, drawing, labels, [
    alignment.ground.map((run) => [
      svg('path', { class: 'earth', d: `${pathAlong(run)}V${height}H${x(run[0][0])}Z` }),
      curve(pathAlong(run), GROUND, 1),
    ]),
    alignment.profiles.map((segments, index) =>
      segments.map(({ kind, samples }) =>
        curve(pathAlong(samples), segmentColour(kind), index === 0 ? 2.2 : 1, index === 0 ? undefined : '4 3'),
      ),
    ),
    markers(drawing, (at, { finding }) => {
      const own = alignment.profiles.findIndex((segments) => segments.some(({ line }) => line === finding.line));
      const level = heightAt(designs[Math.max(0, own)] ?? [], at) ?? low;
      return finding.data.layout === 'profile' ? [x(at), y(level)] : undefined;
    }),
  ]);
}

/** Right-hand curves lie above the line, as on German drawings. */
export function curvatureChart(drawing: Drawing): SVGElement {
  const { alignment, range } = drawing;
  const [height, middle] = [76, 38];
  const shown = alignment.plan.filter(({ samples }) => samples[0][0] <= range[1] && samples.at(-1)![0] >= range[0]);
  const sharpest = rangeOf([1e-9, ...shown.flatMap(({ samples }) => samples.map((own) => Math.abs(own[4])))])[1];
  const x: Scale = linear(range, [LEFT, RIGHT]);
  const y = linear([-sharpest, sharpest], [middle - 24, middle + 24]);
  const labels = [
    gridLine(LEFT, middle, RIGHT, middle),
    text(LEFT - 9, 20, say('right'), 'end'),
    text(LEFT - 9, height - 12, say('left'), 'end'),
  ];
  return band(say('Curvature'), height, drawing, labels, [
    shown.map(({ kind, samples }) => {
      const [from, to, curvature] = [x(samples[0][0]), x(samples.at(-1)![0]), samples[0][4]];
      const line = pathOf(samples.map((sample) => [x(sample[0]), y(sample[4])]));
      const isLabelled = kind === 'arc' && curvature !== 0 && to - from > 30;
      return [
        svg('path', { d: `${line}V${middle}H${from}Z`, fill: segmentColour(kind), opacity: 0.14 }),
        curve(line, segmentColour(kind), 2),
        isLabelled &&
          text((from + to) / 2, y(curvature) + (curvature > 0 ? 12 : -5), `R ${significant(Math.abs(1 / curvature))}`),
      ];
    }),
    markers(drawing, (at, { finding }) => (finding.data.layout === 'profile' ? undefined : [x(at), middle])),
  ]);
}
