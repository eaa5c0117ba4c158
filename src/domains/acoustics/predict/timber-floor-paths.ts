// Paths Df and DFf of a timber floor, from the tables of DIN 4109-2. These methods know single numbers only.
import { inEnglish, phrase, term, type Text } from '../../../public/core.js';
import type { Sourced } from '../construction.js';
import { combineLinings } from '../formulas/transmission.js';
import { levelBehindCorrection } from '../formulas/decibels.js';
import { screedPathCorrection, wallImpactLevel } from '../formulas/timber-floor.js';
import type { Flank, JunctionArm } from '../situation.js';
import { faceOf, liningOf } from './element-values.js';
import { ceilingBenefit, directLevel, structureLevel, type FloorLevel } from './floor-levels.js';
import type { Facing } from './settings.js';
import { junctionOf, measured, type Path, type Worksheet } from './worksheet.js';

/** A flank with a wall in the room below. */
export type WallFlank = Flank & { readonly f: JunctionArm };

/** What picks a table's row or column. Without a value, all are tried and the least favourable counts. */
interface Category<T> {
  readonly value?: T;
  readonly words: Text;
  readonly isEstimate?: boolean;
}

function category<T extends string>(
  sheet: Worksheet,
  what: string,
  owner: JunctionArm,
  given?: Sourced<T>,
): Category<T> {
  if (given) return { ...given, words: phrase`${term(what)} ${given.value} (${given.origin})` };
  sheet.note(
    phrase`The ${term(what)} of "${owner.construction.name}" is not known, so the least favourable is assumed.`,
  );
  return { words: phrase`least favourable ${term(what)} assumed`, isEstimate: true };
}

function facingOf(sheet: Worksheet, wall: JunctionArm, countsLinings: boolean): Category<Facing> {
  const { facing, deltaRw } = faceOf(wall);
  if (wall.construction.system?.value === 'heavy') {
    sheet.note(phrase`The tables for timber floors have no heavy walls, so their least favourable wall is a stand-in.`);
    return { words: phrase`stand-in for a heavy wall`, isEstimate: true };
  }
  // A lining's boards earn their ΔRw, and must not earn a better row as well.
  if (countsLinings && (deltaRw?.value ?? 0) > 0) return { words: phrase`least favourable facing, behind the lining` };
  return category(sheet, 'facing', wall, facing);
}

function fits<T>({ value }: Category<T>, ...offered: T[]): boolean {
  return value === undefined || offered.includes(value);
}

function highest(sheet: Worksheet, symbol: string, rows: Sourced[], categories: Category<string>[]): Sourced {
  const words = [...new Map(categories.map((each) => [inEnglish(each.words), each.words])).values()];
  const [row] = rows.sort((a, b) => b.value - a.value);
  if (!row) sheet.obstruct(phrase`the tables have no ${symbol} for ${words}`);
  const isEstimate = categories.some((each) => each.isEstimate);
  return { value: row?.value ?? NaN, origin: `${row?.origin}: ${inEnglish(words)}`, isEstimate };
}

function floorToWall(sheet: Worksheet, facing: Category<Facing>, ceiling: Category<string>): Sourced {
  const rows = sheet.settings.floorToWall
    .filter((row) => fits(facing, row.facing) && fits(ceiling, row.ceiling))
    .map((row) => ({ value: row.K1, origin: row.source }));
  return highest(sheet, 'K1', rows, [facing, ceiling]);
}

function screedToWall(sheet: Worksheet, floor: JunctionArm, facings: Category<Facing>[]): Sourced {
  const screed = category(sheet, 'screed', floor, floor.construction.screed);
  const rows = sheet.settings.screedToWall
    .filter((row) => fits(screed, row.screed) && facings.some((facing) => fits(facing, ...row.facings)))
    .map((row) => ({ value: row.level, origin: row.source }));
  return highest(sheet, 'Ln,DFf,lab,w', rows, [...facings, screed]);
}

