import type { Alignment, Design, Georeference, Point2 } from '../model.js';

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
