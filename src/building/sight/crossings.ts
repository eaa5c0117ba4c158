import { boxOfPoints, type Box } from '../../geometry/math/box.js';
import { pointAt, type Frame } from '../../geometry/math/transform.js';
import { areaVector, dot, type Vector } from '../../geometry/math/vector.js';
import type { Band } from '../../geometry/solid/cover.js';
import type { Face } from '../../geometry/solid/faces.js';
import { extentOf, heightOf, outlineOf, overlapInPlane, type Outline } from './outline.js';
import type { Sheet } from './sheets.js';

/** The cosine below which a sheet runs along the line of sight. */
const EDGE_ON = 0.02;
/** Metres. Single precision lets the sides of a rectangle lean by less. */
const LEAN = 2e-5;

/** The line of sight goes into a solid by the sheets that look back at it, and out by those that look ahead. */
export const IN = -1;
export const OUT = 1;
type Way = typeof IN | typeof OUT;

/** A sheet that the line of sight from a face passes, in the coordinates of that face. */
export interface Crossing {
  readonly sheet: Sheet;
  readonly way: Way;
  readonly outline: Outline;
  readonly extent: Box;
  /** Whether it fills its extent, seen from the face. */
  readonly isRectangle: boolean;
}

/** The world box of all that lies within a band over a face. */
export function prismOver({ plane, region }: Face, band: Band): Box {
  const { minX, minY, maxX, maxY } = region.bounds;
  const corners: Vector[] = [];
  for (const z of band) {
    corners.push(pointAt(plane, minX, minY, z), pointAt(plane, maxX, minY, z));
    corners.push(pointAt(plane, minX, maxY, z), pointAt(plane, maxX, maxY, z));
  }
  return boxOfPoints(corners);
}

/** Undefined for a sheet that is seen edge-on. */
export function wayThrough(normal: Vector, plane: Frame): Way | undefined {
  const cosine = dot(normal, plane.z);
  return cosine >= EDGE_ON ? OUT : cosine <= -EDGE_ON ? IN : undefined;
}

/** The part of a sheet within a band; undefined where that does not lie over some bounds. */
export function crossingOf(sheet: Sheet, way: Way, plane: Frame, bounds: Box, band: Band): Crossing | undefined {
  const outline = outlineOf(sheet, plane, band);
  const extent = extentOf(outline);
  if (!overlapInPlane(extent, bounds)) return undefined;
  const width = extent.maxX - extent.minX;
  const height = extent.maxY - extent.minY;
  const isRectangle = outline.length === 1 && areaVector(outline[0])[2] > width * height - LEAN * (width + height);
  return { sheet, way, outline, extent, isRectangle };
}

/** Those that go one way, cut to a band, over some bounds. */
export function crossingsWithin(all: readonly Crossing[], way: Way, plane: Frame, bounds: Box, band: Band): Crossing[] {
  const found: Crossing[] = [];
  for (const whole of all) {
    const { minZ, maxZ } = whole.extent;
    if (whole.way !== way || maxZ < band[0] || minZ > band[1] || !overlapInPlane(whole.extent, bounds)) continue;
    const part = minZ >= band[0] && maxZ <= band[1] ? whole : crossingOf(whole.sheet, way, plane, bounds, band);
    if (part) found.push(part);
  }
  return found;
}

/** By the height in the middle of where each lies over some bounds: 1 for nearest first, -1 for farthest first. */
export function inOrder(crossings: Crossing[], plane: Frame, bounds: Box, direction: 1 | -1): Crossing[] {
  if (crossings.length < 2) return crossings;
  const ranked = crossings.map((crossing) => {
    const { sheet, extent } = crossing;
    const x = (Math.max(extent.minX, bounds.minX) + Math.min(extent.maxX, bounds.maxX)) / 2;
    const y = (Math.max(extent.minY, bounds.minY) + Math.min(extent.maxY, bounds.maxY)) / 2;
    const height = Math.min(extent.maxZ, Math.max(extent.minZ, heightOf(sheet, plane, [x, y, 0])));
    return { crossing, rank: direction * height };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ crossing }) => crossing);
}
