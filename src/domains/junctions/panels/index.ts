import { Unknown, type Unevaluated } from '../../../../engine/index.js';
import { productsOf, sceneOf, type Body } from '../../../geometry/scene.js';
import { hasOwnBody, shapesOf, withWholes } from '../../../geometry/shape.js';
import type { Piece } from '../../../geometry/solid/solid.js';
import type { Dataset } from '../../../ifc/dataset.js';
import type { Instance } from '../../../ifc/instance.js';
import type { JunctionSettings } from '../settings.js';
import { panelOf, type Panel } from './panel.js';
import { sortPanels, type SortedPanels } from './roles.js';

export interface Panels extends SortedPanels {
  readonly unevaluated: readonly Unevaluated[];
}

const isSheet = ({ solid }: Body): boolean => Math.min(...solid.orientedBox.size) < 1e-4;

/** The walls and slabs of a building, each with its core. */
export async function findPanels(dataset: Dataset, settings: JunctionSettings): Promise<Panels> {
  // A roof is a slab too where it has a body of its own.
  const roofs = productsOf(dataset, ['IfcRoof']).filter(hasOwnBody);
  const products = [...productsOf(dataset, ['IfcWall', 'IfcSlab', 'IfcCovering']), ...roofs];
  const { shapes, bodies, failed, bodiless } = await sceneOf(products, 'gross', settings);
  const slabs = await shapesOf(productsOf(dataset, ['IfcSlab']), 'net', settings);
  const cutoutsOf = (product: Instance): Piece[] => {
    const cutouts = product.isA('IfcSlab') ? slabs.cutouts(product) : [];
    return cutouts instanceof Unknown ? [] : cutouts;
  };
  const panels = new Map(
    bodies
      .filter((body) => !isSheet(body))
      .map((body) => [body.product, panelOf(body, shapes, cutoutsOf(body.product), settings)]),
  );
  const sheets = bodies
    .filter(isSheet)
    .map(({ product }) => ({ thing: product, reason: 'it is a surface without thickness' }));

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

  const unevaluated = [...failed, ...bodiless, ...sheets].filter(({ thing }) => thing?.className !== 'IfcCovering');
  return { ...sortPanels(chosen, settings), unevaluated };
}
