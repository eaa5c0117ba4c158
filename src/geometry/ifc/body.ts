import { phrase, Unknown } from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import { cached } from '../../ifc/view/cache.js';
import { compose, type Transform } from '../math/transform.js';
import { frameOf, placementOf, transformOf } from './placement.js';

/** A solid or surface item, and the map from its own coordinates, in metres, to the world. */
export interface PlacedItem {
  readonly item: Instance;
  readonly transform: Transform;
}

/** In order of preference. Reference View gives openings a 'Reference' shape. */
const BODY_IDENTIFIERS = ['body', 'body-fallback', 'facetation', 'reference', ''];
const WITHOUT_EXTENT = [
  'IfcCurve',
  'IfcPoint',
  'IfcGeometricSet',
  'IfcTextLiteral',
  'IfcBoundingBox',
  'IfcStyledItem',
  'IfcAnnotationFillArea',
  'IfcLightSource',
  'IfcPlacement',
];

/** Shared maps can multiply a small file into any number of items. */
const MOST_ITEMS = 200_000;
const DEEPEST_MAPPING = 32;

/** The items of a product's own body, with mapped items resolved. Empty where it has no body. */
export const bodyItemsOf = cached((product: Instance): readonly PlacedItem[] | Unknown => {
  if (product.broken) return new Unknown(phrase`it cannot be read`);
  const shape = product.one('Representation');
  if (!shape) return product.raw('Representation') ? DANGLING : [];
  if (isIncomplete(shape, 'Representations')) return DANGLING;
  const identifierOf = (representation: Instance): string =>
    representation.text('RepresentationIdentifier')?.toLowerCase() ?? '';
  const representations = shape.many('Representations');
  const identifier = BODY_IDENTIFIERS.find((name) =>
    representations.some((candidate) => identifierOf(candidate) === name),
  );
  if (identifier === undefined) return [];
  const placement = placementOf(product);
  if (placement instanceof Unknown) return placement;

  const found: PlacedItem[] = [];
  for (const body of representations.filter((candidate) => identifierOf(candidate) === identifier)) {
    const obstacle = collect(body, placement, 0, found);
    if (obstacle) return obstacle;
  }
  return found;
});

const DANGLING = new Unknown(phrase`its shape refers to an instance that is missing or cannot be read`);

function isIncomplete(holder: Instance, list: string): boolean {
  const written = holder.raw(list);
  return !Array.isArray(written) || written.length !== holder.many(list).length;
}

function collect(
  representation: Instance,
  transform: Transform,
  depth: number,
  found: PlacedItem[],
): Unknown | undefined {
  if (depth > DEEPEST_MAPPING) return new Unknown(phrase`its shape is mapped from itself`);
  if (found.length > MOST_ITEMS) return new Unknown(phrase`its shape has more than ${MOST_ITEMS} items`);
  if (isIncomplete(representation, 'Items')) return DANGLING;
  for (const item of representation.many('Items')) {
    if (!item.isA('IfcMappedItem')) {
      if (!WITHOUT_EXTENT.some((className) => item.isA(className))) found.push({ item, transform });
      continue;
    }
    const source = item.one('MappingSource');
    const [mapped, origin, target] = [
      source?.one('MappedRepresentation'),
      frameOf(source?.one('MappingOrigin')),
      transformOf(item.one('MappingTarget')),
    ];
    if (!mapped || !origin || !target) return DANGLING;
    const obstacle = collect(mapped, compose(transform, compose(target, origin)), depth + 1, found);
    if (obstacle) return obstacle;
  }
  return undefined;
}
