import {
  along,
  apply,
  cross,
  distance,
  dot,
  SpatialIndex,
  subtract,
  toLocal,
  unit,
  type Vector,
} from '../../../public/geometry.js';
import { areParallel, reachAcross, type Panel } from '../panels/panel.js';
import type { JunctionSettings } from '../settings.js';
import { bandAlong, common, complement, Profile, unite, type Interval, type Line } from './profile.js';

/** Two panels that meet along a straight stretch. */
export interface Contact {
  readonly panels: readonly [Panel, Panel];
  readonly isInLine: boolean;
  readonly start: Vector;
  readonly end: Vector;
  readonly direction: Vector;
}

/** A gap must be under the limit, and rounding must not decide one that is drawn at exactly the limit. */
const SLACK = 1e-4;

export function findContacts(panels: readonly Panel[], settings: JunctionSettings): Contact[] {
  const index = new SpatialIndex(panels, (panel) => panel.box);
  const done = new Set<Panel>();
  return panels.flatMap((panel) => {
    done.add(panel);
    return index
      .near(panel.box, settings.contactGap)
      .filter((other) => !done.has(other))
      .flatMap((other) =>
        areParallel(panel, other, settings) ? butting(panel, other, settings) : crossing(panel, other, settings),
      );
  });
}

function toContacts(
  panels: Contact['panels'],
  line: Line,
  stretches: readonly Interval[],
  isInLine: boolean,
): Contact[] {
  const { origin, direction } = line;
  return stretches.map(([from, to]) => ({
    panels,
    isInLine,
    direction,
    start: along(origin, direction, from),
    end: along(origin, direction, to),
  }));
}

/** Panels at an angle meet where their middle planes cross, as far as each comes near the other's body there. */
function crossing(a: Panel, b: Panel, { contactGap }: JunctionSettings): Contact[] {
  const direction = unit(cross(a.plane.z, b.plane.z));
  const towards = cross(a.plane.z, direction);
  const line = { direction, origin: along(a.plane.origin, towards, bandAlong(b, [0, 0], a.plane.origin, towards)[0]) };
  const near = (panel: Panel, other: Panel): Interval[] => {
    const profile = new Profile(panel, line);
    // A panel that is cut square ends short of an oblique one by part of its own thickness.
    const slant = Math.abs(dot(panel.plane.z, other.plane.z)) * Math.max(-panel.reach[0], panel.reach[1]);
    const gap = contactGap - SLACK + slant;
    const [low, high] = bandAlong(other, [other.reach[0] - gap, other.reach[1] + gap], line.origin, profile.across);
    return unite([low, low / 2, 0, high / 2, high].flatMap((across) => profile.presentAt(across)));
  };
  return toContacts([a, b], line, common(near(a, b), near(b, a)), false);
}

/** Parallel panels meet where one begins just beyond an edge of the other. */
function butting(a: Panel, b: Panel, { contactGap, leastLength }: JunctionSettings): Contact[] {
  const [low, high] = reachAcross(a.plane, b);
  const isSkewed = Math.abs(dot(a.plane.z, b.plane.z)) < 1 - 1e-6;
  if (!isSkewed && Math.min(high, a.reach[1]) - Math.max(low, a.reach[0]) < SLACK) return [];
  return a.outline.rings.flatMap((ring) =>
    ring.flatMap(([x, y], index) => {
      const [nextX, nextY] = ring[(index + 1) % ring.length];
      const [origin, end] = [apply(a.plane, [x, y, 0]), apply(a.plane, [nextX, nextY, 0])];
      const line = { origin, direction: unit(subtract(end, origin)) };
      if (distance(origin, end) < leastLength) return [];
      const profile = new Profile(b, line);
      // Outlines run anticlockwise, so the inside is on the left.
      const outwards = Math.sign(dot(profile.across, cross(line.direction, a.plane.z)));
      const beyond = common(
        profile.presentAt(outwards * (contactGap - SLACK)),
        complement(profile.presentAt(-outwards * leastLength)),
      );
      const stretches = common(beyond, [[0, distance(origin, end)]]).filter(([from, to]) => {
        const [, , height] = toLocal(b.plane, along(origin, line.direction, (from + to) / 2));
        return Math.abs(height) < (a.reach[1] - a.reach[0] + b.reach[1] - b.reach[0]) / 2;
      });
      return toContacts([a, b], line, stretches, true);
    }),
  );
}
