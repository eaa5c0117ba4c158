import type { Layer } from './layer.js';

/** 0xRRGGBB. */
export type Colour = number;
export type Spot = readonly [x: number, y: number];

/** How a layer is laid on the picture. */
export interface Look {
  colourOf(shapeNumber: number): Colour;
  /** How much darker an unlit face is, and an edge, from 0 to 1. */
  readonly shadow: number;
  readonly edge: number;
  readonly opacity: number;
  /** Where that layer is nearer, this share of the opacity is left. */
  readonly behind?: readonly [Layer, number];
}

/** `share` runs from 0 to 256. Red and blue are mixed in one multiplication. */
function mixed(under: Colour, over: Colour, share: number): Colour {
  const redAndBlue = (Math.imul(under & 0xff00ff, 256 - share) + Math.imul(over & 0xff00ff, share)) >>> 8;
  const green = ((under & 0xff00) * (256 - share) + (over & 0xff00) * share) >>> 8;
  return (redAndBlue & 0xff00ff) | (green & 0xff00);
}

/** A picture with four samples for each pixel of the result. */
export class Canvas {
  readonly samples: Int32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.samples = new Int32Array(width * height);
  }

  lay(layer: Layer, look: Look): void {
    for (let y = 1; y < this.height - 1; y++) {
      const [from, to] = [Math.max(layer.starts[y], 1), Math.min(layer.ends[y], this.width - 1)];
      if (from < to) this.#layRow(layer, look, y * this.width + from, y * this.width + to);
    }
  }

  #layRow({ tags, nearness }: Layer, look: Look, from: number, to: number): void {
    const { width, samples } = this;
    // Beyond this step in the light, or this bend in the nearness, there is an edge.
    const crease = 14;
    const leap = 0.002;
    const cover = (look.behind?.[0] ?? { nearness }).nearness;
    const open = Math.round(256 * look.opacity) | 0;
    const covered = Math.round(open * (look.behind?.[1] ?? 1)) | 0;
    for (let at = from; at < to;) {
      const tag = tags[at];
      if (tag === 0) {
        at++;
        continue;
      }
      const colour = look.colourOf(tag >> 8);
      const face = mixed(colour, 0, (look.shadow * (255 - (tag & 255))) | 0);
      const edge = mixed(colour, 0, (look.edge * 256) | 0);
      for (; at < to && tags[at] === tag; at++) {
        const w = nearness[at];
        const isEdge =
          Math.abs(tag - tags[at + 1]) > crease ||
          Math.abs(tag - tags[at + width]) > crease ||
          Math.abs(nearness[at - 1] + nearness[at + 1] - 2 * w) > leap * w ||
          Math.abs(nearness[at - width] + nearness[at + width] - 2 * w) > leap * w;
        const share = cover[at] > w * (1 + leap) ? covered : open;
        samples[at] = isEdge ? edge : share === 256 ? face : mixed(samples[at], face, share);
      }
    }
  }

  /** With round ends. */
  stroke([x0, y0]: Spot, [x1, y1]: Spot, radius: number, colour: Colour): void {
    const { width, height, samples } = this;
    const [dx, dy] = [x1 - x0, y1 - y0];
    const lengthSquared = dx * dx + dy * dy || 1;
    const bottom = Math.min(height - 1, Math.max(y0, y1) + radius);
    for (let y = Math.max(0, Math.ceil(Math.min(y0, y1) - radius)); y <= bottom; y++) {
      const xAt = (offset: number): number => x0 + dx * Math.max(0, Math.min(1, (y + offset - y0) / (dy || 1e-9)));
      const [above, below] = [xAt(-radius), xAt(radius)];
      const last = Math.min(width - 1, Math.max(above, below) + radius);
      for (let x = Math.max(0, Math.ceil(Math.min(above, below) - radius)); x <= last; x++) {
        const share = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / lengthSquared));
        if ((x - x0 - share * dx) ** 2 + (y - y0 - share * dy) ** 2 <= radius * radius) samples[y * width + x] = colour;
      }
    }
  }

  ring([x, y]: Spot, radius: number, thickness: number, colour: Colour): void {
    const spotAt = (step: number): Spot => [
      x + radius * Math.cos((step * Math.PI) / 20),
      y + radius * Math.sin((step * Math.PI) / 20),
    ];
    for (let step = 0; step < 40; step++) this.stroke(spotAt(step), spotAt(step + 1), thickness, colour);
  }

  /** Red, green and blue of each pixel, at half the width and height. */
  pixels(): Uint8Array {
    const { width, height, samples } = this;
    const pixels = new Uint8Array((3 * width * height) / 4);
    for (let y = 0, to = 0; y < height; y += 2) {
      for (let at = y * width, end = at + width; at < end; at += 2) {
        const a = samples[at];
        const b = samples[at + 1];
        const c = samples[at + width];
        const d = samples[at + width + 1];
        const redAndBlue = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff);
        pixels[to++] = redAndBlue >> 18;
        pixels[to++] = ((a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00)) >> 10;
        pixels[to++] = redAndBlue >> 2;
      }
    }
    return pixels;
  }
}
