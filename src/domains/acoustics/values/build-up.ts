import { groupBy, type Instance } from '../../../public/core.js';
import { Solid, spanAlong, type Vector } from '../../../public/geometry.js';
import type { Panel } from '../../junctions/index.js';
import type { Construction } from '../construction.js';
import { isIn, pliesOf, thicknessOf, type Ply, type Settings } from './plies.js';
import { typeNamesOf } from './type-names.js';

/** What lies on one face of the core, from the core outwards. */
export interface Face {
  /** Boards, plaster and fill that move with the core. */
  readonly fixed: readonly Ply[];
  /** All from the first cavity, soft layer or unknown material on. */
  readonly loose: readonly Ply[];
  /** The elements on this face that are modelled apart. */
  readonly linings: readonly Instance[];
}

/** All that the model says of an element's make. A slab is listed from the top, a wall as its layers are. */
export interface BuildUp {
  readonly kind: Construction['kind'];
  readonly element: Instance;
  readonly leaves: number;
  readonly plies: readonly Ply[];
  readonly core: readonly Ply[];
  /** The faces of the first and the last ply. */
  readonly faces: readonly [Face, Face];
  /** Whether the first ply lies along the panel's normal. */
  readonly startsAtFront: boolean;
}

/** Plies this near touch, and plies that overlap by no more lie one on the other. */
const FLUSH = 0.005;
const BARE_FACE: Face = { fixed: [], loose: [], linings: [] };

const middleOf = ({ low, high }: Ply): number => (low + high) / 2;

export const liningsOf = ({ faces }: BuildUp): Instance[] => faces.flatMap(({ linings }) => linings);

export function buildUpOfElement(element: Instance, kind: BuildUp['kind']): BuildUp {
  return { kind, element, leaves: 1, plies: [], core: [], faces: [BARE_FACE, BARE_FACE], startsAtFront: false };
}

export function buildUpOf(panel: Panel, settings: Settings): BuildUp {
  const { kind, elements, leaves, plane, coreThickness } = panel;
  // Across a curved element, the body's depth is not its thickness.
  if (!panel.isFlat) return buildUpOfElement(elements[0], kind);
  const own = pliesOf(elements, panel, settings);
  const written = pliesOf([elements[0]], panel, settings);
  const startsAtFront = kind === 'slab' ? plane.z[2] > 0 : written[0].low > written[written.length - 1].low;
  const sign = startsAtFront ? 1 : -1;
  const plies = [...own, ...liningPlies(panel, settings)].sort((a, b) => sign * (middleOf(b) - middleOf(a)));
  const core = plies.filter((ply) => own.includes(ply) && Math.abs(middleOf(ply)) < coreThickness / 2);

  const faceAlong = (direction: number): Face => {
    const stack = plies.filter((ply) => !core.includes(ply) && direction * middleOf(ply) > 0);
    if (direction === sign) stack.reverse();
    const linings = [...new Set(stack.filter((ply) => !own.includes(ply)).map((ply) => ply.element))];
    const count = fixedCount(stack, direction, coreThickness / 2);
    return { fixed: stack.slice(0, count), loose: stack.slice(count), linings };
  };
  return { kind, element: elements[0], leaves, plies, core, faces: [faceAlong(sign), faceAlong(-sign)], startsAtFront };
}

function fixedCount(stack: readonly Ply[], direction: number, start: number): number {
  let reach = start;
  for (const [index, ply] of stack.entries()) {
    const near = direction > 0 ? ply.low : -ply.high;
    if (!ply.material || isIn(ply, 'soft') || near > reach + FLUSH) return index;
    reach = Math.max(reach, near + thicknessOf(ply));
  }
  return stack.length;
}

/** Where linings differ from room to room, the type that covers most stands for all at its depth. */
function liningPlies(panel: Panel, settings: Settings): Ply[] {
  const { plane } = panel;
  const placed = [...new Set(panel.linings)].flatMap((element) => {
    const solid = panel.shapes.solid(element);
    if (!(solid instanceof Solid)) return [];
    const [low, high] = spanAlong(solid.points, plane.z, plane.origin);
    const shared = (axis: Vector): number => {
      const [own, host] = [solid, panel.solid].map(({ points }) => spanAlong(points, axis, plane.origin));
      return Math.max(0, Math.min(own[1], host[1]) - Math.max(own[0], host[0]));
    };
    return { element, low, high, area: shared(plane.x) * shared(plane.y) };
  });
  type Placed = (typeof placed)[number];
  const areaOf = (linings: readonly Placed[]): number => linings.reduce((sum, { area }) => sum + area, 0);
  const overlap = (a: Placed, b: Placed): boolean =>
    Math.min(a.high, b.high) - Math.max(a.low, b.low) > Math.min(FLUSH, (a.high - a.low) / 2);

  const alike = groupBy(placed, ({ element, low }) => `${typeNamesOf(element)[0]} ${Math.round(low / FLUSH)}`);
  const chosen: Placed[] = [];
  for (const [lining] of [...alike.values()].sort((a, b) => areaOf(b) - areaOf(a))) {
    const covered = areaOf(placed.filter((other) => overlap(lining, other)));
    const isFree = !chosen.some((other) => overlap(lining, other));
    if (isFree && covered >= settings.leastLiningShare * panel.outline.area) chosen.push(lining);
  }
  return chosen.flatMap(({ element }) => pliesOf([element], panel, settings).map((ply) => ({ ...ply, element })));
}
