import { boxOfPoints, type Box } from './box.js';
import { flatMapped, flattened } from './lists.js';
import { areaOfPath, connectedParts, gridPoint, offsetPaths, polygonBoolean, simplifyPaths } from './polygons.js';
import type { Operation, Path } from './polygons.js';
import { leastStep, rectilinearBoolean, type Window } from './rectilinear.js';
import type { Vector } from './vector.js';

export type Point2 = readonly [x: number, y: number, ...unused: number[]];
export type Ring = readonly Point2[];

/** Corners are whole numbers on a grid of 0.01 mm. */
const GRID = 1e5;
/** The step of that grid, in metres. */
export const RESOLUTION = 1 / GRID;
/** From this many rings on, it pays to set aside those that an operation cannot reach. */
const MANY_PATHS = 3;

function toPaths(rings: readonly Ring[]): Path[] {
  const paths: Path[] = [];
  for (const ring of rings) {
    if (ring.length < 3) continue;
    const path: Path = [];
    for (const point of ring) path.push(gridPoint(Math.round(point[0] * GRID), Math.round(point[1] * GRID)));
    paths.push(path);
  }
  return paths;
}

function windowOf(paths: Path[]): Window {
  let { x: minX, y: minY } = paths[0][0];
  let maxX = minX;
  let maxY = minY;
  for (const path of paths) {
    for (const { x, y } of path) {
      minX = Math.min(minX, x);
      minY = Math.min(minY, y);
      maxX = Math.max(maxX, x);
      maxY = Math.max(maxY, y);
    }
  }
  return { minX, minY, maxX, maxY };
}

function combined(operation: Operation, subject: Path[], clip: Path[] = []): Path[] {
  if (operation === 'union' || subject.length < MANY_PATHS || clip.length > 1)
    return combinedWhole(operation, subject, clip);
  // A ring beside the clip stays as it is, and so do the rings inside it.
  const window = windowOf(clip);
  const near: Path[] = [];
  const beside: Path[] = [];
  for (const path of subject) (windowsMeet(windowOf([path]), window) ? near : beside).push(path);
  const result = near.length > 0 ? combinedWhole(operation, near, clip) : [];
  return operation === 'difference' ? result.concat(beside) : result;
}

function windowsMeet(a: Window, b: Window): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

function common(a: Window, b: Window): Window {
  return {
    minX: Math.max(a.minX, b.minX),
    minY: Math.max(a.minY, b.minY),
    maxX: Math.min(a.maxX, b.maxX),
    maxY: Math.min(a.maxY, b.maxY),
  };
}

function combinedWhole(operation: Operation, subject: Path[], clip: Path[]): Path[] {
  const window = operation === 'intersection' ? common(windowOf(subject), windowOf(clip)) : windowOf(subject);
  if (window.minX >= window.maxX || window.minY >= window.maxY) return [];
  return rectilinearBoolean(operation, subject, clip, window) ?? polygonBoolean(operation, subject, clip);
}

/** Whether some of a ring lies above `low` on an axis, and some below `high`. */
function straddles(ring: Ring, axis: 0 | 1, low: number, high: number): boolean {
  let isAbove = false;
  let isBelow = false;
  for (const point of ring) {
    isAbove ||= point[axis] * GRID > low;
    isBelow ||= point[axis] * GRID < high;
    if (isAbove && isBelow) return true;
  }
  return false;
}

/** Part of a plane, in metres: any number of polygons with holes. */
export class Region {
  static readonly EMPTY = new Region([]);

  #area?: number;
  #corners?: readonly Vector[];
  #bounds?: Box;

  private constructor(private readonly paths: Path[]) {}

  /** The union of anticlockwise rings, less the clockwise ones inside them. */
  static of(rings: readonly Ring[]): Region {
    const paths = toPaths(rings);
    return paths.length === 0 ? Region.EMPTY : new Region(combined('union', paths));
  }

