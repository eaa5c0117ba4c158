import { Box3, Vector3 } from 'three';
import { areaVector } from '../../geometry/math/vector.js';
import { cornersOf, type Body } from './bodies.js';
import { directionAt } from './camera.js';
import type { Patch } from './overlay.js';

/** Over a corner of the building, however it is turned on its site. */
export function bearingOfBuilding(bodies: readonly Body[]): Vector3 {
  const [from, to] = [new Vector3(), new Vector3()];
  let [x, y] = [0, 0];
  const main = bodies.filter(({ look }) => look === 'wall' || look === 'slab' || look === 'frame');
  for (const { shape, matrix } of main.flatMap(({ parts }) => parts).slice(0, 3000)) {
    for (let at = 0; at < shape.edges.length; at += 2) {
      from.fromArray(shape.points, shape.edges[at] * 3).applyMatrix4(matrix);
      to.fromArray(shape.points, shape.edges[at + 1] * 3).applyMatrix4(matrix);
      // Four times the angle is the same for all edges that are square to each other.
      const [length, angle] = [Math.hypot(to.x - from.x, to.y - from.y), Math.atan2(to.y - from.y, to.x - from.x)];
      [x, y] = [x + length * Math.cos(4 * angle), y + length * Math.sin(4 * angle)];
    }
  }
  return directionAt(Math.atan2(y, x) / 4 - 0.95, 0.45);
}

/** From the side and well above, so that a road runs across the view. */
export function bearingAcross(points: readonly Vector3[]): Vector3 {
  const centre = new Box3().setFromPoints(points as Vector3[]).getCenter(new Vector3());
  let [x, y] = [0, 0];
  for (const point of points) {
    const [east, north] = [point.x - centre.x, point.y - centre.y];
    [x, y] = [x + east * east - north * north, y + 2 * east * north];
  }
  return directionAt(Math.atan2(y, x) / 2 - 1.45, 0.55);
}

/** The current bearing, unless it sees the fault edge-on. */
export function bearingOnto(patches: readonly Patch[], current: Vector3): Vector3 {
  const areas = patches.flatMap(({ surfaces }) => surfaces.map(({ outer }) => new Vector3(...areaVector(outer))));
  const normal = areas.reduce((a, b) => (b.lengthSq() > a.lengthSq() ? b : a), new Vector3()).normalize();
  const facing = normal.dot(current);
  if (Math.abs(facing) > 0.25) return current;
  const { x, y, z } = current.addScaledVector(normal, facing < 0 ? -0.5 : 0.5).normalize();
  return directionAt(Math.atan2(y, x), Math.max(0.3, Math.min(0.6, Math.asin(z))));
}

/** Without the site around a building, and without stray elements far from the rest. */
export function mainBodies(bodies: readonly Body[]): readonly Body[] {
  const built = bodies.filter(({ look }) => look !== 'ground');
  if (built.length === 0) return bodies;
  const distances = built.map(({ box }) => box.getCenter(new Vector3()).length());
  const usual = Float64Array.from(distances).sort()[Math.floor(built.length * 0.9)];
  return built.filter((_, index) => distances[index] <= 4 * usual + 10);
}

/** Whether the points are at one of the bodies. A stray fault, such as a displaced boundary, says nothing without them. */
export function isAmong(points: readonly Vector3[], bodies: readonly Body[]): boolean {
  const around = new Box3().setFromPoints(points as Vector3[]).expandByScalar(1);
  return bodies.some(({ box }) => box.intersectsBox(around));
}

/** The points with room around them, so that a small thing is seen in its surroundings. */
export function withSurroundings(points: readonly Vector3[], least: number): Vector3[] {
  if (points.length === 0) return [];
  const box = new Box3().setFromPoints(points as Vector3[]);
  const centre = box.getCenter(new Vector3());
  const around = new Box3().setFromCenterAndSize(centre, new Vector3(least, least, least));
  return points.map((point) => point.clone().sub(centre).multiplyScalar(1.15).add(centre)).concat(cornersOf(around));
}
