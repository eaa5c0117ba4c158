import RBush, { type BBox } from 'rbush';
import type { Terrain } from '../../domains/alignment/model.js';
import { boxOfPoints } from '../../geometry/math/box.js';
import { UP } from '../../geometry/math/vector.js';
import { cornersOf, mapTriangles, meshFromArrays, type Corners } from '../../geometry/mesh/mesh.js';
import { lineHit } from '../../geometry/mesh/triangles.js';
import { cached } from '../../ifc/view/cache.js';
import type { HeightSample, PlanSample } from './types.js';

const indexOf = cached(({ points, triangles }: Terrain) => {
  const faces = mapTriangles(meshFromArrays(points, triangles), cornersOf);
  return new RBush<BBox & { corners: Corners }>().load(faces.map((corners) => ({ ...boxOfPoints(corners), corners })));
});

/** The height of each terrain under a polyline, in runs that break where the terrain ends. */
export function groundUnder(samples: readonly PlanSample[], terrains: readonly Terrain[]): HeightSample[][] {
  return terrains.flatMap((terrain) => {
    const runs: HeightSample[][] = [[]];
    for (const [distance, x, y] of samples) {
      const height = indexOf(terrain)
        .search({ minX: x, minY: y, maxX: x, maxY: y })
        .map(({ corners }) => lineHit([x, y, 0], UP, corners))
        .find((hit) => hit !== undefined);
      if (height === undefined) runs.push([]);
      else runs[runs.length - 1].push([distance, Math.round(height * 1000) / 1000]);
    }
    return runs.filter((run) => run.length > 1);
  });
}
