import { withWholes } from '../../../public/geometry.js';
import type { Construction, ConstructionSide, Performance, Sourced, Spectrum } from '../construction.js';
import { liningsOf, type BuildUp } from './build-up.js';
import { bareMassOf, estimateRw } from './mass.js';
import { thicknessOf, type Ply, type Settings } from './plies.js';
import { SIDES, sourcesOf } from './sources.js';
import { typeNamesOf } from './type-names.js';
import { firstOf, pairOf, type ValueSet } from './value-set.js';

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