  /** A polygon with holes, whichever way its rings turn. */
  static polygon(outer: Ring, holes: readonly Ring[] = []): Region {
    return Region.of([outer]).minus(Region.union(holes.map((hole) => Region.of([hole]))));
  }

  static union(regions: readonly Region[]): Region {
    const filled = regions.filter((region) => !region.isEmpty);
    if (filled.length < 2) return filled[0] ?? Region.EMPTY;
    return new Region(
      combined(
        'union',
        flatMapped(filled, (region) => region.paths),
      ),
    );
  }

  get isEmpty(): boolean {
    return this.paths.length === 0;
  }

  get area(): number {
    return (this.#area ??= this.paths.reduce((sum, path) => sum + areaOfPath(path), 0) / GRID ** 2);
  }

  /** The corners of all its rings, at a height of 0. */
  get corners(): readonly Vector[] {
    const { paths } = this;
    this.#corners ??= (paths.length === 1 ? paths[0] : flattened(paths)).map(({ x, y }) => [x / GRID, y / GRID, 0]);
    return this.#corners;
  }

  get bounds(): Box {
    if (this.#bounds) return this.#bounds;
    if (this.isEmpty) return (this.#bounds = boxOfPoints([]));
    const { minX, minY, maxX, maxY } = windowOf(this.paths);
    return (this.#bounds = {
      minX: minX / GRID,
      minY: minY / GRID,
      minZ: 0,
      maxX: maxX / GRID,
      maxY: maxY / GRID,
      maxZ: 0,
    });
  }

  /** Outlines anticlockwise, holes clockwise. */
  get rings(): Ring[] {
    return this.paths.map((path) => path.map(({ x, y }): Point2 => [x / GRID, y / GRID]));
  }

  minus(other: Region): Region {
    return this.isEmpty || other.isEmpty ? this : new Region(combined('difference', this.paths, other.paths));
  }

  within(other: Region): Region {
    return this.isEmpty || other.isEmpty ? Region.EMPTY : new Region(combined('intersection', this.paths, other.paths));
  }

  /** Like `minus(Region.of(rings))`, in one step. */
  minusRings(rings: readonly Ring[]): Region {
    return this.minus(new Region(toPaths(rings)));
  }

  withinRings(rings: readonly Ring[]): Region {
    return this.within(new Region(toPaths(rings)));
  }

  /** The rings whose bounds overlap this region's. The others cannot affect it. */
  ringsNear(rings: readonly Ring[]): Ring[] {
    if (this.isEmpty) return [];
    const { minX, minY, maxX, maxY } = windowOf(this.paths);
    return rings.filter((ring) => straddles(ring, 0, minX + 1, maxX - 1) && straddles(ring, 1, minY + 1, maxY - 1));
  }

  /** Wider by `margin` all round, with sharp corners; a negative margin shrinks it. */
  grown(margin: number): Region {
    return this.isEmpty ? this : new Region(offsetPaths(this.paths, margin * GRID));
  }

  /** Without the parts that are narrower than `width`. */
  withoutSlivers(width: number): Region {
    if (this.isEmpty) return this;
    const { minX, minY, maxX, maxY } = this.bounds;
    const narrowest = Math.min(maxX - minX, maxY - minY);
    if (narrowest < width - 2 / GRID) return Region.EMPTY;
    if (narrowest > width + 2 / GRID && this.area > (maxX - minX) * (maxY - minY) - 1 / GRID ** 2) return this;
    if (leastStep(this.paths) > width * GRID + 2) return this;
    return this.grown(-width / 2)
      .grown(width / 2)
      .within(this);
  }

  /** Without the corners that lie within `tolerance` of a straight line. */
  simplified(tolerance: number): Region {
    return this.isEmpty ? this : new Region(simplifyPaths(this.paths, tolerance * GRID));
  }

  /** Its connected parts. The first ring of each is its outline. */
  parts(): Region[] {
    if (this.paths.length < 2) return this.isEmpty ? [] : [this];
    return connectedParts(this.paths).map((paths) => new Region(paths));
  }
}
