import type { JunctionReport } from '../../domains/junctions/derived.js';
import { junctionColour } from '../colours.js';
import { svg } from '../dom.js';
import { say } from '../words.js';
import { chart, text } from './parts.js';
import { linear, pathOf } from './scale.js';

export const KIND_COLOURS: Readonly<Record<string, string>> = { wall: '#ecd6ae', slab: '#b9d1ec' };

export const isSeenInPlan = ({ start, end, length }: JunctionReport): boolean =>
  Math.abs(end[2] - start[2]) > 0.999 * length;

/** The cores that meet, to scale, each with its slots. */
export function sectionSketch(junction: JunctionReport, isLabelled: boolean): SVGElement {
  const reach = isLabelled ? 0.86 : 0.62;
  const [x, y] = [linear([-reach, reach], [0, 160]), linear([-reach, reach], [160, 0])];
  const members = junction.elements.filter((own, at, all) => all.findIndex((one) => one.member === own.member) === at);
  const cores = members.flatMap(({ section, kind, slots }) => (section ? { section, kind, slots } : []));
  const sketch = chart(
    say('Section through the junction'),
    160,
    160,
    cores.map(({ section, kind }) =>
      svg('path', {
        class: 'core',
        d: `${pathOf(section.map(([across, up]) => [x(across), y(up)]))}Z`,
        fill: KIND_COLOURS[kind],
      }),
    ),
    isLabelled &&
      cores.map(({ section, slots }) => {
        // Towards its far end, clear of the crossing.
        const [across, up] = [0, 1].map((axis) => {
          const [near, far] = [section[0][axis] + section[3][axis], section[1][axis] + section[2][axis]];
          return (0.2 * near + 0.8 * far) / 2;
        });
        return text(x(across), y(up) + 4, slots.join(''));
      }),
    svg('circle', { cx: 80, cy: 80, r: isLabelled ? 4 : 11, fill: junctionColour(junction), stroke: '#fff' }),
  );
  sketch.classList.add('sketch');
  return sketch;
}
