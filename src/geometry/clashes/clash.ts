import type { Results } from '../../../engine/index.js';
import { inEnglish, phrase, type Phrase } from '../../../engine/index.js';
import { rounded } from '../math/surface.js';
import { boxContains, grown } from '../math/box.js';
import { Solid } from '../solid/solid.js';
import { withWholes, type NetShapes } from '../shape.js';
import { areaOfFaces, surfacesOf, type Face } from '../solid/faces.js';
import { isEnclosedBy, type Overlap } from '../solid/overlap.js';
import type { DerivedThing } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { fillingsOf, hostOf } from '../../ifc/view/index.js';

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