/** K1 of a solid floor holds without a suspended ceiling, so the benefit of one is taken out of Ln,w. */
function floorAndCeiling(sheet: Worksheet, floor: JunctionArm): [FloorLevel, Category<string>] {
  if (floor.construction.system?.value === 'solid-timber' && ceilingBenefit(sheet, floor)) {
    return [structureLevel(sheet, floor), { value: 'rigid', words: phrase`solid floor without its ceiling` }];
  }
  return [directLevel(sheet, floor), category(sheet, 'ceiling', floor, floor.construction.ceiling)];
}

function wallAbove({ F }: Flank): JunctionArm | undefined {
  return F?.continuesSeparator ? undefined : F;
}

function pathOf(name: 'Df' | 'DFf', flank: WallFlank, level: number, inputs: Path['inputs']): Path {
  return { name, junction: junctionOf(flank), from: flank.D.globalId, to: flank.f.globalId, values: [level], inputs };
}

/** Rabold's method. */
export function flankByFlankPaths(sheet: Worksheet, flank: WallFlank): Path[] {
  const { impactElasticGain, impactLiningShare } = sheet.settings;
  const { area } = sheet.situation;
  const { D, f, length } = flank;
  const F = wallAbove(flank);

  const inBuilding = (name: 'Df' | 'DFf', start: JunctionArm, labLevel: number, inputs: Path['inputs']): Path => {
    const layers = Number(start.isOnElastic) + Number(f.isOnElastic);
    const isUnbroken = start === F && F.isContinuous && f.isContinuous;
    const deltaK = isUnbroken ? 0 : layers * impactElasticGain;
    const [near, far] = [start === F ? liningOf(sheet, F) : undefined, liningOf(sheet, f)];
    const linings = combineLinings(near?.value[0] ?? 0, far?.value[0] ?? 0);
    const level = wallImpactLevel(labLevel, deltaK + impactLiningShare * linings, area, length);
    const isShared = linings !== 0 && impactLiningShare !== 1;
    const listed = sheet.list({
      ...inputs,
      ΔKij: deltaK ? { value: deltaK, origin: `${layers} × setting impactElasticGain`, isEstimate: true } : undefined,
      ΔRi: near,
      ΔRj: far,
      'share of ΔR': isShared ? { value: impactLiningShare, origin: 'setting impactLiningShare' } : undefined,
      l: measured(length),
      Ss: measured(area),
    });
    return pathOf(name, flank, level, listed);
  };

  const [floor, ceiling] = floorAndCeiling(sheet, D);
  const facing = facingOf(sheet, f, true);
  const K1 = floorToWall(sheet, facing, ceiling);
  const paths =
    K1.value > 0
      ? [inBuilding('Df', D, levelBehindCorrection(floor.values[0], K1.value), { ...floor.inputs, K1 })]
      : [];
  if (!F) return paths;
  const lab = screedToWall(sheet, D, [facingOf(sheet, F, true), facing]);
  return [...paths, inBuilding('DFf', F, lab.value, { 'Ln,DFf,lab,w': lab })];
}

/** K1 and K2 of one wall, as the paths whose energy raises Ln,w by just that much. */
export function correctionPaths(sheet: Worksheet, flank: WallFlank): Path[] {
  const [floor, ceiling] = floorAndCeiling(sheet, flank.D);
  const [Lnw] = floor.values;
  const facing = facingOf(sheet, flank.f, false);
  const K1 = floorToWall(sheet, facing, ceiling);
  const paths =
    K1.value > 0 ? [pathOf('Df', flank, levelBehindCorrection(Lnw, K1.value), { ...floor.inputs, K1 })] : [];
  const F = wallAbove(flank);
  if (!F) return paths;
  const lab = screedToWall(sheet, flank.D, [facingOf(sheet, F, false), facing]);
  const K2 = screedPathCorrection(Lnw, K1.value, lab.value);
  if (K2 === 0) return paths;
  const inputs = {
    ...floor.inputs,
    K1,
    'Ln,DFf,lab,w': lab,
    K2: { value: K2, origin: 'from Ln,w + K1 and Ln,DFf,lab,w' },
  };
  return [...paths, pathOf('DFf', flank, levelBehindCorrection(Lnw + K1.value, K2), inputs)];
}
