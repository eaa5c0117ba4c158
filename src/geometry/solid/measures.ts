import { frameFrom, type Frame } from '../math/transform.js';
import { cross, dot, norm, scale, spanAlong, UP, type Vector } from '../math/vector.js';
import { silhouetteOf } from './cover.js';
import { axesOf } from './oriented-box.js';
import type { Solid } from './solid.js';

export interface Sizes {
  readonly length: number;
  readonly width: number;
  readonly height: number;
}

/** Height goes along the most upright axis of the oriented box; length is the longer of the other two. */
export function sizesOf(solid: Solid): Sizes {
  const axes = axesOf(solid.orientedBox);
  const upright = axes.reduce((a, b) => (Math.abs(b.direction[2]) > Math.abs(a.direction[2]) ? b : a));
  const [width, length] = axes.filter((axis) => axis !== upright);
  return { length: length.size, width: width.size, height: upright.size };
}

/** The area that a solid shows when seen along a direction. */
export function areaSeenAlong(solid: Solid, direction: Vector): number {
  return silhouetteOf(solid, frameFrom(solid.points[0], direction)).area;
}

/** A bar is nearer to a line than to a plane: it is longer than wide by more than it is wider than thick. */
function bearingOf(solid: Solid): { direction: Vector; isBar: boolean } {
  const [thin, middle, long] = axesOf(solid.orientedBox);
  const isBar = middle.size < 4 * thin.size && long.size / middle.size > middle.size / thin.size;
  return { direction: (isBar ? long : thin).direction, isBar };
}

const acuteAngle = (a: Vector, b: Vector): number => Math.atan2(norm(cross(a, b)), Math.abs(dot(a, b)));

/** From 0 (parallel) to a right angle, between the planes of flat shapes and the axes of bars. */
export function angleBetween(a: Solid, b: Solid): number {
  const [first, second] = [bearingOf(a), bearingOf(b)];
  const angle = acuteAngle(first.direction, second.direction);
  return first.isBar === second.isBar ? angle : Math.PI / 2 - angle;
}

/** From 0 (level) to a right angle (upright). */
export function slopeOf(solid: Solid): number {
  const { direction, isBar } = bearingOf(solid);
  return isBar ? Math.PI / 2 - acuteAngle(direction, UP) : acuteAngle(direction, UP);
}

export const POSITIONS = ['east', 'west', 'north', 'south', 'above', 'below', 'overlapping'] as const;

/**
 * On which side of the reference a solid lies: the side with the widest gap. East, north and above are the X, Y and Z
 * of the reference's placement, turned to its shape, since some exporters place turned shapes along the world's axes.
 */
export function positionOf(
  solid: Solid,
  reference: Solid,
  placement: Frame,
  tolerance: number,
): (typeof POSITIONS)[number] {
  const { frame } = reference.orientedBox;
  const unused = [frame.x, frame.y, frame.z];
  const [z, x, y] = [placement.z, placement.x, placement.y].map((wanted) => {
    unused.sort((a, b) => Math.abs(dot(a, wanted)) - Math.abs(dot(b, wanted)));
    const [nearest] = unused.splice(-1);
    return scale(nearest, dot(nearest, wanted) < 0 ? -1 : 1);
  });
  const gaps = [x, y, z].flatMap((axis) => {
    const [own, other] = [spanAlong(solid.points, axis, frame.origin), spanAlong(reference.points, axis, frame.origin)];
    return [own[0] - other[1], other[0] - own[1]];
  });
  const widest = Math.max(...gaps);
  return widest < -tolerance ? 'overlapping' : POSITIONS[gaps.indexOf(widest)];
}
