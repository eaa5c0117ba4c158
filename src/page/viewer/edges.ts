import { Vector3 } from 'three';

/** Faces that meet at less than 30 degrees are one curved surface. */
const SMOOTH = Math.cos(Math.PI / 6);

/** The edges that a drawing shows, as pairs of indices: creases and open borders. `step` is the points' precision. */
export function creasesOf(points: Float64Array, indices: Uint32Array, step: number): number[] {
  const [a, b, c] = [new Vector3(), new Vector3(), new Vector3()];
  const count = points.length / 3;
  const waiting = new Map<number, Vector3 | undefined>();
  const edges: number[] = [];
  for (let at = 0; at < indices.length; at += 3) {
    a.fromArray(points, indices[at] * 3);
    b.fromArray(points, indices[at + 1] * 3).sub(a);
    c.fromArray(points, indices[at + 2] * 3).sub(a);
    const area = new Vector3().crossVectors(b, c);
    // Rounding turns a sliver any way, which would draw lines across flat faces.
    const normal = area.length() > 3 * step * Math.max(b.length(), c.length()) ? area.normalize() : undefined;
    for (let corner = 0; corner < 3; corner++) {
      const from = indices[at + corner];
      const to = indices[at + ((corner + 1) % 3)];
      const key = Math.min(from, to) * count + Math.max(from, to);
      const other = waiting.get(key);
      if (!waiting.delete(key)) waiting.set(key, normal);
      else if (normal && other && Math.abs(normal.dot(other)) < SMOOTH) edges.push(from, to);
    }
  }
  for (const key of waiting.keys()) edges.push(Math.floor(key / count), key % count);
  return edges;
}

/** Lines of equal height, as the coordinates of their ends. `base` is the true height of z = 0. */
export function contoursOf(points: ArrayLike<number>, indices: ArrayLike<number>, base: number, gap: number): number[] {
  const ends: number[] = [];
  for (let at = 0; at < indices.length; at += 3) {
    const corners = [0, 1, 2].map((corner) => new Vector3().fromArray(points, indices[at + corner] * 3));
    const heights = corners.map(({ z }) => z + base);
    for (let level = Math.ceil(Math.min(...heights) / gap); level * gap <= Math.max(...heights); level++) {
      for (let from = 0; from < 3; from++) {
        const to = (from + 1) % 3;
        if (heights[from] < level * gap === heights[to] < level * gap) continue;
        const share = (level * gap - heights[from]) / (heights[to] - heights[from]);
        ends.push(...corners[from].clone().lerp(corners[to], share));
      }
    }
  }
  return ends;
}
