import { Missing, phrase, Unknown } from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import { cached } from '../../ifc/view/cache.js';
import { unitsOf } from '../../ifc/view/index.js';
import { Region } from '../math/region.js';
import type { Surface } from '../math/surface.js';
import { apply, applyToDirection, compose, frameFrom, IDENTITY, toLocal, type Frame } from '../math/transform.js';
import { add, areaVector, norm, scale, unit, type Vector } from '../math/vector.js';
import { courseOf } from '../shells/edge-curves.js';
import { requiredMany, requiredOne, requiredPoint, unreadable, UnreadableShell } from '../shells/shell.js';
import { faceIn, type Face } from '../solid/faces.js';
import { pointsOfCurve, unsupported } from './curve.js';
import { directionOf, frameOf, placementOf } from './placement.js';

/** A polygon whose corners leave its plane by more than this has no one plane to be judged in. */
const WARP = 0.01;
/** Metres. Beyond this the whole numbers of a Region are no longer exact. */
const WIDEST = 1e5;

/**
 * The flat faces of an IfcRelSpaceBoundary in world coordinates; a Missing where it has no connection geometry.
 * Their normals are as the file winds them, which says little about the side that the space is on.
 */
export const surfaceOfBoundary = cached((boundary: Instance): Face[] | Unknown => {
  if (boundary.broken) return new Unknown(phrase`it cannot be read`);
  if (!boundary.raw('ConnectionGeometry')) return new Missing(phrase`it has no connection geometry`);
  const space = boundary.one('RelatingSpace');
  if (!space) return new Unknown(phrase`it has no space, whose placement its surface is relative to`);
  const placement = placementOf(space);
  if (placement instanceof Unknown) return new Unknown(phrase`its space cannot be placed: ${placement.phrase}`);
  try {
    const connection = requiredOne(boundary, 'ConnectionGeometry');
    if (!connection.isA('IfcConnectionSurfaceGeometry'))
      return new Unknown(phrase`its ${connection.className} is no surface`);
    const faces = polygonsOf(requiredOne(connection, 'SurfaceOnRelatingElement')).flatMap((polygon) =>
      faceOf(polygon, placement),
    );
    return faces.length > 0 ? faces : new Unknown(phrase`its surface has no area`);
  } catch (error) {
    if (error instanceof UnreadableShell) return new Unknown(error.phrase);
    throw error;
  }
});

function polygonsOf(surface: Instance): Surface[] {
  if (surface.isA('IfcCurveBoundedPlane')) return [boundedPlane(surface)];
  if (surface.isA('IfcSurfaceOfLinearExtrusion')) return extrudedStrips(surface);
  if (surface.isA('IfcFace')) return [boundedFace(surface)];
  if (!surface.isA('IfcFaceBasedSurfaceModel')) throw unsupported(surface);
  return requiredMany(surface, 'FbsmFaces').flatMap((faceSet) => requiredMany(faceSet, 'CfsFaces').map(boundedFace));
}

function positionOf(holder: Instance): Frame {
  const frame = frameOf(holder.one('Position'));
  if (!frame) throw unreadable(holder, 'Position');
  return frame;
}

function boundedPlane(surface: Instance): Surface {
  const plane = positionOf(requiredOne(surface, 'BasisSurface'));
  const trace = (curve: Instance): Vector[] => pointsOfCurve(curve).map((point) => apply(plane, point));
  const holes = surface.raw('InnerBoundaries');
  return {
    outer: trace(requiredOne(surface, 'OuterBoundary')),
    inner: Array.isArray(holes) && holes.length > 0 ? requiredMany(surface, 'InnerBoundaries').map(trace) : [],
  };
}

function extrudedStrips(surface: Instance): Surface[] {
  const frame = surface.raw('Position') ? positionOf(surface) : IDENTITY;
  const profile = requiredOne(surface, 'SweptCurve');
  if (!profile.isA('IfcArbitraryOpenProfileDef') && !profile.isA('IfcArbitraryClosedProfileDef'))
    throw unsupported(profile);
  const [direction, depth] = [directionOf(surface.one('ExtrudedDirection')), surface.number('Depth')];
  if (!direction) throw unreadable(surface, 'ExtrudedDirection');
  if (depth === undefined) throw unreadable(surface, phrase`Depth`);
  const rise = applyToDirection(frame, scale(unit(direction), depth * unitsOf(surface.model).lengthFactor));
  const curve = requiredOne(profile, profile.isA('IfcArbitraryOpenProfileDef') ? 'Curve' : 'OuterCurve');
  const base = pointsOfCurve(curve).map((point) => apply(frame, point));
  return base.slice(1).map((to, index) => ({
    outer: [base[index], to, add(to, rise), add(base[index], rise)],
    inner: [],
  }));
}

/** IfcFaceOuterBound is optional, so the largest loop is the outline. */
function boundedFace(face: Instance): Surface {
  const basis = face.one('FaceSurface');
  if (basis && !basis.isA('IfcPlane')) throw unsupported(basis);
  const [outer, ...inner] = requiredMany(face, 'Bounds')
    .map((bound) => {
      const loop = loopPoints(requiredOne(bound, 'Bound'));
      return bound.enumeration('Orientation') === 'F' ? loop.reverse() : loop;
    })
    .sort((a, b) => norm(areaVector(b)) - norm(areaVector(a)));
  return { outer, inner };
}

function loopPoints(loop: Instance): Vector[] {
  if (!loop.isA('IfcEdgeLoop')) return requiredMany(loop, 'Polygon').map(requiredPoint);
  return requiredMany(loop, 'EdgeList').flatMap((oriented) => {
    const edge = requiredOne(oriented, 'EdgeElement');
    const [start, end] = ['EdgeStart', 'EdgeEnd'].map((vertex) =>
      requiredPoint(requiredOne(requiredOne(edge, vertex), 'VertexGeometry')),
    );
    const path = [start, ...courseOf(edge, start, end).between, end];
    return oriented.enumeration('Orientation') === 'F' ? path.reverse() : path;
  });
}

/** The plane is fitted in the space's coordinates, where the numbers are small. */
function faceOf({ outer, inner }: Surface, placement: Frame): Face[] {
  const normal = areaVector(outer);
  if (norm(normal) < 1e-10) return [];
  const plane = frameFrom(outer[0], normal);
  const [outline, ...holes] = [outer, ...inner].map((loop) => loop.map((point) => toLocal(plane, point)));
  if (![outline, ...holes].every((loop) => loop.every((point) => norm(point) < WIDEST)))
    throw new UnreadableShell(phrase`its surface is too large for a building`);
  if (outline.some((point) => Math.abs(point[2]) > WARP)) throw new UnreadableShell(phrase`its surface is not flat`);
  const region = Region.polygon(outline, holes);
  return region.isEmpty ? [] : [faceIn(compose(placement, plane), region)];
}
