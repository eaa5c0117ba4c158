import {
  inEnglish,
  Missing,
  phrase,
  Unknown,
  type Phrase,
  type Results,
  type Selection,
  type Unevaluated,
} from '../../../engine/index.js';
import type { Dataset, DerivedThing } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { fillingsOf, hostOf, isInstanceOf } from '../../ifc/view/index.js';
import { boxContains, boxesMeet, grown } from '../math/box.js';
import { rounded } from '../math/surface.js';
import type { GeometrySettings } from '../plugin/settings.js';
import { productsOf, sceneOf, withoutRepeats, type Body } from '../scene.js';
import { NOT_CLOSED, shapesOf, unlessBooleanFails, withWholes, type NetShapes } from '../shape.js';
import { areaOfFaces, surfacesOf, type Face } from '../solid/faces.js';
import { candidatePairs, isEnclosedBy, overlapOf, type Overlap } from '../solid/overlap.js';
import { Solid, type Piece } from '../solid/solid.js';

export const RELATIONS = [
  'none',
  'part-of-whole',
  'opening-in-host',
  'filling-in-opening',
  'filling-in-host',
  'same-whole',
] as const;

/** Two products that share volume. */
export class Clash implements DerivedThing {
  readonly className = 'clash';
  readonly elements: readonly Instance[];
  #inner?: { product: Instance | undefined };

  constructor(
    readonly first: Instance,
    readonly second: Instance,
    /** The classes, such as Wall-Space. */
    readonly group: string,
    readonly overlap: Overlap,
    private readonly tolerance: number,
    private readonly shapes: NetShapes,
  ) {
    this.elements = [first, second];
  }

  get label(): string {
    return inEnglish(this.labelPhrase);
  }

  get labelPhrase(): Phrase {
    return phrase`${this.first.label} with ${this.second.label}`;
  }

  get volume(): number {
    return this.overlap.volume;
  }

  /** The product that lies wholly inside the other, if one does. */
  get inner(): Instance | undefined {
    const { first, second, overlap, tolerance, shapes } = this;
    const isInside = (product: Instance): boolean => {
      // Cutting its openings is costly, and seldom changes a product's extent.
      const gross = shapes.gross.solid(product);
      const mayFit =
        product.isA('IfcOpeningElement') ||
        (gross instanceof Solid && boxContains(grown(overlap.solid.box, 2 * tolerance), gross.box));
      if (!mayFit) return false;
      const [own, other] = [shapes.solid(product), shapes.solid(product === first ? second : first)];
      return own instanceof Solid && other instanceof Solid && isEnclosedBy(own, other, tolerance);
    };
    return (this.#inner ??= { product: [first, second].find(isInside) }).product;
  }

  /** How the file ties the two together. */
  get relation(): (typeof RELATIONS)[number] {
    const [a, b] = this.elements;
    const eitherWay = (test: (x: Instance, y: Instance) => boolean): boolean => test(a, b) || test(b, a);
    const isHostedBy = (guest: Instance, product: Instance): boolean => {
      const host = hostOf(guest);
      return host !== undefined && withWholes(product).includes(host);
    };
    if (eitherWay((part, whole) => withWholes(part).includes(whole))) return 'part-of-whole';
    if (eitherWay((x, y) => x.isA('IfcFeatureElement') && isHostedBy(x, y))) return 'opening-in-host';
    if (eitherWay((x, y) => x.isA('IfcFeatureElement') && fillingsOf(x).includes(y))) return 'filling-in-opening';
    if (eitherWay(isHostedBy)) return 'filling-in-host';
    return withWholes(a).some((whole) => withWholes(b).includes(whole)) ? 'same-whole' : 'none';
  }

  shownWith(results: Results): DerivedThing {
    const { className, label, elements, group, overlap } = this;
    const boundaryFaces = results.keptBy<readonly Face[]>('boundaryArea', this);
    const data = {
      pair: this.group,
      volume: Number(overlap.volume.toPrecision(6)),
      depth: rounded(overlap.depth),
      inner: this.inner?.id,
      surfaces: overlap.solid.faces.flatMap(surfacesOf),
      boundaryArea: boundaryFaces && rounded(areaOfFaces(boundaryFaces)),
      boundarySurfaces: boundaryFaces?.flatMap(surfacesOf),
    };
    return { className, label, labelPhrase: (this as DerivedThing).labelPhrase, elements, group, data };
  }
}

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
