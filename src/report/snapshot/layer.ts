import { between, dot, unit, type Vector } from '../../geometry/math/vector.js';
import { HALF_HEIGHT, type Camera } from './camera.js';
import { pointOf, type Shape } from './shape.js';

/** From behind the viewer's left shoulder, in the camera's axes. */
const LIGHT = unit([0.42, -0.62, 0.66]);

/** A depth buffer that keeps, for each sample, which shape is nearest and how brightly it is lit. */
export class Layer {
  /** The inverse of the depth, which is linear across the picture; 0 where nothing is. */
  readonly nearness: Float32Array;
  /** The shape's number times 256, plus the light. */
  readonly tags: Int32Array;
  /** What has been drawn on: in each row from `starts` up to `ends`. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly focalLength: number;
  #viewed = new Float64Array(0);

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.nearness = new Float32Array(width * height);
    this.tags = new Int32Array(width * height);
    this.starts = new Int32Array(height).fill(width);
    this.ends = new Int32Array(height);
    this.focalLength = height / 2 / HALF_HEIGHT;
  }

  clear(): void {
    for (let y = 0; y < this.height; y++) {
      this.nearness.fill(0, y * this.width + this.starts[y], y * this.width + this.ends[y]);
      this.tags.fill(0, y * this.width + this.starts[y], y * this.width + this.ends[y]);
    }
    this.starts.fill(this.width);
    this.ends.fill(0);
  }

  /** Draws a shape without what is nearer than `near`. `number` counts from 1. */
  draw({ points, triangles }: Shape, number: number, camera: Camera, near: number, sides: 'both' | 'front'): void {
    const viewed = this.#view(points, camera);
    for (let at = 0; at < triangles.length; at += 3) {
      const a = triangles[at];
      const b = triangles[at + 1];
      const c = triangles[at + 2];
      if (sides === 'front' && facesAway(viewed, 3 * a, 3 * b, 3 * c)) continue;
      const cut =
        Number(viewed[3 * a + 2] < near) + Number(viewed[3 * b + 2] < near) + Number(viewed[3 * c + 2] < near);
      if (cut === 0) this.#fill(viewed, 3 * a, 3 * b, 3 * c, number);
      else if (cut < 3) {
        const corners = [a, b, c].map((index) => pointOf(viewed, index));
        const rest = Float64Array.from(beyond(corners, near).flat());
        for (let last = 6; last < rest.length; last += 3) this.#fill(rest, 0, last - 3, last, number);
      }
    }
  }

  /** From the camera's axes to the picture's. */
  project([x, y, depth]: Vector): [x: number, y: number] {
    const { width, height, focalLength } = this;
    return [(width - 1) / 2 + (focalLength * x) / depth, (height - 1) / 2 - (focalLength * y) / depth];
  }

  #view(points: Float64Array, { position, direction, up, right }: Camera): Float64Array {
    if (this.#viewed.length < points.length) this.#viewed = new Float64Array(2 * points.length);
    const viewed = this.#viewed;
    for (let at = 0; at < points.length; at += 3) {
      const x = points[at] - position[0];
      const y = points[at + 1] - position[1];
      const z = points[at + 2] - position[2];
      viewed[at] = x * right[0] + y * right[1] + z * right[2];
      viewed[at + 1] = x * up[0] + y * up[1] + z * up[2];
      viewed[at + 2] = x * direction[0] + y * direction[1] + z * direction[2];
    }
    return viewed;
  }

