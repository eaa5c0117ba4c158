import type { Sourced } from '../construction.js';
import type { BuildUp, Face } from './build-up.js';
import { isIn, isOfKind, thicknessOf, type Ply } from './plies.js';
import type { TraitRow, ValueSettings } from './settings.js';
import type { ValueSet } from './value-set.js';

/** What the rows of a trait's table are held against. */
interface Seen {
  readonly layer?: Ply;
  readonly on?: Ply;
  readonly system?: string;
  readonly boards?: number;
}

function firstFit(rows: readonly TraitRow[], seen: Seen): Sourced<string> | undefined {
  const row = rows.find(
    ({ layer, thickerThan, on, system = seen.system, boards = 0 }) =>
      (!layer || (seen.layer ? isOfKind(seen.layer, layer) : layer.length === 0)) &&
      (!thickerThan || (seen.layer && thicknessOf(seen.layer) > thickerThan)) &&
      (!on || isOfKind(seen.on, on)) &&
      system === seen.system &&
      boards <= (seen.boards ?? 0),
  );
  if (!row) return undefined;
  const { value, assumes, because = 'layer "{layer}"' } = row;
  const origin = (assumes ?? because).replace(/\{(layer|on)\}/g, (_, key: 'layer' | 'on') => seen[key]?.name ?? '');
  return assumes ? { value, origin: `assumed: ${origin}`, isEstimate: true } : { value, origin };
}

const isNamedAs =
  (key: 'layer' | 'on', rows: readonly TraitRow[]) =>
  (ply: Ply): boolean =>
    rows.some((row) => isOfKind(ply, row[key] ?? []));

/** The kind of construction, as far as its layers show it. `parts/acoustic-traits.yaml` says what is looked at. */
export function traitsOf({ kind, faces, core }: BuildUp, settings: ValueSettings): ValueSet {
  const { systems, facings, screeds, ceilings, thickestBoard } = settings;
  const carriers = core.filter(isNamedAs('layer', systems)).sort((a, b) => thicknessOf(b) - thicknessOf(a));
  const isHollow = core.length > 0 && core.every((ply) => isIn(ply, 'cavities'));
  const system = firstFit(systems, {
    layer: core.find((ply) => isIn(ply, 'frames')) ?? carriers.at(0),
    boards: isHollow ? faces.filter(({ fixed }) => fixed.some((ply) => isIn(ply, 'boards'))).length : 0,
  });

  if (kind !== 'slab') {
    const facingOf = ({ fixed, loose }: Face, behind: readonly Ply[]): Sourced<string> | undefined => {
      const [layer, ...rest] = [...[...fixed, ...loose].filter((ply) => !isIn(ply, 'foils')).reverse(), ...behind];
      return firstFit(facings, { layer, on: rest.find((ply) => ply.material?.kind !== layer.material?.kind) });
    };
    return { system, 'first.facing': facingOf(faces[0], core), 'last.facing': facingOf(faces[1], core.toReversed()) };
  }

  const [{ loose: above }, { loose: below }] = faces;
  const screed = above.findLast(isNamedAs('layer', screeds));
  const bed = screed && above.slice(0, above.indexOf(screed)).findLast(isNamedAs('on', screeds));
  const hanger = ceilings.map((row) => below.find(isNamedAs('layer', [row]))).find(Boolean) ?? below.at(0);
  const boards = below.slice(hanger && below.indexOf(hanger)).filter((ply) => isIn(ply, 'boards'));
  const count = boards.length + boards.filter((ply) => thicknessOf(ply) > thickestBoard).length;
  return {
    system,
    screed: firstFit(screeds, { layer: screed, on: bed }),
    ceiling: firstFit(ceilings, { layer: hanger, system: system?.value, boards: count }),
  };
}
