import { liningsOf, type BuildUp } from '../build-up.js';
import { isIn, thicknessOf, type Ply, type Settings } from '../plies.js';
import { fitsName, typeNamesOf } from '../type-names.js';
import { codeInName, codeOf, compareCodes, type Code } from '../vabdat.js';
import { rekeyed, type ValueSet } from '../value-set.js';
import type { Entry, LayerPattern } from './entry.js';

interface Fit {
  /** Whether the entry lists the layers from the other side. */
  readonly isTurned?: boolean;
  /** Whether its code has a number that the model cannot confirm. */
  readonly isOpen?: boolean;
}

/** The values of every entry that fits, the project's catalogues first. */
export function catalogueValuesOf(buildUp: BuildUp, settings: Settings): ValueSet[] {
  const { kind, leaves, plies, element } = buildUp;
  const names = typeNamesOf(element);
  const linings = liningsOf(buildUp).map(typeNamesOf);
  const code = codeOf(plies, settings.layerCodes);
  const namedCode = names.map(codeInName).find(Boolean);
  const turns = kind === 'wall' ? [false, true] : [false];

  const fitOf = (entry: Entry): Fit | undefined => {
    if ((entry.kind ?? kind) !== kind || (entry.leaves ?? leaves) !== leaves) return undefined;
    if (entry.linings && !liningsFit(entry.linings, linings)) return undefined;
    const isTurned = turns.find((turn) => layersFit(entry.layers, turn ? plies.toReversed() : plies, settings));
    if (isTurned !== undefined) return { isTurned };
    if (entry.types.some((pattern) => names.some((name) => fitsName(name, pattern)))) return {};
    return entry.code && (codeFit(entry.code, namedCode, [false]) ?? codeFit(entry.code, code, turns));
  };
  const valuesIn = (entries: readonly Entry[], isStrict: boolean): ValueSet[] =>
    entries.flatMap((entry) => {
      const fit = fitOf(entry);
      return !fit || (isStrict && fit.isOpen) ? [] : [adapted(entry.values, fit)];
    });
  const starter = settings.useStarterCatalogue ? settings.starterCatalogue : [];
  return [...valuesIn(settings.catalogues.flat(), false), ...valuesIn(starter, true)];
}

function liningsFit(patterns: readonly string[], linings: readonly (readonly string[])[]): boolean {
  const fits = (names: readonly string[], pattern: string): boolean =>
    (names.length > 0 ? names : ['']).some((name) => fitsName(name, pattern));
  return (
    patterns.every((pattern) => linings.some((names) => fits(names, pattern))) &&
    linings.every((names) => patterns.some((pattern) => fits(names, pattern)))
  );
}

function layersFit(patterns: readonly LayerPattern[], all: readonly Ply[], { layerTolerance }: Settings): boolean {
  const plies = all.length === patterns.length ? all : all.filter((ply) => !isIn(ply, 'negligible'));
  if (patterns.length === 0 || plies.length !== patterns.length) return false;
  return patterns.every(({ material, thickness }, index) => {
    const ply = plies[index];
    if (Math.abs(thicknessOf(ply) - thickness) > layerTolerance + 1e-9) return false;
    return fitsName(ply.name, material) || (ply.material !== undefined && fitsName(ply.material.name, material));
  });
}

function codeFit(wanted: Code, actual: Code | undefined, turns: readonly boolean[]): Fit | undefined {
  for (const isTurned of turns) {
    const likeness = actual && compareCodes(wanted, isTurned ? actual.toReversed() : actual);
    if (likeness) return { isTurned, isOpen: likeness === 'open' };
  }
  return undefined;
}

function adapted(values: ValueSet, { isTurned, isOpen }: Fit): ValueSet {
  const unsided = Object.fromEntries(Object.entries(values).filter(([key]) => !/^(first|last)\./.test(key)));
  const placed = isTurned
    ? { ...unsided, ...rekeyed(values, 'first.', 'last.'), ...rekeyed(values, 'last.', 'first.') }
    : values;
  if (!isOpen) return placed;
  const remark = "assumes the stiffness or ballast in the entry's code, which the model does not give";
  return Object.fromEntries(
    Object.entries(placed).map(([key, value]) => [
      key,
      value && { ...value, origin: `${value.origin}; ${remark}`, isEstimate: true },
    ]),
  );
}
