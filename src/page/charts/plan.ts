import { stationAt } from '../../domains/alignment/geometry/stations.js';
import { pointOnAxis, samplesOf } from '../axes.js';
import { INK, segmentColour } from '../colours.js';
import { svg } from '../dom.js';
import { say, significant, stationText } from '../words.js';
import { markers, type Drawing } from './markers.js';
import { chart, curve, text } from './parts.js';
import { linear, pathOf, rangeOf, roundStep, type Range } from './scale.js';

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
