import { planAt, profileAt } from '../geometry/index.js';
import type { Alignment, Capacity, Design, Georeference, PlanSegment, Point2, ProfileSegment } from '../model.js';

export interface Fitted {
  readonly design: Design;
  /** What the format cannot hold, as phrases. */
  readonly losses: readonly string[];
  /** The curves that were replaced by others. */
  readonly approximations: readonly string[];
}

/** A design reduced to what a format can hold. */
export function fit(original: Design, capacity: Capacity, tolerance: number): Fitted {
  const [losses, approximations]: string[][] = [[], []];
  const design = capacity.mapConversion ? original : inMapCoordinates(original);
  if (design !== original) losses.push("the local coordinate system: the map's coordinates are written");

  const fitAlignment = (alignment: Alignment): Alignment => {
    const { name, plan, cant, equations } = alignment;
    const profiles = capacity.severalProfiles ? alignment.profiles : alignment.profiles.slice(0, 1);
    for (const profile of alignment.profiles.slice(profiles.length))
      losses.push(`the further profile "${profile.name ?? ''}" of "${name}"`);
    if (cant && !capacity.cant) losses.push(`the cant of "${name}"`);
    if (equations.length > 0 && !capacity.equations) losses.push(`the station equations of "${name}"`);

    const foreignPlan = plan.filter(({ kind }) => !capacity.plan.includes(kind));
    for (const kind of new Set(foreignPlan.map((segment) => segment.kind)))
      approximations.push(`${kind} transitions of "${name}" become clothoids`);
    const isForeign = ({ kind }: (typeof profiles)[number]['segments'][number]): boolean =>
      !capacity.profile.includes(kind);
    if (profiles.some(({ segments }) => segments.some(isForeign)))
      approximations.push(`vertical arcs of "${name}" become parabolas`);
    return {
      ...alignment,
      plan: plan.flatMap((segment) => (foreignPlan.includes(segment) ? asClothoids(segment, tolerance) : segment)),
      profiles: profiles.map((profile) => ({
        ...profile,
        segments: profile.segments.flatMap((segment) =>
          isForeign(segment) ? asParabolas(segment, tolerance) : segment,
        ),
      })),
      cant: capacity.cant ? cant : undefined,
      equations: capacity.equations ? equations : [],
    };
  };
  return { design: { ...design, alignments: design.alignments.map(fitAlignment) }, losses, approximations };
}

// Curves that a format lacks become runs of clothoids or parabolas, each piece starting on the true curve.

const MOST_PIECES = 256;
const SHARES = [0.25, 0.5, 0.75, 1];
/** Formats that share points between pieces add an error of their own. */
const MARGIN = 4;

/** The fewest pieces, by doubling, whose errors keep within the tolerance. */
function inPieces<T>(
  length: number,
  tolerance: number,
  piece: (from: number, length: number) => T,
  errorAt: (piece: T, from: number, along: number) => number,
): T[] {
  for (let count = 1; ; count *= 2) {
    const step = length / count;
    const pieces = Array.from({ length: count }, (_, index) => piece(index * step, step));
    const fits = pieces.every((one, index) =>
      SHARES.every((share) => errorAt(one, index * step, share * step) <= tolerance / MARGIN),
    );
    if (fits || count === MOST_PIECES) return pieces;
  }
}

function asClothoids(segment: PlanSegment, tolerance: number): PlanSegment[] {
  return inPieces<PlanSegment>(
    segment.length,
    tolerance,
    (from, length) => {
      const [start, end] = [planAt(segment, from), planAt(segment, from + length)];
      // The pieces share their curvatures, so that they join without a jump.
      const kind = start.curvature !== end.curvature ? 'clothoid' : start.curvature === 0 ? 'line' : 'arc';
      return {
        kind,
        start: start.point,
        direction: start.direction,
        length,
        startCurvature: start.curvature,
        endCurvature: end.curvature,
      };
    },
    (piece, from, along) => {
      const [[x, y], [trueX, trueY]] = [planAt(piece, along).point, planAt(segment, from + along).point];
      return Math.hypot(x - trueX, y - trueY);
    },
  );
}

function asParabolas(segment: ProfileSegment, tolerance: number): ProfileSegment[] {
  return inPieces<ProfileSegment>(
    segment.length,
    tolerance,
    (from, length) => {
      const [start, end] = [profileAt(segment, from), profileAt(segment, from + length)];
      return {
        kind: 'parabola',
        start: segment.start + from,
        length,
        height: start.height,
        startGradient: start.gradient,
        endGradient: end.gradient,
      };
    },
    (piece, from, along) => Math.abs(profileAt(piece, along).height - profileAt(segment, from + along).height),
  );
}

type ToMap = NonNullable<Georeference['toMap']>;

/** The same design in the map's coordinates. */
export function inMapCoordinates(design: Design): Design {
  const { toMap, crs } = design.georeference;
  if (!toMap) return design;
  const terrains = design.terrains.map((terrain) => {
    const points = terrain.points.slice();
    for (let at = 0; at < points.length; at += 3) {
      points.set(moved([points[at], points[at + 1]], toMap), at);
      points[at + 2] = toMap.height + toMap.scale * points[at + 2];
    }
    return { ...terrain, points };
  });
  return {
    ...design,
    georeference: { crs },
    terrains,
    alignments: design.alignments.map((one) => movedAlignment(one, toMap)),
  };
}

function moved([x, y]: Point2, { east, north, rotation, scale }: ToMap): Point2 {
  const [cos, sin] = [scale * Math.cos(rotation), scale * Math.sin(rotation)];
  return [east + x * cos - y * sin, north + x * sin + y * cos];
}

function movedAlignment({ name, plan, profiles, cant, startStation, equations }: Alignment, toMap: ToMap): Alignment {
  const { scale } = toMap;
  const scaled = <T extends { start: number; length: number }>(segment: T): T => ({
    ...segment,
    start: segment.start * scale,
    length: segment.length * scale,
  });
  return {
    name,
    startStation,
    equations: equations.map(({ distance, ahead }) => ({ distance: distance * scale, ahead })),
    plan: plan.map((segment) => ({
      ...segment,
      declared: undefined,
      start: moved(segment.start, toMap),
      direction: segment.direction + toMap.rotation,
      length: segment.length * scale,
      startCurvature: segment.startCurvature / scale,
      endCurvature: segment.endCurvature / scale,
      gravityHeight: segment.gravityHeight && segment.gravityHeight * scale,
    })),
    profiles: profiles.map((profile) => ({
      ...profile,
      segments: profile.segments.map((segment) => ({
        ...scaled(segment),
        declared: undefined,
        height: toMap.height + scale * segment.height,
      })),
    })),
    cant: cant && { ...cant, segments: cant.segments.map(scaled) },
  };
}
