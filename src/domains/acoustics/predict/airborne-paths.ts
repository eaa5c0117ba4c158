import { phrase, term } from '../../../public/core.js';
import { flankingIndex, indexFromDnf, partIndex } from '../formulas/transmission.js';
import type { Exposed, Flank } from '../situation.js';
import { crossingOf, describeCrossing, effectiveFlanks, isFrame, isGiven, type Crossing } from './crossing.js';
import { bothLinings, inSituCorrection, liningOf, turned } from './element-values.js';
import { isInTable } from './junction-table.js';
import { structurePath } from './structure-path.js';
import { junctionOf, measured, type Path, type Worksheet } from './worksheet.js';

function directPath(sheet: Worksheet, element: Exposed, wholeArea: number): Path {
  const { construction, area, globalId } = element;
  const { complete, bare, leaves, kind } = construction;
  const whole = sheet.pick(complete.Rw, complete.R);
  // A single number for the whole outranks a spectrum of its core, and one leaf says nothing about two.
  const core = complete.Rw || leaves > 1 ? undefined : sheet.pick(bare.Rw, bare.R);
  const R = whole ?? core ?? sheet.lack(construction, 'Rw');
  const [near, far] = R === core ? [liningOf(sheet, element), liningOf(sheet, turned(element))] : [];
  const linings = bothLinings(sheet, near, far);
  const situ = kind === 'wall' || kind === 'slab' ? inSituCorrection(sheet, construction) : undefined;
  return {
    name: 'Dd',
    from: globalId,
    to: globalId,
    values: sheet.each((band) => partIndex(R.value[band] + linings[band] + (situ?.value[band] ?? 0), area, wholeArea)),
    inputs: sheet.list({ R, ΔRD: near, ΔRd: far, ΔRsitu: situ, S: measured(area), Ss: measured(wholeArea) }),
  };
}

/** One path for each part of the separating area, so that a weak door shows as the limiting path. */
function directPaths(sheet: Worksheet): Path[] {
  const { separators, fillings, holeArea } = sheet.situation;
  const parts = [...separators, ...fillings].filter((part) => part.area > 0);
  const wholeArea = parts.reduce((sum, part) => sum + part.area, holeArea);
  if (!(wholeArea > 0)) sheet.obstruct(phrase`no element separates the rooms`);
  const paths = parts.map((part) => directPath(sheet, part, wholeArea));
  if (holeArea <= 0) return paths;
  sheet.note(phrase`Openings without a door or window count as open, with no insulation.`);
  const R = { value: 0, origin: 'an opening with nothing in it' };
  const values = sheet.each(() => partIndex(R.value, holeArea, wholeArea));
  const inputs = { R, S: measured(holeArea), Ss: measured(wholeArea) };
  return [...paths, { name: 'Dd', from: null, to: null, values, inputs }];
}

function endsOf({ name, flank, i, j }: Crossing): Omit<Path, 'values' | 'inputs'> {
  return { name, junction: junctionOf(flank), from: i.globalId, to: j.globalId };
}

function junctionPath(sheet: Worksheet, crossing: Crossing): Path {
  const { area } = sheet.situation;
  const structure = structurePath(sheet, crossing);
  const [near, far] = [liningOf(sheet, crossing.i), liningOf(sheet, crossing.j)];
  const linings = bothLinings(sheet, near, far);
  return {
    ...endsOf(crossing),
    values: sheet.each((band) => flankingIndex(structure.at(band, linings[band]), area)),
    coupling: structure.coupling,
    inputs: sheet.list({ ...structure.inputs, ΔRi: near, ΔRj: far, Ss: measured(area) }),
  };
}

/** Dn,f is that of the flank as it is built, so linings are not added to it. */
function framePath(sheet: Worksheet, crossing: Crossing): Path {
  const { flank, i, j, isInLine } = crossing;
  const frames = [i, j].filter(isFrame).map(({ construction }) => construction);
  const known = frames.map((frame) => sheet.pick(frame.Dnfw, frame.Dnf) ?? sheet.lack(frame, 'Dnfw'));
  const middle = sheet.frequencies.indexOf(500);
  let Dnf = known.reduce((lower, other) => (other.value[middle] < lower.value[middle] ? other : lower));
  if (frames.length === 1 || !isInLine) {
    sheet.note(phrase`For ${describeCrossing(crossing)}, the Dn,f of a straight frame flank is a stand-in.`);
    Dnf = { ...Dnf, origin: `stand-in: ${Dnf.origin}`, isEstimate: true };
  }
  const [kind, separator] = [frames[0].kind, flank.D.construction.kind];
  const lab = sheet.settings.labLengths.find((row) => row.flank === kind && row.separator === separator);
  if (!lab)
    sheet.obstruct(phrase`the tables have no laboratory length for a ${term(kind)} that flanks a ${term(separator)}`);
  const { area } = sheet.situation;
  return {
    ...endsOf(crossing),
    values: sheet.each((band) => indexFromDnf(Dnf.value[band], lab?.length ?? NaN, flank.length, area)),
    inputs: sheet.list({
      'Dn,f': Dnf,
      'l,lab': lab && { value: lab.length, origin: lab.source },
      l: measured(flank.length),
      Ss: measured(area),
    }),
  };
}

function goesByDnf(sheet: Worksheet, crossing: Crossing): boolean {
  const frames = [crossing.i, crossing.j].filter(isFrame);
  if (frames.length === 0 || isGiven(crossing)) return false;
  const hasDnf = frames.some(({ construction }) => construction.Dnfw ?? construction.Dnf);
  return hasDnf || !isInTable(sheet.settings, crossing);
}

function flankingPaths(sheet: Worksheet, flank: Flank): Path[] {
  const Ff = crossingOf(flank, 'Ff');
  const byDnf = Ff !== undefined && goesByDnf(sheet, Ff);
  const paths = Ff ? [byDnf ? framePath(sheet, Ff) : junctionPath(sheet, Ff)] : [];
  for (const [name, arm] of [
    ['Fd', flank.F],
    ['Df', flank.f],
  ] as const) {
    const crossing = crossingOf(flank, name);
    if (!crossing || !arm) continue;
    if (isFrame(arm) && !isGiven(crossing) && (byDnf || !isInTable(sheet.settings, crossing))) {
      sheet.note(phrase`Paths Fd and Df of timber-frame flanks are left out, as in the frame method of DIN 4109-2.`);
    } else paths.push(junctionPath(sheet, crossing));
  }
  return paths;
}

export function airbornePaths(sheet: Worksheet): Path[] {
  return [...directPaths(sheet), ...effectiveFlanks(sheet.situation).flatMap((flank) => flankingPaths(sheet, flank))];
}
