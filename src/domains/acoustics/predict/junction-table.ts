// Finds a path's Kij in the ruleset's tables.
import { fitsWildcard, joined, phrase } from '../../../public/core.js';
import type { Sourced } from '../construction.js';
import { interlayerGain, junctionIndex } from '../formulas/junction.js';
import type { JunctionArm } from '../situation.js';
import { describeCrossing, elasticLayersOn, runsThrough, type Crossing } from './crossing.js';
import type { Detail, JunctionRow, PredictionSettings, Route } from './settings.js';
import type { Values, Worksheet } from './worksheet.js';

interface Match {
  readonly row: JunctionRow;
  readonly family: string;
  readonly isStandIn: boolean;
}

export interface TableValue {
  readonly Kij: Sourced<Values>;
  /** Of all the elastic layers on the path. */
  readonly deltaK?: Sourced<Values>;
  readonly masses: Readonly<Record<string, Sourced | undefined>>;
}

function takesRoute({ isInLine, i, j }: Crossing, route: Route): boolean {
  if (route === 'corner' || route === 'in-line') return isInLine === (route === 'in-line');
  const slots = [...i.slots, ...j.slots];
  return isInLine && slots.length > 0 && slots.every((slot) => route.includes(String(slot)));
}

function hasDetail(crossing: Crossing, detail: Detail): boolean {
  const { flank, flanking, across } = crossing;
  switch (detail) {
    case 'continuous':
      return runsThrough(crossing);
    case 'jointed':
      return !runsThrough(crossing);
    case 'cut-at-gap': {
      const isCut = [flank.F, flank.f].every((arm) => arm && !arm.isContinuous && !arm.continuesSeparator);
      return isCut && flank.D.construction.kind === 'wall' && flank.D.construction.leaves > 1;
    }
    case 'double-flank':
      return flanking.every((arm) => arm.construction.leaves > 1);
    case 'elastic':
      return elasticLayersOn(crossing) > 0;
    case 'elastic-crossing':
      return runsThrough(crossing) && across?.isOnElastic === true;
  }
}

function matchFor(settings: PredictionSettings, crossing: Crossing, { construction }: JunctionArm): Match | undefined {
  const own = construction.system?.value;
  const other = crossing.across ? crossing.across.construction.system?.value : own;
  const pairing = settings.junctionFamilies.find((row) => row.flank === own && row.crossing === other);
  if (!pairing) return undefined;
  const { type } = crossing.flank;
  const row = settings.junctionValues.find(
    ({ families, types, path, element, detail }) =>
      families.includes(pairing.family) &&
      takesRoute(crossing, path) &&
      (!element || element === construction.kind) &&
      (!detail || hasDetail(crossing, detail)) &&
      (!types || (type !== undefined && types.some((pattern) => fitsWildcard(type, pattern)))),
  );
  return row && { row, family: pairing.family, isStandIn: row.standIn || pairing.standIn };
}

export function isInTable(settings: PredictionSettings, crossing: Crossing): boolean {
  return crossing.flanking.every((arm) => matchFor(settings, crossing, arm));
}

/** Crossing over flanking mass. Two flanking masses count by their geometric mean, so both directions agree. */
function massRatio(sheet: Worksheet, { flanking, across, i, j }: Crossing): number {
  const massOf = ({ construction }: JunctionArm): number =>
    construction.mass?.value || sheet.lack(construction, 'mass').value[0];
  if (!across) return Math.max(massOf(i), massOf(j)) / Math.min(massOf(i), massOf(j));
  return massOf(across) / flanking.reduce((product, arm) => product * massOf(arm), 1) ** (1 / flanking.length);
}

function elasticGain(sheet: Worksheet, crossing: Crossing, family: string): Sourced<Values> | undefined {
  const layers = elasticLayersOn(crossing);
  if (layers === 0) return undefined;
  const row = sheet.settings.elasticLayers.find(({ families }) => families.includes(family));
  if (!row) {
    sheet.note(phrase`Elastic layers in ${family} junctions are not counted, as the tables have no value for them.`);
    return undefined;
  }
  return {
    value: sheet.each((_, frequency) => layers * interlayerGain(row, frequency)),
    origin: `${layers} × ${row.source}`,
    isEstimate: true,
  };
}

function evaluate(sheet: Worksheet, crossing: Crossing, match: Match, isMixed: boolean): TableValue {
  const { row, family } = match;
  const { i, j, across, isInLine } = crossing;
  const needsMass = row.perM !== 0 || row.perAbsM !== 0 || row.perM2 !== 0;
  const ratio = needsMass ? massRatio(sheet, crossing) : 1;
  const isStandIn = match.isStandIn || isMixed || ratio >= (row.ratioBelow ?? Infinity);
  const isSlopeAssumed = row.slopeAssumed && sheet.model === 'detailed';
  if (isStandIn) sheet.note(phrase`For ${describeCrossing(crossing)}, a stand-in is used: ${row.source}.`);
  if (isSlopeAssumed) sheet.note(phrase`How some junction values change with frequency is assumed, not confirmed.`);
  return {
    Kij: {
      value: sheet.each((_, frequency) => junctionIndex(row, ratio, frequency)),
      origin: `${isStandIn ? 'stand-in: ' : ''}${row.source}${isSlopeAssumed ? '; slope assumed' : ''}`,
      isEstimate: isStandIn || isSlopeAssumed,
    },
    deltaK: elasticGain(sheet, crossing, family),
    masses: needsMass
      ? {
          "m'i": i.construction.mass,
          "m'j": j.construction.mass,
          "m'crossing": isInLine ? across?.construction.mass : undefined,
        }
      : {},
  };
}

/** Undefined where the worksheet has been told why there is no value. */
export function tableValue(sheet: Worksheet, crossing: Crossing): TableValue | undefined {
  const { flanking, across } = crossing;
  const unknown = [...flanking, ...(across ? [across] : [])].filter((arm) => !arm.construction.system);
  for (const { construction } of unknown) sheet.lack(construction, 'system');
  if (unknown.length > 0) return undefined;

  // Where the system changes at the junction, the values of both are tried and the lower counts.
  const systems = new Map(flanking.map((arm) => [arm.construction.system?.value, arm]));
  const values = [...systems.values()].flatMap((arm) => {
    const match = matchFor(sheet.settings, crossing, arm);
    return match ? [evaluate(sheet, crossing, match, systems.size > 1)] : [];
  });
  if (values.length === 0) {
    const names = joined(
      [...systems.keys()].map((system) => system ?? ''),
      'and',
    );
    sheet.obstruct(phrase`the junction tables have no value for ${describeCrossing(crossing)} with a ${names} flank`);
  }
  const middle = sheet.frequencies.indexOf(500);
  return values.sort((a, b) => a.Kij.value[middle] - b.Kij.value[middle])[0];
}
