import type { Instance } from '../../../public/core.js';
import { withWholes } from '../../../public/geometry.js';
import type { Construction, ConstructionSide, Performance, Sourced, Spectrum } from '../construction.js';
import { toTenth } from '../formulas/decibels.js';
import { buildUpOfElement, liningsOf, type BuildUp } from './build-up.js';
import { catalogueValuesOf } from './catalogue/match.js';
import { valuesInModel } from './model-values.js';
import { isIn, thicknessOf, type Ply, type Settings } from './plies.js';
import type { MassLaw } from './settings.js';
import { traitsOf } from './traits.js';
import { typeNamesOf } from './type-names.js';
import { firstOf, pairOf, rekeyed, type ValueSet } from './value-set.js';

type Choice<T extends Sourced<string> | undefined> = NonNullable<T>['value'];

/** As a catalogue lists it: the material and its thickness in mm. */
export const describePly = (ply: Ply): string => `${ply.name} ${Math.round(thicknessOf(ply) * 1e4) / 10}`;

/** Takes each value from the first source that has it, and fills in what follows from the others. */
export function assemble(buildUp: BuildUp, settings: Settings): Construction {
  const { kind, leaves, faces, startsAtFront } = buildUp;
  const sources = sourcesOf(buildUp, settings);
  const system = firstOf<Choice<Construction['system']>>(sources, 'system');
  const screed = firstOf<Choice<Construction['screed']>>(sources, 'screed');
  const mass = firstOf(sources, 'mass') ?? bareMassOf(buildUp);
  const [first, last] = SIDES.map((side) => sideOf(sources, side));
  const [Dnfw, Dnf] = pairOf(sources, 'Dnf');

  const isImproved = [first, last].some((side) => side.deltaRw ?? side.deltaR ?? side.deltaLw ?? side.deltaL);
  const isAllFixed = leaves === 1 && !screed && !isImproved && faces.every(({ loose }) => loose.length === 0);
  const complete = performanceOf(sources, '');
  const given = performanceOf(sources, 'bare.');
  const stated = isAllFixed ? filledFrom(given, complete) : given;
  // An estimate alone would let a floor be judged as if it had no screed.
  const isMisleading = screed && !complete.Rw && !first.deltaRw && !first.deltaR;
  const mayEstimate = settings.estimateFromMass && !isMisleading;
  const bare =
    stated.Rw || !mayEstimate ? stated : { ...stated, Rw: estimateRw(buildUp, system?.value, mass, settings.massLaws) };

  // With a ceiling as well, the gain cannot be split between the two.
  const hasOnlyScreed = kind === 'slab' && screed && faces[1].loose.length === 0 && !last.deltaRw && !last.deltaR;
  const top = hasOnlyScreed && !first.deltaRw ? { ...first, deltaRw: gainOver(complete.Rw, bare.Rw) } : first;
  return {
    name: nameOf(buildUp),
    kind,
    system,
    complete: isAllFixed ? filledFrom(complete, bare) : complete,
    bare,
    mass,
    leaves,
    sides: startsAtFront ? [last, top] : [top, last],
    Dnfw,
    Dnf,
    screed,
    ceiling: firstOf(sources, 'ceiling'),
    TsLab: firstOf<Spectrum>(sources, 'TsLab'),
    TsSitu: firstOf<Spectrum>(sources, 'TsSitu'),
  };
}

function nameOf(buildUp: BuildUp): string {
  const { element, plies, core } = buildUp;
  const [own] = typeNamesOf(element);
  if (!own) return plies.map(describePly).join(' | ') || element.label;
  const leaves = buildUp.leaves > 1 ? new Set(core.map((ply) => ply.element)) : [];
  const others = [...leaves, ...liningsOf(buildUp)].filter(
    (other) => other !== element && !withWholes(other).includes(element),
  );
  return [own, ...others.map((other) => typeNamesOf(other).at(0) ?? other.className)].join(' + ');
}

function performanceOf(sources: readonly ValueSet[], prefix: string): Performance {
  const [[Rw, R], [Lnw, Ln]] = [pairOf(sources, `${prefix}R`), pairOf(sources, `${prefix}Ln`)];
  return { Rw, R, Lnw, Ln };
}

function sideOf(sources: readonly ValueSet[], side: string): ConstructionSide {
  const [[deltaRw, deltaR], [deltaLw, deltaL]] = [pairOf(sources, `${side}deltaR`), pairOf(sources, `${side}deltaL`)];
  return { deltaRw, deltaR, deltaLw, deltaL, facing: firstOf(sources, `${side}facing`) };
}

function filledFrom(own: Performance, other: Performance): Performance {
  const [{ Rw, R }, { Lnw, Ln }] = [own.Rw || own.R ? own : other, own.Lnw || own.Ln ? own : other];
  return { Rw, R, Lnw, Ln };
}

function gainOver(complete: Sourced | undefined, bare: Sourced | undefined): Sourced | undefined {
  if (!complete || !bare) return undefined;
  return {
    value: Math.round((complete.value - bare.value) * 10) / 10,
    origin: `derived: the floor's Rw ${complete.value} less the bare floor's ${bare.isEstimate ? 'estimated ' : ''}${bare.value}; ${complete.origin}`,
    isEstimate: true,
  };
}

/** The mass of the core with what is fixed to it. Of a double wall, that of the lighter leaf. */
function bareMassOf({ core, faces: [first, last], leaves }: BuildUp): Sourced | undefined {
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
function estimateRw(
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

const SIDES = ['first.', 'last.'] as const;

const only = (values: ValueSet, keys: RegExp): ValueSet =>
  Object.fromEntries(Object.entries(values).filter(([key]) => keys.test(key)));
const improvementsIn = (values: ValueSet): ValueSet => only(values, /^delta/);

/** All that is said of a build-up, in order of precedence, with each improvement and facing keyed by its side. */
function sourcesOf(buildUp: BuildUp, settings: Settings): ValueSet[] {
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
