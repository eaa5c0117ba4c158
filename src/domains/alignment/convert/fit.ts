import type { Alignment, Capacity, Design } from '../model.js';
import { asClothoids, asParabolas } from './approximate.js';
import { inMapCoordinates } from './to-map.js';

export interface Fitted {
  readonly design: Design;
  /** What the format cannot hold, as phrases. */
  readonly losses: readonly string[];
  /** The curves that were replaced by others. */
  readonly approximations: readonly string[];
}

/** A design reduced to what a format can hold. */
export function fit(original: Design, capacity: Capacity, tolerance: number): Fitted {
  const [losses, approximations]: string[][] = [[], []];
  const design = capacity.mapConversion ? original : inMapCoordinates(original);
  if (design !== original) losses.push("the local coordinate system: the map's coordinates are written");

  const fitAlignment = (alignment: Alignment): Alignment => {
    const { name, plan, cant, equations } = alignment;
    const profiles = capacity.severalProfiles ? alignment.profiles : alignment.profiles.slice(0, 1);
    for (const profile of alignment.profiles.slice(profiles.length))
      losses.push(`the further profile "${profile.name ?? ''}" of "${name}"`);
    if (cant && !capacity.cant) losses.push(`the cant of "${name}"`);
    if (equations.length > 0 && !capacity.equations) losses.push(`the station equations of "${name}"`);

    const foreignPlan = plan.filter(({ kind }) => !capacity.plan.includes(kind));
    for (const kind of new Set(foreignPlan.map((segment) => segment.kind)))
      approximations.push(`${kind} transitions of "${name}" become clothoids`);
    const isForeign = ({ kind }: (typeof profiles)[number]['segments'][number]): boolean =>
      !capacity.profile.includes(kind);
    if (profiles.some(({ segments }) => segments.some(isForeign)))
      approximations.push(`vertical arcs of "${name}" become parabolas`);
    return {
      ...alignment,
      plan: plan.flatMap((segment) => (foreignPlan.includes(segment) ? asClothoids(segment, tolerance) : segment)),
      profiles: profiles.map((profile) => ({
        ...profile,
        segments: profile.segments.flatMap((segment) =>
          isForeign(segment) ? asParabolas(segment, tolerance) : segment,
        ),
      })),
      cant: capacity.cant ? cant : undefined,
      equations: capacity.equations ? equations : [],
    };
  };
  return { design: { ...design, alignments: design.alignments.map(fitAlignment) }, losses, approximations };
}
