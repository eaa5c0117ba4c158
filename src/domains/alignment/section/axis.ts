import RBush, { type BBox } from 'rbush';
import { cached, type Point } from '../../../public/core.js';
import {
  between,
  boxOfPoints,
  cornersOf,
  lineHit,
  mapTriangles,
  meshFromArrays,
  UP,
  type Corners,
  type Vector,
} from '../../../public/geometry.js';
import { planAt, positionAt, profileAt, startsOf } from '../geometry/index.js';
import type { Alignment, Terrain } from '../model.js';

export interface Sample {
  readonly distance: number;
  readonly point: Vector;
  readonly curvature: number;
}

/** An alignment as polylines. Heights are given against the distance along it. */
export class Axis {
  /** The segments of the plan. They need not meet. */
  readonly plan: readonly { readonly kind: string; readonly samples: readonly Sample[] }[];
  readonly samples: readonly Sample[];
  /** Each profile as its segments. */
  readonly profiles: readonly (readonly { kind: string; line?: number; heights: Point[] }[])[];
  /** The terrain under it, in unbroken runs. */
  readonly ground: readonly Point[][];

  /** `name` is what findings call it. */
  constructor(
    readonly name: string,
    readonly alignment: Alignment,
    terrains: readonly Terrain[],
  ) {
    this.profiles = alignment.profiles.map(({ segments }) =>
      segments.flatMap((segment) => {
        const { kind, line, start, length } = segment;
        const heights = stepsOver(length, kind === 'line' ? 1 : 12).map((along): Point => [
          toMillimetre(start + along),
          toMillimetre(profileAt(segment, along).height),
        ]);
        return heights.flat().every(Number.isFinite) ? { kind, line, heights } : [];
      }),
    );
    const plan = planOf(alignment);
    this.ground = groundUnder(
      plan.flatMap(({ samples }) => samples),
      terrains,
    );
    // Beyond its profile an axis runs level; without one it lies on the ground.
    const designed = this.profiles.at(0)?.flatMap(({ heights }) => heights) ?? [];
    const heights = designed.length > 0 ? designed : this.ground.flat().sort((a, b) => a[0] - b[0]);
    const raised = ({ point: [x, y, z], ...sample }: Sample): Sample => ({
      ...sample,
      point: [x, y, Number.isFinite(z) ? z : (heightAt(heights, sample.distance) ?? 0)],
    });
    this.plan = plan.map(({ kind, samples }) => ({ kind, samples: samples.map(raised) }));
    this.samples = this.plan.flatMap(({ samples }) => samples);
  }

  get length(): number {
    return this.samples.at(-1)?.distance ?? 0;
  }

  /** It needs a plan. Beyond that, the nearer end. */
  pointAt(distance: number): Vector {
    const next = this.samples.findIndex((sample) => sample.distance > distance);
    if (next <= 0) return this.samples[next === 0 ? 0 : this.samples.length - 1].point;
    const [from, to] = [this.samples[next - 1], this.samples[next]];
    return between(from.point, to.point, (distance - from.distance) / (to.distance - from.distance));
  }

  /** The height of the profile that has a segment in this line of the file, else of the first. */
  levelAt(distance: number, line: number | undefined): number | undefined {
    const profile = this.profiles.find((own) => own.some((segment) => segment.line === line)) ?? this.profiles.at(0);
    return heightAt(profile?.flatMap(({ heights }) => heights) ?? [], distance);
  }
}

const toMillimetre = (value: number): number => Math.round(value * 1000) / 1000;

const stepsOver = (length: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, step) => (length * step) / count);

/** Level beyond the ends. */
function heightAt(heights: readonly Point[], distance: number): number | undefined {
  const next = heights.findIndex(([at]) => at > distance);
  if (next <= 0) return heights.at(next)?.[1];
  const [[from, low], [to, high]] = [heights[next - 1], heights[next]];
  return low + ((high - low) * (distance - from)) / (to - from);
}

/** A height is NaN where the profile gives none. */
function planOf(alignment: Alignment): Axis['plan'] {
  const starts = startsOf(alignment.plan);
  const spacing = Math.max(2, (starts.at(-1) ?? 0) / 1500);
  return alignment.plan.flatMap((segment, index) => {
    const count = Math.max(segment.kind === 'line' ? 1 : 8, Math.ceil(segment.length / spacing) || 0);
    const samples = stepsOver(segment.length, Math.min(count, 2000)).map((along): Sample => {
      const { point, curvature } = planAt(segment, along);
      const { height = NaN } = positionAt(alignment, starts[index] + along);
      const [distance, x, y, z] = [starts[index] + along, point[0], point[1], height].map(toMillimetre);
      return { distance, point: [x, y, z], curvature: Number(curvature.toPrecision(7)) };
    });
    const isDrawable = samples.every((own) =>
      Number.isFinite(own.distance + own.point[0] + own.point[1] + own.curvature),
    );
    return isDrawable ? { kind: segment.kind, samples } : [];
  });
}

const indexOf = cached(({ points, triangles }: Terrain) => {
  const faces = mapTriangles(meshFromArrays(points, triangles), cornersOf);
  return new RBush<BBox & { corners: Corners }>().load(faces.map((corners) => ({ ...boxOfPoints(corners), corners })));
});

/** The height of each terrain under a polyline, in runs that break where the terrain ends. */
export function groundUnder(samples: readonly Omit<Sample, 'curvature'>[], terrains: readonly Terrain[]): Point[][] {
  return terrains.flatMap((terrain) => {
    const runs: Point[][] = [[]];
    for (const { distance, point } of samples) {
      const [x, y] = point;
      const height = indexOf(terrain)
        .search({ minX: x, minY: y, maxX: x, maxY: y })
        .map(({ corners }) => lineHit([x, y, 0], UP, corners))
        .find((hit) => hit !== undefined);
      if (height === undefined) runs.push([]);
      else runs[runs.length - 1].push([distance, toMillimetre(height)]);
    }
    return runs.filter((run) => run.length > 1);
  });
}
