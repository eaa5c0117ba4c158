import { Missing, phrase, Unknown, type Selection, type Unevaluated } from '../../../engine/index.js';
import { boxesMeet } from '../math/box.js';
import type { GeometrySettings } from '../plugin/settings.js';
import { productsOf, sceneOf, withoutRepeats, type Body } from '../scene.js';
import { NOT_CLOSED, shapesOf, unlessBooleanFails, type NetShapes } from '../shape.js';
import { candidatePairs, overlapOf } from '../solid/overlap.js';
import { Solid, type Piece } from '../solid/solid.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { isInstanceOf } from '../../ifc/view/index.js';
import { Clash } from './clash.js';

interface ClassPairs {
  readonly between: readonly string[];
  readonly and: readonly string[];
}

export interface ClashOptions extends GeometrySettings {
  readonly pairs: readonly ClassPairs[];
  readonly tolerance?: number;
}

/** Each pair of products that share volume, once. */
export async function findClashes(dataset: Dataset, options: ClashOptions): Promise<Selection<Clash>> {
  const { pairs, tolerance = options.touchTolerance } = options;
  const products = withoutRepeats(
    productsOf(
      dataset,
      pairs.flatMap((pair) => [...pair.between, ...pair.and]),
    ),
  );
  // Openings are cut only from what two products share, which is far cheaper than cutting them from each product.
  const shapes = await shapesOf(products, 'net', options);
  const { bodies, index, failed, bodiless } = await sceneOf(products, 'gross', options);
  const open = bodies.filter(({ solid }) => !solid.isClosed);
  const unevaluated: Unevaluated[] = [
    ...failed,
    ...bodiless,
    ...open.map(({ product }) => ({ thing: product, reason: NOT_CLOSED })),
  ];

  const clashes: Clash[] = [];
  const done = new Set(open);
  for (const body of bodies) {
    if (done.has(body)) continue;
    done.add(body);
    for (const other of index.near(body.solid.box)) {
      if (done.has(other) || !boxesMeet(body.solid.box, other.solid.box, -tolerance)) continue;
      const match = matchPair(body, other, pairs);
      const clash =
        match && unlessBooleanFails(() => clashOf(match.first, match.second, match.name, tolerance, shapes));
      if (clash instanceof Unknown)
        unevaluated.push({ thing: body.product, reason: phrase`against ${other.product.label}, ${clash.phrase}` });
      else if (clash) clashes.push(clash);
    }
  }
  clashes.sort((a, b) => b.volume - a.volume);
  return { things: clashes, examined: bodies.length - open.length, unevaluated };
}

function clashOf(
  first: Body,
  second: Body,
  name: string,
  tolerance: number,
  shapes: NetShapes,
): Clash | Unknown | undefined {
  if (candidatePairs(first.solid, second.solid, tolerance).length === 0) return undefined;
  const [a, b] = [first, second].map(({ product, solid }) =>
    product.isA('IfcOpeningElement') ? shapes.solid(product) : solid,
  );
  const cutouts = [shapes.cutouts(first.product), shapes.cutouts(second.product)];
  if (!(a instanceof Solid && b instanceof Solid))
    return [a, b].find((solid): solid is Unknown => solid instanceof Unknown && !(solid instanceof Missing));
  const obstacle = cutouts.find((tools) => tools instanceof Unknown);
  if (obstacle) return obstacle;
  const overlap = overlapOf(a, b, tolerance, cutouts.flat() as Piece[]);
  return overlap && new Clash(first.product, second.product, name, overlap, tolerance, shapes);
}

/** The bodies in the order of the first row that lists them, and the pair's name, such as Wall-Space. */
function matchPair(
  a: Body,
  b: Body,
  pairs: readonly ClassPairs[],
): { first: Body; second: Body; name: string } | undefined {
  const classIn = (classes: readonly string[], product: Instance): string | undefined =>
    classes.find((name) => isInstanceOf(product, name));
  for (const pair of pairs) {
    for (const [first, second] of [
      [a, b],
      [b, a],
    ]) {
      const [one, other] = [classIn(pair.between, first.product), classIn(pair.and, second.product)];
      // Where both orders fit, the order of the classes in the row settles it, so that a pair has one name.
      const fitsReversed = one && other && pair.between.includes(other) && pair.and.includes(one);
      if (!one || !other || (fitsReversed && pair.between.indexOf(other) < pair.between.indexOf(one))) continue;
      return { first, second, name: `${shortName(one)}-${shortName(other)}` };
    }
  }
  return undefined;
}

function shortName(className: string): string {
  return className.replace(/^Ifc/, '').replace(/^OpeningElement$/, 'Opening');
}
