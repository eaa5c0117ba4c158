/** Twice the area, in square metres, below which rounding decides which way a triangle runs. */
const NO_AREA = 1e-6;

/** Swaps corners, in place, so that every triangle runs counter-clockwise seen from above. */
export function turnUpwards(points: Float64Array, triangles: Uint32Array): Uint32Array {
  for (let at = 0; at < triangles.length; at += 3) {
    const a = 3 * triangles[at];
    const b = 3 * triangles[at + 1];
    const c = 3 * triangles[at + 2];
    const area =
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[c] - points[a]) * (points[b + 1] - points[a + 1]);
    if (area < -NO_AREA) triangles.subarray(at + 1, at + 3).reverse();
  }
  return triangles;
}
