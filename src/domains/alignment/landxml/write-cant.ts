import type { XmlOutput } from '../../../public/core.js';
import { positionAt } from '../geometry/index.js';
import type { Alignment, CantSegment } from '../model.js';
import { LEFT_RAIL, SPIRAL_TYPES } from './enumerations.js';

const STANDARD_GAUGE = 1.435;
const SAME = 1e-5;

/** The heights of the left and the right rail. */
type Rails = readonly [left: number, right: number];

const railsAt = ({ kind, left, right }: CantSegment, end: 0 | 1): Rails =>
  kind === 'constant' ? [left[0], right[0]] : [left[end], right[end]];

function pivotOf(segments: readonly CantSegment[]): string | undefined {
  const rails = segments.flatMap((segment) => [railsAt(segment, 0), railsAt(segment, 1)]);
  return [...LEFT_RAIL].find(([, leftRail]) =>
    rails.every(([left, right]) => Math.abs(leftRail(right - left) - left) < SAME),
  )?.[0];
}

function writeStation(out: XmlOutput, alignment: Alignment, segment: CantSegment, end: 0 | 1): void {
  const { kind, start, length } = segment;
  const [left, right] = railsAt(segment, end);
  const cant = right - left;
  // Sampled just inside the segment, since the curvature may jump at its ends.
  const inside = start + length * (end ? 0.99 : 0.01);
  const curvature = alignment.plan.length > 0 ? positionAt(alignment, inside).curvature : 0;
  out.leaf('CantStation', undefined, {
    station: alignment.startStation + start + end * length,
    appliedCant: Math.abs(cant) * 1000,
    transitionType: end || kind === 'constant' ? undefined : SPIRAL_TYPES[kind === 'linear' ? 'clothoid' : kind],
    curvature: (curvature || cant) < 0 ? 'cw' : 'ccw',
    adverse: curvature * cant < 0 ? 'true' : undefined,
  });
}

export function writeCant(out: XmlOutput, alignment: Alignment, name: string): void {
  const segments = alignment.cant?.segments.filter(({ length }) => length > 0) ?? [];
  if (segments.length === 0) return;
  const rotationPoint = pivotOf(segments);
  if (!rotationPoint) out.lose(`the height of each rail of "${name}"; only the cant between them is kept`);
  const gauge = alignment.cant?.railDistance;
  if (gauge === undefined) out.lose(`that "${name}" has no rail distance; ${STANDARD_GAUGE} m is written`);

  out.element('Cant', { name, gauge: gauge ?? STANDARD_GAUGE, rotationPoint }, () => {
    segments.forEach((segment, index) => {
      writeStation(out, alignment, segment, 0);
      const next = segments.at(index + 1);
      if (!next) return writeStation(out, alignment, segment, 1);
      const gap = next.start - segment.start - segment.length;
      if (Math.abs(gap) > 1e-3) out.lose(`gaps and overlaps in the cant of "${name}", which are closed`);
      const isStep = railsAt(segment, 1).some((height, rail) => Math.abs(height - railsAt(next, 0)[rail]) > SAME);
      const length = Math.min(segment.length, next.start - segment.start);
      if (isStep || gap > 1e-3) writeStation(out, alignment, { ...segment, length }, 1);
    });
  });
}
