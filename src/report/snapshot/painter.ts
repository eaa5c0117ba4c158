import { boxOfPoints, centreOf, type Box } from '../../geometry/math/box.js';
import type { Line } from '../fault.js';
import { ASPECT_RATIO, inView, NEAR, type Camera } from './camera.js';
import { Canvas, type Colour } from './canvas.js';
import { beyond, Layer } from './layer.js';
import { bulkOf, focusOf, gridAround, sizeOf, type Involved, type Picture } from './picture.js';
import { pngOf } from './png.js';
import type { Shape } from './shape.js';
import { drawSurroundings } from './surroundings.js';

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
