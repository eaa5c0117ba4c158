import { boxOfPoints, type Box } from '../../geometry/math/box.js';
import { clippedToBand } from '../../geometry/math/clip.js';
import { flattened } from '../../geometry/math/lists.js';
import { Region, type Ring } from '../../geometry/math/region.js';
import { pointAt, toLocal, type Frame } from '../../geometry/math/transform.js';
import { dot, positionAlong, scale, type Vector } from '../../geometry/math/vector.js';
import type { Band } from '../../geometry/solid/cover.js';
import type { Face } from '../../geometry/solid/faces.js';
import { sheetOf, type Sheet } from './sheets.js';

/** Rings in the coordinates of a plane, with heights above it: outlines anticlockwise, holes clockwise. */
export type Outline = readonly (readonly Vector[])[];

/** Metres. Overlaps and overhangs below this are rounding. */
export const ROUNDING = 5e-4;

export const ANY_HEIGHT: Band = [-Infinity, Infinity];

/** The part of a face that lies within a band of heights above a plane, seen along the plane's normal. */
export function outlineOf(face: Face | Sheet, plane: Frame, band = ANY_HEIGHT): Outline {
  const { normal, rings } = 'rings' in face ? face : sheetOf(face);
  const isReversed = dot(normal, plane.z) < 0;
  const outline: Vector[][] = [];
  for (const ring of rings) {
    const local = ring.map((point) => toLocal(plane, point));
    const kept = clippedToBand(local, band[0], band[1]);
    if (kept.length > 2) outline.push(isReversed ? kept.reverse() : kept);
  }
  return outline;
}

export const extentOf = (outline: Outline): Box => boxOfPoints(outline.length === 1 ? outline[0] : flattened(outline));

/** How far above a point of a plane the plane of a sheet lies. */
export function heightOf({ normal, rings }: Sheet, plane: Frame, point: Vector): number {
  return positionAlong(rings[0][0], normal, pointAt(plane, point[0], point[1], 0)) / dot(plane.z, normal);
}

/** Whether two boxes overlap by more than rounding in X and Y. */
export function overlapInPlane(a: Box, b: Box): boolean {
  return (
    Math.min(a.maxX, b.maxX) - Math.max(a.minX, b.minX) > ROUNDING &&
    Math.min(a.maxY, b.maxY) - Math.max(a.minY, b.minY) > ROUNDING
  );
}

/** The parts of a region inside and outside an outline. Mostly one of them is all of it, which needs no clipping. */
export function split(region: Region, outline: Outline): [inside: Region, outside: Region] {
  const plainly = liesPlainlyInside(region, outline);
  if (plainly !== undefined) return plainly ? [region, Region.EMPTY] : [Region.EMPTY, region];
  const rings = outline.length > 1 ? region.ringsNear(outline) : outline;
  const inside = withoutRounding(region.withinRings(rings));
  if (inside.isEmpty) return [inside, region];
  return isRounding(region.area - inside.area, region) ? [region, Region.EMPTY] : [inside, region.minusRings(rings)];
}

/** The part of a region that none of some outlines covers. */
export function outside(region: Region, outlines: readonly Outline[]): Region {
  const verdicts = outlines.map((outline) => liesPlainlyInside(region, outline));
  if (verdicts.includes(true)) return Region.EMPTY;
  const crossing = outlines.filter((_, index) => verdicts[index] === undefined);
  return crossing.length === 0 ? region : withoutRounding(region.minusRings(region.ringsNear(flattened(crossing))));
}

/** Without the parts that are narrower than `width`. */
export function withoutStrips(region: Region, width: number): Region {
  const { minX, minY, maxX, maxY } = region.bounds;
  if (Math.min(maxX - minX, maxY - minY) < width || region.area < width ** 2) return Region.EMPTY;
  return isRectangle(region) ? region : region.withoutSlivers(width);
}

/** Whether a region fills its bounds. */
export function isRectangle(region: Region): boolean {
  const { minX, minY, maxX, maxY } = region.bounds;
  return !region.isEmpty && isRounding((maxX - minX) * (maxY - minY) - region.area, region);
}

const withoutRounding = (region: Region): Region => (isRounding(region.area, region) ? Region.EMPTY : region);

function isRounding(area: number, region: Region): boolean {
  const { minX, minY, maxX, maxY } = region.bounds;
  return region.isEmpty || area < ROUNDING * Math.max(maxX - minX, maxY - minY);
}

/** Undefined where the outline's edges may cross the region. */
function liesPlainlyInside(region: Region, outline: Outline): boolean | undefined {
  if (region.isEmpty || outline.length === 0) return false;
  const { bounds, corners } = region;
  if (!overlapInPlane(bounds, extentOf(outline))) return false;
  for (const ring of outline) {
    for (let index = 0; index < ring.length; index++)
      if (!missesCorners(ring[index], ring[(index + 1) % ring.length], corners, bounds)) return undefined;
  }
  return winding(outline, middleOf(corners)) !== 0;
}

/** Whether an edge stays out of the convex hull of some corners. */
function missesCorners(from: Ring[number], to: Ring[number], corners: readonly Vector[], bounds: Box): boolean {
  if (Math.max(from[0], to[0]) < bounds.minX + ROUNDING || Math.min(from[0], to[0]) > bounds.maxX - ROUNDING)
    return true;
  if (Math.max(from[1], to[1]) < bounds.minY + ROUNDING || Math.min(from[1], to[1]) > bounds.maxY - ROUNDING)
    return true;
  const margin = ROUNDING * Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);
  let isLeft = false;
  let isRight = false;
  for (const corner of corners) {
    const side = turn(from, to, corner);
    isLeft ||= side > margin;
    isRight ||= side < -margin;
    if (isLeft && isRight) return false;
  }
  return true;
}

function turn(from: Ring[number], to: Ring[number], point: Vector): number {
  return (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
}

export function middleOf(corners: readonly Vector[]): Vector {
  let x = 0;
  let y = 0;
  for (const corner of corners) {
    x += corner[0];
    y += corner[1];
  }
  return [x / corners.length, y / corners.length, 0];
}

function winding(outline: Outline, point: Vector): number {
  let count = 0;
  for (const ring of outline) {
    for (let index = 0; index < ring.length; index++) {
      const from = ring[index];
      const to = ring[(index + 1) % ring.length];
      if (from[1] <= point[1] && to[1] > point[1] && turn(from, to, point) > 0) count++;
      if (from[1] > point[1] && to[1] <= point[1] && turn(from, to, point) < 0) count--;
    }
  }
  return count;
}

/** The same face with its normal reversed. */
export function turnedOver({ plane, region, box }: Face): Face {
  const mirrored = region.rings.map((ring) => ring.map(([x, y]): Vector => [-x, y, 0]).reverse());
  return { plane: { ...plane, x: scale(plane.x, -1), z: scale(plane.z, -1) }, region: Region.of(mirrored), box };
}
