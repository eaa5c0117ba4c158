import { boxOfPoints } from '../math/box.js';
import { append } from '../math/lists.js';
import { between, distance, dot, subtract, type Vector } from '../math/vector.js';
import { SpatialIndex } from '../spatial-index.js';
import { loopsOf, type ShellFace } from './shell.js';

/** One face's run along an edge, between two indexes into the points. */
export interface EdgeUse {
  readonly face: number;
  readonly from: number;
  readonly to: number;
}

/** All the uses of one edge. */
export type Edge = readonly EdgeUse[];

/** Fine details are stitched first, before the full tolerance can collapse them. */
const SHARES_OF_TOLERANCE = [0.01, 1];
/** Rounding in the coordinates, in metres. */
const LEAST_REACH = 1e-8;

export const senseOf = ({ from, to }: EdgeUse): number => (from < to ? 1 : -1);

/** Finds which faces meet along which edges: by index where that pairs them up, else by position. */
export function edgesOf(points: readonly Vector[], faces: readonly ShellFace[], tolerance: number): Edge[] {
  const paired: Edge[] = [];
  const pairUp = (uses: readonly EdgeUse[]): Edge[] => {
    const unpaired: Edge[] = [];
    for (const edge of groupByEnds(uses, points.length)) {
      (edge.reduce((sum, use) => sum + senseOf(use), 0) === 0 ? paired : unpaired).push(edge);
    }
    return unpaired;
  };
  let loose = pairUp(usesOf(faces));
  for (const share of SHARES_OF_TOLERANCE) {
    const reach = Math.max(tolerance * share, LEAST_REACH);
    for (const stitch of [weldPoints, splitAtPoints]) {
      if (loose.length > 0) loose = pairUp(stitch(points, loose.flat(), reach));
    }
  }
  return paired.concat(loose);
}

function usesOf(faces: readonly ShellFace[]): EdgeUse[] {
  const uses: EdgeUse[] = [];
  for (let face = 0; face < faces.length; face++) {
    for (const loop of loopsOf(faces[face])) {
      loop.forEach((from, corner) => uses.push({ face, from, to: loop[(corner + 1) % loop.length] }));
    }
  }
  return uses;
}

function groupByEnds(uses: readonly EdgeUse[], pointCount: number): Iterable<Edge> {
  const edges = new Map<number, EdgeUse[]>();
  for (const use of uses) {
    if (use.from === use.to) continue;
    const key = Math.min(use.from, use.to) * pointCount + Math.max(use.from, use.to);
    append(edges, key, use);
  }
  return edges.values();
}

const endsOf = (uses: readonly EdgeUse[]): number[] => [...new Set(uses.flatMap(({ from, to }) => [from, to]))];

function indexOfEnds(points: readonly Vector[], ends: readonly number[]): SpatialIndex<number> {
  return new SpatialIndex(ends, (end) => boxOfPoints([points[end]]));
}

/** Makes edges whose ends lie within reach of each other end at one point. */
function weldPoints(points: readonly Vector[], uses: readonly EdgeUse[], reach: number): EdgeUse[] {
  const ends = endsOf(uses);
  const nearby = indexOfEnds(points, ends);
  const welded = new Map<number, number>();
  for (const index of ends) {
    if (welded.has(index)) continue;
    for (const near of nearby.near(boxOfPoints([points[index]]), reach)) {
      if (!welded.has(near) && distance(points[near], points[index]) <= reach) welded.set(near, index);
    }
  }
  return uses.map(({ face, from, to }) => ({ face, from: welded.get(from) ?? from, to: welded.get(to) ?? to }));
}

/** Cuts edges where others end on them, so that both sides of a T-junction have the same pieces. */
function splitAtPoints(points: readonly Vector[], uses: readonly EdgeUse[], reach: number): EdgeUse[] {
  const ends = indexOfEnds(points, endsOf(uses));
  return uses.flatMap(({ face, from, to }) => {
    const [start, end] = [points[from], points[to]];
    const cuts = ends
      .near(boxOfPoints([start, end]), reach)
      .filter((index) => index !== from && index !== to && liesBetween(points[index], start, end, reach))
      .sort((a, b) => shareAlong(points[a], start, end) - shareAlong(points[b], start, end));
    const stops = [from, ...cuts, to];
    return stops.slice(1).map((stop, piece) => ({ face, from: stops[piece], to: stop }));
  });
}

function shareAlong(point: Vector, start: Vector, end: Vector): number {
  const direction = subtract(end, start);
  return dot(subtract(point, start), direction) / dot(direction, direction);
}

function liesBetween(point: Vector, start: Vector, end: Vector, reach: number): boolean {
  const share = shareAlong(point, start, end);
  return share > 0 && share < 1 && distance(point, between(start, end, share)) <= reach;
}

export interface Segment {
  readonly start: Vector;
  readonly end: Vector;
}

/** Joins edges that continue each other in a straight line, so that a count does not depend on the meshing. */
export function joinCollinear(points: readonly Vector[], edges: readonly EdgeUse[], tolerance: number): Segment[] {
  const edgesAt = new Map<number, EdgeUse[]>();
  for (const edge of edges) {
    for (const end of [edge.from, edge.to]) append(edgesAt, end, edge);
  }
  const unused = new Set(edges);

  const extend = (run: number[]): number[] => {
    for (;;) {
      const last = run[run.length - 1];
      const farEnd = ({ from, to }: EdgeUse): number => (from === last ? to : from);
      // The middle joint is what strays first where short pieces follow a gentle curve.
      const joints = [last, run[run.length >> 1]];
      const next = edgesAt
        .get(last)
        ?.find(
          (edge) =>
            unused.has(edge) &&
            joints.every((joint) => liesBetween(points[joint], points[run[0]], points[farEnd(edge)], tolerance)),
        );
      if (!next) return run;
      unused.delete(next);
      run.push(farEnd(next));
    }
  };

  const segments: Segment[] = [];
  for (const edge of unused) {
    unused.delete(edge);
    const run = extend(extend([edge.to, edge.from]).reverse());
    segments.push({ start: points[run[0]], end: points[run[run.length - 1]] });
  }
  return segments;
}
