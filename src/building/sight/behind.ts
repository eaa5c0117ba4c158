import { boxesMeet, type Box } from '../../geometry/math/box.js';
import type { Region } from '../../geometry/math/region.js';
import { dot } from '../../geometry/math/vector.js';
import type { Body } from '../../geometry/scene.js';
import { outsideShadow, type Band } from '../../geometry/solid/cover.js';
import type { Face } from '../../geometry/solid/faces.js';
import type { SpatialIndex } from '../../geometry/spatial-index.js';
import type { Instance } from '../../ifc/instance.js';
import { crossingOf, IN, prismOver, wayThrough, type Crossing } from './crossings.js';
import { obstaclesOver, type Obstacle } from './obstacles.js';
import { outlineOf, overlapInPlane, ROUNDING, split } from './outline.js';
import { farthest, pass } from './passage.js';
import { sheetOf } from './sheets.js';

export interface Surroundings {
  readonly spaces: SpatialIndex<Body>;
  readonly elements: SpatialIndex<Body>;
}

export interface Probe {
  /** How far to look. */
  readonly depth: number;
  /** The widest layer of air that still belongs to a construction. */
  readonly cavity: number;
  /** The widest gap before the first element. The default is the cavity. */
  readonly clearance?: number;
}

/** A part of a face behind which the same things lie throughout. */
export interface Patch {
  /** In the plane of the face. */
  readonly region: Region;
  /** The elements on the way, nearest first. */
  readonly through: readonly Instance[];
  /** What comes after them; `element` where they go on beyond the depth. */
  readonly beyond: 'space' | 'air' | 'element';
  readonly space?: Instance;
  /** How far away that begins; the greatest distance where it slopes. */
  readonly distance: number;
  /** Whether the line leaves some element aslant, as by the top of a wall under a pitched roof. */
  readonly isAslant: boolean;
}

/** A face by which the line of sight goes into a space, from some height on. */
interface Entrance {
  readonly space: Instance;
  readonly crossing: Crossing;
  readonly from: number;
}

/** A part of the face that has been followed through some elements, which end at a height. */
interface Front {
  readonly region: Region;
  readonly far: number;
  readonly isAslant: boolean;
  readonly through: readonly Instance[];
}

/** Metres. Exporters leave gaps of this size between a room and its wall. */
const TOUCHING = 0.03;
/** The cosine of 10°. */
const FACING = 0.985;

const isFinish = ({ extent }: Obstacle): boolean => extent.maxZ - extent.minZ < TOUCHING + ROUNDING;

/**
 * Divides a face of a space by what a line along its normal meets: elements, one after another, and then a space or
 * air. The patches do not overlap, and together they are the face.
 */
