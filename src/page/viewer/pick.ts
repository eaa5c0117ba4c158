import { Line3, Vector3, type Camera, type Ray } from 'three';
import type { Vector } from '../../geometry/math/vector.js';
import type { Body } from './bodies.js';
import type { Stroke } from './overlay.js';

const REACH_PIXELS = 8;

/** The first body that a ray meets. */
export function bodyOn(ray: Ray, bodies: readonly Body[]): Body | undefined {
  const [a, b, c, hit] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
  let nearest: { body?: Body; distance: number } = { distance: Infinity };
  for (const body of bodies.filter(({ box }) => ray.intersectsBox(box))) {
    for (const { shape, matrix } of body.parts) {
      const local = ray.clone().applyMatrix4(matrix.clone().invert());
      if (!local.intersectsBox(shape.box)) continue;
      const { points, indices } = shape;
      for (let at = 0; at < indices.length; at += 3) {
        a.fromArray(points, indices[at] * 3);
        b.fromArray(points, indices[at + 1] * 3);
        c.fromArray(points, indices[at + 2] * 3);
        if (!local.intersectTriangle(a, b, c, false, hit)) continue;
        const distance = hit.applyMatrix4(matrix).distanceTo(ray.origin);
        if (distance < nearest.distance) nearest = { body, distance };
      }
    }
  }
  return nearest.body;
}

/** The clickable stroke nearest to a click on the canvas. Later ones, such as markers on a line, go first. */
export function strokeAt(
  { offsetX, offsetY }: MouseEvent,
  canvas: HTMLElement,
  camera: Camera,
  strokes: readonly Stroke[],
  inScene: (point: Vector) => Vector3,
): Stroke | undefined {
  const click = new Vector3(offsetX, offsetY, 0);
  const onScreen = (point: Vector): Vector3 => {
    const { x, y, z } = inScene(point).project(camera);
    return new Vector3(((x + 1) * canvas.clientWidth) / 2, ((1 - y) * canvas.clientHeight) / 2, z > 1 ? NaN : 0);
  };
  let nearest: { stroke?: Stroke; distance: number } = { distance: REACH_PIXELS };
  for (const stroke of strokes.filter(({ onClick }) => onClick)) {
    const points = stroke.points.map(onScreen);
    points.forEach((point, index) => {
      const closest =
        index === 0 ? point : new Line3(points[index - 1], point).closestPointToPoint(click, true, new Vector3());
      const distance = Math.max(0, closest.distanceTo(click) - stroke.width / 2);
      if (distance <= nearest.distance) nearest = { stroke, distance };
    });
  }
  return nearest.stroke;
}
