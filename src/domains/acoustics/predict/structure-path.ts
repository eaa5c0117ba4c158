// What airborne and impact sound share on their way through a junction.
import { phrase } from '../../../public/core.js';
import type { Sourced, Spectrum } from '../construction.js';
import { absorptionLength, leastJunctionIndex, velocityLevelDifference } from '../formulas/junction.js';
import { isRatable } from '../formulas/rating.js';
import type { FlankingPath } from '../formulas/transmission.js';
import type { JunctionArm } from '../situation.js';
import { describeCrossing, isFrame, type Crossing } from './crossing.js';
import { bareIndex, inSituCorrection, usableTime } from './element-values.js';
import { tableValue } from './junction-table.js';
import { BAND_500, measured, type Path, type Values, type Worksheet } from './worksheet.js';

type Inputs = Record<string, Sourced<Values | number> | undefined>;

function givenValue(sheet: Worksheet, crossing: Crossing, given: Sourced<Spectrum>): Sourced<Values> {
  const value = sheet.model === 'detailed' ? given.value : [given.value[BAND_500]];
  if (sheet.model === 'detailed' ? !isRatable(value) : !Number.isFinite(value[0])) {
    sheet.obstruct(phrase`the value that the model gives for ${describeCrossing(crossing)} lacks the 500 Hz band`);
  }
  return { ...given, value };
}

function levelDifference(sheet: Worksheet, crossing: Crossing): { Kij?: Values; Dvij: Values; inputs: Inputs } {
  const { flank, name, i, j } = crossing;
  const given = flank.given?.[name];
  if (given?.Dvij) {
    const Dvij = givenValue(sheet, crossing, given.Dvij);
    return { Dvij: Dvij.value, inputs: { 'Dv,ij': Dvij } };
  }
  const found = given?.Kij ? { Kij: givenValue(sheet, crossing, given.Kij), masses: {} } : tableValue(sheet, crossing);
  if (!found) return { Dvij: sheet.each(() => NaN), inputs: {} };

  const [TsI, TsJ] = [i, j].map((arm) => (isFrame(arm) ? undefined : usableTime(sheet, arm.construction.TsSitu)));
  const absorption = (arm: JunctionArm, Ts: Sourced<Spectrum> | undefined, band: number): number =>
    Ts ? absorptionLength(arm.area, Ts.value[band], sheet.frequencies[band]) : arm.area;
  // Kij,min makes up for taking an area as an absorption length, so it has no place where both lengths are known.
  const least = TsI && TsJ ? -Infinity : leastJunctionIndex(flank.length, i.area, j.area);
  const index = sheet.each((band) => found.Kij.value[band] + (found.deltaK?.value[band] ?? 0));
  return {
    Kij: index,
    Dvij: sheet.each((band) =>
      velocityLevelDifference(
        Math.max(least, index[band]),
        flank.length,
        absorption(i, TsI, band),
        absorption(j, TsJ, band),
      ),
    ),
    inputs: {
      [!given?.Kij && isFrame(i) && isFrame(j) ? 'Dv,ij,n' : 'Kij']: found.Kij,
      ΔKij: found.deltaK,
      'Kij,min': index.some((value) => value < least) ? measured(least) : undefined,
      ...found.masses,
      'Ts,situ,i': TsI,
      'Ts,situ,j': TsJ,
      l: measured(flank.length),
    },
  };
}

/** The terms of a path in each band, but for its linings. */
export function structurePath(
  sheet: Worksheet,
  crossing: Crossing,
): { at(band: number, deltaR: number): FlankingPath; coupling: Path['coupling']; inputs: Inputs } {
  const { i, j } = crossing;
  const [Ri, Rj] = [i, j].map((arm) => bareIndex(sheet, arm.construction));
  const [situI, situJ] = [i, j].map((arm) => inSituCorrection(sheet, arm.construction));
  const { Kij, Dvij, inputs } = levelDifference(sheet, crossing);
  return {
    coupling: { Kij, Dvij },
    at: (band, deltaR) => ({
      Ri: Ri.value[band] + (situI?.value[band] ?? 0),
      Rj: Rj.value[band] + (situJ?.value[band] ?? 0),
      deltaR,
      Dvij: Dvij[band],
      areaI: i.area,
      areaJ: j.area,
    }),
    inputs: { Ri, Rj, 'ΔRsitu,i': situI, 'ΔRsitu,j': situJ, ...inputs, Si: measured(i.area), Sj: measured(j.area) },
  };
}
