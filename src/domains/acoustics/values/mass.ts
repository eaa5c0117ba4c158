import type { Sourced } from '../construction.js';
import { toTenth } from '../formulas/decibels.js';
import type { BuildUp } from './build-up.js';
import { isIn, thicknessOf, type Ply } from './plies.js';
import type { MassLaw } from './settings.js';

/** The mass of the core with what is fixed to it. Of a double wall, that of the lighter leaf. */
export function bareMassOf({ core, faces: [first, last], leaves }: BuildUp): Sourced | undefined {
  if (core.length === 0) return undefined;
  if (leaves === 1) return massOf([...first.fixed, ...core, ...last.fixed]);
  const one = massOf([...first.fixed, ...leadingLeaf(core)]);
  const other = massOf([...last.fixed, ...leadingLeaf(core.toReversed())]);
  return one && other && (one.value <= other.value ? one : other);
}

function leadingLeaf(core: readonly Ply[]): readonly Ply[] {
  const end = core.findIndex((ply, index) => {
    const previous = core[index - 1];
    const gap = index > 0 ? Math.max(ply.low - previous.high, previous.low - ply.high) : 0;
    const isBetween = ply.element !== core[0].element || isIn(ply, 'betweenLeaves');
    return index > 0 && (isBetween || gap > 1e-3);
  });
  return end < 0 ? core : core.slice(0, end);
}

function massOf(plies: readonly Ply[]): Sourced | undefined {
  let value = 0;
  const densities = new Set<string>();
  for (const ply of plies.filter((each) => !isIn(each, 'negligible'))) {
    // A frame's layer is mostly not of the frame's material.
    if (!ply.density || isIn(ply, 'frames')) return undefined;
    value += ply.density.value * thicknessOf(ply);
    densities.add(
      `${ply.material?.name ?? ply.name} at ${Math.round(ply.density.value)} kg/m³ (${ply.density.origin})`,
    );
  }
  if (value === 0) return undefined;
  const isEstimate = plies.some(({ density }) => density?.isEstimate);
  return {
    value: toTenth(value),
    origin: `${isEstimate ? 'estimated ' : ''}from layers: ${[...densities].join(', ')}`,
    isEstimate,
  };
}

/** The bare element's Rw by the first law whose range holds its mass. */
export function estimateRw(
  { kind, faces }: BuildUp,
  system: string | undefined,
  mass: Sourced | undefined,
  laws: readonly MassLaw[],
): Sourced | undefined {
  if (!mass) return undefined;
  const hasFill = faces[0].fixed.some((ply) => isIn(ply, 'fills'));
  const law = laws.find(
    ({ kinds, withFill, from, to, ...rest }) =>
      rest.system === system &&
      kinds.some((each) => each === kind) &&
      (hasFill || !withFill) &&
      mass.value >= from &&
      mass.value <= to,
  );
  if (!law) return undefined;
  const formula = `${law.slope} lg m' ${law.offset < 0 ? '-' : '+'} ${Math.abs(law.offset)}`;
  return {
    value: toTenth(law.slope * Math.log10(mass.value) + law.offset),
    origin: `estimate for the bare element, ${formula} (${law.source}); m' = ${mass.value} kg/m², ${mass.origin}`,
    isEstimate: true,
  };
}
