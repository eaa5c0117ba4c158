import type { Triangle } from './mesh.js';

export type Edge = readonly [from: number, to: number];

/** The loops of the edges that no two of the triangles share. */
export function rimOf(triangles: readonly Triangle[], pointCount: number): (readonly number[])[] {
  if (triangles.length === 1) return [triangles[0]];
  const quadrilateral = triangles.length === 2 && joinedPair(triangles[0], triangles[1]);
  if (quadrilateral) return [quadrilateral];
  const edges = new Map<number, [number, number]>();
  const repeated: [number, number][] = [];
  for (const triangle of triangles) {
    for (let corner = 0; corner < 3; corner++) {
      const from = triangle[corner];
      const to = triangle[(corner + 1) % 3];
      if (edges.delete(to * pointCount + from)) continue;
      if (edges.has(from * pointCount + to)) repeated.push([from, to]);
      else edges.set(from * pointCount + to, [from, to]);
    }
  }
  return loopsOf([...edges.values(), ...repeated]);
}

/** The rim of two triangles that share one edge, as those of most faces do. */
function joinedPair(first: Triangle, second: Triangle): number[] | undefined {
  for (let corner = 0; corner < 3; corner++) {
    const from = first[corner];
    const to = first[(corner + 1) % 3];
    const apex = first[(corner + 2) % 3];
    const at = second.indexOf(to);
    if (at >= 0 && second[(at + 1) % 3] === from && second[(at + 2) % 3] !== apex)
      return [to, apex, from, second[(at + 2) % 3]];
  }
  return undefined;
}

/** Chains directed edges into simple closed loops of their starts. Edges that lead nowhere are dropped. */
export function loopsOf(edges: readonly Edge[]): number[][] {
  // The unused edges that leave a point form a chain, from the last one given to the first.
  const leaving = new Map<number, number>();
  const earlier = edges.map((edge, index) => {
    const previous = leaving.get(edge[0]) ?? -1;
    leaving.set(edge[0], index);
    return previous;
  });
  const loops: number[][] = [];
  const places = new Map<number, number>();
  for (const { 0: start } of edges) {
    let next = leaving.get(start) ?? -1;
    if (next < 0) continue;
    const path = [start];
    places.set(start, 0);
    while (next >= 0) {
      const { 0: from, 1: to } = edges[next];
      leaving.set(from, earlier[next]);
      const place = places.get(to);
      // A place that holds another point is left over from a loop that was closed.
      if (place !== undefined && path[place] === to) loops.push(path.splice(place));
      places.set(to, path.push(to) - 1);
      next = leaving.get(to) ?? -1;
    }
  }
  return loops;
}
