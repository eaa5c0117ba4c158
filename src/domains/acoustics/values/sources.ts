import type { Instance } from '../../../public/core.js';
import { buildUpOfElement, liningsOf, type BuildUp } from './build-up.js';
import { catalogueValuesOf } from './catalogue/match.js';
import { valuesInModel } from './model-values.js';
import type { Settings } from './plies.js';
import { traitsOf } from './traits.js';
import { rekeyed, type ValueSet } from './value-set.js';

export const SIDES = ['first.', 'last.'] as const;

const only = (values: ValueSet, keys: RegExp): ValueSet =>
  Object.fromEntries(Object.entries(values).filter(([key]) => keys.test(key)));
const improvementsIn = (values: ValueSet): ValueSet => only(values, /^delta/);

/** All that is said of a build-up, in order of precedence, with each improvement and facing keyed by its side. */
export function sourcesOf(buildUp: BuildUp, settings: Settings): ValueSet[] {
  const ofLinings = (read: (lining: Instance) => ValueSet[]): ValueSet[] =>
    buildUp.faces.flatMap(({ linings }, side) =>
      linings.flatMap(read).map((values) => ({
        ...rekeyed(only(values, /^(delta|facing)/), '', SIDES[side]),
        // An impact level on a floor finish is that of the whole floor.
        ...(buildUp.kind === 'slab' && side === 0 && only(values, /^(Lnw?|screed)$/)),
      })),
    );
  const liningEntries = (lining: Instance): ValueSet[] => {
    const plies = buildUp.plies.filter(({ element }) => element === lining);
    return catalogueValuesOf({ ...buildUpOfElement(lining, buildUp.kind), plies }, settings);
  };
  return [
    sided(ownValuesInModel(buildUp), buildUp),
    ...ofLinings((lining) => [valuesInModel(lining)]),
    ...catalogueValuesOf(buildUp, settings).map((values) => sided(values, buildUp)),
    ...ofLinings(liningEntries),
    traitsOf(buildUp, settings),
  ];
}

/** A property set describes its own element: the bare one, where all linings are modelled apart. */
function ownValuesInModel(buildUp: BuildUp): ValueSet {
  const { element, faces, leaves } = buildUp;
  const { mass, ...values } = valuesInModel(element);
  const linings = liningsOf(buildUp);
  const isLeaf =
    buildUp.core.some((ply) => ply.element !== element) && buildUp.core.some((ply) => ply.element === element);
  const isBare =
    (leaves === 1 || isLeaf) && faces.every(({ loose }) => loose.every((ply) => linings.includes(ply.element)));
  if (!isBare) return values;
  if (linings.length === 0 && !isLeaf) return { ...values, mass };
  return { ...improvementsIn(values), ...rekeyed(only(values, /^(Rw?|Lnw?)$/), '', 'bare.'), mass };
}

/** An improvement without a side is on top of a slab, and on each side of a wall that has a lining. */
function sided(values: ValueSet, { kind, faces }: BuildUp): ValueSet {
  const lined = SIDES.filter((_, side) => faces[side].loose.length + faces[side].linings.length > 0);
  const sides = kind === 'slab' || lined.length === 0 ? [SIDES[0]] : lined;
  const improvements = sides.flatMap((side) => Object.entries(rekeyed(improvementsIn(values), '', side)));
  return {
    ...Object.fromEntries(improvements),
    'first.facing': values.facing,
    'last.facing': values.facing,
    ...values,
  };
}
