import { Missing, phrase, Unknown } from '../../engine/index.js';
import type { Instance } from '../ifc/instance.js';
import { lasting } from '../ifc/shape-memory.js';
import { cached } from '../ifc/view/cache.js';
import { hostOf, openingsOf, partsOf, wholeOf } from '../ifc/view/index.js';
import { bodyItemsOf } from './ifc/body.js';
import type { Transform } from './math/transform.js';
import { joined, pointIn, pointsOf, transformed, type Mesh } from './mesh/mesh.js';
import { repaired } from './mesh/repair.js';
import { BooleanFailure, convexHull, intersection } from './solid/booleans.js';
import { loadBooleans } from './manifold.js';
import { carved, pieceOf, Solid, type Piece } from './solid/solid.js';
import { meshesOfItem, meshItems } from './tessellation/items.js';

export interface GeometryOptions {
  /** Seconds that the tessellator may spend on one item. */
  readonly timeLimit: number;
}

/** `gross` leaves openings uncut, which spares meshing them. */
export type Detail = 'gross' | 'net';

/** A mesh in the coordinates of its item, which repeated items share. `transform` takes it to the world. */
export interface PlacedMesh {
  readonly mesh: Mesh;
  readonly transform: Transform;
}

/**
 * The shapes of some products and of their parts. It exists only once they are meshed, and throws when asked about any
 * other product, meshed or not. Reasons speak of "it", to follow the product's name.
 */
export interface Shapes {
  /** A product without a body gives a Missing. */
  solid(product: Instance): Solid | Unknown;
  /** Its meshes as drawn, uncut, with an Unknown for each that failed. Far cheaper than a solid of many loose faces. */
  meshes(product: Instance): (PlacedMesh | Unknown)[];
}

/** Shapes with their openings cut. An opening's own shape ends at its host, however far it is drawn out. */
export interface NetShapes extends Shapes {
  /** The same products, uncut. */
  readonly gross: Shapes;
  /** What is cut from a product's gross solid, for callers that need only a small part of the result. */
  cutouts(product: Instance): Piece[] | Unknown;
}

/** Meshes what some products need, in one batch. Nothing is meshed twice. */
export function shapesOf(products: readonly Instance[], detail: 'net', options: GeometryOptions): Promise<NetShapes>;
export function shapesOf(products: readonly Instance[], detail: Detail, options: GeometryOptions): Promise<Shapes>;
export async function shapesOf(
  products: readonly Instance[],
  detail: Detail,
  { timeLimit }: GeometryOptions,
): Promise<Shapes | NetShapes> {
  const known = new Set([...products, ...products.flatMap(carriersOf)]);
  const waiting = [...known].filter((product) => !ready[detail].has(product));
  if (waiting.length > 0 || products.length === 0) {
    await Promise.all([meshItems(itemsFor(waiting, detail), timeLimit), loadBooleans()]);
    for (const product of waiting) ready[detail].add(product);
  }
  const checked =
    <T>(read: (product: Instance) => T) =>
    (product: Instance): T => {
      if (!known.has(product)) throw new Error(`${product.label} is not among the products given to shapesOf()`);
      return read(product);
    };
  const gross = { solid: checked(grossSolidOf), meshes: checked(placedMeshesOf) };
  return detail === 'gross' ? gross : { ...gross, gross, solid: checked(netSolidOf), cutouts: checked(cutoutsOf) };
}

/** The solid of one product. For many, `shapesOf` is faster. */
export async function solidOf(product: Instance, detail: Detail, options: GeometryOptions): Promise<Solid | Unknown> {
  return (await shapesOf([product], detail, options)).solid(product);
}

const ready = { gross: new WeakSet<Instance>(), net: new WeakSet<Instance>() };

function itemsFor(products: readonly Instance[], detail: Detail): Instance[] {
  const carriers = [...new Set(products.flatMap(carriersOf))];
  const hosts = products.flatMap((product) => (product.isA('IfcOpeningElement') ? (hostOf(product) ?? []) : []));
  const helpers = detail === 'net' ? [...carriers.flatMap(openingsThrough), ...hosts.flatMap(carriersOf)] : [];
  return [...carriers, ...helpers].flatMap((product) => {
    const placed = bodyItemsOf(product);
    return placed instanceof Unknown ? [] : placed.map(({ item }) => item);
  });
}

function placedMeshesOf(product: Instance): (PlacedMesh | Unknown)[] {
  return carriersOf(product).flatMap((carrier) => {
    const items = bodyItemsOf(carrier);
    if (items instanceof Unknown) return items;
    return items.flatMap(({ item, transform }): (PlacedMesh | Unknown)[] => {
      const meshes = meshesOfItem(item);
      return meshes instanceof Unknown ? [meshes] : meshes.map(({ mesh }) => ({ mesh, transform }));
    });
  });
}

export function hasOwnBody(product: Instance): boolean {
  const items = bodyItemsOf(product);
  return items instanceof Unknown || items.length > 0;
}

/** The products whose bodies make up a product's shape: itself, or else its parts. */
export const carriersOf = cached((product: Instance): Instance[] => {
  const carriers: Instance[] = [];
  const pending = new Set([product]);
  for (const current of pending) {
    if (hasOwnBody(current)) carriers.push(current);
    else for (const part of partsOf(current)) pending.add(part);
  }
  return carriers;
});

