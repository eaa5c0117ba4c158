import { stationAt } from '../../domains/alignment/geometry/stations.js';
import { heightAt } from '../axes.js';
import { segmentColour } from '../colours.js';
import { svg, type Child } from '../dom.js';
import { decimal, say, significant, stationText } from '../words.js';
import { markers, type Drawing } from './markers.js';
import { chart, curve, gridLine, text } from './parts.js';
import { linear, pathOf, rangeOf, roundStep, ticksOf, type Range } from './scale.js';

export const GROUND = '#8a9a6b';

const [WIDTH, LEFT, RIGHT] = [660, 44, 652];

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

/** Right-hand curves lie above the line. */
export function curvatureChart(drawing: Drawing): SVGElement {
  const { alignment, range } = drawing;
  const [height, middle] = [76, 38];
  const shown = alignment.plan.filter(({ samples }) => samples[0][0] <= range[1] && samples.at(-1)![0] >= range[0]);
  const sharpest = rangeOf([1e-9, ...shown.flatMap(({ samples }) => samples.map((own) => Math.abs(own[4])))])[1];
  const x = linear(range, [LEFT, RIGHT]);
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
