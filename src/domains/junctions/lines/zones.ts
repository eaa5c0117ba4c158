import { dot, type Vector } from '../../../public/geometry.js';
import { areParallel } from '../panels/panel.js';
import type { JunctionSettings } from '../settings.js';
import { coreAlong, type Arm } from './arms.js';

/** The part of one element that another touches; `none` is for elements in line with a third between them. */
export const ZONES = ['short', 'border', 'middle', 'none'] as const;
export type Zone = (typeof ZONES)[number];

/** Where two directions fill the crossing this much alike, the geometry does not say which passes through. */
const TIE = 0.15;

/** `zones[a][b]` is the zone of arm `a` that arm `b` touches. */
export function zonesOf(arms: readonly Arm[], origin: Vector, settings: JunctionSettings): Zone[][] {
  const axisOf = (arm: Arm): Arm[] => arms.filter((other) => areParallel(arm.panel, other.panel, settings));
  const passes = (arm: Arm, other: Arm): boolean =>
    passesThrough(axisOf(arm), axisOf(other), arms.indexOf(arm) < arms.indexOf(other), origin, settings);
  return arms.map((arm) =>
    arms.map((other): Zone => {
      if (arm === other) return 'none';
      if (!areParallel(arm.panel, other.panel, settings))
        return arm.isContinuous ? 'middle' : passes(arm, other) ? 'border' : 'short';
      const isParted = arms.some((third) => !axisOf(arm).includes(third) && passes(third, arm) && !passes(arm, third));
      return isParted ? 'none' : 'short';
    }),
  );
}

/** Whether the elements in one direction pass through the crossing, so that those in the other stop against them. */
function passesThrough(
  axis: readonly Arm[],
  other: readonly Arm[],
  winsTie: boolean,
  origin: Vector,
  settings: JunctionSettings,
): boolean {
  if (axis.some((arm) => arm.isContinuous)) return true;
  if (other.some((arm) => arm.isContinuous)) return false;
  // In a corner of two, one passes however it is drawn: mitred, overlapping or with a gap.
  if (axis.length === 1 && other.length === 1) {
    const lead = depthInto(axis[0], other, origin) - depthInto(other[0], axis, origin);
    return Math.abs(lead) < 0.01 ? winsTie : lead > 0;
  }
  const [own, rival] = [claim(axis, other, origin, settings), claim(other, axis, origin, settings)];
  if (Math.min(own, rival) === 0 && own !== rival) return own > rival;
  return Math.abs(own - rival) > TIE ? own > rival : own > 0.5;
}

/** How far an arm's end reaches across the cores in another direction: 0 at their near face, 1 at their far face. */
function depthInto(arm: Arm, crossing: readonly Arm[], origin: Vector): number {
  const faces = crossing.flatMap(({ panel }) => coreAlong(panel, origin, arm.direction));
  const [far, near] = [Math.min(...faces), Math.max(...faces)];
  return (near - arm.extent[0]) / (near - far);
}

function filling(axis: readonly Arm[], crossing: readonly Arm[], origin: Vector): number {
  const share = axis.reduce((sum, arm) => sum + Math.max(0, depthInto(arm, crossing, origin)), 0);
  return share < 0.01 ? 0 : Math.min(1, share);
}

/** From 0 to 1, how fully one direction holds the crossing. Two that butt end to end hold it whole. */
function claim(
  axis: readonly Arm[],
  crossing: readonly Arm[],
  origin: Vector,
  { contactGap }: JunctionSettings,
): number {
  const [first, second] = axis;
  if (axis.length === 2 && dot(first.direction, second.direction) < 0) {
    const gap = first.extent[0] + second.extent[0];
    const hasThirdBetween =
      filling(crossing, axis, origin) > 0.5 && gap > Math.min(...crossing.map(({ panel }) => panel.coreThickness)) / 2;
    if (gap < contactGap && !hasThirdBetween) return 1;
  }
  return filling(axis, crossing, origin);
}