/** A product and everything that it is a part of, up to the spatial structure. */
export function withWholes(product: Instance): Instance[] {
  const chain = new Set([product]);
  for (const current of chain) {
    const whole = wholeOf(current);
    if (whole?.isA('IfcElement') || whole?.isA('IfcSpace')) chain.add(whole);
  }
  return [...chain];
}

/** Whether they are the same, or one is a part of the other. */
export const areKin = (a: Instance, b: Instance): boolean => withWholes(a).includes(b) || withWholes(b).includes(a);

/** An opening in a whole cuts its parts too. One with only a 'Reference' shape is already cut from the body. */
function openingsThrough(carrier: Instance): Instance[] {
  const isReference = (opening: Instance): boolean =>
    opening
      .one('Representation')
      ?.many('Representations')
      .every((shape) => shape.text('RepresentationIdentifier') === 'Reference') ?? false;
  return withWholes(carrier)
    .flatMap(openingsOf)
    .filter((opening) => hasOwnBody(opening) && !isReference(opening));
}

const [keepOwn, keepCut] = [lasting<Piece[] | Unknown>(), lasting<Piece[]>()];
const [keepGross, keepNet] = [lasting<Solid>(), lasting<Solid>()];

const ownPieces = (carrier: Instance): Piece[] | Unknown => keepOwn(carrier, [], () => placedPieces(carrier));

function placedPieces(carrier: Instance): Piece[] | Unknown {
  const items = bodyItemsOf(carrier);
  if (items instanceof Unknown) return items;
  const pieces: Piece[] = [];
  for (const { item, transform } of items) {
    const meshes = meshesOfItem(item);
    if (meshes instanceof Unknown) return meshes;
    for (const { mesh, isClosed } of meshes) pieces.push(pieceOf(transformed(mesh, transform), isClosed));
  }
  // Some exporters write each face of a solid as an item of its own.
  const open = pieces.filter((piece) => !piece.isClosed);
  const together = open.length > 1 ? repaired(joined(open.map((piece) => piece.mesh)), false) : undefined;
  return together?.isClosed ? [...pieces.filter((piece) => piece.isClosed), pieceOf(together.mesh)] : pieces;
}

export const NOT_CLOSED = phrase`its mesh is not a closed solid`;

const toolsThrough = cached((carrier: Instance): Piece[] | Unknown => {
  const tools: Piece[] = [];
  for (const opening of openingsThrough(carrier)) {
    const own = ownPieces(opening);
    if (own instanceof Unknown) return new Unknown(phrase`its opening #${opening.id} has no usable shape`);
    // An opening is a plain prism nearly always, so its hull stands in for one whose mesh is damaged.
    tools.push(
      ...own.flatMap((piece) =>
        piece.isClosed ? piece : convexHull(pointsOf(piece.mesh)).map((hull) => pieceOf(hull)),
      ),
    );
  }
  return tools;
});

function cutoutsOf(product: Instance): Piece[] | Unknown {
  const tools = carriersOf(product).map(toolsThrough);
  return tools.find((own) => own instanceof Unknown) ?? [...new Set(tools.flat() as Piece[])];
}

const cutPieces = cached((carrier: Instance): Piece[] | Unknown => {
  const [pieces, tools] = [ownPieces(carrier), toolsThrough(carrier)];
  if (pieces instanceof Unknown) return pieces;
  if (tools instanceof Unknown) return tools;
  return keepCut(carrier, tools, () => pieces.flatMap((piece) => carved(piece, tools)));
});

function assemble(product: Instance, piecesOf: typeof ownPieces, keep = keepNet): Solid | Unknown {
  const carriers = carriersOf(product);
  if (carriers.length === 0) return new Missing(phrase`it has no body`);
  const parts = carriers.map((carrier) => unlessBooleanFails(() => piecesOf(carrier)));
  const pieces = parts.flatMap((part) => (part instanceof Unknown ? [] : part));
  const obstacle = parts.find((part) => part instanceof Unknown);
  if (obstacle) return obstacle;
  if (pieces.length === 0) return new Missing(phrase`its openings leave nothing of it`);
  return keep(product, pieces, () => new Solid(pieces));
}

export function unlessBooleanFails<T>(compute: () => T): T | Unknown {
  try {
    return compute();
  } catch (error) {
    if (error instanceof BooleanFailure) return new Unknown(error.phrase);
    throw error;
  }
}

const grossSolidOf = cached((product: Instance) => assemble(product, ownPieces, keepGross));

const netSolidOf = cached((product: Instance): Solid | Unknown => {
  const host = product.isA('IfcOpeningElement') ? hostOf(product) : undefined;
  const hostSolid = host && grossSolidOf(host);
  if (!(hostSolid instanceof Solid)) return assemble(product, cutPieces);
  const trimmed = assemble(product, (carrier) => {
    const pieces = ownPieces(carrier);
    const [hull] = hullOf(hostSolid);
    if (pieces instanceof Unknown || !hull) return pieces;
    return pieces.flatMap((piece) =>
      piece.isClosed ? intersection(piece.mesh, hull, pointIn(piece.mesh, 0)).map((mesh) => pieceOf(mesh)) : piece,
    );
  });
  return trimmed instanceof Missing && hasOwnBody(product) ? new Missing(phrase`it lies outside its host`) : trimmed;
});

const hullOf = cached((solid: Solid) => convexHull(solid.points));
