import { Unknown } from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { cached } from '../../ifc/view/cache.js';
import type { PlacedItem } from '../ifc/body.js';
import { boxesMeet, boxOfPoints, type Box } from '../math/box.js';
import { rounded, roundedPoint, type Surface } from '../math/surface.js';
import {
  apply,
  applyToDirection,
  frameFrom,
  isMirror,
  toLocal,
  type Frame,
  type Transform,
} from '../math/transform.js';
import { add, areaVector, cross, distance, norm, scale, type Vector } from '../math/vector.js';
import { analyseShell, type ShellAnalysis } from './analyse.js';
import type { Segment } from './edges.js';
import { encloses, type Piece } from './pieces.js';
import { shellsOf } from './read.js';
import type { ShellFace, Shell } from './shell.js';

export interface MeasuredSegment extends Segment {
  readonly length: number;
}

/** The surface errors of one body, in world coordinates, rounded. */
export interface BodyFaults {
  readonly isolatedSegments: readonly MeasuredSegment[];
  /** Wound as in the file, so their normals point the wrong way. */
  readonly invertedSurfaces: readonly Surface[];
  readonly invertedArea: number;
  /** Over all the shells of the body, like `faceCount`. */
  readonly surfaceNorm: number;
  readonly faceCount: number;
  /** Whether the file declares any of the faulty shells to be closed. */
  readonly claimsClosed: boolean;
}

/** Undefined for a sound body. */
export function faultsOfBody(items: readonly PlacedItem[], tolerance: number): BodyFaults | Unknown | undefined {
  const shells = analyseBody(items, tolerance);
  if (shells instanceof Unknown) return shells;
  const suspects = shells.filter(
    ({ analysis }) => analysis.isolatedSegments.length + analysis.invertedSurfaces.length > 0,
  );
  const faulty = withoutCavities(suspects, shells);
  if (faulty.length === 0) return undefined;
  const vectors = shells.map(({ analysis, transform }) => applyToArea(transform, analysis.surfaceVector));
  const invertedAreas = faulty.flatMap(({ analysis, transform }) =>
    analysis.invertedSurfaces.map(({ outer, inner }) =>
      norm(applyToArea(transform, [outer, ...inner].map(areaVector).reduce(add))),
    ),
  );
  return {
    isolatedSegments: faulty.flatMap(placedSegments),
    invertedSurfaces: faulty.flatMap(placedSurfaces),
    invertedArea: rounded(invertedAreas.reduce((sum, area) => sum + area, 0)),
    surfaceNorm: rounded(norm(vectors.reduce(add))),
    faceCount: shells.reduce((sum, { analysis }) => sum + analysis.shell.faces.length, 0),
    claimsClosed: faulty.some(({ analysis }) => analysis.shell.claimsClosed),
  };
}

function placedSegments({ analysis, transform }: PlacedAnalysis): MeasuredSegment[] {
  return analysis.isolatedSegments.map((segment) => {
    const [start, end] = [apply(transform, segment.start), apply(transform, segment.end)];
    return { start: roundedPoint(start), end: roundedPoint(end), length: rounded(distance(start, end)) };
  });
}

function placedSurfaces({ analysis, transform }: PlacedAnalysis): Surface[] {
  const place = (loop: readonly Vector[]): Vector[] =>
    (isMirror(transform) ? loop.toReversed() : loop).map((point) => roundedPoint(apply(transform, point)));
  return analysis.invertedSurfaces.map(({ outer, inner }) => ({ outer: place(outer), inner: inner.map(place) }));
}

/** An area vector stays square to its face under uneven scaling, and on the same side of it in a mirror. */
function applyToArea(transform: Transform, area: Vector): Vector {
  const { origin, x, y, z } = transform;
  return scale(
    applyToDirection({ origin, x: cross(y, z), y: cross(z, x), z: cross(x, y) }, area),
    isMirror(transform) ? -1 : 1,
  );
}

export interface PlacedAnalysis {
  readonly analysis: ShellAnalysis;
  /** From the coordinates of the analysis to the world. */
  readonly transform: Transform;
}

interface OpenSurface extends PlacedShell {
  readonly name: string;
}

/** The items of a type are shared by all its products, and are analysed once. */
const analysesIn = cached<IfcModel, Map<string, ShellAnalysis>>(() => new Map());

function remembered({ model }: Instance, key: string, analyse: () => ShellAnalysis): ShellAnalysis {
  const known = analysesIn(model);
  const analysis = known.get(key) ?? analyse();
  known.set(key, analysis);
  return analysis;
}

