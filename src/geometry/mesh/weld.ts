import { distance, type Vector } from '../math/vector.js';
import type { DraftMesh, Triangle } from './mesh.js';

/** No building's faces are square to this direction, so sorting along it spreads their points out. */
const SKEW: Vector = [0.5377, 0.6203, 0.571];

/** Merges points within a tolerance, and drops the triangles that collapse or cancel each other. */
export function welded(mesh: DraftMesh, tolerance: number): DraftMesh {
  const keys = mesh.points.map((point) => point[0] * SKEW[0] + point[1] * SKEW[1] + point[2] * SKEW[2]);
  const order = keys.map((_, index) => index).sort((a, b) => keys[a] - keys[b]);
  const points: Vector[] = [];
  const pointKeys: number[] = [];
  const renumbered = new Int32Array(keys.length);
  for (const index of order) {
    let match = points.length - 1;
    while (
      match >= 0 &&
      keys[index] - pointKeys[match] <= tolerance &&
      distance(points[match], mesh.points[index]) > tolerance
    )
      match--;
    if (match < 0 || keys[index] - pointKeys[match] > tolerance) {
      match = points.push(mesh.points[index]) - 1;
      pointKeys.push(keys[index]);
    }
    renumbered[index] = match;
  }
  const triangles: Triangle[] = [];
  for (const triangle of mesh.triangles) {
    const a = renumbered[triangle[0]];
    const b = renumbered[triangle[1]];
    const c = renumbered[triangle[2]];
    if (a !== b && b !== c && c !== a) triangles.push([a, b, c]);
  }
  return { points, triangles };
}

/** Keeps one of each set of identical triangles, and none where they face both ways. */
export function withoutDoubles({ points, triangles }: DraftMesh): DraftMesh {
  const balance = new Map<string, { triangle: Triangle; turns: number }>();
  for (const [a, b, c] of triangles) {
    const sorted = [a, b, c].sort((x, y) => x - y) as unknown as Triangle;
    const entry = balance.get(sorted.join()) ?? { triangle: sorted, turns: 0 };
    entry.turns += Math.sign((b - a) * (c - b) * (c - a));
    balance.set(sorted.join(), entry);
  }
  const kept = [...balance.values()].filter(({ turns }) => turns !== 0);
  return { points, triangles: kept.map(({ triangle: [a, b, c], turns }) => (turns > 0 ? [a, b, c] : [a, c, b])) };
}
