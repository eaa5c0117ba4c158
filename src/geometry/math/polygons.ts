// Operations on polygons with whole-number corners, by manifold-3d's CrossSection.
import type { CrossSection } from 'manifold-3d';
import { manifold } from '../manifold.js';

export interface GridPoint {
  readonly x: number;
  readonly y: number;
}

export type Path = GridPoint[];
type SimplePolygon = [number, number][];
export type Operation = 'union' | 'intersection' | 'difference';

/** Without -0, which would compare as different. */
export const gridPoint = (x: number, y: number): GridPoint => ({ x: x + 0, y: y + 0 });

/** CrossSection works to 2⁻²⁷ of its unit. A power of two scales exactly, and leaves it 1,024 steps to each of ours. */
const SCALE = 2 ** 17;
/** A sharp corner reaches out at most this many times the margin. */
const MITRE_LIMIT = 10;

/** Positive where the path runs anticlockwise. */
export function areaOfPath(path: Path): number {
  let twice = 0;
  // Measured from its first corner, so that the products stay exact far from the origin.
  const [{ x, y }] = path;
  for (let at = 2; at < path.length; at++)
    twice += (path[at - 1].x - x) * (path[at].y - y) - (path[at].x - x) * (path[at - 1].y - y);
  return twice / 2;
}

/** By the non-zero rule. */
export function polygonBoolean(operation: Operation, subject: Path[], clip: Path[]): Path[] {
  return work(subject, (own, { sectionOf, keep, pathsOf }) => {
    if (operation === 'union') return pathsOf(own);
    return pathsOf(keep(operation === 'difference' ? own.subtract(sectionOf(clip)) : own.intersect(sectionOf(clip))));
  });
}

export function offsetPaths(paths: Path[], margin: number): Path[] {
  return work(paths, (own, { keep, pathsOf }) => pathsOf(keep(own.offset(margin / SCALE, 'Miter', MITRE_LIMIT))));
}

export function simplifyPaths(paths: Path[], tolerance: number): Path[] {
  return work(paths, (own, { keep, pathsOf }) => pathsOf(keep(own.simplify(tolerance / SCALE))));
}

/** Each connected part as its outline, then its holes. */
export function connectedParts(paths: Path[]): Path[][] {
  const parts = work<Path[][]>(paths, (own, { keep, pathsOf }) => own.decompose().map(keep).map(pathsOf));
  // Rounding to the grid can leave a part without its outline, or with more than one.
  return parts
    .map((rings) => rings.toSorted((a, b) => areaOfPath(b) - areaOfPath(a)))
    .filter((rings) => rings.length > 0 && areaOfPath(rings[0]) > 0);
}

interface Workspace {
  sectionOf(paths: Path[]): CrossSection;
  keep(section: CrossSection): CrossSection;
  pathsOf(section: CrossSection): Path[];
}

/** manifold-3d takes manual memory management, so each job frees all that it made. */
function work<T>(subject: Path[], job: (own: CrossSection, workspace: Workspace) => T): T {
  const { CrossSection } = manifold();
  const [[origin]] = subject;
  const owned: CrossSection[] = [];
  const keep = (section: CrossSection): CrossSection => owned[owned.push(section) - 1];
  const sectionOf = (paths: Path[]): CrossSection => {
    const rings = paths.map((path): SimplePolygon =>
      path.map(({ x, y }) => [(x - origin.x) / SCALE, (y - origin.y) / SCALE]),
    );
    return keep(new CrossSection(rings, 'NonZero'));
  };
  const pathsOf = (section: CrossSection): Path[] =>
    (section.toPolygons() as SimplePolygon[])
      .map((ring) => onGrid(ring, origin))
      .filter((path) => path.length > 2 && areaOfPath(path) !== 0);
  try {
    return job(sectionOf(subject), { sectionOf, keep, pathsOf });
  } finally {
    for (const section of owned) section.delete();
  }
}

function onGrid(ring: SimplePolygon, origin: GridPoint): Path {
  const path = ring.map(([x, y]) => gridPoint(Math.round(x * SCALE) + origin.x, Math.round(y * SCALE) + origin.y));
  return path.filter(({ x, y }, at) => x !== path.at(at - 1)?.x || y !== path.at(at - 1)?.y);
}
