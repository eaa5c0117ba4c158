import { boxesMeet, boxHolds, boxOfPoints, grown, type Box } from '../math/box.js';
import { SignedSets } from '../math/signed-sets.js';
import { areaVector, cross, dot, norm, subtract, type Vector } from '../math/vector.js';
import { boxOfMesh, cornersOf, pointIn, type Corners, type Mesh } from './mesh.js';
import { encloses } from './triangles.js';

/** Surfaces nearer than this may meet, for all that rounding lets one tell. */
const CLEARANCE = 1e-7;
/** With more pairs of triangles to try, a boolean is the quicker way to the answer. */
const MOST_PAIRS = 250_000;

interface Facet {
  readonly corners: Corners;
  readonly normal: Vector;
  readonly box: Box;
}

/** A closed mesh, prepared for being tested against many others. */
export class Hull {
  private readonly box: Box;
  /** One point of each connected part. */
  private readonly seeds: Vector[];

  constructor(readonly mesh: Mesh) {
    this.box = boxOfMesh(mesh);
    this.seeds = seedsOf(mesh);
  }

  /** True only where the two surely share nothing: their surfaces keep clear, and neither lies in the other. */
  isApartFrom(other: Hull): boolean {
    const ours = this.facetsNear(other.box);
    const theirs = ours.length > 0 ? other.facetsNear(this.box) : [];
    if (ours.length * theirs.length > MOST_PAIRS) return false;
    for (const a of ours)
      for (const b of theirs) if (boxesMeet(a.box, b.box, CLEARANCE) && !keepClear(a, b)) return false;
    return !this.holdsPartOf(other) && !other.holdsPartOf(this);
  }

  private facetsNear(box: Box): Facet[] {
    const { minX, minY, minZ, maxX, maxY, maxZ } = grown(box, CLEARANCE);
    const { positions, indices } = this.mesh;
    // For each point, a bit for each side of the box that it lies beyond.
    const sides: number[] = [];
    for (let at = 0; at < positions.length; at += 3)
      sides.push(
        beyond(positions[at], minX, maxX) |
          (beyond(positions[at + 1], minY, maxY) << 2) |
          (beyond(positions[at + 2], minZ, maxZ) << 4),
      );
    const facets: Facet[] = [];
    for (let at = 0; at < indices.length; at += 3) {
      if (sides[indices[at]] & sides[indices[at + 1]] & sides[indices[at + 2]]) continue;
      const corners = cornersOf(this.mesh, at / 3);
      facets.push({ corners, normal: areaVector(corners), box: boxOfPoints(corners) });
    }
    return facets;
  }

  private holdsPartOf({ seeds }: Hull): boolean {
    return seeds.some((seed) => boxHolds(this.box, seed) && encloses(this.mesh, seed));
  }
}

const beyond = (value: number, low: number, high: number): number => (value < low ? 1 : value > high ? 2 : 0);

function seedsOf(mesh: Mesh): Vector[] {
  const { positions, indices } = mesh;
  const parts = new SignedSets(positions.length / 3);
  for (let at = 0; at < indices.length; at++) parts.join(indices[at], indices[at - (at % 3)], 1);
  return [...new Set(indices.map((point) => parts.setOf(point)))].map((point) => pointIn(mesh, point));
}

/** Looks for a direction that separates two triangles. The last ones tried are for triangles in one plane. */
function keepClear(a: Facet, b: Facet): boolean {
  if (separates(a.normal, a, b) || separates(b.normal, a, b)) return true;
  const ours = sidesOf(a);
  const theirs = sidesOf(b);
  for (const own of ours) for (const other of theirs) if (separates(cross(own, other), a, b)) return true;
  return (
    ours.some((side) => separates(cross(side, a.normal), a, b)) ||
    theirs.some((side) => separates(cross(side, b.normal), a, b))
  );
}

function sidesOf({ corners }: Facet): Vector[] {
  return [subtract(corners[1], corners[0]), subtract(corners[2], corners[1]), subtract(corners[0], corners[2])];
}

function separates(direction: Vector, { corners: a }: Facet, { corners: b }: Facet): boolean {
  const a0 = dot(a[0], direction);
  const a1 = dot(a[1], direction);
  const a2 = dot(a[2], direction);
  const b0 = dot(b[0], direction);
  const b1 = dot(b[1], direction);
  const b2 = dot(b[2], direction);
  const gap = Math.max(Math.min(b0, b1, b2) - Math.max(a0, a1, a2), Math.min(a0, a1, a2) - Math.max(b0, b1, b2));
  return gap > CLEARANCE * norm(direction);
}
