import { boxDistance, boxOfPoints, type Box } from '../math/box.js';
import { cornersOf, mapTriangles, pointIn, type Corners } from '../mesh/mesh.js';
import { triangleDistance } from '../mesh/triangles.js';
import type { Solid } from './solid.js';

interface Candidate {
  readonly corners: Corners;
  readonly box: Box;
  /** No point of the other solid is nearer than this. */
  readonly bound: number;
}

/** The least distance between two solids: 0 where they touch or overlap. Anything beyond `limit` is Infinity. */
export function distanceBetween(a: Solid, b: Solid, limit = Infinity): number {
  if (boxDistance(a.box, b.box) > limit) return Infinity;
  const isInside = (inner: Solid, outer: Solid): boolean =>
    inner.pieces.some(({ mesh }) => outer.encloses(pointIn(mesh, mesh.indices[0])));
  if (isInside(a, b) || isInside(b, a)) return 0;

  const [ours, theirs] = [nearestFirst(a, b.box, limit), nearestFirst(b, a.box, limit)];
  let least = Infinity;
  for (const first of ours) {
    if (first.bound >= least) break;
    for (const second of theirs) {
      if (second.bound >= least) break;
      if (boxDistance(first.box, second.box) > Math.min(least, limit)) continue;
      least = Math.min(least, triangleDistance(first.corners, second.corners));
    }
  }
  return least <= limit ? least : Infinity;
}

function nearestFirst(solid: Solid, target: Box, limit: number): Candidate[] {
  const candidates: Candidate[] = [];
  for (const { mesh, box: pieceBox } of solid.pieces) {
    if (boxDistance(pieceBox, target) > limit) continue;
    for (const corners of mapTriangles(mesh, cornersOf)) {
      const box = boxOfPoints(corners);
      const bound = boxDistance(box, target);
      if (bound <= limit) candidates.push({ corners, box, bound });
    }
  }
  return candidates.sort((x, y) => x.bound - y.bound);
}
