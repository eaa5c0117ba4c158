import { boxOfPoints, centreOf } from '../../geometry/math/box.js';
import { along, areaVector, cross, dot, norm, spanAlong, subtract, unit, UP } from '../../geometry/math/vector.js';
import type { Vector } from '../../geometry/math/vector.js';
import { pointOf, type Shape } from './shape.js';

/** Vertical, in degrees. BCF 2.1 allows 45 to 60. */
export const FIELD_OF_VIEW = 45;
export const ASPECT_RATIO = 4 / 3;
/** Half the picture's height at a distance of 1. */
export const HALF_HEIGHT = Math.tan((FIELD_OF_VIEW / 2) * (Math.PI / 180));
/** Metres in front of the camera at which the picture starts. */
export const NEAR = 0.05;

/** The share of the picture that the subject may fill. */
const FILL = 0.84;
const SAMPLED_TRIANGLES = 2000;

export interface Camera {
  readonly position: Vector;
  readonly direction: Vector;
  readonly up: Vector;
  readonly right: Vector;
}

/** Looking down by `dip`, towards a bearing counted from X. Both are in degrees. */
export function directionOf(bearing: number, dip: number): Vector {
  const [turn, tilt] = [(bearing * Math.PI) / 180, (dip * Math.PI) / 180];
  return [Math.cos(turn) * Math.cos(tilt), Math.sin(turn) * Math.cos(tilt), -Math.sin(tilt)];
}

/** A camera that looks this way, and whose picture the points fill. */
export function cameraFor(points: readonly Vector[], direction: Vector): Camera {
  const right = unit(cross(direction, UP));
  const up = cross(right, direction);
  const centre = centreOf(boxOfPoints(points));
  // The camera is where the two planes that bound the picture on opposite sides meet, once they touch the points.
  const [across, upwards] = [right, up].map((axis) => {
    const slope = HALF_HEIGHT * FILL * (axis === right ? ASPECT_RATIO : 1);
    const high = spanAlong(points, along(axis, direction, -slope), centre)[1];
    const low = spanAlong(points, along(axis, direction, slope), centre)[0];
    return { shift: (high + low) / 2, distance: (high - low) / (2 * slope) };
  });
  // From too near, the far end of a long subject would vanish.
  const [front, back] = spanAlong(points, direction, centre);
  const distance = Math.max(across.distance, upwards.distance, 0.9 * (back - front) - front);
  const position = along(along(along(centre, right, across.shift), up, upwards.shift), direction, -distance);
  return { position, direction, up, right };
}

/**
 * A view from above and from a corner, square to none of the shapes' main faces. It shows as much of them as it can,
 * and looks `inwards` if in doubt, so that little of the building is in the way.
 */
export function bestDirection(shapes: readonly Shape[], inwards: Vector): Vector {
  const faces = sampledFaces(shapes);
  const wall = faces.reduce((a, b) => (Math.hypot(b[0], b[1]) > Math.hypot(a[0], a[1]) ? b : a), [1, 0, 0]);
  const square = (Math.atan2(wall[1], wall[0]) * 180) / Math.PI;
  const lead = unit([inwards[0], inwards[1], 0]);
  const total = faces.reduce((sum, face) => sum + norm(face), 1e-9);
  const flat = faces.reduce((sum, face) => sum + Math.abs(face[2]), 0) / total;
  const views = [32, 58, 122, 148, 212, 238, 302, 328].map((turn) => {
    const direction = directionOf(square + turn, 24 + 16 * flat);
    const seen = faces.reduce((sum, face) => sum + Math.abs(dot(face, direction)), 1e-9);
    return { direction, score: seen * (1 + 0.25 * dot(lead, direction) + 0.02 * direction[1]) };
  });
  return views.reduce((best, view) => (view.score > best.score ? view : best)).direction;
}

function sampledFaces(shapes: readonly Shape[]): Vector[] {
  const share = SAMPLED_TRIANGLES / Math.max(1, shapes.length);
  return shapes.flatMap(({ points, triangles }) => {
    const faces: Vector[] = [];
    const step = Math.ceil(triangles.length / 3 / share);
    for (let at = 0; at < triangles.length; at += 3 * step) {
      const [x, y, z] = areaVector([0, 1, 2].map((corner) => pointOf(points, triangles[at + corner])));
      faces.push([x * step, y * step, z * step]);
    }
    return faces;
  });
}

/** To the right of, above and in front of the camera. */
export function inView({ position, direction, up, right }: Camera, point: Vector): Vector {
  const offset = subtract(point, position);
  return [dot(offset, right), dot(offset, up), dot(offset, direction)];
}
