import { Missing, Unknown, type Unevaluated } from '../../engine/index.js';
import type { Dataset } from '../ifc/dataset.js';
import type { Instance } from '../ifc/instance.js';
import { instancesOf } from '../ifc/view/index.js';
import {
  carriersOf,
  hasOwnBody,
  shapesOf,
  withWholes,
  type Detail,
  type GeometryOptions,
  type Shapes,
} from './shape.js';
import type { Solid } from './solid/solid.js';
import { indexOfSolids, type SpatialIndex } from './spatial-index.js';

export interface Body {
  readonly product: Instance;
  readonly solid: Solid;
}

/** Products with their solids, ready to be searched by place. */
export interface Scene {
  readonly shapes: Shapes;
  readonly bodies: readonly Body[];
  readonly index: SpatialIndex<Body>;
  /** Products whose shape could not be worked out. */
  readonly failed: readonly Unevaluated[];
  /** Products that have no shape at all. */
  readonly bodiless: readonly Unevaluated[];
}

export function productsOf({ models }: Dataset, classes: readonly string[]): Instance[] {
  return [...new Set(models.flatMap((model) => classes.flatMap((className) => instancesOf(model, className))))];
}

/** Without the wholes that consist of other products in the list, such as a roof of slabs. */
export function withoutRepeats(products: readonly Instance[]): Instance[] {
  const listed = new Set(products);
  const isCoveredBelow = (whole: Instance, carrier: Instance): boolean => {
    const chain = withWholes(carrier);
    return chain.slice(0, chain.indexOf(whole)).some((part) => listed.has(part));
  };
  return products.filter((product) => {
    const carriers = hasOwnBody(product) ? [] : carriersOf(product);
    return carriers.length === 0 || !carriers.every((carrier) => isCoveredBelow(product, carrier));
  });
}

export async function sceneOf(products: readonly Instance[], detail: Detail, options: GeometryOptions): Promise<Scene> {
  const shapes = await shapesOf(products, detail, options);
  const [bodies, failed, bodiless]: [Body[], Unevaluated[], Unevaluated[]] = [[], [], []];
  for (const product of products) {
    const solid = shapes.solid(product);
    if (!(solid instanceof Unknown)) bodies.push({ product, solid });
    else if (!(solid instanceof Missing)) failed.push({ thing: product, reason: solid.phrase });
    // A body that openings remove entirely has been worked out: it takes up no room.
    else if (carriersOf(product).length === 0) bodiless.push({ thing: product, reason: solid.phrase });
  }
  return { shapes, bodies, failed, bodiless, index: indexOfSolids(bodies) };
}
