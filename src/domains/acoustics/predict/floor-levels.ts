// The impact level of a floor by itself. A floor is seen from above: its `side` is the one that is walked on.
import { phrase } from '../../../public/core.js';
import type { Sourced } from '../construction.js';
import type { Exposed } from '../situation.js';
import { faceOf, inSituCorrection, turned } from './element-values.js';
import type { Values, Worksheet } from './worksheet.js';

export interface FloorLevel {
  readonly values: Values;
  readonly inputs: Readonly<Record<string, Sourced>>;
}

type Term = readonly [symbol: string, sign: 1 | -1, input: Sourced<Values> | undefined];

function addUp(sheet: Worksheet, floor: Exposed, own: readonly Term[]): FloorLevel {
  const terms: Term[] = [...own, ['ΔLsitu', -1, inSituCorrection(sheet, floor.construction)]];
  return {
    values: sheet.each((band) => terms.reduce((sum, [, sign, input]) => sum + sign * (input?.value[band] ?? 0), 0)),
    inputs: sheet.list(Object.fromEntries(terms.map(([symbol, , input]) => [symbol, input]))),
  };
}

/** ΔL of a face; undefined where none is given. */
function improvementOf(sheet: Worksheet, element: Exposed): Sourced<Values> | undefined {
  const { deltaLw, deltaL } = faceOf(element);
  if (!deltaLw && !deltaL) return undefined;
  return sheet.pick(deltaLw, deltaL) ?? sheet.lack(element.construction, 'deltaLw');
}

/** Undefined where the bare level is unknown, or where a floating floor is known only by its ΔR. */
function coveredCore(sheet: Worksheet, floor: Exposed): Term[] | undefined {
  const { bare } = floor.construction;
  const { deltaRw, deltaR, deltaLw, deltaL } = faceOf(floor);
  const core = sheet.pick(bare.Lnw, bare.Ln);
  if (!core || ((deltaRw ?? deltaR) && !(deltaLw ?? deltaL))) return undefined;
  return [
    ['Ln', 1, core],
    ['ΔL', -1, improvementOf(sheet, floor)],
  ];
}

/** What a suspended ceiling takes off the direct path alone; undefined without one. */
export function ceilingBenefit(sheet: Worksheet, floor: Exposed): Sourced<Values> | undefined {
  const { deltaRw, deltaR } = faceOf(turned(floor));
  const known = improvementOf(sheet, turned(floor));
  if (known || !(deltaR ?? deltaRw?.value)) return known;
  const airborne = sheet.pick(deltaRw, deltaR) ?? sheet.lack(floor.construction, 'deltaLw');
  sheet.note(
    phrase`The ceiling of "${floor.construction.name}" is taken to reduce impact sound as much as airborne sound.`,
  );
  return { ...airborne, origin: `stand-in: the ceiling's ΔR, ${airborne.origin}`, isEstimate: true };
}

/** Ln,d. */
export function directLevel(sheet: Worksheet, floor: Exposed): FloorLevel {
  const { Lnw, Ln } = floor.construction.complete;
  const whole = sheet.pick(Lnw, Ln);
  const core = whole || Lnw ? undefined : coveredCore(sheet, floor);
  if (core) return addUp(sheet, floor, [...core, ['ΔLd', -1, improvementOf(sheet, turned(floor))]]);
  return addUp(sheet, floor, [['Ln', 1, whole ?? sheet.lack(floor.construction, 'Lnw')]]);
}

/** The level with the covering and without the ceiling, which is what drives the flanking paths. */
export function structureLevel(sheet: Worksheet, floor: Exposed): FloorLevel {
  const { Lnw, Ln } = floor.construction.complete;
  if (!Lnw && !Ln) {
    return addUp(sheet, floor, coveredCore(sheet, floor) ?? [['Ln', 1, sheet.lack(floor.construction, 'Lnw')]]);
  }
  const whole = sheet.pick(Lnw, Ln) ?? sheet.lack(floor.construction, 'Lnw');
  return addUp(sheet, floor, [
    ['Ln', 1, whole],
    ['ΔLd', 1, ceilingBenefit(sheet, floor)],
  ]);
}
