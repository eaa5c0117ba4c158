import { planAt, positionAt, profileAt, startsOf } from '../../domains/alignment/geometry/index.js';
import type { Alignment, PlanSegment, ProfileSegment } from '../../domains/alignment/model.js';
import type { DesignFile } from '../../domains/alignment/plugin/designs.js';
import { alignmentsOf } from '../../domains/alignment/plugin/things.js';
import { groundUnder } from './ground.js';
import type { HeightSample, PageAlignment, PlanSample } from './types.js';

const toMillimetre = (value: number): number => Math.round(value * 1000) / 1000;

/** The alignments of one file as polylines, over the terrains of all. */
export function alignmentsIn(source: DesignFile, all: readonly DesignFile[]): PageAlignment[] {
  const terrains = all.flatMap(({ design }) => design.terrains);
  return alignmentsOf(source).map(({ label, alignment }) => {
    const starts = startsOf(alignment.plan);
    const spacing = Math.max(2, (starts.at(-1) ?? 0) / 1500);
    const plan = alignment.plan
      .map((segment, index) => ({
        kind: segment.kind,
        samples: planSamples(alignment, segment, starts[index], spacing),
      }))
      .filter(isDrawable);
    return {
      name: label,
      id: alignment.id,
      line: alignment.line,
      startStation: alignment.startStation,
      equations: alignment.equations,
      plan,
      profiles: alignment.profiles.map(({ segments }) =>
        segments
          .map((segment) => ({ kind: segment.kind, line: segment.line, samples: heightSamples(segment) }))
          .filter(isDrawable),
      ),
      ground: groundUnder(
        plan.flatMap(({ samples }) => samples),
        terrains,
      ),
    };
  });
}

const isDrawable = ({ samples }: { samples: readonly (PlanSample | HeightSample)[] }): boolean =>
  samples.every((sample) => sample.every((value) => value === null || Number.isFinite(value)));

function stepsOver(length: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, step) => (length * step) / count);
}

function planSamples(alignment: Alignment, segment: PlanSegment, start: number, spacing: number): PlanSample[] {
  const count = Math.max(segment.kind === 'line' ? 1 : 8, Math.ceil(segment.length / spacing) || 0);
  return stepsOver(segment.length, Math.min(count, 2000)).map((along) => {
    const { point, curvature } = planAt(segment, along);
    const { height } = positionAt(alignment, start + along);
    return [
      toMillimetre(start + along),
      toMillimetre(point[0]),
      toMillimetre(point[1]),
      height !== undefined && Number.isFinite(height) ? toMillimetre(height) : null,
      Number(curvature.toPrecision(7)),
    ];
  });
}

function heightSamples(segment: ProfileSegment): HeightSample[] {
  return stepsOver(segment.length, segment.kind === 'line' ? 1 : 12).map((along) => [
    toMillimetre(segment.start + along),
    toMillimetre(profileAt(segment, along).height),
  ]);
}
