import { boxOfBoxes, boxOfPoints, centreOf, cornersOfBox, type Box } from '../../geometry/math/box.js';
import { spanAlong } from '../../geometry/math/vector.js';
import { ASPECT_RATIO, HALF_HEIGHT, inView, NEAR, type Camera } from './camera.js';
import type { Layer } from './layer.js';
import { focusOf, sizeOf, type Picture } from './picture.js';
import type { Shape } from './shape.js';

/** For each row of samples. A smaller picture shows less detail anyway. */
const TRIANGLES_PER_ROW = 60;
/** Samples between the probes for whether a shape is hidden. */
const PROBE_STEP = 5;

/** As a doll's house: without what lies above the involved elements, or stands well in front of them. */
export function drawSurroundings(layer: Layer, picture: Picture, camera: Camera): void {
  const { faultLines, involved, surroundings, axes } = picture;
  const boxes = faultLines.length > 0 ? [boxOfPoints(faultLines.flat())] : involved.map(({ shape }) => shape.box);
  const opened = boxes.length > 0 && axes.length === 0 ? boxOfBoxes(boxes) : undefined;
  const near = Math.max(NEAR, opened ? 0.6 * spanAlong(focusOf(picture), camera.direction, camera.position)[0] : 0);
  const drawnLater = new Set(involved.map(({ shape }) => shape));
  const seen: { shape: Shape; depth: number }[] = [];
  let triangles = 0;
  for (const shape of surroundings) {
    if (drawnLater.has(shape) || (opened && covers(shape.box, opened)) || !isInView(shape.box, camera)) continue;
    seen.push({ shape, depth: inView(camera, centreOf(shape.box))[2] });
    if ((triangles += shape.triangles.length / 3) > TRIANGLES_PER_ROW * layer.height) break;
  }
  layer.clear();
  // From the front, so that most of a building's inside is found to be hidden.
  seen.sort((a, b) => a.depth - b.depth);
  for (const [index, { shape }] of seen.entries())
    if (!isHidden(shape.box, layer, camera)) layer.draw(shape, index + 1, camera, near, 'front');
}

/** A ceiling, a roof or a higher storey; but not the walls that stand on a floor. */
function covers({ minZ, maxZ }: Box, focus: Box): boolean {
  const top = Math.max(focus.maxZ - 0.05, focus.minZ + 0.5);
  const isCeiling = maxZ - minZ < 0.6 && minZ > focus.maxZ - 0.35 && maxZ > focus.maxZ + 0.02;
  return isCeiling || minZ > top || (minZ + maxZ) / 2 > top + 1.3;
}

function isInView(box: Box, camera: Camera): boolean {
  const [x, y, depth] = inView(camera, centreOf(box));
  // A little more than the radius, since the picture's bounding planes are slanted.
  const reach = 0.6 * sizeOf(box);
  return Math.abs(x) - reach < depth * HALF_HEIGHT * ASPECT_RATIO && Math.abs(y) - reach < depth * HALF_HEIGHT;
}

function isHidden(box: Box, layer: Layer, camera: Camera): boolean {
  const corners = cornersOfBox(box).map((corner) => inView(camera, corner));
  const { minZ: depth } = boxOfPoints(corners);
  if (depth < NEAR) return false;
  const { minX, minY, maxX, maxY } = boxOfPoints(corners.map((corner) => [...layer.project(corner), 0]));
  const { width, height, nearness } = layer;
  const [left, right, bottom] = [Math.max(0, minX) | 0, Math.min(width, maxX + 1), Math.min(height, maxY + 1)];
  for (let y = Math.max(0, minY) | 0; y < bottom; y += PROBE_STEP)
    for (let x = left; x < right; x += PROBE_STEP) if (nearness[y * width + x] * depth <= 1) return false;
  return true;
}
