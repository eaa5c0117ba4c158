import { Box3, Matrix4, Vector3 } from 'three';
import type { Look, PackedMesh, PageElement, PageScene } from '../../report/html/types.js';

/** A mesh in its own coordinates. Many parts may share it. */
export class Shape {
  readonly points: Float64Array;
  readonly indices: Uint32Array;
  readonly box: Box3;
  readonly #step: number;
  #edges?: number[];

  constructor({ step, points, indices }: PackedMesh) {
    this.#step = step;
    this.points = new Float64Array(points.length);
    for (let at = 0; at < points.length; at++) this.points[at] = points[at] * step + (at < 3 ? 0 : this.points[at - 3]);
    this.indices = new Uint32Array(indices.length);
    for (let at = 0; at < indices.length; at++) this.indices[at] = indices[at] + (at < 1 ? 0 : this.indices[at - 1]);
    this.box = new Box3().setFromArray(this.points);
  }

  /** Pairs of indices. */
  get edges(): readonly number[] {
    return (this.#edges ??= creasesOf(this.points, this.indices, this.#step));
  }
}

export interface Part {
  readonly shape: Shape;
  /** To the scene's coordinates. */
  readonly matrix: Matrix4;
}

export interface Body {
  /** Its place among the model's elements. */
  readonly element: number | undefined;
  readonly storey: string;
  /** Rooms can be shown all together; other voids only when chosen. */
  readonly look: Look | 'room';
  readonly parts: readonly Part[];
  readonly box: Box3;
}

export function unpackBodies(scene: PageScene, elements: readonly PageElement[]): Body[] {
  const shapes = scene.meshes.map((mesh) => new Shape(mesh));
  return scene.bodies.map(({ element, look, parts: packed }) => {
    const parts = packed.map(([mesh, x, y, z, ...axes]): Part => {
      const matrix = new Matrix4();
      const axis = (at: number): Vector3 => new Vector3().fromArray(axes, at);
      if (axes.length > 0) matrix.makeBasis(axis(0), axis(3), axis(6));
      return { shape: shapes[mesh], matrix: matrix.setPosition(x, y, z) };
    });
    const box = new Box3();
    for (const { shape, matrix } of parts) box.union(shape.box.clone().applyMatrix4(matrix));
    const { storey = '', type = '' } = elements[element ?? -1] ?? {};
    return { element, storey, look: type === 'IfcSpace' ? 'room' : look, parts, box };
  });
}

/** Points that a camera must have in view to show these bodies: their own, or for a detailed part its box's. */
export function outlineOf(bodies: readonly Body[]): Vector3[] {
  const isFew = bodies.length < 500;
  return bodies.flatMap(({ parts, box, look }) => {
    if (!isFew && look !== 'ground' && look !== 'slab') return cornersOf(box);
    return parts.flatMap(({ shape: { points, box: own }, matrix }) => {
      const isExact = points.length < 300 || look === 'ground';
      const local = isExact
        ? Array.from({ length: points.length / 3 }, (_, index) => new Vector3().fromArray(points, index * 3))
        : cornersOf(own);
      return local.map((point) => point.applyMatrix4(matrix));
    });
  });
}

export function cornersOf({ min, max }: Box3): Vector3[] {
  return Array.from(
    { length: 8 },
    (_, corner) => new Vector3(corner & 1 ? max.x : min.x, corner & 2 ? max.y : min.y, corner & 4 ? max.z : min.z),
  );
}

/** Faces that meet at less than 30 degrees are one curved surface. */
const SMOOTH = Math.cos(Math.PI / 6);

/** The edges that a drawing shows, as pairs of indices: creases and open borders. `step` is the points' precision. */
function creasesOf(points: Float64Array, indices: Uint32Array, step: number): number[] {
  const [a, b, c] = [new Vector3(), new Vector3(), new Vector3()];
  const count = points.length / 3;
  const waiting = new Map<number, Vector3 | undefined>();
  const edges: number[] = [];
  for (let at = 0; at < indices.length; at += 3) {
    a.fromArray(points, indices[at] * 3);
    b.fromArray(points, indices[at + 1] * 3).sub(a);
    c.fromArray(points, indices[at + 2] * 3).sub(a);
    const area = new Vector3().crossVectors(b, c);
    // Rounding turns a sliver any way, which would draw lines across flat faces.
    const normal = area.length() > 3 * step * Math.max(b.length(), c.length()) ? area.normalize() : undefined;
    for (let corner = 0; corner < 3; corner++) {
      const from = indices[at + corner];
      const to = indices[at + ((corner + 1) % 3)];
      const key = Math.min(from, to) * count + Math.max(from, to);
      const other = waiting.get(key);
      if (!waiting.delete(key)) waiting.set(key, normal);
      else if (normal && other && Math.abs(normal.dot(other)) < SMOOTH) edges.push(from, to);
    }
  }
  for (const key of waiting.keys()) edges.push(Math.floor(key / count), key % count);
  return edges;
}

/** Lines of equal height, as the coordinates of their ends. `base` is the true height of z = 0. */
export function contoursOf(points: ArrayLike<number>, indices: ArrayLike<number>, base: number, gap: number): number[] {
  const ends: number[] = [];
  for (let at = 0; at < indices.length; at += 3) {
    const corners = [0, 1, 2].map((corner) => new Vector3().fromArray(points, indices[at + corner] * 3));
    const heights = corners.map(({ z }) => z + base);
    for (let level = Math.ceil(Math.min(...heights) / gap); level * gap <= Math.max(...heights); level++) {
      for (let from = 0; from < 3; from++) {
        const to = (from + 1) % 3;
        if (heights[from] < level * gap === heights[to] < level * gap) continue;
        const share = (level * gap - heights[from]) / (heights[to] - heights[from]);
        ends.push(...corners[from].clone().lerp(corners[to], share));
      }
    }
  }
  return ends;
}
