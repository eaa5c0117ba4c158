import { gridPoint, type GridPoint, type Operation, type Path } from './polygons.js';

/** Whole-number bounds. */
export interface Window {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** Beyond this a sweep is cheaper than a table. */
const MOST_CELLS = 4096;
/** Slanted edges are paired off by searching, which suits a few. */
const MOST_SLANTED = 24;

// The sides of a cell as bits, anticlockwise from the one that runs along +X.
const EAST = 1;
const NORTH = 2;
const WEST = 4;
const SOUTH = 8;

/**
 * A polygon operation by the non-zero rule, for paths whose edges within the window all run along the axes, as most
 * of a building's do. Their coordinates cut the window into cells, each wholly in or out, which takes a fraction of
 * the time of a general sweep. The window must hold the result. Undefined for other paths.
 */
export function rectilinearBoolean(
  operation: Operation,
  subject: Path[],
  clip: Path[],
  window: Window,
): Path[] | undefined {
  const own = uprightEdges(subject, window);
  const other = own && uprightEdges(clip, window);
  if (!own || !other) return undefined;
  const xs: number[] = [];
  const ys: number[] = [];
  addLines(own, xs, ys);
  addLines(other, xs, ys);
  if (xs.length * ys.length > MOST_CELLS) return undefined;

  const cells = windings(own, xs, ys);
  const clipping = operation === 'union' ? undefined : windings(other, xs, ys);
  for (let cell = 0; cell < cells.length; cell++) {
    const isKept = !clipping || (clipping[cell] !== 0) === (operation === 'intersection');
    cells[cell] = cells[cell] !== 0 && isKept ? 1 : 0;
  }
  return outlines(cells, xs, ys);
}

/** The least distance between parallel edges, which no part is narrower than; 0 unless all run along the axes. */
export function leastStep(paths: Path[]): number {
  const xs: number[] = [];
  const ys: number[] = [];
  for (const path of paths) {
    for (let index = 0, from = path[path.length - 1]; index < path.length; from = path[index++]) {
      if (from.x !== path[index].x && from.y !== path[index].y) return 0;
      insertSorted(xs, from.x);
      insertSorted(ys, from.y);
    }
  }
  let least = Infinity;
  for (const lines of [xs, ys])
    for (let at = 1; at < lines.length; at++) least = Math.min(least, lines[at] - lines[at - 1]);
  return least;
}

/**
 * The edges along Y, each as x, from y and to y, pressed into the window. Undefined if a slanted edge remains;
 * one that is run through both ways, such as the diagonal between two triangles, bounds nothing.
 */
function uprightEdges(paths: Path[], { minX, minY, maxX, maxY }: Window): number[] | undefined {
  const edges: number[] = [];
  const slanted: Path[] = [];
  for (const path of paths) {
    for (let index = 0, from = path[path.length - 1]; index < path.length; from = path[index++]) {
      const to = path[index];
      const fromY = Math.min(maxY, Math.max(minY, from.y));
      const toY = Math.min(maxY, Math.max(minY, to.y));
      if (fromY === toY) continue;
      const x = Math.min(maxX, Math.max(minX, from.x));
      if (x === Math.min(maxX, Math.max(minX, to.x))) edges.push(x, fromY, toY);
      else if (!pairOff(slanted, from, to)) return undefined;
    }
  }
  return slanted.length === 0 ? edges : undefined;
}

/** Takes the opposite of an edge from a list, or else adds the edge. False once the list is too long. */
function pairOff(edges: Path[], from: GridPoint, to: GridPoint): boolean {
  for (let index = edges.length - 1; index >= 0; index--) {
    const edge = edges[index];
    if (edge[0].x !== to.x || edge[0].y !== to.y || edge[1].x !== from.x || edge[1].y !== from.y) continue;
    edges[index] = edges[edges.length - 1];
    edges.pop();
    return true;
  }
  return edges.push([from, to]) <= MOST_SLANTED;
}

function addLines(edges: readonly number[], xs: number[], ys: number[]): void {
  for (let at = 0; at < edges.length; at += 3) {
    insertSorted(xs, edges[at]);
    insertSorted(ys, edges[at + 1]);
    insertSorted(ys, edges[at + 2]);
  }
}

function insertSorted(values: number[], value: number): void {
  if (values.includes(value)) return;
  let at = values.push(value) - 1;
  for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
  values[at] = value;
}

/** Row by row. A cell has the index of its lower left corner, so the last row and column stay empty. */
function windings(edges: readonly number[], xs: readonly number[], ys: readonly number[]): number[] {
  const cells = new Array<number>(xs.length * ys.length).fill(0);
  for (let at = 0; at < edges.length; at += 3) {
    const column = xs.indexOf(edges[at]);
    const from = ys.indexOf(edges[at + 1]);
    const to = ys.indexOf(edges[at + 2]);
    for (let row = Math.min(from, to); row < Math.max(from, to); row++)
      cells[row * xs.length + column] += from > to ? 1 : -1;
  }
  // Every row sums to zero, so the count can run on from one row into the next.
  for (let cell = 1; cell < cells.length; cell++) cells[cell] += cells[cell - 1];
  return cells;
}

/** Walks round the filled cells with them on the left. Cells that meet only at a corner are kept apart. */
function outlines(cells: readonly number[], xs: readonly number[], ys: readonly number[]): Path[] {
  const width = xs.length;
  const exits = new Array<number>(cells.length).fill(0);
  for (let cell = 0; cell < cells.length; cell++) {
    if (cells[cell] === 0) continue;
    if (cell < width || cells[cell - width] === 0) exits[cell] |= EAST;
    if (cells[cell + 1] === 0) exits[cell + 1] |= NORTH;
    if (cells[cell + width] === 0) exits[cell + width + 1] |= WEST;
    if (cell === 0 || cells[cell - 1] === 0) exits[cell + width] |= SOUTH;
  }
  const paths: Path[] = [];
  for (let start = exits.length - 1; start >= 0; start--) {
    if (exits[start] === 0) continue;
    const path: Path = [];
    let corner = start;
    let heading = 0;
    do {
      const left = heading === SOUTH ? EAST : heading << 1;
      const next = exits[corner] & left || exits[corner] & -exits[corner];
      if (next !== heading) path.push(gridPoint(xs[corner % width], ys[Math.floor(corner / width)]));
      exits[corner] ^= next;
      heading = next;
      corner += next === EAST ? 1 : next === NORTH ? width : next === WEST ? -1 : -width;
    } while (corner !== start);
    // A copy has no spare room, and regions are kept by the ten thousand.
    paths.push(path.slice());
  }
  return paths;
}
