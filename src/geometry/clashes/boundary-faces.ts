import { defineAnalysis } from '../../../engine/index.js';
import { classScenes, sceneOfClasses } from '../plugin/class-scenes.js';
import type { GeometrySettings } from '../plugin/settings.js';
import { shadowOnFace } from '../solid/cover.js';
import { faceIn, type Face } from '../solid/faces.js';
import type { Dataset } from '../../ifc/dataset.js';
import { cached } from '../../ifc/view/cache.js';
import type { Clash } from './clash.js';

const SPACES = ['IfcSpace'];

/** Measures each clash once, when it is first asked about. */
export const boundaryFaces = defineAnalysis({
  name: 'clashBoundaries',
  description: 'Where the surfaces of clashes face a space.',
  analyses: [classScenes],
  compute: (dataset: Dataset, settings: GeometrySettings) =>
    cached((clash: Clash) => boundaryFacesOf(clash, dataset, settings)),
});

/**
 * The parts of a clash's surface with a space right in front of them. There the two products both claim the space's
 * boundary, or one of them lies in the space and removes it.
 */
async function boundaryFacesOf(clash: Clash, dataset: Dataset, settings: GeometrySettings): Promise<Face[]> {
  const { index } = await sceneOfClasses(dataset, 'gross', { ...settings, class: SPACES });
  const reach = settings.touchTolerance;
  const pieces = index.near(clash.overlap.solid.box, reach).flatMap(({ solid }) => solid.pieces);
  if (pieces.length === 0) return [];
  return clash.overlap.solid.faces.flatMap((face) => {
    const region = shadowOnFace(face, pieces, [reach, reach]).withoutSlivers(reach);
    return region.isEmpty ? [] : faceIn(face.plane, region);
  });
}
