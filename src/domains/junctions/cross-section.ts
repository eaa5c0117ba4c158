import { along, between, dot, frameFrom, subtract, toLocal, unit, type Vector } from '../../public/geometry.js';
import type { Stretch } from './lines/stretches.js';

/** Metres from the junction's line: to the right, and up. */
export type SectionPoint = readonly [number, number];

/** How far each core is followed from the line. */
const REACH = 0.8;

/** The corners of each arm's core. A vertical line is seen from above, with its first arm running left or right. */
export function sectionOf({ start, end, arms }: Stretch): SectionPoint[][] {
  const middle = between(start, end, 0.5);
  const line = unit(subtract(end, start));
  const isVertical = Math.abs(line[2]) > 0.999;
  const view = isVertical ? frameFrom(middle, [0, 0, 1], arms[0].direction) : frameFrom(middle, line);
  const inView = (point: Vector): SectionPoint => {
    const [x, y] = toLocal(view, point).map((value) => Math.round(value * 1000) / 1000 + 0);
    return [x, y];
  };
  return arms.map(({ panel: { plane, coreThickness }, direction, extent }) => {
    const centre = along(middle, plane.z, dot(subtract(plane.origin, middle), plane.z));
    const [from, to] = extent.map((reach) => Math.max(-REACH, Math.min(REACH, reach)));
    const corner = (reach: number, side: number): SectionPoint =>
      inView(along(along(centre, direction, reach), plane.z, (side * coreThickness) / 2));
    return [corner(from, -1), corner(to, -1), corner(to, 1), corner(from, 1)];
  });
}
