import { materialAssignmentOf, Unknown, type Instance } from '../../../public/core.js';
import {
  along,
  areaOfTriangle,
  axesOf,
  dot,
  frameFrom,
  mapTriangles,
  norm,
  placementOf,
  Region,
  regionSeenIn,
  shadowOf,
  silhouetteOf,
  spanAlong,
  type Body,
  type Box,
  type Frame,
  type Piece,
  type Shapes,
  type Solid,
  type Vector,
} from '../../../public/geometry.js';
import { isAnyOf } from '../../../public/building.js';
import type { JunctionSettings } from '../settings.js';
import { coreOf, layersAcross, type Core, type Layer } from './core.js';

/** A wall or slab, reduced to its core: an outline in the core's middle plane. */
export interface Panel {
  readonly kind: 'wall' | 'slab';
  /** The element, and any further leaves that are modelled apart. */
  readonly elements: Instance[];
  readonly solid: Solid;
  /** The gross shapes of its elements and linings, and of their parts. */
  readonly shapes: Shapes;
  readonly layers: readonly Layer[];
  /** False for a curved or folded element, whose plane and outline mean nothing. */
  readonly isFlat: boolean;
  readonly method: Core['method'];
  leaves: number;
  plane: Frame;
  outline: Region;
  coreThickness: number;
  /** From where to where it reaches across its plane, with its linings. */
  reach: [low: number, high: number];
  box: Box;
  readonly linings: Instance[];
}

/** The share of its silhouette that the two faces of a flat element cover at least, counted together. */
const FLAT_SHARE = 0.8;
/** A section through the core that covers less of the silhouette has missed it. */
const CORE_SHARE = 0.6;

export function panelOf(
  { product, solid }: Body,
  shapes: Shapes,
  cutouts: readonly Piece[],
  settings: JunctionSettings,
): Panel {
  const normal = normalOf(product, solid, settings);
  const base = frameFrom(solid.orientedBox.frame.origin, normal);
  const layers = layersAcross(product, { plane: base, shapes }, settings);
  const core = coreOf(layers, settings);
  const plane = { ...base, origin: along(base.origin, base.z, (core.low + core.high) / 2) };
  const reach = spanAlong(solid.points, plane.z, plane.origin);
  const silhouette = silhouetteOf(solid, plane);
  const isSteep = !isAnyOf(product, settings.slabClasses) && Math.abs(normal[2]) < Math.cos(settings.leastWallSlope);
  const kind = isSteep || isAnyOf(product, settings.wallClasses) ? 'wall' : 'slab';
  const coreThickness = core.high - core.low;
  const outline = coreOutline(solid, plane, coreThickness, silhouette, settings.framingSpacing);
  return {
    kind,
    elements: [product],
    solid,
    shapes,
    layers,
    isFlat:
      reach[1] - reach[0] <= settings.greatestThickness && areaFacing(solid, normal) >= FLAT_SHARE * silhouette.area,
    method: core.method,
    leaves: core.leaves,
    plane,
    // Doors and windows do not interrupt a junction, but a stairwell gives a slab an edge.
    outline:
      kind === 'wall'
        ? Region.of(outline.parts().map((part) => part.rings[0]))
        : outline.minus(voidsOf(cutouts, plane, settings)),
    coreThickness,
    reach,
    box: solid.box,
    linings: [],
  };
}

function normalOf(product: Instance, solid: Solid, settings: JunctionSettings): Vector {
  const axes = axesOf(solid.orientedBox).map((axis) => axis.direction);
  if (isAnyOf(product, settings.slabClasses)) return axes.find((axis) => Math.abs(axis[2]) > 0.2) ?? axes[0];
  if (!isAnyOf(product, settings.wallClasses)) return axes[0];
  // A stub of wall can be shorter than it is thick; then only its layers tell which way it runs.
  const placement = placementOf(product);
  const isLayered = materialAssignmentOf(product)?.enumeration('LayerSetDirection') === 'AXIS2';
  const level = axes.filter((axis) => Math.abs(axis[2]) < 0.7);
  const across =
    isLayered && !(placement instanceof Unknown)
      ? level.find((axis) => Math.abs(dot(axis, placement.y)) > 0.999)
      : undefined;
  const isStub = axesOf(solid.orientedBox).every(
    ({ direction, size }) => !level.includes(direction) || size < settings.greatestThickness,
  );
  return (isStub ? across : undefined) ?? level[0] ?? axes[0];
}

function areaFacing(solid: Solid, normal: Vector): number {
  let sum = 0;
  for (const { mesh } of solid.pieces) {
    for (const area of mapTriangles(mesh, areaOfTriangle)) {
      if (Math.abs(dot(area, normal)) > 0.9995 * norm(area)) sum += norm(area);
    }
  }
  return sum;
}

function coreOutline(
  solid: Solid,
  plane: Frame,
  thickness: number,
  silhouette: Region,
  framingSpacing: number,
): Region {
  const half = Math.max(0, thickness / 2 - 0.002);
  const core = solid.isClosed
    ? Region.union(solid.pieces.map((piece) => shadowOf(piece, plane, [-half, half])))
    : silhouette;
  const closed = (region: Region): Region =>
    solid.pieces.length > 1 ? region.grown(framingSpacing / 2).grown(-framingSpacing / 2) : region;
  const outline = closed(core);
  return (outline.area > CORE_SHARE * silhouette.area ? outline : closed(silhouette)).simplified(0.001);
}

function voidsOf(cutouts: readonly Piece[], plane: Frame, { leastVoidArea }: JunctionSettings): Region {
  const voids = cutouts.map((piece) => shadowOf(piece, plane, [0, 0]));
  return Region.union(voids.filter((region) => region.area >= leastVoidArea));
}

/** One panel's outline as seen in a parallel plane. */
export function outlineIn(plane: Frame, panel: Panel): Region {
  return regionSeenIn(plane, panel.plane, panel.outline);
}

/** From where to where a panel reaches across a parallel plane. */
export function reachAcross(plane: Frame, { plane: own, reach }: Panel): [low: number, high: number] {
  return spanAlong(
    reach.map((height) => along(own.origin, own.z, height)),
    plane.z,
    plane.origin,
  );
}

export function areParallel(a: Panel, b: Panel, { angleTolerance }: JunctionSettings): boolean {
  return Math.abs(dot(a.plane.z, b.plane.z)) >= Math.cos(angleTolerance);
}
