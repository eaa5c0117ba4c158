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

/** A step in the light, or a bend in the nearness, beyond which there is an edge. */
const CREASE = 14;
const LEAP = 0.002;

/** `share` runs from 0 to 256. Red and blue are mixed in one multiplication. */
function mixed(under: Colour, over: Colour, share: number): Colour {
  const redAndBlue = (Math.imul(under & 0xff00ff, 256 - share) + Math.imul(over & 0xff00ff, share)) >>> 8;
  const green = ((under & 0xff00) * (256 - share) + (over & 0xff00) * share) >>> 8;
  return (redAndBlue & 0xff00ff) | (green & 0xff00);
}

const differ = (a: number, b: number): boolean => a - b > CREASE || b - a > CREASE;

/** A picture with four samples for each pixel of the result. */
export class Canvas {
  readonly samples: Int32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.samples = new Int32Array(width * height);
  }

  lay({ tags, nearness, starts, ends }: Layer, look: Look): void {
    const { width, height, samples } = this;
    const cover = look.behind?.[0].nearness;
    const open = Math.round(256 * look.opacity);
    const covered = Math.round(open * (look.behind?.[1] ?? 1));
    let lastTag = 0;
    let face = 0;
    let edge = 0;
    for (let y = 1; y < height - 1; y++) {
      const end = y * width + Math.min(ends[y], width - 1);
      for (let at = y * width + Math.max(starts[y], 1); at < end; at++) {
        const tag = tags[at] | 0;
        if (tag === 0) continue;
        if (tag !== lastTag) {
          const colour = look.colourOf(tag >> 8);
          face = mixed(colour, 0, Math.round(look.shadow * (255 - (tag & 255))));
          edge = mixed(colour, 0, Math.round(look.edge * 256));
          lastTag = tag;
        }
        const w = nearness[at];
        const isEdge =
          differ(tag, tags[at + 1]) ||
          differ(tag, tags[at + width]) ||
          Math.abs(nearness[at - 1] + nearness[at + 1] - 2 * w) > LEAP * w ||
          Math.abs(nearness[at - width] + nearness[at + width] - 2 * w) > LEAP * w;
        if (isEdge) samples[at] = edge;
        else {
          const share = cover && cover[at] > w * 1.002 ? covered : open;
          samples[at] = share === 256 ? face : mixed(samples[at], face, share);
        }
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
        const colour = mixed(
          mixed(samples[at], samples[at + 1], 128),
          mixed(samples[at + width], samples[at + width + 1], 128),
          128,
        );
        pixels[to++] = colour >> 16;
        pixels[to++] = colour >> 8;
        pixels[to++] = colour;
      }
    }
    return pixels;
  }
}
