import { apply, cross, dot, subtract, unit, type Vector } from '../../../public/geometry.js';
import type { Panel } from '../panels/panel.js';

export interface Line {
  readonly origin: Vector;
  readonly direction: Vector;
}

export type Interval = readonly [from: number, to: number];

/** A panel's outline in the terms of a line in or near its plane: how far along the line, and how far across it. */
export class Profile {
  /** The direction across the line, in the panel's plane. */
  readonly across: Vector;
  private readonly rings: (readonly [along: number, across: number])[][];

  constructor(panel: Pick<Panel, 'plane' | 'outline'>, line: Line) {
    this.across = unit(cross(panel.plane.z, line.direction));
    this.rings = panel.outline.rings.map((ring) =>
      ring.map(([x, y]) => {
        const offset = subtract(apply(panel.plane, [x, y, 0]), line.origin);
        return [dot(offset, line.direction), dot(offset, this.across)];
      }),
    );
  }

  /** The stretches of the line beside which the panel is there, at a distance across. */
  presentAt(across: number): Interval[] {
    return this.crossings(1, across);
  }

  /** From where to where the panel reaches across the line, at a point along it. Of several parts, the nearest. */
  extentAt(along: number): Interval | undefined {
    const distance = ([from, to]: Interval): number => Math.max(from, -to);
    return this.crossings(0, along).sort((a, b) => distance(a) - distance(b))[0];
  }

  /** The places along the line where the outline turns, within a distance of it. */
  cornersWithin(distance: number): number[] {
    return this.rings.flat().flatMap(([along, across]) => (Math.abs(across) <= distance ? along : []));
  }

  private crossings(axis: 0 | 1, level: number): Interval[] {
    const hits: number[] = [];
    for (const ring of this.rings) {
      ring.forEach((from, index) => {
        const to = ring[(index + 1) % ring.length];
        if (from[axis] > level === to[axis] > level) return;
        hits.push(from[1 - axis] + ((to[1 - axis] - from[1 - axis]) * (level - from[axis])) / (to[axis] - from[axis]));
      });
    }
    hits.sort((a, b) => a - b);
    return hits.flatMap((hit, index): Interval[] => (index % 2 === 0 ? [[hit, hits[index + 1]]] : []));
  }
}

/** Joins intervals that overlap or leave no more than `gap` between them. */
export function unite(intervals: readonly Interval[], gap = 0): Interval[] {
  const united: [number, number][] = [];
  for (const [from, to] of intervals.toSorted((a, b) => a[0] - b[0])) {
    const last = united.at(-1);
    if (last && from <= last[1] + gap) last[1] = Math.max(last[1], to);
    else united.push([from, to]);
  }
  return united;
}

export function common(first: readonly Interval[], second: readonly Interval[]): Interval[] {
  return first
    .flatMap((a) => second.map((b): Interval => [Math.max(a[0], b[0]), Math.min(a[1], b[1])]))
    .filter(([from, to]) => to > from);
}

export function complement(intervals: readonly Interval[]): Interval[] {
  const ends = [-Infinity, ...unite(intervals).flat(), Infinity];
  return ends.flatMap((end, index): Interval[] => (index % 2 === 0 ? [[end, ends[index + 1]]] : []));
}

/** Where a band of heights above a panel's plane lies on the way from a point in a direction. */
export function bandAlong(panel: Panel, [low, high]: Interval, start: Vector, direction: Vector): Interval {
  const [height, climb] = [dot(subtract(start, panel.plane.origin), panel.plane.z), dot(direction, panel.plane.z)];
  const [a, b] = [(low - height) / climb, (high - height) / climb];
  return [Math.min(a, b), Math.max(a, b)];
}
