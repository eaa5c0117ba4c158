import { cached, type Dataset, type Finding, type ModelReport, type Scenery } from '../../../public/core.js';
import { startsOf } from '../geometry/index.js';
import { DesignFile, designsOf } from '../plugin/designs.js';
import { alignmentsOf } from '../plugin/things.js';
import type { Axis } from './axis.js';

/** Where a design cannot be read, the rules that asked for it say so. */
async function designsIn(dataset: Dataset, { derived }: ModelReport): Promise<DesignFile[]> {
  const mayHold =
    derived.alignments !== undefined ||
    dataset.documents?.some((document) => document instanceof DesignFile) ||
    dataset.models.some(({ step }) => step.entityNames.some((name) => /^IfcAlignment/i.test(name)));
  return mayHold ? designsOf(dataset).catch(() => []) : [];
}

/** The alignments of all files, over the terrains of all. */
const sampled = cached(async (designs: readonly DesignFile[]): Promise<Axis[]> => {
  const { Axis } = await import('./axis.js');
  const terrains = designs.flatMap(({ design }) => design.terrains);
  return designs.flatMap(alignmentsOf).map(({ label, alignment }) => new Axis(label, alignment, terrains));
});

export const axesOf = async (dataset: Dataset, model: ModelReport): Promise<Axis[]> =>
  sampled(await designsIn(dataset, model));

/** Alignments may share a name. Then the instance tells them apart, or the place in the file. */
export function axisOf({ data, elements, line = 0 }: Finding, axes: readonly Axis[]): Axis | undefined {
  const named = axes.filter(({ name }) => name === data.alignment);
  return (
    named.find(({ alignment }) => elements.some(({ id }) => id === alignment.id)) ??
    named.findLast(({ alignment }) => (alignment.line ?? 0) <= line) ??
    named.at(0)
  );
}

/** How far along its alignment a finding is, unless it is about the whole. */
export const distanceOf = ({ data: { distance } }: Finding): number | undefined =>
  typeof distance === 'number' && Number.isFinite(distance) ? distance : undefined;

const STEPS_PER_SEGMENT = 24;

/** The axes and terrains. A finding is at its station, and about the segment that starts there. */
export async function sceneryOf(dataset: Dataset, model: ModelReport): Promise<Scenery | undefined> {
  const designs = await designsIn(dataset, model);
  if (designs.length === 0) return undefined;
  const axes = await sampled(designs);
  const linesOf = ({ plan }: Axis): Scenery['lines'] => plan.map(({ samples }) => samples.map(({ point }) => point));
  return {
    terrains: designs.flatMap(({ design, model }) => design.terrains.map((own) => ({ ...own, isProduct: !!model }))),
    lines: axes.flatMap(linesOf),
    standsAlone: designs.some(({ model }) => !model),
    locate(finding) {
      const [axis, from] = [axisOf(finding, axes), distanceOf(finding)];
      if (!axis?.length) return undefined;
      if (from === undefined) return { lines: linesOf(axis), spots: [] };
      const { plan, profiles } = axis.alignment;
      const inProfile = (profiles.at(0)?.segments ?? []).map(({ start, length }) => start + length);
      const to =
        (finding.data.layout === 'profile' ? inProfile : startsOf(plan)).find((at) => at > from + 1e-3) ?? from;
      const stretch = Array.from({ length: STEPS_PER_SEGMENT + 1 }, (_, step) =>
        axis.pointAt(from + ((to - from) * step) / STEPS_PER_SEGMENT),
      );
      return { lines: [stretch], spots: stretch.slice(0, 1) };
    },
  };
}