  #fill(v: Float64Array, a: number, b: number, c: number, number: number): void {
    const { width, height, focalLength, nearness, tags, starts, ends } = this;
    // Sample centres lie on whole numbers.
    const middleX = (width - 1) / 2;
    const middleY = (height - 1) / 2;
    const ya = middleY - (focalLength * v[a + 1]) / v[a + 2];
    const yb = middleY - (focalLength * v[b + 1]) / v[b + 2];
    const yc = middleY - (focalLength * v[c + 1]) / v[c + 2];
    if (ya > yb) return this.#fill(v, b, a, c, number);
    if (yb > yc) return this.#fill(v, a, c, b, number);
    const top = Math.max(0, Math.ceil(Math.min(ya, height))) | 0;
    const bottom = Math.min(height, Math.ceil(Math.max(yc, 0))) | 0;
    if (top >= bottom) return;
    const xa = middleX + (focalLength * v[a]) / v[a + 2];
    const xb = middleX + (focalLength * v[b]) / v[b + 2];
    const xc = middleX + (focalLength * v[c]) / v[c + 2];
    const area = (xb - xa) * (yc - ya) - (xc - xa) * (yb - ya);
    if (area === 0 || Math.max(xa, xb, xc) < 0 || Math.min(xa, xb, xc) > width) return;

    const wa = 1 / v[a + 2];
    const perX = ((1 / v[b + 2] - wa) * (yc - ya) - (1 / v[c + 2] - wa) * (yb - ya)) / area;
    const perY = ((1 / v[c + 2] - wa) * (xb - xa) - (1 / v[b + 2] - wa) * (xc - xa)) / area;
    const atMiddle = wa + perX * (middleX - xa) + perY * (middleY - ya);
    // The slopes of the nearness are the normal that points away from the camera.
    const lit = dot(unit([perX * focalLength, -perY * focalLength, atMiddle]), LIGHT);
    const tag = (number << 8) | (255 * Math.max(0, (lit + 0.35) / 1.35));
    const longSlope = (xc - xa) / (yc - ya);
    const upperSlope = (xb - xa) / (yb - ya);
    const lowerSlope = (xc - xb) / (yc - yb);
    for (let y = top; y < bottom; y++) {
      const long = xa + longSlope * (y - ya);
      const short = y < yb ? xa + upperSlope * (y - ya) : xb + lowerSlope * (y - yb);
      const from = columnAt(long < short ? long : short, width);
      const to = columnAt(long < short ? short : long, width);
      if (from >= to) continue;
      if (from < starts[y]) starts[y] = from;
      if (to > ends[y]) ends[y] = to;
      fillRow(nearness, tags, y * width + from, y * width + to, wa + perX * (from - xa) + perY * (y - ya), perX, tag);
    }
  }
}

/** The camera's axes are left-handed, so the triple product of a triangle seen from outside is positive. */
function facesAway(v: Float64Array, a: number, b: number, c: number): boolean {
  const x = v[b + 1] * v[c + 2] - v[b + 2] * v[c + 1];
  const y = v[b + 2] * v[c] - v[b] * v[c + 2];
  const z = v[b] * v[c + 1] - v[b + 1] * v[c];
  return v[a] * x + v[a + 1] * y + v[a + 2] * z < 0;
}

const columnAt = (x: number, width: number): number => (x <= 0 ? 0 : x >= width ? width : Math.ceil(x) | 0);

function fillRow(
  nearness: Float32Array,
  tags: Int32Array,
  from: number,
  to: number,
  first: number,
  step: number,
  tag: number,
): void {
  // A face must be a little nearer to replace another, or faces in one plane would speckle.
  const nearer = 1.0002;
  for (let at = from, w = first; at < to; at++, w += step) {
    if (w <= nearness[at] * nearer) continue;
    nearness[at] = w;
    tags[at] = tag;
  }
}

/** The part of a polygon, or of a line, that lies beyond a depth. */
export function beyond(corners: readonly Vector[], near: number): Vector[] {
  return corners.flatMap((corner, index) => {
    const next = corners[(index + 1) % corners.length];
    const crosses = corner[2] < near !== next[2] < near;
    const crossing = crosses ? [between(corner, next, (near - corner[2]) / (next[2] - corner[2]))] : [];
    return corner[2] < near ? crossing : [corner, ...crossing];
  });
}
