import type { Sourced } from '../construction.js';
import type { BuildUp, Face } from './build-up.js';
import { isOfKind, thicknessOf, type Ply } from './plies.js';
import type { ValueSet } from './value-set.js';

type Trait = Sourced<string> | undefined;

const seen = (value: string, ply: Ply): Trait => ({ value, origin: `layer "${ply.name}"` });
const assumed = (value: string, reason: string): Trait => ({ value, origin: `assumed: ${reason}`, isEstimate: true });
const isBoard = (ply: Ply): boolean => isOfKind(ply, 'gypsum-board', 'gypsum-fibre', 'wood-board');
const isInsulation = (ply: Ply): boolean => isOfKind(ply, 'insulation', 'mineral-fibre', 'wood-fibre');
const fromOutside = ({ fixed, loose }: Face): Ply[] =>
  [...fixed, ...loose].filter((ply) => !isOfKind(ply, 'membrane')).reverse();

/** The kind of construction, as far as its layers show it. */
export function traitsOf(buildUp: BuildUp): ValueSet {
  const {
    kind,
    faces: [first, last],
    core,
  } = buildUp;
  const system = systemOf(buildUp);
  if (kind === 'slab') return { system, screed: screedOf(first), ceiling: ceilingOf(last, system?.value) };
  return {
    system,
    'first.facing': facingOf([...fromOutside(first), ...core]),
    'last.facing': facingOf([...fromOutside(last), ...core.toReversed()]),
  };
}

function systemOf({ core, faces }: BuildUp): Trait {
  const frame = core.find((ply) => isOfKind(ply, 'frame'));
  if (frame) return seen('timber-frame', frame);
  const solid = core
    .filter((ply) => isOfKind(ply, 'solid-timber', 'heavy'))
    .sort((a, b) => thicknessOf(b) - thicknessOf(a))
    .at(0);
  if (solid) return seen(isOfKind(solid, 'heavy') ? 'heavy' : 'solid-timber', solid);
  const isHollow = core.length > 0 && core.every((ply) => isInsulation(ply) || isOfKind(ply, 'air'));
  const isBoarded = faces.every(({ fixed }) => fixed.some(isBoard));
  return isHollow && isBoarded
    ? assumed('timber-frame', 'boards on both sides of a cavity stand on a frame')
    : undefined;
}

function facingOf([outer, ...behind]: readonly Ply[]): Trait {
  if (isOfKind(outer, 'gypsum-fibre')) return seen('gypsum-fibre', outer);
  if (isOfKind(outer, 'wood-board', 'solid-timber')) return seen('timber', outer);
  if (!isOfKind(outer, 'gypsum-board')) return undefined;
  const backing = behind.find((ply) => !isOfKind(ply, 'gypsum-board'));
  return isOfKind(backing, 'wood-board', 'solid-timber')
    ? seen('gypsum-on-board', outer)
    : assumed('gypsum-on-board', `"${outer.name}" acts as it would on a wood-based board`);
}

function screedOf({ loose }: Face): Trait {
  const screed = loose.findLast((ply) => isOfKind(ply, 'wet-screed', 'dry-screed', 'gypsum-fibre'));
  const bed = screed && loose.slice(0, loose.indexOf(screed)).findLast(isInsulation);
  if (!screed || !bed) return undefined;
  if (!isOfKind(screed, 'wet-screed')) return seen('dry', screed);
  if (isOfKind(bed, 'mineral-fibre')) return seen('wet-on-mineral-fibre', bed);
  if (isOfKind(bed, 'wood-fibre')) return seen('wet-on-wood-fibre', bed);
  return assumed('wet-on-wood-fibre', `"${bed.name}" is wood fibre, the less favourable case`);
}

function ceilingOf({ loose }: Face, system: string | undefined): Trait {
  if (system === 'solid-timber') return { value: 'rigid', origin: 'a solid timber floor' };
  if (system !== 'timber-frame') return undefined;
  const hanger = loose.find((ply) => isOfKind(ply, 'resilient'));
  if (!hanger) {
    const isRigid = loose.length === 0 || loose.some((ply) => isOfKind(ply, 'battens'));
    return isRigid ? { value: 'rigid', origin: 'no resilient layer under the joists' } : undefined;
  }
  const boards = loose.slice(loose.indexOf(hanger)).filter(isBoard);
  // Two boards are often drawn as one layer, which is then thicker than a usual board.
  const isDouble = boards.length > 1 || boards.some((ply) => thicknessOf(ply) > 0.024);
  return boards.length > 0 ? seen(isDouble ? 'resilient-two-boards' : 'resilient-one-board', hanger) : undefined;
}
