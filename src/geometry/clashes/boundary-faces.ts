import type { GeometrySettings } from '../plugin/settings.js';
import { productsOf, sceneOf, type Scene } from '../scene.js';
import { shadowOnFace } from '../solid/cover.js';
import { faceIn, type Face } from '../solid/faces.js';
import type { Dataset } from '../../ifc/dataset.js';
import { cached } from '../../ifc/view/cache.js';
import type { Clash } from './clash.js';

const spacesOf = cached<Dataset, { scene?: Promise<Scene> }>(() => ({}));

/**
 * The parts of a clash's surface with a space right in front of them. There the two products both claim the space's
 * boundary, or one of them lies in the space and removes it.
 */
export async function boundaryFacesOf(clash: Clash, dataset: Dataset, settings: GeometrySettings): Promise<Face[]> {
  const { index } = await (spacesOf(dataset).scene ??= sceneOf(productsOf(dataset, ['IfcSpace']), 'gross', settings));
  const reach = settings.touchTolerance;
  const pieces = index.near(clash.overlap.solid.box, reach).flatMap(({ solid }) => solid.pieces);
  if (pieces.length === 0) return [];
  return clash.overlap.solid.faces.flatMap((face) => {
    const region = shadowOnFace(face, pieces, [reach, reach]).withoutSlivers(reach);
    return region.isEmpty ? [] : faceIn(face.plane, region);
  });
}
