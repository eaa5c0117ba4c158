import { phrase, Unknown, type Dataset, type Instance, type Unevaluated } from '../../../public/core.js';
import {
  hasOwnBody,
  productsOf,
  sceneOf,
  shapesOf,
  withWholes,
  type Body,
  type Piece,
} from '../../../public/geometry.js';
import { isAnyOf } from '../../../public/building.js';
import type { JunctionSettings } from '../settings.js';
import { panelOf, type Panel } from './panel.js';
import { sortPanels, type SortedPanels } from './roles.js';

export interface Panels extends SortedPanels {
  readonly unevaluated: readonly Unevaluated[];
}

const isSheet = ({ solid }: Body): boolean => Math.min(...solid.orientedBox.size) < 1e-4;

/** The walls and slabs of a building, each with its core. */
export async function findPanels(dataset: Dataset, settings: JunctionSettings): Promise<Panels> {
  const { wallClasses, slabClasses, liningClasses, shellClasses } = settings;
  const shells = productsOf(dataset, shellClasses).filter(hasOwnBody);
  const products = [
    ...new Set([...productsOf(dataset, [...wallClasses, ...slabClasses, ...liningClasses]), ...shells]),
  ];
  const { shapes, bodies, failed, bodiless } = await sceneOf(products, 'gross', settings);
  const slabs = await shapesOf(productsOf(dataset, slabClasses), 'net', settings);
  const cutoutsOf = (product: Instance): Piece[] => {
    const cutouts = isAnyOf(product, slabClasses) ? slabs.cutouts(product) : [];
    return cutouts instanceof Unknown ? [] : cutouts;
  };
  const panels = new Map(
    bodies
      .filter((body) => !isSheet(body))
      .map((body) => [body.product, panelOf(body, shapes, cutoutsOf(body.product), settings)]),
  );
  const sheets = bodies
    .filter(isSheet)
    .map(({ product }) => ({ thing: product, reason: phrase`it is a surface without thickness` }));

  // A whole without a body stands for its parts where they lie in one plane, and gives way to them where they do not.
  const isWholeOfParts = (product: Instance): boolean => panels.has(product) && !hasOwnBody(product);
  const isSpokenFor = (product: Instance): boolean =>
    withWholes(product)
      .slice(1)
      .some((whole) => isWholeOfParts(whole) && panels.get(whole)?.isFlat);
  const wholesOfPanels = new Set([...panels.keys()].flatMap((product) => withWholes(product).slice(1)));
  const givesWay = (product: Instance, panel: Panel): boolean =>
    !panel.isFlat && isWholeOfParts(product) && wholesOfPanels.has(product);
  const chosen = [...panels]
    .filter(([product, panel]) => !isSpokenFor(product) && !givesWay(product, panel))
    .map(([, panel]) => panel);

  const unevaluated = [...failed, ...bodiless, ...sheets].filter(
    ({ thing }) => !liningClasses.includes(thing?.className ?? ''),
  );
  return { ...sortPanels(chosen, settings), unevaluated };
}
