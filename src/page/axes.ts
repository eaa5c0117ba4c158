import { between, type Vector } from '../geometry/math/vector.js';
import type { HeightSample, PageAlignment, PlanSample } from '../report/html/types.js';
import type { Finding } from '../report/types.js';
import { segmentColour, SEVERITY_COLOURS } from './colours.js';
import type { Page } from './contract.js';
import type { Stroke } from './viewer/overlay.js';

export const samplesOf = ({ plan }: PageAlignment): PlanSample[] => plan.flatMap(({ samples }) => samples);

export const lengthOf = ({ plan }: PageAlignment): number => plan.at(-1)?.samples.at(-1)?.[0] ?? 0;

/** How far along its alignment a finding is, unless it is about the whole. */
export const distanceOf = ({ data: { distance } }: Finding): number | undefined =>
  typeof distance === 'number' ? distance : undefined;

/** Level beyond the ends. */
export function heightAt(samples: readonly HeightSample[], distance: number): number | undefined {
  const next = samples.findIndex(([at]) => at > distance);
  if (next <= 0) return samples.at(next)?.[1];
  const [[from, low], [to, high]] = [samples[next - 1], samples[next]];
  return low + ((high - low) * (distance - from)) / (to - from);
}

const known = new WeakMap<PageAlignment, Vector[][]>();

/** Each plan segment in space. Beyond its profile an axis runs level; without one it lies on the ground. */
export function axisPoints(alignment: PageAlignment): Vector[][] {
  const designed = alignment.profiles.at(0)?.flatMap(({ samples }) => samples) ?? [];
  const heights = designed.length > 0 ? designed : alignment.ground.flat().sort((a, b) => a[0] - b[0]);
  const points =
    known.get(alignment) ??
    alignment.plan.map(({ samples }) =>
      samples.map(([at, x, y, z]): Vector => [x, y, z ?? heightAt(heights, at) ?? 0]),
    );
  known.set(alignment, points);
  return points;
}

/** One point, or none where there is no plan. */
export function pointOnAxis(alignment: PageAlignment, distance: number): Vector[] {
  const [samples, points] = [samplesOf(alignment), axisPoints(alignment).flat()];
  const next = samples.findIndex(([at]) => at > distance);
  if (next <= 0) return next === 0 ? [points[0]] : points.slice(-1);
  const [[from], [to]] = [samples[next - 1], samples[next]];
  return [between(points[next - 1], points[next], (distance - from) / (to - from))];
}

/** The alignments for the 3D view, with a dot for each finding. */
export function axisStrokes(page: Page): Stroke[] {
  const { view } = page;
  const lines = view.alignments.flatMap((item) =>
    axisPoints(item).map((points, index) => ({
      points,
      colour: segmentColour(item.plan[index].kind),
      width: 3.5,
      onClick: () => page.choose({ kind: 'alignment', item }),
    })),
  );
  const dots = view.alignments.flatMap((alignment) =>
    view.entriesAlong(alignment).flatMap((item) => {
      const distance = distanceOf(item.finding);
      const points = distance === undefined ? [] : pointOnAxis(alignment, distance);
      const onClick = (): void => page.choose({ kind: 'finding', item });
      return points.length > 0 ? { points, colour: SEVERITY_COLOURS[item.finding.severity], width: 8, onClick } : [];
    }),
  );
  return [...lines, ...dots.map(({ points }) => ({ points, colour: '#ffffff', width: 11 })), ...dots.reverse()];
}
