import { planAt } from '../geometry/index.js';
import type { Design, Point2 } from '../model.js';

/** The corners of the box around all points that are written; undefined if there are none. */
export function extentOf({ alignments, terrains }: Design): [lower: Point2, upper: Point2] | undefined {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  const include = (x: number, y: number): void => {
    west = Math.min(west, x);
    south = Math.min(south, y);
    east = Math.max(east, x);
    north = Math.max(north, y);
  };
  for (const segment of alignments.flatMap(({ plan }) => plan)) {
    for (const share of [0, 0.5, 1]) include(...planAt(segment, share * segment.length).point);
  }
  for (const { points } of terrains) for (let at = 0; at < points.length; at += 3) include(points[at], points[at + 1]);
  if (west > east) return undefined;
  return [
    [west, south],
    [east, north],
  ];
}
