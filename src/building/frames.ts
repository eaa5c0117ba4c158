import { phrase, Unknown } from '../../engine/index.js';
import { flatMapped } from '../geometry/math/lists.js';
import { apply, extentIn, type Frame } from '../geometry/math/transform.js';
import type { Vector } from '../geometry/math/vector.js';
import { meshOf, pointsOf, transformed, type Triangle } from '../geometry/mesh/mesh.js';
import type { Body } from '../geometry/scene.js';
import { carriersOf, type Shapes } from '../geometry/shape.js';
import { orientedBoxOf } from '../geometry/solid/oriented-box.js';
import { pieceOf, Solid } from '../geometry/solid/solid.js';
import type { Instance } from '../ifc/instance.js';
import { cachedWith } from '../ifc/view/cache.js';
import type { Outline } from './sight/outline.js';

/** Straight from the meshes: a window of many loose faces is slow to make a solid of, and needs none for this. */
const cloudOf = cachedWith((product: Instance, shapes: Shapes): Vector[] =>
  flatMapped(shapes.meshes(product), (part) =>
    part instanceof Unknown ? [] : pointsOf(transformed(part.mesh, part.transform)),
  ),
);

/** Why a product's outline may be smaller than the product. */
export function flawOfFrame(product: Instance, shapes: Shapes): Unknown | undefined {
  if (carriersOf(product).length === 0) return new Unknown(phrase`it has no body`);
  return shapes.meshes(product).find((part) => part instanceof Unknown);
}

/** Corners are numbered by their X, Y and Z as bits. */
const BOX_TRIANGLES: readonly Triangle[] = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
].flatMap(([a, b, c, d]): Triangle[] => [
  [a, b, c],
  [a, c, d],
]);

/** A door or window as a solid box round it; nothing where it has no mesh. */
export function asBox(product: Instance, shapes: Shapes): Body[] {
  const points = cloudOf(product, shapes);
  if (points.length === 0) return [];

  const { frame, size } = orientedBoxOf([meshOf({ points, triangles: [] })]);
  const corners = Array.from({ length: 8 }, (_, bits) => {
    const [x, y, z] = size.map((length, axis) => (((bits >> axis) & 1) - 0.5) * length);
    return apply(frame, [x, y, z]);
  });
  return [{ product, solid: new Solid([pieceOf(meshOf({ points: corners, triangles: BOX_TRIANGLES }))]) }];
}

/** The rectangle round a product, seen along a plane's normal; none where the product is further away than `reach`. */
export function frameOutline(product: Instance, shapes: Shapes, plane: Frame, reach: number): Outline {
  const { minX, minY, minZ, maxX, maxY, maxZ } = extentIn(plane, cloudOf(product, shapes));
  if (minZ > reach || maxZ < -reach) return [];
  return [
    [
      [minX, minY, 0],
      [maxX, minY, 0],
      [maxX, maxY, 0],
      [minX, maxY, 0],
    ],
  ];
}
