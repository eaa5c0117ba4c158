import { Unknown } from '../../engine/index.js';
import { boxOfBoxes, boxOfPoints, centreOf, cornersOfBox, type Box } from '../geometry/math/box.js';
import { apply, IDENTITY, type Transform } from '../geometry/math/transform.js';
import type { Vector } from '../geometry/math/vector.js';
import { boxOfMesh, transformed, type Mesh } from '../geometry/mesh/mesh.js';
import { productsOf } from '../geometry/scene.js';
import { carriersOf, hasOwnBody, shapesOf, type NetShapes } from '../geometry/shape.js';
import { Solid } from '../geometry/solid/solid.js';
import type { Dataset } from '../ifc/dataset.js';
import type { Instance } from '../ifc/instance.js';
import { cached, cachedWith } from '../ifc/view/cache.js';

/** Repeated items share one `mesh` object. `transform` takes it to world metres, Z up, and may mirror it. */
export interface DisplayPart {
  readonly mesh: Mesh;
  readonly transform: Transform;
}

export interface DisplayBody {
  readonly product: Instance;
  readonly parts: readonly DisplayPart[];
  /** In world coordinates. It holds the body, and is a little too large for a turned one. */
  readonly box: Box;
}

export interface DisplayMeshes {
  /** A point amid the bodies. Subtract it before going to single precision. */
  readonly origin: Vector;
  /** One for each product with a body of its own, spaces included. `carriersOf` finds those of a whole. */
  readonly bodies: readonly DisplayBody[];
  /** Products whose shape could not be worked out. */
  readonly omitted: readonly Instance[];
}

const NOT_MATTER = ['IfcFeatureElementSubtraction', 'IfcVirtualElement', 'IfcAnnotation', 'IfcGrid', 'IfcPort'];
const SECONDS_PER_ITEM = 30;

/** What a viewer shows of a dataset, with openings cut. Openings themselves are left out unless named in `also`. */
export async function displayMeshesOf(dataset: Dataset, also: readonly Instance[] = []): Promise<DisplayMeshes> {
  const matter = productsOf(dataset, ['IfcProduct']).filter((product) => !NOT_MATTER.some((name) => product.isA(name)));
  const named = also.filter((instance) => instance.isA('IfcProduct')).flatMap(carriersOf);
  return displayMeshesFor([...new Set([...matter.filter(hasOwnBody), ...named])]);
}

/** The same for some products, each of which has a body of its own. */
export async function displayMeshesFor(products: readonly Instance[]): Promise<DisplayMeshes> {
  const shapes = await shapesOf(products, 'net', { timeLimit: SECONDS_PER_ITEM });
  const bodies = products.flatMap((product) => bodyOf(product, shapes) ?? []);
  const [x, y, z] = bodies.length > 0 ? centreOf(boxOfBoxes(bodies.map(({ box }) => box))) : IDENTITY.origin;
  return {
    origin: [Math.round(x), Math.round(y), Math.round(z)],
    bodies,
    omitted: products.filter((product) => !bodyOf(product, shapes)),
  };
}

/** A body's triangles in world coordinates. */
export function worldMeshesOf({ parts }: DisplayBody): Mesh[] {
  return parts.map(({ mesh, transform }) => (transform === IDENTITY ? mesh : transformed(mesh, transform)));
}

const bodyOf = cachedWith((product: Instance, shapes: NetShapes): DisplayBody | undefined => {
  const parts =
    cutParts(product, shapes) ?? shapes.meshes(product).flatMap((part) => (part instanceof Unknown ? [] : part));
  return parts.length > 0 ? { product, parts, box: boxOfBoxes(parts.map(boxOfPart)) } : undefined;
});

/** Nothing where there is nothing to cut, or cutting fails: the uncut shape is better than a hole in the picture. */
function cutParts(product: Instance, shapes: NetShapes): DisplayPart[] | undefined {
  const tools = shapes.cutouts(product);
  if (!product.isA('IfcOpeningElement') && (tools instanceof Unknown || tools.length === 0)) return undefined;
  const solid = shapes.solid(product);
  return solid instanceof Solid ? solid.pieces.map(({ mesh }) => ({ mesh, transform: IDENTITY })) : undefined;
}

const ownBoxOf = cached((mesh: Mesh) => boxOfMesh(mesh));

function boxOfPart({ mesh, transform }: DisplayPart): Box {
  return boxOfPoints(cornersOfBox(ownBoxOf(mesh)).map((corner) => apply(transform, corner)));
}
