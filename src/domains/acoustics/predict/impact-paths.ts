import { phrase } from '../../../public/core.js';
import { levelBehindCorrection, sumLevels } from '../formulas/decibels.js';
import { flankingImpactLevel } from '../formulas/transmission.js';
import type { Exposed, Flank, JunctionArm } from '../situation.js';
import { crossingOf, effectiveFlanks } from './crossing.js';
import { liningOf } from './element-values.js';
import { directLevel, structureLevel } from './floor-levels.js';
import type { PredictionSettings } from './settings.js';
import { structurePath } from './structure-path.js';
import { correctionPaths, flankByFlankPaths, type WallFlank } from './timber-floor-paths.js';
import { junctionOf, type Path, type Worksheet } from './worksheet.js';

export type ImpactMethod = PredictionSettings['timberFloorMethod' | 'heavyFloorMethod'];

export function impactMethodOf({ construction }: Exposed, settings: PredictionSettings): ImpactMethod {
  return construction.system?.value === 'heavy' ? settings.heavyFloorMethod : settings.timberFloorMethod;
}

function loudest(candidates: readonly Path[][]): Path[] {
  const levelOf = (paths: Path[]): number => sumLevels(paths.flatMap((path) => path.values.filter(Number.isFinite)));
  return candidates.toSorted((a, b) => levelOf(b) - levelOf(a))[0] ?? [];
}

/** The tapping machine stands on one floor at a time, so floors do not add up. */
function directPaths(sheet: Worksheet): Path[] {
  const { separators, fillings, holeArea } = sheet.situation;
  const floors = separators.filter((floor) => floor.area > 0);
  if (floors.length === 0) sheet.obstruct(phrase`no floor separates the rooms`);
  if (new Set(floors.map((floor) => floor.construction)).size > 1) {
    sheet.note(phrase`Of the floors between the rooms, the loudest gives the direct path.`);
  }
  if (holeArea > 0 || fillings.length > 0) sheet.note(phrase`Openings in the floor are left out of the impact level.`);
  for (const { construction } of floors) if (!construction.system) sheet.lack(construction, 'system');
  return loudest(
    floors.map((floor) => [{ name: 'Dd', from: floor.globalId, to: floor.globalId, ...directLevel(sheet, floor) }]),
  );
}

function junctionPaths(sheet: Worksheet, flank: Flank): Path[] {
  const crossing = crossingOf(flank, 'Df');
  if (!crossing) return [];
  if (flank.D.construction.system?.value !== 'heavy') {
    sheet.note(phrase`Where ISO 12354-2 is used for a timber floor, path DFf from the screed is left out.`);
  }
  const floor = structureLevel(sheet, flank.D);
  const structure = structurePath(sheet, crossing);
  const lining = liningOf(sheet, crossing.j);
  const values = sheet.each((band) =>
    flankingImpactLevel(structure.at(band, lining?.value[band] ?? 0), floor.values[band]),
  );
  const inputs = { ...floor.inputs, ...sheet.list({ ...structure.inputs, ΔRj: lining }) };
  return [
    {
      name: 'Df',
      junction: junctionOf(flank),
      from: flank.D.globalId,
      to: crossing.j.globalId,
      values,
      inputs,
      coupling: structure.coupling,
    },
  ];
}

function wallPaths(sheet: Worksheet, method: ImpactMethod, flanks: readonly WallFlank[]): Path[] {
  switch (method) {
    case 'iso-12354':
      return flanks.flatMap((flank) => junctionPaths(sheet, flank));
    case 'flank-by-flank':
      sheet.note(phrase`The flank-by-flank method departs from DIN 4109, so compliance must be shown on site.`);
      return flanks.flatMap((flank) => flankByFlankPaths(sheet, flank));
    case 'din-4109':
      sheet.note(phrase`K1 and K2 are taken from the least favourable wall; linings and elastic layers do not count.`);
      return loudest(flanks.map((flank) => correctionPaths(sheet, flank)));
    case 'mass-table':
      return massTablePaths(sheet, flanks);
  }
}

export function impactPaths(sheet: Worksheet): Path[] {
  const paths = directPaths(sheet);
  const walls = new Map<ImpactMethod, WallFlank[]>();
  for (const flank of effectiveFlanks(sheet.situation)) {
    const { D, f } = flank;
    const method = impactMethodOf(D, sheet.settings);
    if (!D.construction.system) sheet.lack(D.construction, 'system');
    // The tables are for walls. A floor that runs on over the lower room has only the general formula.
    if (f?.continuesSeparator) paths.push(...junctionPaths(sheet, flank));
    else if (f) walls.set(method, [...(walls.get(method) ?? []), { ...flank, f }]);
  }
  return [...paths, ...[...walls].flatMap(([method, flanks]) => wallPaths(sheet, method, flanks))];
}

function nearest(sheet: Worksheet, masses: readonly number[], mass: number): number {
  if (mass < Math.min(...masses) || mass > Math.max(...masses)) {
    sheet.obstruct(phrase`${Math.round(mass)} kg/m² is outside the mass table for heavy floors`);
  }
  const distances = masses.map((each) => Math.abs(each - mass));
  return distances.indexOf(Math.min(...distances));
}

/** All the walls under a heavy floor as one path, from the correction K of EN 12354-2:2000. */
function massTablePaths(sheet: Worksheet, flanks: readonly WallFlank[]): Path[] {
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
