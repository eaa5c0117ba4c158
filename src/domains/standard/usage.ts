// Where a piece of geometry is used, found by walking up from it: to its representations, and on to their products.
import {
  findUpwards,
  phrase,
  pointingAt,
  unitsOf,
  Unknown,
  type DerivedThing,
  type Instance,
} from '../../public/core.js';

type Holder = readonly [held: string, holder: string, attribute: string];

const WITHIN_REPRESENTATION: readonly Holder[] = [
  ['IfcConnectedFaceSet', 'IfcManifoldSolidBrep', 'Outer'],
  ['IfcConnectedFaceSet', 'IfcFacetedBrepWithVoids', 'Voids'],
  ['IfcConnectedFaceSet', 'IfcAdvancedBrepWithVoids', 'Voids'],
  ['IfcConnectedFaceSet', 'IfcShellBasedSurfaceModel', 'SbsmBoundary'],
  ['IfcConnectedFaceSet', 'IfcFaceBasedSurfaceModel', 'FbsmFaces'],
  ['IfcGeometricRepresentationItem', 'IfcBooleanResult', 'FirstOperand'],
  ['IfcGeometricRepresentationItem', 'IfcBooleanResult', 'SecondOperand'],
  ['IfcBooleanResult', 'IfcCsgSolid', 'TreeRootExpression'],
  ['IfcCurve', 'IfcGradientCurve', 'BaseCurve'],
  ['IfcCurve', 'IfcSegmentedReferenceCurve', 'BaseCurve'],
  ['IfcRepresentationItem', 'IfcRepresentation', 'Items'],
];

const UP_TO_PRODUCTS: readonly Holder[] = [
  ...WITHIN_REPRESENTATION,
  ['IfcRepresentation', 'IfcProductRepresentation', 'Representations'],
  ['IfcRepresentation', 'IfcRepresentationMap', 'MappedRepresentation'],
  ['IfcRepresentationMap', 'IfcMappedItem', 'MappingSource'],
  ['IfcRepresentationMap', 'IfcTypeProduct', 'RepresentationMaps'],
  ['IfcProductRepresentation', 'IfcProduct', 'Representation'],
  ['IfcFaceBasedSurfaceModel', 'IfcConnectionSurfaceGeometry', 'SurfaceOnRelatingElement'],
  ['IfcConnectionGeometry', 'IfcRelSpaceBoundary', 'ConnectionGeometry'],
];

/** In length units. The schema gives a context this where it states none. */
const USUAL_PRECISION = 1e-5;

function holdersOf(item: Instance, ways: readonly Holder[]): Instance[] {
  return ways.flatMap(([held, holder, attribute]) => (item.isA(held) ? pointingAt(item, holder, attribute) : []));
}

function above(item: Instance, ways: readonly Holder[]): Instance[] {
  const reached = new Set([item]);
  for (const held of reached) for (const holder of holdersOf(held, ways)) reached.add(holder);
  return [...reached];
}

/** A computed subject about a piece of geometry. Its findings point at the products, which is what users can find. */
export abstract class GeometryThing implements DerivedThing {
  abstract readonly className: string;
  abstract readonly label: string;
  readonly isCollective = true;

  constructor(
    readonly item: Instance,
    /** The part of the item that findings point at. */
    private readonly place = item,
  ) {}

  /** The solids, surface models, curves or representations that list the item. */
  get holders(): Instance[] {
    return holdersOf(this.item, WITHIN_REPRESENTATION);
  }

  /** The products that show it; without any, the types that hold it. */
  get users(): Instance[] {
    const roots = above(this.item, UP_TO_PRODUCTS).filter((holder) => holder.isA('IfcRoot'));
    const occurrences = roots.filter((root) => !root.isA('IfcTypeObject'));
    return occurrences.length > 0 ? occurrences : roots;
  }

  get elements(): Instance[] {
    return [...this.users, this.place];
  }

  get line(): number {
    return this.place.line;
  }

  /** In metres: the coarsest of the contexts that the item is used in. */
  get precision(): number | Unknown {
    const stated = above(this.item, WITHIN_REPRESENTATION).flatMap((holder) => statedPrecision(holder) ?? []);
    const precision = stated.reduce((a, b) => Math.max(a, b), 0) || USUAL_PRECISION;
    return (
      precision * unitsOf(this.item.model).lengthFactor || new Unknown(phrase`the model's length unit cannot be read`)
    );
  }
}

function statedPrecision(representation: Instance): number | undefined {
  return findUpwards(
    representation.one('ContextOfItems'),
    (context) => context.one('ParentContext'),
    (context) => context.number('Precision'),
  );
}
