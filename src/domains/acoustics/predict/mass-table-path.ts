import { phrase } from '../../../public/core.js';
import { levelBehindCorrection } from '../formulas/decibels.js';
import type { JunctionArm } from '../situation.js';
import { structureLevel } from './floor-levels.js';
import type { WallFlank } from './timber-floor-paths.js';
import type { Path, Worksheet } from './worksheet.js';

function nearest(sheet: Worksheet, masses: readonly number[], mass: number): number {
  if (mass < Math.min(...masses) || mass > Math.max(...masses)) {
    sheet.obstruct(phrase`${Math.round(mass)} kg/m² is outside the mass table for heavy floors`);
  }
  const distances = masses.map((each) => Math.abs(each - mass));
  return distances.indexOf(Math.min(...distances));
}

/** All the walls under a heavy floor as one path, from the correction K of EN 12354-2:2000. */
export function massTablePaths(sheet: Worksheet, flanks: readonly WallFlank[]): Path[] {
  const { wallMasses, rows, source } = sheet.settings.heavyFloorCorrections;
  const massOf = ({ construction }: JunctionArm): number =>
    construction.mass?.value ?? sheet.lack(construction, 'mass').value[0];
  const { D } = flanks[0];
  const meanMass = flanks.reduce((sum, { f }) => sum + massOf(f), 0) / flanks.length;
  const row =
    rows[
      nearest(
        sheet,
        rows.map(({ floorMass }) => floorMass),
        massOf(D),
      )
    ];
  const K = row?.K[nearest(sheet, wallMasses, meanMass)];
  const floor = structureLevel(sheet, D);
  if (!K) return [];
  const walls = flanks.map(({ f }) => f.construction.mass);
  const inputs = sheet.list({
    ...floor.inputs,
    K: { value: K, origin: source },
    "m'i": D.construction.mass,
    "m'j": {
      value: meanMass,
      origin: `mean of the walls: ${[...new Set(walls.map((mass) => mass?.origin))].join('; ')}`,
      isEstimate: walls.some((mass) => mass?.isEstimate),
    },
  });
  return [{ name: 'Df', from: D.globalId, to: null, values: [levelBehindCorrection(floor.values[0], K)], inputs }];
}
