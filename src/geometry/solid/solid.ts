import { boxesMeet, boxOfBoxes, boxOfPoints, highCorner, lowCorner, type Box } from '../math/box.js';
import { flatMapped } from '../math/lists.js';
import { extentIn, type Frame } from '../math/transform.js';
import type { Vector } from '../math/vector.js';
import { boxOfMesh, pointsOf, surfaceAreaOf, volumeOf, type Mesh } from '../mesh/mesh.js';
import type { RepairedMesh } from '../mesh/repair.js';
import { encloses } from '../mesh/triangles.js';
import { difference, NUDGE, union } from './booleans.js';
import { facesOf, type Face } from './faces.js';
import { orientedBoxOf, type OrientedBox } from './oriented-box.js';

export interface Piece extends RepairedMesh {
  readonly box: Box;
}

export function pieceOf(mesh: Mesh, isClosed = true): Piece {
  return { mesh, isClosed, box: boxOfMesh(mesh) };
}

/** The box of a piece in the coordinates of a frame. Along the world's axes, that follows from its own box. */
export function extentOfPiece({ mesh, box }: Piece, frame: Frame): Box {
  const isAligned = isAlongAxis(frame.z) && isAlongAxis(frame.x);
  return isAligned ? extentIn(frame, [lowCorner(box), highCorner(box)]) : boxOfMesh(mesh, frame);
}

function isAlongAxis(direction: Vector): boolean {
  return Math.abs(direction[0]) + Math.abs(direction[1]) + Math.abs(direction[2]) < 1 + 1e-9;
}

/** A shape in world coordinates, as pieces that may touch or overlap. Its measures are worked out when first read. */
export class Solid {
  readonly box: Box;
  /** Volumes and booleans need closed pieces; sizes, distances and contacts do not. */
  readonly isClosed: boolean;
  #points?: Vector[];
  #skin?: readonly Mesh[];
  #faces?: Face[];
  #orientedBox?: OrientedBox;

  constructor(readonly pieces: readonly Piece[]) {
    this.box = boxOfBoxes(pieces.map((piece) => piece.box));
    this.isClosed = pieces.every((piece) => piece.isClosed);
  }

  get points(): readonly Vector[] {
    return (this.#points ??= flatMapped(this.pieces, (piece) => pointsOf(piece.mesh)));
  }

  /** The outer surface, without the faces where pieces meet. */
  get skin(): readonly Mesh[] {
    const meshes = this.pieces.map((piece) => piece.mesh);
    return (this.#skin ??= this.isClosed && meshes.length > 1 ? union(meshes) : meshes);
  }

  get volume(): number {
    const growth = this.pieces.length > 1 ? NUDGE * this.surfaceArea : 0;
    return this.skin.reduce((sum, mesh) => sum + volumeOf(mesh), 0) - growth;
  }

  get surfaceArea(): number {
    return this.skin.reduce((sum, mesh) => sum + surfaceAreaOf(mesh), 0);
  }

  /** Its flat faces, largest first. */
  get faces(): readonly Face[] {
    return (this.#faces ??= facesOf(this.skin));
  }

  get orientedBox(): OrientedBox {
    return (this.#orientedBox ??= orientedBoxOf(this.pieces.map((piece) => piece.mesh)));
  }

  encloses(point: Vector): boolean {
    const spot = boxOfPoints([point]);
    return this.pieces.some(({ mesh, box, isClosed }) => isClosed && boxesMeet(box, spot) && encloses(mesh, point));
  }
}

/** A piece with some others cut from it; nothing where they take it all. An open piece cannot be cut. */
export function carved(piece: Piece, tools: readonly Piece[]): Piece[] {
  const cutting = tools.filter((tool) => boxesMeet(tool.box, piece.box, -NUDGE)).map((tool) => tool.mesh);
  return cutting.length === 0 || !piece.isClosed
    ? [piece]
    : difference(piece.mesh, cutting).map((mesh) => pieceOf(mesh));
}
