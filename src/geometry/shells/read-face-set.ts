import type { Instance } from '../../ifc/instance.js';
import { cached } from '../../ifc/view/cache.js';
import { unitsOf } from '../../ifc/view/index.js';
import { vectorFrom } from '../ifc/placement.js';
import type { Vector } from '../math/vector.js';
import { flatFace, requiredList, requiredMany, requiredOne, unreadable, type ShellFace, type Shell } from './shell.js';

/** Several face sets may share one list. */
const pointsOfList = cached((list: Instance): Vector[] => {
  const { lengthFactor } = unitsOf(list.model);
  return requiredList(list, 'CoordList').map((coordinates) => {
    const point = vectorFrom(coordinates, lengthFactor);
    if (!point?.every(Number.isFinite)) throw unreadable(list, 'CoordList');
    return point;
  });
});

/** Checks a list of 1-based indexes, and makes them 0-based. */
function indexesFrom(written: unknown, count: number, holder: Instance, attribute: string): number[] {
  if (!Array.isArray(written) || written.length === 0) throw unreadable(holder, attribute);
  return written.map((index: unknown) => {
    if (typeof index !== 'number' || !Number.isInteger(index) || index < 1 || index > count)
      throw unreadable(holder, attribute);
    return index - 1;
  });
}

function pointsOfFaceSet(faceSet: Instance): Vector[] {
  const listed = pointsOfList(requiredOne(faceSet, 'Coordinates'));
  const order = faceSet.raw('PnIndex');
  // The first edition of IFC4 has NormalIndex, a list of lists, in this place.
  if (!Array.isArray(order) || order.length === 0 || Array.isArray(order[0])) return listed;
  return indexesFrom(order, listed.length, faceSet, 'PnIndex').map((index) => listed[index]);
}

function polygonalFace(face: Instance, points: readonly Vector[]): ShellFace {
  const holes = face.isA('IfcIndexedPolygonalFaceWithVoids') ? requiredList(face, 'InnerCoordIndices') : [];
  return flatFace(
    points,
    indexesFrom(face.raw('CoordIndex'), points.length, face, 'CoordIndex'),
    holes.map((hole) => indexesFrom(hole, points.length, face, 'InnerCoordIndices')),
  );
}

/** Reads an IfcTriangulatedFaceSet or IfcPolygonalFaceSet. */
export function readFaceSet(faceSet: Instance): Shell {
  const points = pointsOfFaceSet(faceSet);
  const faces = faceSet.isA('IfcPolygonalFaceSet')
    ? requiredMany(faceSet, 'Faces').map((face) => polygonalFace(face, points))
    : requiredList(faceSet, 'CoordIndex').map((corners) => ({
        outer: indexesFrom(corners, points.length, faceSet, 'CoordIndex'),
        inner: [],
      }));
  return { points, faces, claimsClosed: faceSet.enumeration('Closed') === 'T', isVoid: false, isFlat: true };
}
