import { deflateSync, gzipSync } from 'node:zlib';
import { boxOfBoxes, boxOfPoints, centreOf, cornersOfBox, type Box } from '../../geometry/math/box.js';
import { spanAlong } from '../../geometry/math/vector.js';
import type { Line } from '../fault.js';
import { ASPECT_RATIO, HALF_HEIGHT, inView, NEAR, type Camera } from './camera.js';
import { Canvas, type Colour } from './canvas.js';
import { beyond, Layer } from './layer.js';
import { bulkOf, focusOf, gridAround, sizeOf, type Involved, type Picture } from './picture.js';
import type { Shape } from './shape.js';

export const COLOURS = { subject: 0xffb43c, other: 0x5aa9f0, fault: 0xe3182d } as const;
const PAPER = 0xffffff;
const SURROUNDINGS = 0xf4f5f7;
const GRID = 0xdde1e6;
const AXIS = 0x8892a0;

/** Draws pictures of one size, and keeps its buffers between them. */
export class Painter {
  readonly #canvas: Canvas;
  #back: Layer;
  #front: Layer;
  /** A thin line's radius, in samples. */
  readonly #pen: number;

  constructor(readonly height: number) {
    const size = [2 * height * ASPECT_RATIO, 2 * height] as const;
    this.#canvas = new Canvas(...size);
    this.#back = new Layer(...size);
    this.#front = new Layer(...size);
    this.#pen = height / 400;
  }

  /** A PNG. What is involved is laid over the surroundings and the fault over both, so that nothing hides them. */
  paint(picture: Picture, camera: Camera): Uint8Array {
    const { involved, faults, faultLines, axes, involvedAxes, spots } = picture;
    const canvas = this.#canvas;
    canvas.samples.fill(PAPER);
    if (involvedAxes.length > 0) this.#strokeAll(gridAround(boxOfPoints(focusOf(picture))), camera, 0.5, GRID);
    drawSurroundings(this.#back, picture, camera);
    const [shadow, edge] = focusOf(picture).length > 0 ? [0.13, 0.3] : [0.4, 0.6];
    canvas.lay(this.#back, { colourOf: () => SURROUNDINGS, shadow, edge, opacity: 1 });
    const [spaces, solids] = [true, false].map((wanted) => involved.filter(({ isSpace }) => isSpace === wanted));
    const isBackdrop = faultLines.length > 0;
    this.#paintInvolved(spaces, camera, isBackdrop || solids.length > 0 ? 0.4 : 0.8, 0.75);
    // The slighter party comes last and shows through the other, as a beam does that lies inside a roof.
    const [bulky, slight] = [true, false]
      .map((wanted) => solids.filter(({ isSubject }) => isSubject === wanted))
      .sort((a, b) => bulkOf(b) - bulkOf(a));
    this.#paintInvolved(bulky, camera, isBackdrop || slight.length > 0 ? 0.75 : 1, 0.75);
    [this.#back, this.#front] = [this.#front, this.#back];
    this.#paintInvolved(slight, camera, 0.9, 0.45);
    this.#drawFront(faults, camera);
    canvas.lay(this.#front, { colourOf: () => COLOURS.fault, shadow: 0.35, edge: 0.2, opacity: 0.7 });
    this.#strokeAll(faultLines, camera, faults.length > 0 ? 1 : 3, COLOURS.fault);
    this.#strokeAll(axes, camera, 2, AXIS);
    this.#strokeAll(involvedAxes, camera, 5, COLOURS.subject);
    for (const spot of spots) {
      const at = this.#front.project(inView(camera, spot));
      canvas.stroke(at, at, 5 * this.#pen, COLOURS.fault);
      canvas.ring(at, 18 * this.#pen, 1.5 * this.#pen, COLOURS.fault);
    }
    const marked = isBackdrop ? faults : involved.filter(({ isSubject }) => isSubject).map(({ shape }) => shape);
    for (const { box } of marked) this.#ringIfTiny(box, camera);
    if (picture.surroundings.length + involved.length + faultLines.length + axes.length === 0) this.#paintSign();
    return pngOf(canvas.pixels(), canvas.width / 2, canvas.height / 2);
  }

  #paintInvolved(involved: readonly Involved[], camera: Camera, opacity: number, hidden: number): void {
    const shapes = involved.map(({ shape }) => shape);
    this.#drawFront(shapes, camera);
    const colourOf = (number: number): Colour => (involved[number - 1].isSubject ? COLOURS.subject : COLOURS.other);
    this.#canvas.lay(this.#front, { colourOf, shadow: 0.38, edge: 0.55, opacity, behind: [this.#back, hidden] });
  }

  #drawFront(shapes: readonly Shape[], camera: Camera): void {
    this.#front.clear();
    for (const [index, shape] of shapes.entries()) this.#front.draw(shape, index + 1, camera, NEAR, 'both');
  }

  #strokeAll(lines: readonly Line[], camera: Camera, weight: number, colour: Colour): void {
    for (const [from, to] of lines) {
      const ends = beyond([inView(camera, from), inView(camera, to)], NEAR).map((end) => this.#front.project(end));
      if (ends.length >= 2) this.#canvas.stroke(ends[0], ends[1], weight * this.#pen, colour);
    }
  }

  #ringIfTiny(box: Box, camera: Camera): void {
    const centre = inView(camera, centreOf(box));
    const radius = 14 * this.#pen;
    if (centre[2] > NEAR && (sizeOf(box) * this.#front.focalLength) / centre[2] < radius)
      this.#canvas.ring(this.#front.project(centre), radius, this.#pen, COLOURS.fault);
  }

  /** An exclamation mark in a ring, for a model without shapes: some programs refuse a viewpoint without an image. */
  #paintSign(): void {
    const [x, y, unit] = [this.#canvas.width / 2, this.#canvas.height / 2, this.#canvas.height / 60];
    this.#canvas.ring([x, y], 12 * unit, unit, AXIS);
    this.#canvas.stroke([x, y - 6 * unit], [x, y + unit], 1.2 * unit, AXIS);
    this.#canvas.stroke([x, y + 6 * unit], [x, y + 6 * unit], 1.4 * unit, AXIS);
  }
}

/** For each row of samples. A smaller picture shows less detail anyway. */
const TRIANGLES_PER_ROW = 60;
/** Samples between the probes for whether a shape is hidden. */
const PROBE_STEP = 5;

/** As a doll's house: without what lies above the involved elements, or stands well in front of them. */
function drawSurroundings(layer: Layer, picture: Picture, camera: Camera): void {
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

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const EIGHT_BIT_RGB = [8, 2, 0, 0, 0];

function pngOf(pixels: Uint8Array, width: number, height: number): Uint8Array {
  const rowSize = 3 * width;
  // Each row starts with its filter, and 0 is none: flat colours pack well as they are.
  const rows = new Uint8Array((rowSize + 1) * height);
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * rowSize, (y + 1) * rowSize), y * (rowSize + 1) + 1);
  const header = Buffer.concat([bigEndian(width), bigEndian(height), Buffer.from(EIGHT_BIT_RGB)]);
  const data = deflateSync(rows, { level: 4 });
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), chunk('IDAT', data), chunk('IEND', Buffer.alloc(0))]);
}

function bigEndian(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type, 'latin1'), data]);
  // zlib.crc32 came only with Node 20.15, but gzip's trailer holds the same checksum.
  const packed = gzipSync(body, { level: 0 });
  return Buffer.concat([bigEndian(data.length), body, bigEndian(packed.readUInt32LE(packed.length - 8))]);
}