/** Analyses the shells of one body: each solid alone, and together the surfaces that may only close as a whole. */
function analyseBody(items: readonly PlacedItem[], tolerance: number): PlacedAnalysis[] | Unknown {
  const placed: PlacedAnalysis[] = [];
  const open: (OpenSurface & PlacedAnalysis)[] = [];
  for (const { item, transform } of items) {
    const shells = shellsOf(item);
    if (shells instanceof Unknown) return shells;
    const stretch = Math.max(norm(transform.x), norm(transform.y), norm(transform.z));
    const ownTolerance = Number((tolerance / stretch).toPrecision(6));
    shells.forEach((shell, index) => {
      const name = `${item.id}.${index}`;
      const analysis = remembered(item, `${name} ${ownTolerance}`, () => analyseShell(shell, ownTolerance));
      if (shell.claimsClosed || analysis.isolatedSegments.length === 0) placed.push({ analysis, transform });
      else open.push({ name, shell, analysis, transform });
    });
  }
  return placed.concat(open.length > 1 ? analyseTogether(items[0].item, open, tolerance) : open);
}

function analyseTogether(item: Instance, surfaces: readonly OpenSurface[], tolerance: number): PlacedAnalysis {
  // In a frame that moves with the product, every occurrence of a type is the same problem.
  const { origin, x, z } = surfaces[0].transform;
  const frame = frameFrom(origin, z, x);
  const local = surfaces.map((surface) => ({ ...surface, transform: seenFrom(frame, surface.transform) }));
  const key = local.map(({ name, transform }) => `${name} ${Object.values(transform).map(roundedPoint).join()}`);
  return {
    analysis: remembered(item, `${key.join(';')} ${tolerance}`, () => analyseShell(mergeSurfaces(local), tolerance)),
    transform: frame,
  };
}

function seenFrom(frame: Frame, { origin, x, y, z }: Transform): Transform {
  const turned = (axis: Vector): Vector => toLocal({ ...frame, origin: [0, 0, 0] }, axis);
  return { origin: toLocal(frame, origin), x: turned(x), y: turned(y), z: turned(z) };
}

export interface PlacedShell {
  readonly shell: Shell;
  readonly transform: Transform;
}

/** Several open surfaces as one, to see whether they close together. */
function mergeSurfaces(surfaces: readonly PlacedShell[]): Shell {
  const points: Vector[] = [];
  const faces: ShellFace[] = [];
  for (const { shell, transform } of surfaces) {
    const offset = points.length;
    for (const point of shell.points) points.push(apply(transform, point));
    // A mirror image keeps its outside only if its loops run the other way.
    const mirrored = isMirror(transform);
    const moved = (loop: readonly number[]): number[] =>
      (mirrored ? loop.toReversed() : loop).map((index) => index + offset);
    for (const { outer, inner } of shell.faces) faces.push({ outer: moved(outer), inner: inner.map(moved) });
  }
  return { points, faces, claimsClosed: false, isVoid: false, isFlat: surfaces.every(({ shell }) => shell.isFlat) };
}

interface Solid {
  readonly shell: Shell;
  readonly whole: Piece;
  readonly box: Box;
}

function isInsideOut({ analysis: { shell, isolatedSegments, invertedSurfaces } }: PlacedAnalysis): boolean {
  return !shell.isVoid && isolatedSegments.length === 0 && invertedSurfaces.length === shell.faces.length;
}

function inWorld({ analysis: { shell }, transform }: PlacedAnalysis): Solid {
  const points = shell.points.map((point) => apply(transform, point));
  const whole = { faces: [...shell.faces.keys()], signs: new Int8Array(shell.faces.length).fill(1), rim: [] };
  return { shell: { ...shell, points }, whole, box: boxOfPoints(points) };
}

/** Some exporters write a cavity as an item of its own. Inside another item, it is right to face inwards. */
function withoutCavities(
  suspects: readonly PlacedAnalysis[],
  body: readonly PlacedAnalysis[],
): readonly PlacedAnalysis[] {
  if (!suspects.some(isInsideOut)) return suspects;
  const hosts = body.filter((placed) => !isInsideOut(placed)).map(inWorld);
  return suspects.filter((suspect) => {
    if (!isInsideOut(suspect)) return true;
    const corners = suspect.analysis.invertedSurfaces.flatMap(({ outer }) =>
      outer.map((point) => apply(suspect.transform, point)),
    );
    const box = boxOfPoints(corners);
    return !hosts.some((host) => boxesMeet(host.box, box) && encloses(host.shell, host.whole, corners));
  });
}
