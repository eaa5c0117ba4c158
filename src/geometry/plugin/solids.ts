import { Missing, phrase, Unknown, type Text, type Value } from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import { NOT_CLOSED, shapesOf, unlessBooleanFails, type GeometryOptions } from '../shape.js';
import type { Solid } from '../solid/solid.js';

/** Works out a fact from the solids of some products, or says which of them has none. */
export async function fromSolids(
  products: readonly Instance[],
  options: GeometryOptions & { readonly needsClosed?: boolean },
  compute: (...solids: Solid[]) => Value,
): Promise<Value> {
  const shapes = await shapesOf(products, 'net', options);
  const solids: Solid[] = [];
  for (const [index, product] of products.entries()) {
    const solid = shapes.solid(product);
    // The first product is the one that the report names anyway.
    const of = (reason: Text): Text => (index === 0 ? reason : phrase`${product.label}: ${reason}`);
    if (solid instanceof Unknown) return new (solid instanceof Missing ? Missing : Unknown)(of(solid.phrase));
    if (options.needsClosed && !solid.isClosed) return new Unknown(of(NOT_CLOSED));
    solids.push(solid);
  }
  return unlessBooleanFails(() => compute(...solids));
}
