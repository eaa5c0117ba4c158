import type { Box } from '../../geometry/math/box.js';
import { flatMapped } from '../../geometry/math/lists.js';
import { Region } from '../../geometry/math/region.js';
import type { Frame } from '../../geometry/math/transform.js';
import { dot, type Vector } from '../../geometry/math/vector.js';
import { shadowOf, type Band } from '../../geometry/solid/cover.js';
import { crossingsWithin, IN, inOrder, OUT, type Crossing } from './crossings.js';
import type { Obstacle } from './obstacles.js';
import { heightOf, outside, overlapInPlane, ROUNDING, split } from './outline.js';
import type { Sheet } from './sheets.js';

/** The cosine of 10°. */
const SQUARE = 0.985;

/** From a plane along its normal. Heights beyond the depth are all alike. */
export interface Sight {
  readonly plane: Frame;
  readonly depth: number;
}

export interface Passage {
  /** The parts of a region that go through a piece, with the height at which they leave it. */
  readonly passed: { readonly region: Region; readonly far: number; readonly isAslant: boolean }[];
  readonly missed: Region;
}

/** The greatest height of a sheet over a region. */
export function farthest(sheet: Sheet, plane: Frame, region: Region): number {
  let most = -Infinity;
  for (const corner of region.corners) most = Math.max(most, heightOf(sheet, plane, corner));
  return most;
}

/** Takes the parts of a region where a piece is present within a band on to where they leave it. */
export function pass(obstacle: Obstacle, sight: Sight, region: Region, band: Band, cavity: number): Passage {
  const { crossings, piece, extent } = obstacle;
  if (extent.minZ > -cavity && extent.maxZ < sight.depth) return passWhole(crossings, sight, region, band);
  const { plane } = sight;
  const { bounds } = region;
  const exits = crossingsWithin(crossings, OUT, plane, bounds, [band[0], Infinity]);
  if (exits.length === 0) return { passed: [], missed: region };
  // The piece is present where a way out comes before any way in beyond the band.
  const entries = crossingsWithin(crossings, IN, plane, bounds, [band[1], Infinity]);
  if (entries.length === 0 || !exits.concat(entries).some(slopes))
    return leaveBy(inOrder(exits.concat(entries), plane, bounds, 1), sight, region, band[0]);
  // Sloping sheets have no one order, so the piece is cut instead.
  const shadow = shadowOf(piece, plane, band).rings.map((ring) => ring.map(([x, y]): Vector => [x, y, 0]));
  const [present, absent] = split(region, shadow);
  const { passed, missed } = leaveBy(inOrder(exits, plane, bounds, 1), sight, present, band[0]);
  return { passed, missed: passed.length > 0 ? Region.union([absent, missed]) : region };
}

const slopes = ({ extent }: Crossing): boolean => extent.maxZ - extent.minZ > ROUNDING;

/** For a piece that lies wholly within the depth. Its hollows, such as the cores of a slab, are part of it. */
function passWhole(piece: readonly Crossing[], sight: Sight, region: Region, band: Band): Passage {
  const { plane } = sight;
  const entries = (within: Band): Crossing[] => crossingsWithin(piece, IN, plane, region.bounds, within);
  const beginsLater = entries([band[1], Infinity]).length > 0;
  const early = beginsLater ? entries([-Infinity, band[1]]).map(({ outline }) => outline) : [];
  const absent = beginsLater ? outside(region, early) : Region.EMPTY;
  const present = absent === region ? Region.EMPTY : region.minus(absent);
  if (present.isEmpty) return { passed: [], missed: region };
  const exits = crossingsWithin(piece, OUT, plane, region.bounds, [band[0], Infinity]);
  const { passed, missed } = leaveBy(inOrder(exits, plane, region.bounds, -1), sight, present, band[0]);
  return { passed, missed: passed.length > 0 ? Region.union([absent, missed]) : region };
}

/** Gives each part of a region to the first crossing over it: a way out passes it, a way in misses it. */
function leaveBy(ordered: readonly Crossing[], { plane, depth }: Sight, region: Region, low: number): Passage {
  const passed: Passage['passed'] = [];
  const missed: Region[] = [];
  let rest = region;
  for (const run of runsOf(decisive(ordered, region.bounds), depth)) {
    if (rest.isEmpty) break;
    const { bounds } = rest;
    const over = run.filter(({ extent }) => overlapInPlane(extent, bounds));
    if (over.length === 0) continue;
    const { sheet, way, extent } = over[0];
    const outlines = flatMapped(over, ({ outline }) => outline);
    const { 0: inside, 1: others } = split(rest, outlines);
    if (inside.isEmpty) continue;
    const far = Math.max(low, extent.minZ < depth ? farthest(sheet, plane, inside) : depth);
    if (way === IN) missed.push(inside);
    else passed.push({ region: inside, far, isAslant: dot(sheet.normal, plane.z) < SQUARE });
    rest = others;
  }
  return { passed, missed: passed.length > 0 ? Region.union([rest, ...missed]) : region };
}

/** Crossings in a row that come to the same can be taken at once: ways in, and ways out beyond the depth. */
function runsOf(ordered: readonly Crossing[], depth: number): Crossing[][] {
  const runs: Crossing[][] = [];
  let previous: Crossing['way'] | undefined;
  for (const crossing of ordered) {
    const kind = crossing.way === IN || crossing.extent.minZ >= depth ? crossing.way : undefined;
    if (kind !== undefined && kind === previous) runs[runs.length - 1].push(crossing);
    else runs.push([crossing]);
    previous = kind;
  }
  return runs;
}

/** Without the crossings that an earlier one hides, and the ways in that hide no way out. */
function decisive(ordered: readonly Crossing[], bounds: Box): readonly Crossing[] {
  if (ordered.length < 2) return ordered;
  const visible: Crossing[] = [];
  for (const crossing of ordered) {
    if (!visible.some((earlier) => hides(earlier, crossing.extent, bounds))) visible.push(crossing);
  }
  return visible.filter(
    ({ way, extent }, index) =>
      way === OUT ||
      visible.some((later, at) => at > index && later.way === OUT && overlapInPlane(extent, later.extent)),
  );
}

function hides({ extent: screen, isRectangle }: Crossing, extent: Box, bounds: Box): boolean {
  const slack = ROUNDING / 4;
  return (
    isRectangle &&
    screen.minX - slack <= Math.max(extent.minX, bounds.minX) &&
    screen.maxX + slack >= Math.min(extent.maxX, bounds.maxX) &&
    screen.minY - slack <= Math.max(extent.minY, bounds.minY) &&
    screen.maxY + slack >= Math.min(extent.maxY, bounds.maxY)
  );
}
