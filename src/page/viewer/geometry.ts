import { BufferAttribute, BufferGeometry, Line, Mesh, Vector3, type Material, type Object3D } from 'three';
import type { Part } from './bodies.js';

export interface Merged {
  /** What the points count from. Near its own origin, single precision does not jitter. */
  readonly origin: Vector3;
  readonly faces: BufferGeometry;
  readonly edges: BufferGeometry;
}

/** Many parts as one geometry, which takes one call to draw. */
export function merged(parts: readonly Part[]): Merged {
  const origin = new Vector3().setFromMatrixPosition(parts[parts.length >> 1].matrix);
  const total = (sizeOf: (part: Part) => number): number => parts.reduce((sum, part) => sum + sizeOf(part), 0);
  const points = new Float32Array(total(({ shape }) => shape.points.length));
  const triangles = new Uint32Array(total(({ shape }) => shape.indices.length));
  const lines = new Uint32Array(total(({ shape }) => shape.edges.length));
  const point = new Vector3();
  let [first, triangleEnd, lineEnd] = [0, 0, 0];
  for (const { shape, matrix } of parts) {
    for (let at = 0; at < shape.points.length; at += 3) {
      point.fromArray(shape.points, at).applyMatrix4(matrix).sub(origin);
      point.toArray(points, first * 3 + at);
    }
    for (const index of shape.indices) triangles[triangleEnd++] = first + index;
    for (const index of shape.edges) lines[lineEnd++] = first + index;
    first += shape.points.length / 3;
  }
  const position = new BufferAttribute(points, 3);
  const indexed = (indices: Uint32Array): BufferGeometry =>
    new BufferGeometry().setAttribute('position', position).setIndex(new BufferAttribute(indices, 1));
  return { origin, faces: indexed(triangles), edges: indexed(lines) };
}

export function placed<T extends Object3D>(object: T, origin: Vector3, renderOrder = 0): T {
  object.position.copy(origin);
  object.renderOrder = renderOrder;
  return object;
}

/** Empties a group, and frees its geometry on the graphics card. Materials are shared, and stay. */
export function emptied(group: Object3D): void {
  group.traverse((object) => {
    if (object instanceof Mesh || object instanceof Line) (object.geometry as BufferGeometry).dispose();
  });
  group.clear();
}

/** Makes each kind of material once, since each new one may compile a shader. */
export class Materials {
  readonly #known = new Map<string, Material>();

  get<Options extends object, M extends Material>(Kind: new (options: Options) => M, options: Options): M {
    const key = Kind.name + JSON.stringify(options);
    if (!this.#known.has(key)) this.#known.set(key, new Kind(options));
    return this.#known.get(key) as M;
  }

  dispose(): void {
    for (const material of this.#known.values()) material.dispose();
  }
}