export function whatLiesBehind(face: Face, own: Instance, surroundings: Surroundings, probe: Probe): Patch[] {
  const { plane } = face;
  const { depth, cavity, clearance = cavity } = probe;
  const sight = { plane, depth };
  const prism = prismOver(face, [-cavity, depth]);
  const entrances = entrancesOver(face, own, surroundings.spaces, prism, probe);
  const obstacles = obstaclesOver(face, surroundings.elements, prism).sort((a, b) => turnOf(a) - turnOf(b));
  const lastAtFace = obstacles.findLastIndex(liesAtFace);

  const patches: Patch[] = [];
  const fronts: Front[] = [{ region: face.region, far: 0, through: [], isAslant: false }];
  for (const { region, far, through, isAslant } of fronts) {
    const reach = Math.min(depth, far + (through.length > 0 ? cavity : clearance));
    let rest = region;
    let entered = -Infinity;
    // A space may be drawn into the elements, so it counts wherever it has begun by some height.
    const enterUpTo = (height: number): void => {
      if (height <= entered) return;
      entered = height;
      for (const { space, crossing, from } of entrances) {
        const { sheet, outline, extent } = crossing;
        if (rest.isEmpty || extent.minZ > height) break;
        if (!overlapInPlane(extent, rest.bounds)) continue;
        const [inside, others] = split(rest, extent.maxZ > height ? outlineOf(sheet, plane, [from, height]) : outline);
        if (inside.isEmpty) continue;
        const distance = Math.max(0, farthest(sheet, plane, inside));
        patches.push({ region: inside, through, beyond: 'space', space, distance, isAslant });
        rest = others;
      }
    };
    for (const [turn, obstacle] of obstacles.entries()) {
      const { product, extent } = obstacle;
      if (far >= depth || rest.isEmpty) break;
      if (extent.minZ > reach || extent.maxZ < far + ROUNDING || !overlapInPlane(extent, rest.bounds)) continue;
      // Rooms that are drawn up to each other still have the wall or slab between them that lies at their face.
      // A floor finish that lies just inside the next room is between them too, as it is when seen from there.
      const margin = isFinish(obstacle) ? -ROUNDING : ROUNDING;
      if (through.length > 0 || turn > lastAtFace) enterUpTo(Math.max(far, extent.minZ) + margin);
      if (rest.isEmpty) break;
      const { passed, missed } = pass(obstacle, sight, rest, [far + ROUNDING, reach + ROUNDING], cavity);
      const onward = passed.length === 0 || through.includes(product) ? through : [...through, product];
      for (const part of passed) fronts.push({ ...part, through: onward, isAslant: isAslant || part.isAslant });
      rest = missed;
    }
    enterUpTo(reach + ROUNDING);
    const beyond = far < depth ? 'air' : 'element';
    if (!rest.isEmpty) patches.push({ region: rest, through, beyond, distance: Math.min(far, depth), isAslant });
  }
  return patches;

  /** Rooms that are drawn to the axis of a frame have its boards a little way off. */
  function liesAtFace(obstacle: Obstacle): boolean {
    const { minZ, maxZ } = obstacle.extent;
    return minZ < (isFinish(obstacle) ? Math.min(cavity, 4 * TOUCHING) : ROUNDING) && minZ > -depth / 2 && maxZ < depth;
  }

  /** A piece that runs on behind the face, as a roof does past a knee wall, must not overtake the wall. */
  function turnOf(obstacle: Obstacle): number {
    const { minZ } = obstacle.extent;
    if (minZ < ROUNDING && liesAtFace(obstacle)) return minZ - depth;
    if (minZ < -ROUNDING) return TOUCHING;
    return isFinish(obstacle) ? minZ - 2 * ROUNDING : minZ;
  }
}

/** The part of a face from which no space or element lies ahead within a band of distances. */
export function unobstructed(face: Face, { spaces, elements }: Surroundings, band: Band): Region {
  const prism = prismOver(face, band);
  let rest = face.region;
  for (const index of [spaces, elements]) {
    for (const { piece, extent } of rest.isEmpty ? [] : obstaclesOver(face, index, prism)) {
      if (extent.maxZ > band[0] && overlapInPlane(extent, rest.bounds))
        rest = outsideShadow({ ...face, region: rest }, [piece], band);
    }
  }
  return rest;
}

/** Nearest first. */
function entrancesOver(
  { plane, region }: Face,
  own: Instance,
  spaces: SpatialIndex<Body>,
  prism: Box,
  { depth, cavity }: Probe,
): Entrance[] {
  const entrances: Entrance[] = [];
  for (const { product: space, solid } of spaces.near(prism)) {
    for (const other of solid.faces) {
      if (!boxesMeet(other.box, prism) || wayThrough(other.plane.z, plane) !== IN) continue;
      // A neighbour that faces the space may overlap it a little. The space itself lies behind only across something.
      const from = space !== own && dot(other.plane.z, plane.z) < -FACING ? -cavity : ROUNDING;
      const crossing = crossingOf(sheetOf(other), IN, plane, region.bounds, [from, depth]);
      if (crossing) entrances.push({ space, crossing, from });
    }
  }
  return entrances.sort((a, b) => a.crossing.extent.minZ - b.crossing.extent.minZ);
}
