import { phrase, type Phrase } from '../../../public/core.js';
import type { Flank, JunctionArm, Situation } from '../situation.js';
import { turned } from './element-values.js';

/** The way of one flanking path through its junction, from element i into element j. */
export interface Crossing {
  readonly name: 'Ff' | 'Fd' | 'Df';
  readonly flank: Flank;
  readonly i: JunctionArm;
  readonly j: JunctionArm;
  readonly isInLine: boolean;
  /** The end or ends that count as the flanking element. */
  readonly flanking: readonly JunctionArm[];
  /** What stands at right angles to that; absent where elements only butt in line. */
  readonly across?: JunctionArm;
}

/** Undefined where a room has no element for this path. */
export function crossingOf(flank: Flank, name: Crossing['name']): Crossing | undefined {
  const { D, F, f } = flank;
  const [i, j, third] = { Ff: [F, f, D], Fd: [F, D, f], Df: [D, f, F] }[name];
  if (!i || !j) return undefined;
  const isLevelWithD = (arm: JunctionArm): boolean => arm === D || arm.continuesSeparator;
  const ends = { name, flank, i, j: name === 'Fd' ? turned(D) : j };
  if (isLevelWithD(i) === isLevelWithD(j)) {
    const across = third && isLevelWithD(third) !== isLevelWithD(i) ? third : undefined;
    return { ...ends, isInLine: true, flanking: [i, j], across };
  }
  const [across, flanking] = isLevelWithD(i) ? [i, j] : [j, i];
  return { ...ends, isInLine: false, flanking: [flanking], across };
}

/** Without the junctions and arms that have no extent, as they carry no sound. */
export function effectiveFlanks({ flanks }: Situation): Flank[] {
  const withArea = (arm?: JunctionArm): JunctionArm | undefined => (arm && arm.area > 0 ? arm : undefined);
  return flanks
    .filter((flank) => flank.length > 0 && flank.D.area > 0)
    .map((flank) => ({ ...flank, F: withArea(flank.F), f: withArea(flank.f) }));
}

export function runsThrough({ isInLine, i, j }: Crossing): boolean {
  return isInLine && i.isContinuous && j.isContinuous;
}

export function elasticLayersOn(crossing: Crossing): number {
  return runsThrough(crossing) ? 0 : Number(crossing.i.isOnElastic) + Number(crossing.j.isOnElastic);
}

export function isGiven({ flank, name }: Crossing): boolean {
  return Boolean(flank.given?.[name]?.Kij ?? flank.given?.[name]?.Dvij);
}

export function isFrame({ construction }: JunctionArm): boolean {
  return construction.system?.value === 'timber-frame';
}

export function describeCrossing({ name, flank }: Crossing): Phrase {
  return flank.type ? phrase`path ${name} at ${flank.type}` : phrase`path ${name} at a junction without a type`;
}
