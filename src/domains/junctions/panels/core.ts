import type { CORE_METHODS, JunctionSettings } from '../settings.js';
import type { Layer } from './layers.js';

export interface Core {
  readonly low: number;
  readonly high: number;
  readonly method: (typeof CORE_METHODS)[number];
  readonly leaves: number;
}

interface Run {
  low: number;
  high: number;
}

/** Layers this near are one run, such as the plies of a cross-laminated panel. */
const FLUSH = 0.002;

const thickness = ({ low, high }: Run): number => high - low;
const thickest = <T extends Run>(runs: readonly T[]): T => runs.reduce((a, b) => (thickness(b) > thickness(a) ? b : a));

/** `layers` go from low to high, and there is at least one. */
export function coreOf(layers: readonly Layer[], settings: JunctionSettings): Core {
  const marked = runsOf(layers.filter((layer) => layer.isMarked));
  if (marked.length > 0)
    return { low: marked[0].low, high: marked[marked.length - 1].high, method: 'load-bearing', leaves: marked.length };

  const structural = runsOf(layers.filter((layer) => layer.role === 'structure')).filter(
    (run) => thickness(run) >= settings.leastCoreThickness,
  );
  if (structural.length > 0) {
    const main = thickest(structural);
    const isLeaf = (run: Run): boolean =>
      thickness(run) >= thickness(main) * settings.leafThicknessShare &&
      Math.max(run.low - main.high, main.low - run.high) <= settings.leafGap + FLUSH;
    const leaves = structural.filter(isLeaf);
    return { low: leaves[0].low, high: leaves[leaves.length - 1].high, method: 'material', leaves: leaves.length };
  }

  // A material that the table does not know is likelier to carry than one that it knows does not.
  const unknown = layers.filter((layer) => layer.role === undefined && thickness(layer) >= settings.leastCoreThickness);
  const { low, high } = thickest(unknown.length > 0 ? unknown : layers);
  return { low, high, method: layers.length > 1 ? 'thickness' : 'whole', leaves: 1 };
}

function runsOf(layers: readonly Layer[]): Run[] {
  const runs: Run[] = [];
  for (const { low, high } of layers) {
    const last = runs.at(-1);
    if (last && low <= last.high + FLUSH) last.high = Math.max(last.high, high);
    else runs.push({ low, high });
  }
  return runs;
}
