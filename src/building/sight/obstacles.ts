import { boxesMeet, type Box } from '../../geometry/math/box.js';
import type { Body } from '../../geometry/scene.js';
import type { Face } from '../../geometry/solid/faces.js';
import { extentOfPiece, type Piece } from '../../geometry/solid/solid.js';
import type { SpatialIndex } from '../../geometry/spatial-index.js';
import type { Instance } from '../../ifc/instance.js';
import { crossingOf, prismOver, wayThrough, type Crossing } from './crossings.js';
import { ANY_HEIGHT, overlapInPlane, ROUNDING } from './outline.js';
import { sheetsOf } from './sheets.js';

/** A piece of an element, in the coordinates of a face that looks at it. */
export class Obstacle {
  #crossings?: Crossing[];

  constructor(
    readonly product: Instance,
    readonly piece: Piece,
    readonly extent: Box,
    private readonly face: Face,
  ) {}

  /** Its sheets that lie over the face. Many parts of the face may reach it, and they share this work. */
  get crossings(): readonly Crossing[] {
    if (this.#crossings) return this.#crossings;
    const { plane, region } = this.face;
    const ray = prismOver(this.face, [this.extent.minZ, this.extent.maxZ]);
    const found: Crossing[] = [];
    for (const sheet of sheetsOf(this.piece)) {
      const way = boxesMeet(sheet.box, ray, ROUNDING) ? wayThrough(sheet.normal, plane) : undefined;
      const crossing = way && crossingOf(sheet, way, plane, region.bounds, ANY_HEIGHT);
      if (crossing) found.push(crossing);
    }
    return (this.#crossings = found);
  }
}

/** Nearest first. */
export function obstaclesOver(face: Face, index: SpatialIndex<Body>, prism: Box): Obstacle[] {
  const { plane, region } = face;
  const obstacles: Obstacle[] = [];
  for (const { product, solid } of index.near(prism, -ROUNDING)) {
    for (const piece of solid.pieces) {
      if (!boxesMeet(piece.box, prism, -ROUNDING)) continue;
      const extent = extentOfPiece(piece, plane);
      if (extent.maxZ > ROUNDING && overlapInPlane(extent, region.bounds))
        obstacles.push(new Obstacle(product, piece, extent, face));
    }
  }
  return obstacles.sort((a, b) => a.extent.minZ - b.extent.minZ);
}
