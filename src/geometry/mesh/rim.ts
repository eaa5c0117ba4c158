import type { Triangle } from './mesh.js';
import { loopsOf } from './repair.js';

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
