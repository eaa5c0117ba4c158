import Delaunator from 'delaunator';
import type { Terrain } from '../model.js';

/** The Delaunay triangulation in plan. Of points one above the other, one is used. */
export function triangulate(name: string, points: Float64Array): Terrain {
  const plan = new Float64Array((2 * points.length) / 3);
  for (let index = 0; 2 * index < plan.length; index++) {
    // Map coordinates are large, and would use up the precision.
    plan[2 * index] = points[3 * index] - points[0];
    plan[2 * index + 1] = points[3 * index + 1] - points[1];
  }
  // With y pointing north, Delaunator's triangles run clockwise.
  return { name, points, triangles: new Delaunator(plan).triangles.reverse() };
}
