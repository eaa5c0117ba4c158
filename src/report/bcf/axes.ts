import { lengthOf, positionAt, startsOf } from '../../domains/alignment/geometry/index.js';
import type { Alignment } from '../../domains/alignment/model.js';
import type { DesignFile } from '../../domains/alignment/plugin/designs.js';
import type { Vector } from '../../geometry/math/vector.js';
import { cached } from '../../ifc/view/cache.js';
import type { Line } from '../fault.js';
import type { Picture } from '../snapshot/picture.js';
import type { Finding } from '../types.js';

const STEPS_PER_SEGMENT = 24;

/** The alignments that findings name, with their stations and the segments that start there. */
export function axesOf(
  findings: readonly Finding[],
  designs: readonly DesignFile[],
): Pick<Picture, 'axes' | 'involvedAxes' | 'spots'> {
  const named = designs
    .flatMap(({ design }) => design.alignments.map((one, at) => ({ one, name: one.name || `alignment ${at + 1}` })))
    .filter(({ one }) => one.plan.length > 0);
  const located = findings.flatMap(({ data, line = Infinity }) => {
    const namesakes = named.filter(({ name }) => name === data.alignment).map(({ one }) => one);
    const alignment = namesakes.findLast((one) => (one.line ?? 0) <= line) ?? namesakes.at(0);
    if (!alignment) return [];
    const { distance, layout } = data;
    if (typeof distance !== 'number') return { lines: wholeAxis(alignment), spots: [] };
    const ends =
      layout === 'profile'
        ? (alignment.profiles.at(0)?.segments ?? []).map(({ start, length }) => start + length)
        : startsOf(alignment.plan);
    const end = ends.find((at) => at > distance + 1e-3) ?? distance;
    return { lines: stretchOf(alignment, distance, end), spots: [pointAt(alignment, distance)].filter(isFinitePoint) };
  });
  const isShown = located.length > 0 || designs.some(({ model }) => !model);
  return {
    axes: isShown ? named.flatMap(({ one }) => wholeAxis(one)) : [],
    involvedAxes: located.flatMap(({ lines }) => lines),
    spots: located.flatMap(({ spots }) => spots),
  };
}

const isFinitePoint = (point: Vector): boolean => point.every(Number.isFinite);

/** Beyond its profile, an axis stays at the height of the profile's nearer end. */
function pointAt(alignment: Alignment, distance: number): Vector {
  const { point, height } = positionAt(alignment, distance);
  const segments = alignment.profiles.at(0)?.segments ?? [];
  const last = segments.findLast(({ start }) => start <= distance);
  const nearest = last ? last.start + last.length : (segments.at(0)?.start ?? 0);
  return [point[0], point[1], height ?? positionAt(alignment, nearest).height ?? 0];
}

function stretchOf(alignment: Alignment, from: number, to: number): Line[] {
  const points = Array.from({ length: STEPS_PER_SEGMENT + 1 }, (_, step) =>
    pointAt(alignment, Math.max(0, Math.min(lengthOf(alignment), from + ((to - from) * step) / STEPS_PER_SEGMENT))),
  ).filter(isFinitePoint);
  return points.slice(1).map((point, at) => [points[at], point]);
}

const wholeAxis = cached((alignment: Alignment): Line[] => {
  const starts = startsOf(alignment.plan);
  return starts.slice(1).flatMap((end, at) => stretchOf(alignment, starts[at], end));
});
