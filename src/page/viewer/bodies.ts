import { Box3, Matrix4, Vector3 } from 'three';
import type { Look, PackedMesh, PageElement, PageScene } from '../../report/html/types.js';
import { creasesOf } from './edges.js';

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
